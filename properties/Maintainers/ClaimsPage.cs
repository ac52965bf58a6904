using System.Reflection;

namespace ReadCodes.Properties;

/// <summary>What the manual says of the verdicts on the paper, and of the prover.</summary>
[Trait("Claim", "docs")]
public class ClaimsPage
{
    [Fact]
    public void The_claims_page_is_current()
    {
        var rows =
            from claim in Paper.Claims
            let report = Verdicts.Of(claim, seed: 1)
            let source = report.Statement.Source.TrimEnd(')').Split(" (source counter ")
            where source.Length == 2 || report.Statement.Id is "equation-1" or "equation-2" or "construction-1"
            let inThePdf = source.Length == 2 ? $"{source[0].Split(' ')[0]} {source[1]}" : "the same"
            select new[] { $"`{report.Statement.Id}`", inThePdf, Claims.Report.Name(report.Verdict) };
        Pages.AssertCurrent("docs/claims.md", Markdown.Table(["id", "in the PDF", "verdict"], rows), "statements");
    }

    [Fact]
    public void The_manual_gives_the_id_of_the_warning_about_an_equality()
    {
        var toBool = typeof(Equality).GetMethods().Single(method => method is { Name: "op_Implicit", ReturnType.Name: "Boolean" });
        var id = toBool.GetCustomAttribute<ObsoleteAttribute>()!.DiagnosticId;
        Assert.Contains($"<NoWarn>$(NoWarn);{id}</NoWarn>", Repository.Text("docs/proofs.md"));
    }
}
