namespace ReadCodes.Claims;

/// <summary>The result of checking a claim. Printing it gives the whole account.</summary>
public sealed class Report
{
    internal Report(Statement statement, Verdict verdict, long cases, string scope)
    {
        Statement = statement;
        Verdict = verdict;
        Cases = cases;
        Scope = scope;
        Brief = scope;
    }

    /// <summary>What was checked.</summary>
    public Statement Statement { get; }

    /// <summary>The computed verdict.</summary>
    public Verdict Verdict { get; }

    /// <summary>How many cases were tried, how many points of a trend were computed, or how many states were certified.</summary>
    public long Cases { get; }

    /// <summary>What was covered, or what was missing.</summary>
    public string Scope { get; }

    /// <summary>The case on which the law failed or threw.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>Whether the verdict is the expected one. An open claim expects any verdict but <c>inconclusive</c>.</summary>
    public bool AsExpected => Statement.Expected is { } expected ? Verdict == expected : Verdict != Verdict.Inconclusive;

    internal string Brief { get; init; }

    internal Trend? Trend { get; init; }

    /// <summary>What is wrong with the statement, if the check has found it false.</summary>
    internal Finding? Finding => Verdict is Verdict.Refuted or Verdict.Contradicted ? Statement.Finding : null;

    /// <summary>The verdict, the sentence, the scope, any counterexample or trend, and the line that pins the counterexample.</summary>
    public override string ToString() => Text(Counterexample switch
    {
        { Token: null } => null,
        { Pin: { } pin } => $"To pin it, add before .Holds:  {pin}",
        { Token: { } token } => $"To run it again, call in place of .Check():  .Replay(\"{token}\")",
        _ => null,
    });

    internal static string Name(Verdict? verdict) => verdict?.ToString().ToLowerInvariant() ?? "open";

    internal string Text(string? replayLine, bool withExpectation = true)
    {
        var correction = Verdict == Verdict.Refuted ? Statement.Correction : null;
        string?[] body =
        [
            Statement.Sentence,
            Statement.Terms,
            withExpectation && Finding is not null ? $"Finding: {Finding}." : null,
            $"Scope: {Scope}.",
            Indent(Counterexample?.ToString() ?? Trend?.ToString()),
            withExpectation && correction is not null ? $"Corrected as {correction.Id}: {correction.Sentence}" : null,
            replayLine,
        ];
        var heading = $"{Statement.Id}: {Name(Verdict)}{(withExpectation ? Expectation() : "")}";
        return $"{heading}\n{Indent(string.Join('\n', body.OfType<string>()))}";
    }

    private static string? Indent(string? text) => text is null ? null : "  " + text.Replace("\n", "\n  ");

    private string Expectation() => Statement.Expected switch
    {
        null => " (open)",
        _ when AsExpected => "",
        var expected => $" (expected: {Name(expected)})",
    };
}
