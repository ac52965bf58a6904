namespace ReadCodes.Properties;

/// <summary>The generated parts of the manual.</summary>
internal static class Pages
{
    private static readonly Lock Gate = new();

    /// <summary>
    /// Fails unless the file, or its part between the comments that name the section, is this text. READCODES_UPDATE=1
    /// rewrites it.
    /// </summary>
    public static void AssertCurrent(string relative, string text, string? section = null)
    {
        lock (Gate)
        {
            var old = File.Exists(Repository.PathTo(relative)) ? Repository.Text(relative) : "";
            var lines = text.ReplaceLineEndings("\n") + "\n";
            var current = section is null ? lines : WithSection(old, section, lines);
            if (Environment.GetEnvironmentVariable("READCODES_UPDATE") == "1")
            {
                File.WriteAllText(Repository.PathTo(relative), current);
                return;
            }

            const string Refresh = "Run dotnet test properties/Maintainers -e READCODES_UPDATE=1, and read the difference.";
            Assert.True(old == current, $"{relative} is stale. {Refresh}");
        }
    }

    private static string WithSection(string page, string section, string lines)
    {
        var opening = $"<!-- generated: {section} -->\n";
        var start = page.IndexOf(opening, StringComparison.Ordinal);
        Assert.True(start >= 0, $"The page has no section {section}.");
        var end = page.IndexOf("<!-- end -->", start, StringComparison.Ordinal);
        return page[..start] + opening + lines + page[end..];
    }
}
