using System.Diagnostics.Contracts;

namespace ReadCodes.Claims;

public static partial class Sides
{
    /// <summary>A search that is cut off is dear, so this many end the check or the search around them.</summary>
    internal const int MostUndecided = 10;

    /// <summary>
    /// Some case of the domain passes the test. The cases are tried in order, up to <paramref name="within"/> of them.
    /// Without a witness this fails if the whole domain was seen, and otherwise makes the claim inconclusive.
    /// </summary>
    [Pure]
    public static Outcome Exists<T>(Domain<T> domain, Func<T, Outcome> test, int within = 50_000)
    {
        var odometer = new Odometer();
        var mostAttempts = (Odometer.AttemptsPerCase * (long)Require.AtLeast(within, 1, "within")) + 1;
        long cases = 0, work = 0, undecided = 0;
        foreach (var value in odometer.Cases(domain.BuildOrExplain, mostAttempts))
        {
            if (cases == within || undecided == MostUndecided)
            {
                break;
            }

            var outcome = test(value);
            cases++;
            work += 1 + (outcome.Seeking?.Cases ?? 0);
            undecided += outcome.Status == Status.Undecided ? 1 : 0;
            if (outcome.Passed)
            {
                string Witness() => CaseText.Parts(value, CaseNames.InParameter<T>(test));
                return new Outcome(Status.Agreed, seeking: new(work, Witness));
            }
        }

        var isDecided = odometer.SawWholeDomain && undecided == 0;
        var searched = isDecided ? "the whole domain" : "the part of the domain that could be searched";
        var where = odometer.IsExhausted
            ? $"in {searched}, which has {Numerals.Counted(cases, "case")}"
            : $"among the first {Numerals.Of(cases)} cases of a larger domain";
        var status = isDecided ? Status.Fails : Status.Undecided;
        return new Outcome(status, new Reason($"there is no witness {where}"), seeking: new(work, null));
    }
}

/// <summary>Some case passes a test. Its witness is found and shrunk as a counterexample to the opposite.</summary>
internal sealed class ExistenceClaim<T>(Quantified<T> claim, Func<T, Outcome> test) : Claim(claim.Statement)
{
    private readonly FiniteClaim<T> opposite = new(claim, value => Opposite(test(value)));

    public override Report Check(ulong? seed = null, bool deep = false)
    {
        var report = opposite.Check(seed, deep);
        if (report is not { Grounds: PinFailed, Verdict: Verdict.Refuted })
        {
            return Turned(report);
        }

        // A pinned case may lie outside the domain. It does if the whole domain has no witness.
        var unpinned = new ExistenceClaim<T>(claim with { Pins = [] }, test).Check(seed, deep);
        return unpinned.Verdict == Verdict.Refuted ? unpinned : Turned(report);
    }

    public override Report Replay(string token) => Turned(opposite.Replay(token));

    // How far the test is from passing is the margin to climb on.
    private static Outcome Opposite(Outcome outcome)
    {
        if (!outcome.FailedOrThrew)
        {
            return outcome.Passed ? new Outcome($"{outcome}") : outcome;
        }

        var margin = outcome.Margin is { } shortfall ? new Margin(-shortfall.Least, -shortfall.Total) : (Margin?)null;
        return new Outcome(Status.Agreed, reason: null, margin, outcome.Seeking);
    }

    private Report Turned(Report report)
    {
        var sawWholeDomain = report.Grounds is Coverage { Odometer.SawWholeDomain: true };
        var withoutWitness = sawWholeDomain ? Verdict.Refuted : Verdict.Inconclusive;
        return report.Verdict switch
        {
            Verdict.Refuted => new(Statement, Verdict.Holds, report.Cases, report.Grounds, report.Found),
            Verdict.Holds => new(Statement, withoutWitness, report.Cases, new NoWitness(report.Grounds)),
            _ => report,
        };
    }
}
