namespace ReadCodes.Properties;

/// <summary>The table in the README. Each row is worded here, stands only while its claims have these verdicts, and gets its evidence from them.</summary>
[Trait("Claim", "docs")]
public class Findings
{
    private static readonly Row[] Rows =
    [
        new("Theorem 1: a cover by cliques, which are sets of words that can be confused, bounds every code", "Right.", True: ["theorem-1"]),
        new(
            "Lemma 1, Theorem 2 and Lemma 3: such a cover, and its size",
            "Right, after [small corrections](docs/erratum.md#misprints-and-small-corrections) to Definition 4 and to one condition of Lemma 1.",
            True: ["lemma-1", "lemma-1-all-lengths", "theorem-2", "theorem-2-all-lengths", "lemma-3"]),
        new(
            "Lemmas 2, 4 and 5, and Examples 1 and 3",
            "No fault found. Lemma 2 is ambiguous, and holds in the sense that the paper needs.",
            True: ["lemma-2", "lemma-4", "lemma-5", "example-1", "example-3"], False: ["lemma-2-literal"]),
        new(
            "**Theorem 3**: the redundancy is at least t log₂ n − O(1)",
            "**False** for all ℓ, t ≥ 2. It is between ⌊t/2⌋ log₂ n − O(1) and (t − 1) log₂ n + O(log log n).",
            False: ["theorem-3", "lemma-5-as-applied"]),
        new(
            "Construction 1: protecting the read mod 2 by a classical code costs t log₂ n bits, which is optimal",
            "It is a code, but not an optimal one.",
            True: ["construction-1", "parities-all-lengths"],
            False: ["construction-1-optimal"]),
        new(
            "Example 2, equations (1) and (2), Remark 1, and a line in the proof of Lemma 5",
            "Misprinted, or worded too widely. Each has a corrected form, and no result changes.",
            False: ["example-2", "equation-1", "equation-2", "remark-1", "lemma-5-binomial"]),
    ];

    [Fact]
    public void The_readme_has_every_statement_of_the_paper_with_what_was_found()
    {
        var printed = Paper.Claims.Select(claim => claim.Statement).Where(statement => statement.Facts().IsPrinted);
        Assert.Empty(printed.Select(statement => statement.Id).Except(Rows.SelectMany(row => row.Ids)));
        Assert.All(Rows.SelectMany(row => row.True ?? []), id => Assert.True(Of(id).Verdict is Verdict.Holds or Verdict.Proved or Verdict.Supported, id));
        Assert.All(Rows.SelectMany(row => row.False ?? []), id => Assert.True(Of(id).IsFalse, id));

        var cells = Rows.Select(row => new[] { row.Statement, row.Found, Evidence([.. row.Ids.Select(Of)]) });
        Pages.AssertCurrent("README.md", Markdown.Table(["the paper says", "we found", "that rests on"], cells), "findings");
    }

    private static Report Of(string id) => Verdicts.Of(Paper.Find(id), seed: 1);

    private static string Evidence(List<Report> reports)
    {
        (string Name, Predicate<Report> Shows)[] kinds =
        [
            ("Lean", report => report.Statement.Facts().Lean is not null),
            ("certificates", report => report.Verdict == Verdict.Proved),
            ("tests", report => report.Verdict is Verdict.Holds or Verdict.Supported),
            ("counterexamples", report => report.Verdict == Verdict.Refuted),
        ];
        return string.Join(", ", kinds.Where(kind => reports.Exists(kind.Shows)).Select(kind => kind.Name));
    }

    private sealed record Row(string Statement, string Found, string[]? True = null, string[]? False = null)
    {
        public IEnumerable<string> Ids => [.. True ?? [], .. False ?? []];
    }
}
