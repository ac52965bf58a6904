namespace ReadCodes.Claims;

/// <summary>The grounds of a verdict in words, as a list of clauses. Every scope comes from here.</summary>
internal static class ScopeText
{
    private const string NotRepeatable = "the law is not repeatable";

    public static string[] Of(Report report) => Of(report.Grounds, report);

    /// <summary>The shorter form for a table.</summary>
    public static string[] Brief(Report report) => report.Grounds switch
    {
        Coverage { IsConclusive: true } coverage => new CoverageText(coverage).Brief(),
        Certified proof => ProofText.Brief(proof),
        NotRepeatable _ => [NotRepeatable],
        _ => Of(report),
    };

    private static string[] Of(Grounds grounds, Report report)
    {
        const string ThenShrunk = "which was then shrunk";
        var noWitness = report.IsFalse ? "there is no witness" : "no witness was found in part of the domain";
        var found = report.Verdict == Verdict.Holds ? "witness" : "counterexample";
        return grounds switch
        {
            Coverage coverage => new CoverageText(coverage).Whole(),
            PinFailed => [$"a pinned case is a {found}"],
            OnlyCaseFailed => ["checked its one case"],
            Enumerated first => [$"this {found} is the {Rank(first)}{Among(first)}", .. Skipped(first)],
            Shrunk(true, var seed) => [$"climbing on the margin from seed {seed} found a {found}, {ThenShrunk}"],
            Shrunk(false, var seed) => [$"sampling from seed {seed} found a {found}, {ThenShrunk}"],
            Replayed({ Status: Status.Unmet }) => ["the replayed case does not meet the hypotheses"],
            Replayed({ } undecided) => [$"for the replayed case {undecided}"],
            Replayed => [report.Found is null ? "checked one replayed case" : $"the replayed case is a {found}"],
            NoWitness(var searched) => [noWitness, .. Of(searched, report)],
            NotRepeatable(var @case, var first) =>
                [$"{NotRepeatable}: it {Did(first)} on {@case}, but not when run again. "
                    + "Look for state or random numbers in the law and its domain"],
            TrendTable table => TrendText.Scope(table),
            Survey survey => SurveyText.Scope(survey),
            Threw(var clause, _) => [clause],
            _ => ProofText.Of(grounds),
        };
    }

    private static string Did(Status status) => status switch
    {
        Status.Threw => "threw",
        Status.Fails => "failed",
        _ => "passed",
    };

    // Enumeration orders cases by size only. Any other choice, such as a length from Between, goes in query order.
    private static string Rank(Enumerated first)
    {
        var isSmallest = first is { SizeNames.Length: > 0, Skipped: 0 };
        return isSmallest ? $"smallest by {string.Join(" + ", first.SizeNames)}" : "first in this order";
    }

    private static string Among(Enumerated first)
    {
        var among = $" among the {first.Proviso?.Noun ?? "cases"}{CoverageText.With(first.Stops)}";
        among += first.Proviso is var (_, how) ? $", {how}, so other pairs may fail at a smaller n" : "";
        return first is { Stops: [], Proviso: null } ? "" : among;
    }

    private static string[] Skipped(Enumerated first)
    {
        var cases = Numerals.Counted(first.Skipped, "earlier case");
        return first.Skipped == 0 ? [] : [$"the check skipped {cases}, on which a search for a witness was cut off"];
    }
}
