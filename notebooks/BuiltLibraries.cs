using System.Runtime.CompilerServices;
using System.Runtime.Loader;

/// <summary>Part of each one-file program in this folder. It loads the libraries, and says if they are out of date.</summary>
internal static class BuiltLibraries
{
    [ModuleInitializer]
    internal static void Load()
    {
        var root = Path.GetFullPath(Path.Combine(ThisFile(), "../.."));
        var built = Path.Combine(root, "src/ReadCodes.Cli/bin/Debug/net10.0");
        foreach (var library in (string[])["ReadCodes", "ReadCodes.Claims", "ReadCodes.Search"])
        {
            var assembly = new FileInfo(Path.Combine(built, $"{library}.dll"));
            if (!assembly.Exists)
            {
                Console.Error.WriteLine($"{library} is not built; run dotnet build in {root} first.");
                Environment.Exit(2);
            }

            var sources = Sources(Path.Combine(root, "src", library));
            if (sources.FirstOrDefault(file => file.LastWriteTimeUtc > assembly.LastWriteTimeUtc) is { } changed)
            {
                Console.Error.WriteLine($"Warning: this run uses {library} as it was before {changed.Name} changed.");
                Console.Error.WriteLine($"To use the change, run dotnet build in {root}.");
            }
        }

        AssemblyLoadContext.Default.Resolving += (context, assembly) =>
        {
            var path = Path.Combine(built, $"{assembly.Name}.dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };
    }

    private static string ThisFile([CallerFilePath] string path = "") => path;

    private static IEnumerable<FileInfo> Sources(string project)
    {
        var top = new DirectoryInfo(project);
        var folders = top.GetDirectories().Where(folder => folder.Name is not ("bin" or "obj"));
        return top.GetFiles("*.cs").Concat(folders.SelectMany(folder => folder.GetFiles("*.cs", SearchOption.AllDirectories)));
    }
}
