using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>Every table, plot and snippet in the docs that comes from code.</summary>
[Trait("Claim", "docs"), Trait("Speed", "slow")]
public partial class GeneratedPages
{
    [Theory]
    [InlineData("Palindromes")]
    [InlineData("SwapsCostTwo")]
    public void The_walk_through_shows_the_code_that_runs_and_what_it_prints(string name) => Repository.AssertCurrent(
        "docs/conjectures.md", $"```csharp\n{Repository.Text($"properties/Conjectures/{name}.cs")}```\n\n```text\n{Named(name).Check(1)}\n```", name);

    [Fact]
    public void The_one_file_example_is_shown_as_it_is() => Repository.AssertCurrent("docs/conjectures.md", $"```csharp\n{Repository.Text("notebooks/idea.cs")}```", "idea");

    // The page lists the conjectures that it names, so adding one of your own never makes it stale.
    [Fact]
    public void The_weighted_conjectures_are_listed_with_their_verdicts()
    {
        var rows = ListedConjecture().Matches(Repository.Text("docs/weighted-windows.md")).Select(match => match.Groups[1].Value).Select(name => (name, Report: Named(name).Check(1))).Select(row =>
            $"| [{row.name}](../properties/Conjectures/WeightedWindows/{row.name}.cs) | {row.Report.Statement.Sentence} | {Report.Name(row.Report.Verdict)}{(row.Report.Statement.Expected is null ? " (open)" : "")} | {row.Report.Counterexample?.ToString().Split('\n')[0] ?? row.Report.Brief} |");
        Repository.AssertCurrent("docs/weighted-windows.md", string.Join('\n', ["| conjecture | statement | verdict | scope, or counterexample |", "|---|---|---|---|", .. rows]), "conjectures");
    }

    [Fact]
    public void The_table_of_small_windows_is_current()
    {
        static string Swept(string id, Window w, int p, int n) => w.Length == 1 && p > 0 ? "no block" : Report.Name(new SweepJob(id, n, w, p, 2).Run().Verdict);
        var rows = Domain.Windows.All().Where(w => w.Weights[0] > 0 && w.Weights[^1] != 0 && w.Weights.Any(weight => weight % 2 != 0)).Select(w =>
            $"| {w} | {FreeDistance.Of(w).Distance} | {w.Distance(Word.Parse("01"), Word.Parse("10"))} | {Swept("theorem-2", w, 2, 18)} | {Swept("theorem-2", w, 3, 18)} | {Swept("construction-1", w, 0, 12)} |");
        Repository.AssertCurrent("docs/weighted-windows.md", string.Join('\n', ["| weights | free distance | one swap | Theorem 2, p = 2 | Theorem 2, p = 3 | Construction 1 |", "|---|---|---|---|---|---|", .. rows]), "windows");
    }

    [Fact]
    public void The_kept_codes_are_codes_and_the_table_of_largest_codes_is_current()
    {
        var rows = Directory.GetFiles(Repository.PathTo("docs/codes"), "*.txt").Select(path =>
        {
            var header = CodeHeader().Match(File.ReadLines(path).First()).Groups;
            int Number(string name) => int.Parse(header[name].Value, System.Globalization.CultureInfo.InvariantCulture);
            var (l, n, t, code) = (header["weights"].Value.Split(',').Length, Number("n"), Number("t"), WordList.Load(path).Words);
            var upper = header["upper"].Success ? Number("upper") : code.Count;
            Assert.Equal((Number("lower"), n), (code.Count, code[0].Length));
            Assert.True(WordPair.Closest(Window.Uniform(l), code) is not { } closest || closest.Distance > 2 * t, path);
            var bounds = new RedundancyBounds(n, l, t);
            Assert.InRange(code.Count, 1, Math.Pow(2, n - bounds.Lower) + 1e-6);
            var size = $"[{code.Count}{(upper > code.Count ? $"–{upper}" : "")}](codes/{Path.GetFileName(path)})";
            return (t, l, n, Text: $"| {l} | {t} | {n} | {size} | {1 << (n - (int)bounds.Construction1)} | {new CliqueCover(n, l, bounds.CoverP, t).Count} |");
        });
        Repository.AssertCurrent("docs/largest-codes.md", string.Join('\n', ["| ℓ | t | n | largest code | Construction 1 | the paper's cover |", "|---|---|---|---|---|---|", .. rows.Order().Select(row => row.Text)]), "table");
    }

    [Fact]
    public void The_plot_of_the_bounds_is_current() => Repository.AssertCurrent("docs/bounds.svg", BoundsFigure.Draw(3, 2).ToSvg());

    [Fact]
    public void A_label_in_a_figure_stays_text()
    {
        const string Label = "<script>&\"x\"</script>";
        var svg = System.Xml.Linq.XElement.Parse(new Figure(Label, "x", "y", logY: true).Intervals(Label, [(1, 0.2, 0.1, 0.3)]).ToSvg());
        Assert.Equal(2, svg.Descendants().Count(element => element.Name.LocalName == "text" && element.Value == Label));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Fact]
    public void Every_link_in_the_docs_leads_to_a_file() => Assert.All(
        from page in Directory.GetFiles(Repository.PathTo("docs"), "*.md").Append(Repository.PathTo("README.md"))
        from link in Link().Matches(File.ReadAllText(page))
        select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
        path => Assert.True(Path.Exists(path), path));

    private static Claim Named(string name) => ((Conjecture)Activator.CreateInstance(Type.GetType($"ReadCodes.Properties.{name}", throwOnError: true)!)!).Claim;

    [GeneratedRegex(@"^\| \[(\w+)\]", RegexOptions.Multiline)]
    private static partial Regex ListedConjecture();

    [GeneratedRegex(@"^# weights (?<weights>1(,1)*), n = (?<n>\d+), t = (?<t>\d+): the largest size is (from )?(?<lower>\d+)(, proved| to (?<upper>\d+))$")]
    private static partial Regex CodeHeader();

    [GeneratedRegex(@"(?<!\\\[[^\]]*)\]\((?!https?:)([^)#\s]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
