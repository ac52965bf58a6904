using System.Globalization;
using System.Text;

namespace ReadCodes;

/// <summary>Collects the rows of a printed matrix from their entries, and sets aside titles and labels.</summary>
internal sealed class MatrixRows(Reading reading)
{
    private const int MostHeadings = 20;

    private readonly List<(Line Line, string[] Texts)> headings = [];

    // MATLAB prints a wide matrix in blocks of columns. Each block is joined to the rows when it ends.
    private readonly List<(Line Line, StringBuilder Symbols)> rows = [];
    private readonly List<Line> block = [];
    private int? labelledColumns;
    private int? firstRowNumber;

    public int Count => Math.Max(rows.Count, block.Count);

    private int Joined => rows.Count == 0 ? 0 : rows[0].Symbols.Length;

    public void StartBlock(Line line, string firstColumn)
    {
        EndBlock();
        var next = $"{Joined + 1}";
        line.RefuseIf(firstColumn != next, $"This block should start at column {next}; copy one whole matrix again.");
    }

    /// <summary>Takes the entries of a row that starts on this line.</summary>
    public void Add(Line line, string[] texts, bool isOutsideBrackets)
    {
        // A data frame may name the column that numbers its rows.
        texts = Count == 0 && texts is [var name, "0", "1", "2", ..] && char.IsLetter(name[0]) ? texts[1..] : texts;
        if (isOutsideBrackets && Count == 0 && headings.Count < MostHeadings && IsHeading(texts))
        {
            headings.Add((line, texts));

            // Unlike a title, a header numbers the columns, or leaves its first cell empty.
            var isNumbered = texts.Length > 2 && texts.All(text => char.IsAsciiDigit(text[^1]));
            var isHeader = isNumbered || line.Text is [',' or ';', ..] or ['"', '"', ..];
            labelledColumns = isHeader ? texts.Length : null;
            reading.HeadingLine = isHeader ? line.Number : null;
            reading.Add(line, isHeader ? "a heading" : "a title");
            return;
        }

        var isCutShort = texts.Any(text => text is "..." or "…");
        line.RefuseIf(isCutShort, "The '...' shows that the matrix was cut short; write it with numpy.savetxt or to_csv.");

        var row = block.Count + 1;
        var isALine = isOutsideBrackets && line.Number != block.LastOrDefault()?.Number;
        var cells = isALine ? line.Text.TrimEnd(',', ';', ' ').Split(',', ';') : [];
        var empty = Array.FindIndex(cells, string.IsNullOrWhiteSpace);
        line.RefuseIf(empty >= 0, $"Row {row}, entry {empty + 1} is empty; fill it in, or remove the extra separator.");

        var symbols = Symbols(line, WithoutRowNumber(line, texts));
        block.Add(line with { Text = symbols });
        var (length, width) = (symbols.Length, block[0].Text.Length);
        line.RefuseIf(length != width, $"Row {row} has {length} entries, but row 1 has {width}; give all one length.");
        MatrixFile.RequireRoom(line, row, Joined + width);
    }

    public List<Line> All()
    {
        EndBlock();
        var (m, n) = (rows.Count, Joined);
        foreach (var (line, texts) in m > 0 ? headings : [])
        {
            if (IsShape(texts) && !texts.Order().SequenceEqual(new[] { $"{m}", $"{n}" }.Order()))
            {
                throw rows[0].Line.Error(
                    $"The file gives the size {texts[0]} by {texts[1]}, but {m} rows of {n} entries follow; "
                    + "write each row on a line or in a bracket.");
            }

            var isMistyped = texts is [var only] && Reading.Typos(only, "01", n) <= 1;
            var hasAllEntries = n > 2 && texts.Count(IsAnEntry) == n;
            var holdsARow = isMistyped || hasAllEntries || Reading.HoldsAWord(string.Join(' ', texts), "01", n);
            line.RefuseIf(holdsARow, "This line holds a row, but has other symbols too; mend it, or start it with '# '.");
        }

        return rows.ConvertAll(row => row.Line with { Text = $"{row.Symbols}" });
    }

    private static bool IsShape(string[] texts) =>
        texts.Length == 2 && texts.All(text => text.All(char.IsAsciiDigit) && text.Length < 7);

    // Words, or the numbers of the columns, or the size. A damaged row is mostly entries, and does not pass for one.
    private bool IsHeading(string[] texts)
    {
        bool CountsFrom(int first) => texts.Index().All(each => each.Item == $"{first + each.Index}");
        bool IsAWord(string text) => char.IsLetter(text[0]) && !IsAnEntry(text) && text is not ("nan" or "NaN" or "NA");
        var areWords = texts.Any(IsAWord) && 2 * texts.Count(IsAnEntry) < texts.Length;
        var areNumbers = texts.Length > 2 && (CountsFrom(0) || CountsFrom(1));
        var isTheSize = IsShape(texts) && !IsAnEntry(texts[1]) && !headings.Exists(other => IsShape(other.Texts));
        return areWords || areNumbers || isTheSize;
    }

    private static bool IsAnEntry(string text) => Symbol(text) is not null;

    private static char? Symbol(string text) => text switch
    {
        "0" or "." or "0*Z(2)" or "False" or "false" or "FALSE" => '0',
        "1" or "Z(2)^0" or "Z(2)" or "True" or "true" or "TRUE" => '1',
        _ when text.All(char.IsAsciiDigit) => null,
        _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value is 0 or 1 => value == 0 ? '0' : '1',
        _ => null,
    };

    // A data frame has a heading for each column, and none for the numbers of its rows.
    private string[] WithoutRowNumber(Line line, string[] texts)
    {
        if (Count == 0 && labelledColumns == texts.Length - 1 && texts[0] is "0" or "1")
        {
            firstRowNumber = texts[0][0] - '0';
        }

        return firstRowNumber is null ? texts
            : texts[0] == $"{firstRowNumber + block.Count}" ? texts[1..]
            : throw line.Error(
                "The first column could hold entries, or the numbers of the rows; "
                + "remove the header, or give each column a heading.");
    }

    private string Symbols(Line line, string[] texts)
    {
        if (texts is [var whole] && !whole.AsSpan().ContainsAnyExcept('0', '1'))
        {
            return whole;
        }

        var at = Array.FindIndex(texts, text => !IsAnEntry(text));
        var mayLabelRows = at == 0 && texts.Length > 1;
        var fix = mayLabelRows ? "and if this column labels the rows, remove it" : "with one row on a line";
        return at < 0
            ? new string(Array.ConvertAll(texts, text => Symbol(text)!.Value))
            : throw line.Error(
                $"Row {block.Count + 1}, entry {at + 1} is {Notation.Quote(texts[at])}; write 0 and 1 only, {fix}.");
    }

    private void EndBlock()
    {
        if (rows.Count == 0)
        {
            rows.AddRange(block.Select(row => (row, new StringBuilder())));
        }
        else if (block.Count != rows.Count)
        {
            throw block.FirstOrDefault(rows[0].Line).Error(
                $"A block of columns has {block.Count} rows, and the first has {rows.Count}; copy the matrix again.");
        }

        foreach (var (row, part) in rows.Zip(block))
        {
            row.Symbols.Append(part.Text);
        }

        block.Clear();
    }
}
