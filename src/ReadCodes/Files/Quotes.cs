using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>Finds the cells in double quotes. Any other quote, such as a ditto mark or that of 5", is plain text.</summary>
internal static partial class Quotes
{
    private const int MostLinesInARow = 50;
    private const string Inside = """(?>(?:[^"]+|"")*)""", Close = """["](?![^\t;, ])""";
    private const string UpToTheClose = $"^{Inside}(?={Close})", LeftOpen = $"""(?<=(^|[\t;,]) *"){Inside}$""";

    /// <summary>The text with its quoted cells blotted out. The separators that are left do separate.</summary>
    public static string Masked(string text) => Cell().Replace(text, cell => new string('_', cell.Length));

    /// <summary>Joins the lines of a quoted cell, unless they are rows of their own or the cell would hide a word.</summary>
    public static IEnumerable<Line> Joined(IEnumerable<Line> lines, TableLayout table, Func<string, bool> isAWord)
    {
        List<Line> held = [];
        foreach (var line in lines)
        {
            held.Add(line);
            var isClosed = held.Count > 1 && Regex.IsMatch(line.Text, UpToTheClose);
            held = isClosed ? AsRows(held, table, isAWord) : held;
            while (held.Count > 0 && !MayGoOn(held))
            {
                yield return held[0];
                held.RemoveAt(0);
            }
        }

        foreach (var unclosed in held)
        {
            yield return unclosed;
        }
    }

    private static bool MayGoOn(List<Line> held) => held[0].Text.Contains('"')
        && held[0].Further.Count + held.Count < MostLinesInARow
        && Regex.IsMatch(Masked(held[0].Text), LeftOpen)
        && (held.Count == 1 || !held[^1].Text.Replace("\"\"", "").Contains('"'));

    private static List<Line> AsRows(List<Line> held, TableLayout table, Func<string, bool> isAWord)
    {
        var (first, last) = (held[0], held[^1]);
        var opening = first with { Text = Regex.Match(Masked(first.Text), LeftOpen).Value };
        Line[] further = [.. held[1..^1], last with { Text = Regex.Match(last.Text, UpToTheClose).Value }];
        var hidesAWord = further.Prepend(opening).SelectMany(table.Cells).Any(isAWord);
        var (top, bottom) = (table.Cells(first), table.Cells(last));
        var isFull = bottom.Length == Math.Max(top.Length, table.Width);
        var areTwoRows = isFull && top.Zip(bottom).Any(cells => isAWord(cells.First) && isAWord(cells.Second));
        var text = string.Join(' ', held.Select(line => line.Text));
        return hidesAWord || areTwoRows ? held : [first with { Text = text, Further = [.. first.Further, .. further] }];
    }

    [GeneratedRegex($"""(?<![^\t;, ])"{Inside}{Close}""")]
    private static partial Regex Cell();
}
