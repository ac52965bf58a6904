namespace ReadCodes.Properties;

/// <summary>Every statement of the paper. One run of each claim serves its test and the snapshots.</summary>
[Trait("Speed", "slow")]
public class PaperClaims
{
    private const ulong PublishedSeed = 1;

    private static List<Report> Published => [.. Paper.Claims.Select(claim => Verdicts.Of(claim, PublishedSeed))];

    [EachClaim]
    public void The_verdict_is_the_expected_one(string id) => Verdicts.Expect(Paper.Find(id));

    [Fact, Trait("Claim", "snapshots")]
    public Task Report() => Verify(CheckOf(Published).ToString());

    [Fact, Trait("Claim", "snapshots")]
    public Task Details() => Verify(CheckOf(Published).Details());

    [Fact]
    public void The_short_report_fits_on_two_screens_and_names_every_statement_of_the_paper()
    {
        var text = CheckOf(Published).ToString();
        var lines = text.Split('\n');
        Assert.InRange(lines.Length, 1, 70);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 120));
        var statements = Paper.Claims.Where(claim => claim.Statement.Facts().Argument is null);
        Assert.All(statements, claim => Assert.Contains(claim.Statement.Id, text));
    }

    [Fact]
    public void Just_the_false_statements_of_the_paper_have_a_finding() => Assert.All(Paper.Claims, claim =>
    {
        var statement = claim.Statement;
        var isFalse = statement.Expected is Verdict.Refuted or Verdict.Contradicted;
        Assert.Equal(isFalse && statement.Facts().Argument is null, statement.Facts().Finding is not null);
    });

    [Fact]
    public void A_finding_and_its_summary_are_printed_only_while_the_verdict_bears_them_out()
    {
        var reports = Published.ConvertAll(report => report.Verdict == Verdict.Contradicted
            ? new Report(report.Statement, Verdict.Supported, 1, report.Grounds)
            : report);
        var text = CheckOf(reports).ToString().Replace("\n  ", " ");
        Assert.DoesNotContain("gap", text);
        const string Surprise = "lemma-5-as-applied (supported, not contradicted)";
        Assert.Contains($"These verdicts differ from the ones on record: {Surprise}", text);
        Assert.Contains("theorem-3: supported (expected: contradicted)", text);
    }

    private static PaperCheck CheckOf(List<Report> reports) => new(reports, window: null, PublishedSeed, notApplicable: []);
}
