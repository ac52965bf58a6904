using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace ReadCodes.Properties;

/// <summary>Every statement of the paper. One run of each claim serves its test, the snapshots and docs/claims.md.</summary>
[Trait("Speed", "slow")]
public class PaperClaims(ITestOutputHelper output)
{
    private const ulong PublishedSeed = 1;

    private static readonly ConcurrentDictionary<(string, ulong), Report> Runs = [];

    private static List<Report> Published => [.. Paper.Claims.Select(claim => Run(claim.Statement.Id, PublishedSeed))];

    [EachClaim]
    public void The_verdict_is_the_expected_one(string id)
    {
        var report = Run(id, Seed.Default);
        output.WriteLine($"{report}");
        Assert.True(report.AsExpected, $"{report}");
    }

    [Fact, Trait("Claim", "snapshots")]
    public Task Report() => Verify(ReportTable.Text(Published));

    [Fact, Trait("Claim", "snapshots")]
    public Task Counterexamples() => Verify(string.Join("\n\n", Published.Where(report => report.Verdict == Verdict.Refuted)));

    [Fact]
    public void Every_printed_replay_line_reproduces_its_counterexample() => Assert.All(Published.Where(report => report.Counterexample is not null), report =>
    {
        var run = Shell.Run(ReportTable.ReplayLine(report, null)!.Replace("Replay: readcodes ", ""));
        Assert.All($"{report.Counterexample}".Split('\n'), line => Assert.Contains(line, run.Out));
        Assert.Equal(0, run.Code);
    });

    [Fact, Trait("Claim", "docs")]
    public void The_claims_page_is_current()
    {
        static string Cell(string text) => string.Concat(text.Select(c => "\\|_*<[".Contains(c) ? $"\\{c}" : $"{c}"));
        static string Section(Report report) => string.Join("\n\n", new[]
        {
            $"### {report.Statement.Id}",
            Cell(report.Statement.Sentence),
            $"**{Claims.Report.Name(report.Verdict)}**: {report.Scope}.",
            (report.Counterexample?.ToString() ?? report.Trend?.ToString()) is { } evidence ? $"```text\n{evidence}\n```" : null,
            report.Statement.Correction is { } fix ? $"The corrected form is [{fix.Id}](#{fix.Id})." : null,
        }.OfType<string>());
        var rows = Published.Select(report => $"| [{report.Statement.Id}](#{report.Statement.Id}) | {report.Statement.Source} | {Claims.Report.Name(report.Verdict)} | {report.Brief} |");
        Repository.AssertCurrent("docs/claims.md", string.Join("\n\n", [string.Join('\n', ["| claim | source | verdict | scope |", "|---|---|---|---|", .. rows]), .. Published.Select(Section)]), "claims");
    }

    [Fact, Trait("Claim", "docs")]
    public void The_readme_shows_real_output() => Repository.AssertCurrent(
        "README.md",
        string.Join('\n', ["```text", .. ReportTable.Text(Published).Split('\n').Where(line => line.Split(' ')[0] is "statement" or "lemma-1" or "equation-1" or "theorem-2" or "theorem-3" or "construction-1"), "```"]),
        "check");

    private static Report Run(string id, ulong seed) => Runs.GetOrAdd((id, seed), _ => Paper.Find(id).Check(seed));
}
