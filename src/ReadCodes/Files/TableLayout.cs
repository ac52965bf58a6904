using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>What lists of words and tables of k-mers share: separators, empty cells and the header.</summary>
/// <remarks>Its width is the number of cells in most rows, or of the headings if those are more.</remarks>
internal sealed record TableLayout(char Separator, int Width)
{
    /// <summary>The separator of a table whose lines are its cells.</summary>
    public const char None = '\n';

    /// <summary>The layout of a table is told from this many lines.</summary>
    public const int Sampled = 100;

    private const int MostNamed = 6;

    public Line? Header { get; private init; }

    public string[] Headings { get; private init; } = [];

    /// <summary>Of these separators, takes the first that makes the most rows.</summary>
    public static TableLayout Find(List<Line> start, string separators, Func<string[], bool> isARow)
    {
        // Titles have spaces too, so a row that another separator cuts counts twice.
        int Worth(string[] row, char separator) => separator != ' ' && row.Count(cell => cell.Length > 0) > 1 ? 2 : 1;
        List<string[]> RowsBy(char separator) => [.. start.Select(line => Cut(line.Text, separator)).Where(isARow)];
        var best = separators.MaxBy(separator => RowsBy(separator).Sum(row => Worth(row, separator)));
        return new TableLayout(best, Usual(RowsBy(best).Select(cells => cells.Length).OrderDescending()));
    }

    /// <summary>The value that comes most often, or the last of those, or 1 if there is none.</summary>
    public static int Usual(IEnumerable<int> values) =>
        values.DefaultIfEmpty(1).Reverse().CountBy(value => value).MaxBy(pair => pair.Value).Key;

    /// <summary>The place of a heading, in either case, or −1.</summary>
    public static int PlaceOf(string? name, string[] headings) =>
        Array.FindIndex(headings, heading => heading.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string Names(IEnumerable<string> headings) =>
        string.Join(", ", headings.Take(MostNamed).Select(Notation.Quote));

    /// <summary>The cells of a row. Tabs at its start are empty cells, as far as the row has room for them.</summary>
    public string[] Cells(Line line)
    {
        var cells = Cut(line.Text, Separator);
        var empty = Separator == '\t' ? Math.Clamp(Width - cells.Length, 0, line.Indent) : 0;
        return empty == 0 ? cells : [.. Enumerable.Repeat("", empty), .. cells];
    }

    /// <summary>The cells of a line by each separator, the table's own first. A line that was typed in may differ.</summary>
    public IEnumerable<string[]> Cuts(Line line)
    {
        string[] CutAt(char other) => Cut(other == None ? Regex.Replace(line.Text, "  +", "\n") : line.Text, other);
        return $"\t;,{None} ".Select(CutAt).Prepend(Cells(line));
    }

    /// <summary>
    /// The table with its header. That is the last line above the rows, or else the last comment, whose cells are known
    /// as headings. Failing that, it is the last line with a heading for each column.
    /// </summary>
    public TableLayout FindHeader(List<Line> above, List<Line> comments, Func<string[], bool> areKnown)
    {
        string[]? Known(Line line) =>
            Cuts(Bare(line)).FirstOrDefault(cells => cells.Length >= Math.Min(2, Width) && areKnown(cells));
        var header = above.FindLast(line => Known(line) is not null)
            ?? comments.FindLast(line => Known(line) is { } cells && IsAsWide(cells))
            ?? above.FindLast(line => IsAsWide(Cells(Bare(line))) && !IsATitle(line));
        var headings = header is null ? [] : Known(header) ?? Cells(Bare(header));
        return this with { Header = header, Headings = headings, Width = Math.Max(Width, headings.Length) };
    }

    /// <summary>The table as R writes it, where the names of the rows come first and have no heading.</summary>
    public TableLayout WithRowNames() =>
        Header is not null && Headings.Length == Width - 1 ? this with { Headings = ["", .. Headings] } : this;

    /// <summary>The column, from 0, that the user names by its heading or by its number from 1.</summary>
    public int Column(string chosen, Line firstRow)
    {
        var named = Headings.Contains(chosen) ? Array.IndexOf(Headings, chosen) : PlaceOf(chosen, Headings);
        var isANumber = int.TryParse(chosen, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var names = Headings.Length == 0 ? "" : $"one of {Names(Headings)}, or ";
        return named >= 0 ? named
            : isANumber && number >= 1 && number <= Width ? number - 1
            : throw (Header ?? firstRow).Error(
                $"There is no column {Notation.Quote(chosen)}; give {names}a number from 1 to {Width}.");
    }

    /// <summary>Records the lines above the rows, and the columns that are read, counted from 0.</summary>
    public void Record(Reading reading, List<Line> above, int ofData, int ofNames)
    {
        reading.HeadingLine = Header?.Number;
        reading.SetAside.RemoveAll(aside => aside.Line == Header?.Number);
        foreach (var line in Header is null ? above : above.Union([Header]))
        {
            reading.Add(line, line == Header ? "a heading" : "a title");
            SetAsideExtra(reading, line, []);
        }

        if (Width > 1)
        {
            (reading.Column, reading.NameColumn) = (ofData + 1, ofNames + 1);
            reading.OtherColumns = [.. Enumerable.Range(1, Width).Except([ofData + 1, ofNames + 1])];
        }
    }

    /// <summary>Sets aside the further lines of a row, and its cells past the last column.</summary>
    public void SetAsideExtra(Reading reading, Line line, string[] cells)
    {
        line.Further.ForEach(further => reading.Add(further, "a further line of a quoted cell"));
        if (cells.Skip(Width).Any(cell => cell.Length > 0))
        {
            reading.Add(line with { Text = string.Join(Separator, cells[Width..]) }, "a note in an extra cell");
        }
    }

    private static string[] Cut(string text, char separator)
    {
        List<string> cells = [];
        foreach (var range in Quotes.Masked(text).AsSpan().Split(separator))
        {
            cells.Add(text[range].Trim());
        }

        cells.RemoveAll(cell => separator == ' ' && cell.Length == 0);
        return [.. cells.Select(cell => cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : cell)];
    }

    private static Line Bare(Line line) =>
        line.Text[0] == '#' ? line with { Text = TextInput.WithoutComment(line.Text.TrimStart('#')).Trim() } : line;

    private bool IsAsWide(string[] headings) => Width - headings.Length is 0 or 1;

    // A spreadsheet pads a title with empty cells. A sentence has a space after its comma or colon, or just one capital.
    private bool IsATitle(Line line)
    {
        var cells = Cells(line);
        var isPadded = Width > 2 && cells.Skip(1).All(cell => cell.Length == 0);
        var shortSentence = Separator == ' ' ? @"[:,] |^\W?(A|[A-Z][a-z]+)( [a-z]+)+$" : "[:,] ";
        return isPadded || Regex.IsMatch(line.Text, cells.Length < Width ? shortSentence : "[0-9]: ");
    }
}

internal static class RowCells
{
    /// <summary>One cell, which is empty if the row does not reach it.</summary>
    public static string At(this string[] cells, int column) => cells.ElementAtOrDefault(column) ?? "";
}
