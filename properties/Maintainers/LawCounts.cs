using System.Reflection;

namespace ReadCodes.Properties;

/// <summary>
/// The README's table of laws. A row counts the laws that are written in the file or folder to which it links, and each
/// file there has the class of its name. A law is a test on generated cases, so a single example is none.
/// </summary>
[Trait("Claim", "docs")]
public class LawCounts
{
    private static readonly (string Name, string[] Code, string Laws, bool IsOfTheCover)[] Statements =
    [
        ("Definition 1, the read", ["Window"], "Definition1", false),
        ("Theorem 1", ["Channel/ReadGraph"], "Theorem1", false),
        ("Definition 3, π_p", ["Permutation"], "Definitions3And4/Permutations.cs", false),
        ("Definition 4, the cliques", ["Lambda", "BlockCover"], "Definitions3And4/Blocks.cs", false),
        ("Lemma 1", ["Permutation"], "Lemma1", true),
        ("Lemma 2", ["Clique"], "Lemma2", true),
        ("Theorem 2", ["CliqueCover"], "Theorem2", true),
        ("Lemma 3", ["CliqueCover"], "Lemma3", true),
        ("Construction 1", ["Construction1"], "Construction1", false),
    ];

    [Fact]
    public void The_table_of_laws_is_current()
    {
        List<string[]> rows = [];
        List<MethodInfo> all = [], ofTheCover = [];
        foreach (var (name, code, place, isOfTheCover) in Statements)
        {
            var links = string.Join(", ", code.Select(file => $"[{Path.GetFileName(file)}](src/ReadCodes/{file}.cs)"));
            var laws = LawsIn($"properties/Paper/{place}");
            rows.Add([name, links, $"[{laws.Count}](properties/Paper/{place})", $"{laws.Sum(Tests)}"]);
            all.AddRange(laws);
            ofTheCover.AddRange(isOfTheCover ? laws : []);
        }

        rows.Add(["in all", "", $"{all.Count}", $"{all.Sum(Tests)}"]);
        var table = Markdown.Table(["the paper", "the code", "laws", "run as tests"], rows);
        var headline = $"Lemmas 1–3 and Theorem 2 have {ofTheCover.Count} distinct laws, "
            + $"which run as {ofTheCover.Sum(Tests)} tests.";
        Pages.AssertCurrent("README.md", $"{table}\n\n{headline}", "laws");
    }

    private static List<MethodInfo> LawsIn(string place)
    {
        var path = Repository.PathTo(place);
        string[] files = File.Exists(path) ? [path] : Directory.GetFiles(path, "*.cs");
        var classes = files.Select(Path.GetFileNameWithoutExtension).ToHashSet();
        var laws =
            from type in Assembly.Load("ReadCodes.Paper").GetTypes()
            where !type.IsNested && classes.Contains(type.Name)
            from test in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            where test.IsDefined(typeof(PropertyAttribute)) || test.IsDefined(typeof(EveryCaseAttribute)) || Cells(test) > 0
            select test;
        return [.. laws];
    }

    private static int Tests(MethodInfo law) => Math.Max(1, Cells(law));

    private static int Cells(MethodInfo test) => test.GetCustomAttributes<MemberDataAttribute>()
        .Where(data => data.MemberType?.Name == "Grid")
        .Sum(data => data.GetData(test).Count());
}
