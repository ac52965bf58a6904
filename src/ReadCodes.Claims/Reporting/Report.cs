namespace ReadCodes.Claims;

/// <summary>The result of checking a claim. Printing it gives the whole account.</summary>
public sealed class Report
{
    internal Report(Statement statement, Verdict verdict, long cases, string scope) => (Statement, Verdict, Cases, Scope, Brief) = (statement, verdict, cases, scope, scope);

    /// <summary>What was checked.</summary>
    public Statement Statement { get; }

    /// <summary>The computed verdict.</summary>
    public Verdict Verdict { get; }

    /// <summary>How many cases were tried, or how many points of a trend were computed.</summary>
    public long Cases { get; }

    /// <summary>What was covered, or what was missing.</summary>
    public string Scope { get; }

    /// <summary>The case on which the law failed or threw.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>Whether the verdict is the expected one. An open claim expects any verdict but <c>inconclusive</c>.</summary>
    public bool AsExpected => Statement.Expected is { } expected ? Verdict == expected : Verdict != Verdict.Inconclusive;

    internal string Brief { get; init; }

    internal Trend? Trend { get; init; }

    /// <summary>The verdict, the sentence, the scope, any counterexample or trend, and the line that pins the counterexample.</summary>
    public override string ToString() => Text(Counterexample switch
    {
        { Pin: { } pin } => $"To pin it, add before .Holds:  {pin}",
        { Token: { } token } => $"To run it again, call:  .Replay(\"{token}\")",
        _ => null,
    });

    internal static string Name(Verdict? verdict) => verdict?.ToString().ToLowerInvariant() ?? "open";

    internal string Text(string? replayLine, bool withExpectation = true)
    {
        var note = !withExpectation ? "" : Statement.Expected is null ? " (open)" : AsExpected ? "" : $" (expected: {Name(Statement.Expected)})";
        string?[] body =
        [
            Statement.Sentence,
            $"Scope: {Scope}.",
            Indent(Counterexample?.ToString() ?? Trend?.ToString()),
            withExpectation && Verdict == Verdict.Refuted && Statement.Correction is { } fix ? $"Corrected as {fix.Id}: {fix.Sentence}" : null,
            replayLine,
        ];
        return $"{Statement.Id}: {Name(Verdict)}{note}\n{Indent(string.Join('\n', body.OfType<string>()))}";
    }

    private static string? Indent(string? text) => text is null ? null : "  " + text.Replace("\n", "\n  ");
}

/// <summary>A case on which a law failed.</summary>
public sealed class Counterexample
{
    private readonly string input, sides;

    internal Counterexample(object? value, string input, string sides, string? token, string? pin) =>
        (Value, this.input, this.sides, Token, Pin) = (value, input, sides, token, pin);

    /// <summary>The case itself.</summary>
    public object? Value { get; }

    /// <summary>The argument for <see cref="Claim.Replay"/>. It is null for a pinned case.</summary>
    public string? Token { get; }

    /// <summary>The C# line that pins the case as a regression, or null if the case has a part that cannot be written as C#.</summary>
    public string? Pin { get; }

    /// <summary>The case, and both sides of what failed.</summary>
    public override string ToString() => $"{input}\n{sides}".TrimEnd();
}
