using System.Reflection;
using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>Every table, plot and snippet in the docs that comes from code.</summary>
[Trait("Claim", "docs")]
public partial class GeneratedPages
{
    [Theory]
    [InlineData("conjectures", "FewFlips")]
    [InlineData("proofs", "Samples/DistanceTwo")]
    [InlineData("constructions", "ChecksumCode")]
    public void An_example_shows_the_code_that_runs_and_what_it_prints(string page, string file)
    {
        var name = Path.GetFileName(file);
        var report = ReportOf(name);
        var command = $"dotnet test properties/Conjectures --filter Claim={report.Statement.Id}";
        var code = Markdown.Fenced("csharp", Repository.Text($"properties/Conjectures/{file}.cs"));
        var run = Markdown.Fenced("text", $"$ {command}\n{report}");
        Pages.AssertCurrent($"docs/{page}.md", $"{code}\n\n{run}", name);
    }

    [Theory]
    [InlineData("conjectures", "notebooks/idea.cs")]
    [InlineData("conjectures", "properties/Conjectures/Samples/ThreeWords.cs")]
    [InlineData("proofs", "properties/Conjectures/Samples/OneSign.cs")]
    [InlineData("constructions", "properties/Conjectures/Samples/LimitedChains.cs")]
    public void An_example_is_shown_as_it_is(string page, string file)
    {
        var code = Markdown.Fenced("csharp", Repository.Text(file));
        Pages.AssertCurrent($"docs/{page}.md", code, Path.GetFileNameWithoutExtension(file));
    }

    [Fact]
    public void The_readme_shows_a_real_property_and_a_real_snapshot()
    {
        var members = Repository.Text("properties/Paper/Lemma2/ProofOfLemma2.cs").Split("\n\n");
        const string Name = "The_members_of_a_set_from_Gamma_i_are_within_2i_of_each_other";
        var lines = members.Single(member => member.Contains(Name)).Split('\n').Select(line => line[4..]);
        var property = Markdown.Fenced("csharp", string.Join('\n', lines));
        var snapshot = Markdown.Fenced("text", Repository.Text("snapshots/Snapshots.Example1.verified.txt"));
        Pages.AssertCurrent("README.md", $"{property}\n\n{snapshot}", "property");
    }

    [Fact]
    public void The_worked_path_shows_the_bounds_and_a_message_that_comes_back()
    {
        const string Channel = "--weights 2,5,-2", Code = $"-n 32 {Channel} -t 3 --code sieve";
        const string Message = "10110011100011110000111110";
        var bounds = $"$ readcodes bounds -n 32 {Channel} -t 3\n{Shell.Run($"bounds -n 32 {Channel} -t 3").Out}";
        Pages.AssertCurrent("docs/own-weights.md", Markdown.Fenced("text", bounds), "bounds");

        var word = Shell.Run($"encode {Message} {Code}").Out;
        var read = Shell.Run($"read {Channel} --noise 3", word).Out;
        Assert.Equal($"{Message}\n", Shell.Run($"decode {Code}", read).Out);
        string[] session =
        [
            $"$ readcodes code {Code}\n{Shell.Run($"code {Code}").Out}",
            $"$ readcodes encode {Message} {Code} |\n",
            $"  readcodes read {Channel} --noise 3 |\n",
            $"  readcodes decode {Code}\n{Message}",
        ];
        Pages.AssertCurrent("docs/own-weights.md", Markdown.Fenced("text", string.Concat(session)), "send");
    }

    [Fact]
    public void The_page_on_weighted_windows_shows_what_the_tool_answers()
    {
        string[] commands = ["window --weights 1,2,1", "bounds -n 2^64 --weights 1,2,1 -t 2"];
        var session = commands.Select(command => $"$ readcodes {command}\n{Shell.Run(command).Out}");
        Pages.AssertCurrent("docs/weighted-windows.md", Markdown.Fenced("text", string.Join('\n', session)), "example");
    }

