namespace ReadCodes.Properties;

internal static class Markdown
{
    public static string Table(string[] headings, IEnumerable<string[]> rows)
    {
        static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |";
        var rule = $"|{Literal.Repeat("---|", headings.Length)}";
        return string.Join('\n', [Row(headings), rule, .. rows.Select(Row)]);
    }

    public static string Fenced(string language, string text) => $"```{language}\n{text.TrimEnd('\n')}\n```";

    /// <summary>Text that stays text, in a table too.</summary>
    public static string Escaped(string text) => string.Concat(text.Select(c => "\\|_*<[".Contains(c) ? $"\\{c}" : $"{c}"));
}
