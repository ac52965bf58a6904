using System.Collections;
using FsCheck;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace ReadCodes.Properties;

/// <summary>
/// xunit drops what a test returns, so a [Fact] that returns a false property would pass. These tests judge it.
/// </summary>
internal static class Returns
{
    private static readonly string[] Unfinished = [typeof(Quantified<>).Name, typeof(AllLengths<>).Name];

    /// <summary>The test to run in place of one that was discovered.</summary>
    public static IXunitTestCase Judging(IXunitTestCase test, IMessageSink sink)
    {
        var returned = test.Method.ToRuntimeMethod().ReturnType;
        var isAProperty = test.Method.GetCustomAttributes(typeof(FsCheck.Xunit.PropertyAttribute)).Any();
        if (isAProperty && (returned == typeof(Outcome) || returned == typeof(Claim) || returned == typeof(Report)))
        {
            var fix = returned == typeof(Outcome) ? "make its return type Property" : "make it a [Fact]";
            var message = $"FsCheck cannot judge the {returned.Name} that this [Property] returns; {fix}.";
            return new ExecutionErrorTestCase(sink, TestMethodDisplay.ClassAndMethod, TestMethodDisplayOptions.None, test.TestMethod, message);
        }

        var isPlain = test.GetType() == typeof(XunitTestCase) || test.GetType() == typeof(XunitTheoryTestCase);
        return isPlain && returned != typeof(void) && returned != typeof(Task) ? new JudgedTest(test, sink) : test;
    }

    /// <summary>Fails if the result is a false property, or a verdict that was not expected.</summary>
    public static async Task Judge(object? result)
    {
        switch (result)
        {
            case Task task:
                await task;
                await Judge(task.GetType().GetProperty("Result")?.GetValue(task));
                break;
            case not null when result.GetType().GetMethod(nameof(ValueTask.AsTask)) is { } asTask:
                await Judge(asTask.Invoke(result, null));
                break;
            case false:
                Assert.Fail("The test returned false.");
                break;
            case Outcome { Holds: false } outcome:
                Assert.Fail($"The test returned an outcome that does not hold. {outcome}");
                break;
            case Property property:
                property.Check(OurDefaultsAttribute.Config());
                break;
            case Claim claim:
                await Judge(Verdicts.Of(claim, Seed.Default));
                break;
            case Report report:
                Verdicts.Expect(report, account: found => $"{found}");
                break;
            case Statement or Condition:
            case not null when Unfinished.Contains(result.GetType().Name):
                Assert.Fail("The test returned only a part of a claim, so nothing was checked; end it with .Holds.");
                break;
            case PaperCheck check:
                await Judge(check.Surprises);
                break;
            case IEnumerable results:
                foreach (var item in results)
                {
                    await Judge(item);
                }

                break;
        }
    }
}
