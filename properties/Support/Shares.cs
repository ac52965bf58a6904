using System.Collections.Concurrent;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace ReadCodes.Properties;

/// <summary>
/// A property that is trivial on some cases says which kinds it needs, and fails if its run had too few of one.
/// This counts them while one test runs after another, and sees each result on its way to the report.
/// </summary>
internal sealed class Shares : IMessageBus
{
    private static readonly AsyncLocal<Shares?> Current = new();

    private readonly Func<IMessageSinkMessage, bool> report;
    private readonly ConcurrentDictionary<(int Percent, string Kind), (int Cases, int OfTheKind)> counts = [];

    public Shares(Func<IMessageSinkMessage, bool> report)
    {
        this.report = report;
        Current.Value = this;
    }

    public static void Count(int percent, string kind, bool isOfTheKind)
    {
        var counts = Current.Value!.counts;
        var (cases, ofTheKind) = counts.GetValueOrDefault((percent, kind));
        counts[(percent, kind)] = (cases + 1, ofTheKind + (isOfTheKind ? 1 : 0));
    }

    public bool QueueMessage(IMessageSinkMessage message)
    {
        // A run at less than full effort has too few cases to judge.
        if (message is ITestPassed passed && OurDefaultsAttribute.IsFullEffort && Shortfall() is { } shortfall)
        {
            message = new TestFailed(passed.Test, passed.ExecutionTime, passed.Output, new XunitException(shortfall));
        }

        if (message is ITestResultMessage)
        {
            counts.Clear();
        }

        return report(message);
    }

    public string? Shortfall()
    {
        foreach (var ((percent, kind), (cases, ofTheKind)) in counts)
        {
            if (100 * ofTheKind < percent * cases)
            {
                return $"Only {ofTheKind} of {cases} cases have {kind}, and the property needs {percent}%.";
            }
        }

        return null;
    }

    public void Dispose() => counts.Clear();
}
