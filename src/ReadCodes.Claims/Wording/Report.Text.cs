using System.Numerics;

namespace ReadCodes.Claims;

// A report in words, and as JSON.
public sealed partial class Report
{
    /// <summary>What was covered, or what was missing.</summary>
    public string Scope => string.Join("; ", ScopeText.Of(this));

    /// <summary>The counterexample, the witness, or the table of a trend or of sizes.</summary>
    internal string? Evidence => Found?.ToString() ?? Grounds switch
    {
        TrendTable table => TrendText.Table(table),
        Survey survey => SurveyText.Table(survey),
        _ => null,
    };

    /// <summary>The verdict, the sentence, the scope, any trend, and any counterexample with its pin line.</summary>
    public override string ToString() =>
        WithPinOr(token => $"To run it again, call on the claim:  .Replay(\"{token}\")");

    /// <summary>The whole account, with the line that pins the case, or else with this way to replay it.</summary>
    internal string WithPinOr(Func<string, string> replay) =>
        Text([PinLine ?? (Found?.Token is { } token ? replay(token) : null)]);

    /// <summary>How to pin the case that was found, unless it is pinned already.</summary>
    internal string? PinLine =>
        Found is { Token: not null, Pin: { } pin } ? $"To pin it, add before .Holds:  {pin}" : null;

    internal static string Name(Verdict? verdict) => verdict?.ToString().ToLowerInvariant() ?? "open";

    internal static string ToJson(IEnumerable<Report> reports, IReadOnlyList<string> notApplicable) => Json.Write(new
    {
        claims = reports.Select(report => new
        {
            id = report.Statement.Id,
            verdict = Name(report.Verdict),
            expected = Name(report.Statement.Expected),
            cases = report.Cases,
            counterexample = report.Counterexample?.ToString(),
            scope = report.Scope,
            statements = report.Formal.Count == 0 ? null : report.Formal.Select(FormalFields),
            trend = (report.Grounds as TrendTable)?.Rows.Select(TrendFields),
            sizes = (report.Grounds as Survey)?.Sizes.Select(SizeFields),
            replay = report.Found?.Token,
            witness = report.Counterexample is null ? report.Found?.ToString() : null,
            lean = report.Statement.Background?.Lean is { } lean ? LeanFields(lean) : null,
        }),
        notApplicable,
    });

    /// <summary>Its last lines say how to get the case again, which depends on who ran the check.</summary>
    internal string Text(string?[] lastLines, bool withExpectation = true)
    {
        var background = Statement.Background;
        var fault = withExpectation && IsFalse ? background?.Fault : null;
        var correction = withExpectation && Verdict == Verdict.Refuted ? Statement.Correction : null;
        var label = Verdict is Verdict.Proved or Verdict.Refuted ? $"{Verdict}" : "Not decided";
        string?[] body =
        [
            Statement.Sentence,
            background?.Terms,
            fault is null ? null : $"Finding: {fault}.",
            .. ProofText.Forms(Formal).Select(form => $"{label}: {form}"),
            $"Scope: {Scope}.",
            Indent(Evidence),
            Grounds is Threw threw ? ThrowText.Place(threw.Error) : null,
            background?.Lean is { } lean ? $"Lean: {Settles(lean)}. This check did not run Lean." : null,
            correction is null ? null : $"Corrected as {correction.Id}: {correction.Sentence}",
            .. lastLines,
        ];
        var heading = $"{Statement.Id}: {Name(Verdict)}{(withExpectation ? Expectation() : "")}";
        return $"{heading}\n{Indent(string.Join('\n', body.OfType<string>()))}";
    }

    private string Settles(LeanTheorem lean) =>
        $"{Statement.Id} is {Name(lean.Verdict)} for all parameters by {lean.Name}";

    private static object FormalFields((string Parameters, string Text) formal) =>
        new { formal.Parameters, formal.Text };

    private static object TrendFields(Trend row) =>
        new { row.Name, Trend.Exponents, Values = row.Values.Select(Finite) };

    private static object SizeFields((ReadGraph Graph, BigInteger Size) row) => new
    {
        row.Graph.Window.Weights,
        row.Graph.T,
        row.Graph.N,
        Size = (long)row.Size,
        Redundancy = Finite(SurveyText.Redundancy(row)),
    };

    private static object LeanFields(LeanTheorem lean) => new { theorem = lean.Name, verdict = Name(lean.Verdict) };

    // JSON has no infinity and no NaN.
    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private static string? Indent(string? text) => text is null ? null : "  " + text.ReplaceLineEndings("\n  ");

    private string Expectation() => Statement.Expected switch
    {
        null => " (open)",
        _ when AsExpected => "",
        var expected => $" (expected: {Name(expected)})",
    };
}
