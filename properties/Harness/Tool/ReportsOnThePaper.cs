using System.Text.Json;

namespace ReadCodes.Properties;

/// <summary>What <c>readcodes check</c> prints beside a verdict: a way to replay it, and Lean's theorem.</summary>
[Trait("Claim", "tool"), Trait("Claim", "lean"), Trait("Speed", "slow")]
public class ReportsOnThePaper
{
    [Fact]
    public void Every_printed_replay_line_reproduces_its_counterexample()
    {
        var reports = Paper.Claims.Select(claim => Verdicts.Of(claim, seed: 1));
        foreach (var report in reports.Where(report => report.Counterexample is not null))
        {
            var run = Shell.Run(ReportTable.ReplayLine(report, null)!.Replace("Replay: readcodes ", ""));
            Assert.All($"{report.Counterexample}".Split('\n'), line => Assert.Contains(line, run.Out));
            Assert.Equal(0, run.Code);
        }
    }

    [Theory]
    [InlineData("1,1,1", true)]
    [InlineData("1", false)]
    [InlineData("1,2", false)]
    [InlineData("1,1,0", false)]
    public void Under_a_chosen_window_a_theorem_is_named_only_if_it_covers_that_window(string weights, bool isCovered)
    {
        var text = Shell.Run($"check lemma-1-all-lengths --weights {weights}").Out;
        Assert.Equal(isCovered, text.Contains("Lean", StringComparison.Ordinal));
    }

    [Fact]
    public void The_json_gives_the_computed_verdict_and_beside_it_that_of_Lean()
    {
        using var json = JsonDocument.Parse(Shell.Run("check theorem-3 lemma-5 --json").Out);
        var claims = json.RootElement.GetProperty("claims");
        var lean = claims[0].GetProperty("lean");
        Assert.Equal("contradicted", claims[0].GetProperty("verdict").GetString());
        Assert.Equal("theorem3_is_false", lean.GetProperty("theorem").GetString());
        Assert.Equal("refuted", lean.GetProperty("verdict").GetString());
        Assert.Equal(JsonValueKind.Null, claims[1].GetProperty("lean").ValueKind);
    }
}
