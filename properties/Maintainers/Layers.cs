using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReadCodes.Properties;

/// <summary>
/// Each folder of src uses only the folders below it in the diagrams of docs/architecture.md. The compiler says what each name refers to,
/// so this sees constants, extension methods and the parts of a partial type.
/// </summary>
[Trait("Claim", "layers")]
public class Layers
{
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly string[] Loaded = $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}".Split(Path.PathSeparator);

    private static readonly MetadataReference[] Libraries = Array.ConvertAll(Loaded, path => MetadataReference.CreateFromFile(path));

    [Theory]
    [InlineData("ReadCodes")]
    [InlineData("ReadCodes.Claims")]
    public void No_folder_uses_one_above_it_or_beside_it(string project)
    {
        var root = Repository.PathTo($"src/{project}");
        var files =
            from path in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            let relative = Path.GetRelativePath(root, path).Replace('\\', '/')
            where relative.Split('/')[0] is not ("obj" or "bin")
            select (relative, File.ReadAllText(path));
        Assert.Equal("", string.Join('\n', WrongUses(project, Diagram(project), [.. files])));
    }

    [Theory]
    [InlineData("int F() => High.Constant;", "Constant")]
    [InlineData("int F() => 1.Doubled();", "Doubled")]
    [InlineData("int F() => Upper();", "Upper")]
    [InlineData("int F() => Beside.One;", "One")]
    public void A_use_that_points_the_wrong_way_is_named(string member, string name)
    {
        (string, string)[] files =
        [
            ("Low/Both.cs", $"partial class Both {{ {member} int Lower() => 0; }}"),
            ("Side/Beside.cs", "static class Beside { public static int One => 1; }"),
            ("High/Both.cs", "partial class Both { int Upper() => Lower(); }"),
            ("High/High.cs", "static class High { public const int Constant = 1; public static int Doubled(this int k) => 2 * k; }"),
        ];
        var wrong = WrongUses("Planted", new() { ["Low"] = 0, ["Side"] = 0, ["High"] = 1 }, files);
        Assert.Contains(wrong, use => use.StartsWith($"Low/Both.cs uses {name} ", StringComparison.Ordinal));
        Assert.All(wrong, use => Assert.StartsWith("Low/", use));
    }

    // A diagram has a line for each layer, highest first. The folders come before the first double space.
    private static Dictionary<string, int> Diagram(string project)
    {
        var drawn = Repository.Text("docs/architecture.md").Split($"```text\nsrc/{project}\n")[1].Split("\n```")[0];
        var heights =
            from layer in Enumerable.Reverse(drawn.Split('\n')).Index()
            from folder in layer.Item.Trim().Split("  ")[0].Split(", ")
            select (folder, layer.Index);
        return heights.ToDictionary();
    }

    private static List<string> WrongUses(string project, Dictionary<string, int> heights, (string Path, string Text)[] files)
    {
        string Folder(SyntaxTree file) => file.FilePath.Contains('/')
            ? heights.Keys.Single(folder => file.FilePath.StartsWith($"{folder}/", StringComparison.Ordinal))
            : ".";
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)).ToList();
        Assert.Equal(heights.Keys.Order(), trees.Select(Folder).Distinct().Order());

        var libraries = Libraries.Where(library => Path.GetFileNameWithoutExtension(library.Display) != project);
        var compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(Usings)], libraries);
        var declared = trees.ToDictionary(tree => tree, Declared);
        List<string> wrong = [];
        foreach (var tree in trees)
        {
            bool IsAllowed(SyntaxTree? other) => Folder(other!) == Folder(tree) || heights[Folder(other!)] < heights[Folder(tree)];
            var model = compilation.GetSemanticModel(tree);

            // Only a name that some forbidden file declares can point the wrong way, and asking the compiler is slow.
            var forbidden = trees.Where(other => !IsAllowed(other)).SelectMany(other => declared[other]).ToHashSet();
            foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Where(name => forbidden.Contains(name.Identifier.Text)))
            {
                // A partial type may be used wherever one of its parts may.
                var symbol = model.GetSymbolInfo(name).Symbol;
                var declaredIn = symbol?.Locations.Where(place => place.IsInSource).Select(place => place.SourceTree).ToList() ?? [];
                if (symbol is not INamespaceSymbol && declaredIn.Count > 0 && !declaredIn.Exists(IsAllowed))
                {
                    wrong.Add($"{tree.FilePath} uses {symbol!.Name} of {declaredIn[0]!.FilePath}");
                }
            }
        }

        return [.. wrong.Distinct()];
    }

    // The types and members that another file could name. The parameters of a record are members too.
    private static List<string> Declared(SyntaxTree file)
    {
        static bool IsVisible(SyntaxNode node) => node is not (BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax)
            && !(node is ParameterListSyntax && node.Parent is not RecordDeclarationSyntax);
        var names = file.GetRoot().DescendantTokens(IsVisible).Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax);
        return [.. names.Select(token => token.Text)];
    }
}
