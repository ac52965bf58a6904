namespace ReadCodes.Properties;

/// <summary>The files of the checkout.</summary>
internal static class Repository
{
    private static readonly Lock Gate = new();

    public static string PathTo(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ReadCodeProperties.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return Path.Combine(folder.FullName, relative);
    }

    public static string Text(string relative) => File.ReadAllText(PathTo(relative)).ReplaceLineEndings("\n");

    /// <summary>Fails unless the file, or its part between the comments that name the section, is this text. READCODES_UPDATE=1 rewrites it.</summary>
    public static void AssertCurrent(string relative, string text, string? section = null)
    {
        lock (Gate)
        {
            var old = File.Exists(PathTo(relative)) ? Text(relative) : "";
            var current = text.ReplaceLineEndings("\n") + "\n";
            if (section is not null)
            {
                var (open, close) = ($"<!-- generated: {section} -->\n", "<!-- end -->");
                var start = old.IndexOf(open, StringComparison.Ordinal);
                Assert.True(start >= 0, $"{relative} has no section {section}.");
                current = old[..(start + open.Length)] + current + old[old.IndexOf(close, start, StringComparison.Ordinal)..];
            }

            if (Environment.GetEnvironmentVariable("READCODES_UPDATE") == "1")
            {
                File.WriteAllText(PathTo(relative), old = current);
            }

            Assert.True(old == current, $"{relative} is stale. Run READCODES_UPDATE=1 dotnet test --filter Claim=docs, and read the difference.");
        }
    }
}
