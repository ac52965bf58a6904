using Xunit.Abstractions;
using Xunit.Sdk;

namespace ReadCodes.Properties;

/// <summary>The test of a <see cref="Conjecture"/>, with the id of its claim as one more Claim trait.</summary>
[AttributeUsage(AttributeTargets.Method)]
[XunitTestCaseDiscoverer("ReadCodes.Properties.ConjectureDiscoverer", "ReadCodes.Testing")]
public sealed class ConjectureAttribute : FactAttribute;

public sealed class ConjectureDiscoverer(IMessageSink sink) : IXunitTestCaseDiscoverer
{
    public IEnumerable<IXunitTestCase> Discover(
        ITestFrameworkDiscoveryOptions discoveryOptions, ITestMethod testMethod, IAttributeInfo factAttribute)
    {
        var test = new XunitTestCase(sink, discoveryOptions.MethodDisplayOrDefault(), discoveryOptions.MethodDisplayOptionsOrDefault(), testMethod);
        var type = testMethod.TestClass.Class.ToRuntimeType();
        if (AddId(test, type) is { } cause)
        {
            // A filter by id passes over this test, and so over its failure if it has one.
            sink.OnMessage(new DiagnosticMessage($"{type.Name} has no id, since {cause} Find it with --filter {type.Name}"));
        }

        return [test];
    }

    // Gives null, or why the id is not known before the test runs.
    private static string? AddId(XunitTestCase test, Type conjecture)
    {
        if (conjecture.GetConstructor([]) is null)
        {
            return "it has no public constructor without arguments, so its claim is not built before its test runs.";
        }

        try
        {
            test.Traits["Claim"].Add(Conjecture.ClaimOf(conjecture).Statement.Id);
            return null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return $"its claim cannot be built: {error.GetBaseException().Message}";
        }
    }
}