    [Fact]
    public void The_table_of_redundant_bits_is_current()
    {
        (int[] Weights, int T, int N)[] codes =
            [([1, 1, 1], 2, 255), ([1, 1, 1], 2, 1023), ([1, 1, 1], 3, 100), ([1, 2, 1], 3, 255), ([2, 5, -2], 4, 255)];
        List<string[]> rows = [];
        foreach (var (weights, t, n) in codes)
        {
            var bounds = new RedundancyBounds(n, Window.Weighted(weights), t);
            var overBch = double.IsFinite(bounds.Construction1) ? $"{bounds.Construction1}" : "";
            var lower = bounds.Lower.ToString("F2", System.Globalization.CultureInfo.InvariantCulture);
            rows.Add([string.Join(',', weights), $"{t}", $"{n}", overBch, $"{bounds.BurstCode}", $"{bounds.SieveCode}", lower]);
        }

        var table = Markdown.Table(["weights", "t", "n", "Construction 1", "burst", "sieve", "lower bound"], rows);
        Pages.AssertCurrent("docs/codes.md", table, "bits");
    }

    // The page lists the conjectures that it names, so adding one of your own never makes it stale.
    [Fact]
    public void The_weighted_conjectures_are_listed_with_their_verdicts()
    {
        const string Folder = "properties/Conjectures/WeightedWindows";
        var files = Directory.GetFiles(Repository.PathTo(Folder));
        var rows =
            from listed in ListedConjecture().Matches(Repository.Text("docs/weighted-windows.md"))
            let name = listed.Groups[1].Value
            let report = ReportOf(name)
            let file = Path.GetFileName(files.Single(path => File.ReadAllText(path).Contains($"class {name} ")))
            select new[] { $"[{name}](../{Folder}/{file})", report.Statement.Sentence, Report.Name(report.Verdict) };
        Pages.AssertCurrent("docs/weighted-windows.md", Markdown.Table(["conjecture", "statement", "verdict"], rows), "conjectures");
    }

    [Fact]
    public void The_plot_of_the_bounds_is_current() => Pages.AssertCurrent("docs/bounds.svg", BoundsFigure.Draw(3, 2).ToSvg());

    [Fact]
    public void Every_link_in_the_docs_leads_to_a_file_and_a_heading() => Assert.All(
        from page in Directory.GetFiles(Repository.PathTo("docs"), "*.md").Append(Repository.PathTo("README.md"))
        from link in Link().Matches(File.ReadAllText(page))
        let file = link.Groups[1].Value
        select (Path: file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file), Anchor: link.Groups[2].Value),
        link => AssertLeadsSomewhere(link.Path, link.Anchor));

    [Fact]
    public void Every_page_that_the_tool_names_exists()
    {
        var printed = Repository.Text("snapshots/PaperClaims.Details.verified.txt")
            + Repository.Text("snapshots/CommandLine.Answers.verified.txt");
        var pointers = Pointer().Matches(printed);
        Assert.NotEmpty(pointers);
        Assert.All(pointers, found => AssertLeadsSomewhere(Repository.PathTo(found.Groups[1].Value), found.Groups[2].Value));
    }

    private static void AssertLeadsSomewhere(string path, string anchor) =>
        Assert.True(Path.Exists(path) && (anchor == "" || Anchors(path).Contains(anchor)), path + anchor);

    private static IEnumerable<string> Anchors(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select "#" + string.Concat(line.TrimStart('#').Trim().ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    private static Report ReportOf(string conjecture)
    {
        var type = Assembly.Load("ReadCodes.Conjectures").GetType($"ReadCodes.Properties.{conjecture}", throwOnError: true)!;
        return Verdicts.Of(Conjecture.ClaimOf(type), seed: 1);
    }

    [GeneratedRegex(@"^\| \[(\w+)\]", RegexOptions.Multiline)]
    private static partial Regex ListedConjecture();

    [GeneratedRegex(@"(?<!\\\[[^\]]*)\]\((?!https?:)([^)#\s]*)(#[^)]*)?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(docs/[\w-]+\.md)(#[\w-]+)?")]
    private static partial Regex Pointer();
}
