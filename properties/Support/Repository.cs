namespace ReadCodes.Properties;

/// <summary>The files of the checkout.</summary>
internal static class Repository
{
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
}
