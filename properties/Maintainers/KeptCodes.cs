using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>The codes in docs/codes that have names such as l2-t1-n8.txt. Other files there are the user's.</summary>
[Trait("Claim", "docs")]
public partial class KeptCodes
{
    [Fact]
    public void The_kept_codes_are_codes_and_the_table_of_largest_codes_is_current()
    {
        var files = Directory.GetFiles(Repository.PathTo("docs/codes")).Where(path => OurName().IsMatch(path));
        var codes = files.Select(CheckedCode).ToDictionary();
        int[] lengths = [.. codes.Keys.Select(place => place.N).Distinct().Order()];
        var rows =
            from series in codes.Keys.Select(place => (place.T, place.L)).Distinct().Order()
            select (string[])[$"{series.L}", $"{series.T}", .. lengths.Select(n => codes.GetValueOrDefault((series.T, series.L, n), ""))];
        var table = Markdown.Table(["ℓ", "t", .. lengths.Select(n => $"n = {n}")], rows);
        Pages.AssertCurrent("docs/largest-codes.md", table, "table");
    }

    private static ((int T, int L, int N) Place, string Cell) CheckedCode(string path)
    {
        var header = CodeHeader().Match(File.ReadLines(path).First()).Groups;
        Assert.True(header[0].Success, $"{path} does not start with the line that optimum prints for a uniform window.");
        int Number(string name) => int.Parse(header[name].Value, System.Globalization.CultureInfo.InvariantCulture);
        var l = header["weights"].Value.Split(',').Length;
        var n = Number("n");
        var t = Number("t");

        var code = WordList.Load(path).Words;
        var closest = WordPair.Closest(Window.Uniform(l), code);
        var bounds = new RedundancyBounds(n, l, t);
        Assert.Equal(Number("lower"), code.Count);
        Assert.Equal(n, code[0].Length);
        Assert.True(closest is null || closest.Distance > 2 * t, path);
        Assert.InRange(code.Count, 1, Math.Pow(2, n - bounds.Lower) + 1e-6);
        Assert.True(!header["proved"].Success || n - Math.Log2(code.Count) <= bounds.Upper + 1e-12, path);

        var size = header["proved"].Success ? $"{code.Count}"
            : header["upper"].Success ? $"{code.Count}–{Number("upper")}"
            : $"≥ {code.Count}";
        return ((t, l, n), $"[{size}](codes/{Path.GetFileName(path)})");
    }

    [GeneratedRegex(@"^# weights (?<weights>1(,1)*), n = (?<n>\d+), t = (?<t>\d+): the largest size is (from |at least )?(?<lower>\d+)((?<proved>, proved)| to (?<upper>\d+)|; .*)$")]
    private static partial Regex CodeHeader();

    [GeneratedRegex(@"[/\\]l\d+-t\d+-n\d+\.txt$")]
    private static partial Regex OurName();
}
