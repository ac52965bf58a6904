using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>The text of one word of a list, on the line where it starts, and its name and lane if it has them.</summary>
internal sealed record ListEntry(Line Line, string? Name, string Lane = "");

/// <summary>Finds the words in a list: FASTA, a binary array of NumPy, or a table, whose column may be chosen.</summary>
internal sealed class ListLayout(TextInput input, string letters, string? chosen)
{
    // The start of an array, of a row that is wrapped, or a row of floats or booleans.
    private const string OfNumPy = @"^(\[\[|array\(|\[[01 ]+$|\[?(?>\s*([01]\.0*(e[-+]0+)?|True|False)[,;\]]?)+$)";

    // The header of a data frame, and then a row of single bits, of which the first may number the row.
    private const string FrameOfBits = @"^(,|(\w+[,;\s]+)?0[,;\s]+1[,;\s]+2\b).*\n[01]([,;\s]+[01]){2,}$";

    private readonly WordText words = new(letters);
    private readonly SampleSheet sheet = new(input.Reading);

    public IEnumerable<ListEntry> Entries(IEnumerable<Line> lines)
    {
        var (start, later) = Line.Split(sheet.Samples(lines), TableLayout.Sampled);
        var all = start.Concat(later);
        if (Fasta.Starts(start))
        {
            start[0].RefuseIf(chosen is not null, "This is FASTA, which has no columns; leave out --column.");
            return Fasta.Entries(all, letters, input.Reading);
        }

        var isAFrame = start.Count > 1 && Regex.IsMatch($"{start[0].Text}\n{start[1].Text}", FrameOfBits);
        var isAnArray = isAFrame || start.Take(3).Any(line => Regex.IsMatch(line.Text, OfNumPy));
        if (isAnArray && letters == "01" && chosen is null)
        {
            return MatrixFile.Printed(all, input.Reading).Select(row => new ListEntry(row, Name: null));
        }

        var separators = TableLayout.None + (start.TrueForAll(line => words.IsWord(line.Text)) ? "" : "\t;, ");
        var oneRowToALine = TableLayout.Find(start, separators, words.IsARow);
        var joined = Quotes.Joined(all, oneRowToALine, cell => cell.Length > 2 && words.IsAWordOrDamagedInCapitals(cell));
        (start, later) = Line.Split(joined, TableLayout.Sampled);
        return start.Count > 0 ? Rows(FindColumns(start, separators), start.Concat(later)) : [];
    }

    private Columns FindColumns(List<Line> start, string separators)
    {
        var bare = TableLayout.Find(start, separators, words.IsARow);
        var likeRows = start.Select(bare.Cells).Where(words.IsARow).ToList();
        var guessed = bare.Width == 1 ? [0] : WithWords(likeRows, bare.Width);
        var shapes = guessed.ToDictionary(column => column, column => words.Shape(likeRows, column));
        bool IsARow(Line line, int at) => StartsTheRows(bare.Cells(line), at, shapes[at]) && !IsProse(bare, line, shapes[at].N);
        var first = Math.Max(0, start.FindIndex(line => guessed.Exists(column => IsARow(line, column))));

        var comments = input.CommentsAbove(start[first]);
        var headed = bare.FindHeader(start[..first], comments, cells => TableLayout.PlaceOf(chosen, cells) >= 0);
        var isAligned = guessed.Contains(TableLayout.PlaceOf(chosen, headed.Headings)) && !guessed.Contains(bare.Width - 1);
        var table = isAligned ? headed : headed.WithRowNames();

        var rows = start[first..].ConvertAll(table.Cells);
        var withWords = WithWords(rows, table.Width);
        var ofWords = chosen is not null ? table.Column(chosen, start[first]) : OnlyOne(withWords, start[first]);

        // Names are seldom plain numbers, as the index of a data frame is.
        var others = Enumerable.Range(0, table.Width).Where(at => at != ofWords);
        var ofNames = others.OrderBy(at => rows[0].At(at).All(char.IsAsciiDigit)).FirstOrDefault(-1);
        var (inCase, n) = words.Shape(rows, ofWords);
        return new Columns(table, start[..first], ofWords, ofNames, withWords, text => Reading.HoldsAWord(text, inCase, n));
    }

    private IEnumerable<ListEntry> Rows(Columns columns, IEnumerable<Line> lines)
    {
        var (table, above, ofWords, ofNames, withWords, holdsAWord) = columns;
        var ofLanes = TableLayout.PlaceOf("Lane", table.Headings);
        table.Record(input.Reading, above, ofWords, ofNames);
        RequireNoWord(above, holdsAWord, "is not like the rows; mend it, or start it with '# '");
        foreach (var line in lines.Skip(above.Count))
        {
            RequireNoWord(line.Further, holdsAWord, "is a further line of a quoted cell; make it a row, or remove the word");
            var cells = table.Cells(line);
            var hasTooFew = cells.Length < table.Width && (withWords.Count > 1 || chosen is not null);
            var others = cells.Where((_, at) => !withWords.Contains(at));
            line.RefuseIf((hasTooFew || cells.Length > table.Width) && others.Any(holdsAWord), hasTooFew
                ? "The row has too few cells, and a word is in the wrong column; add the missing separator."
                : "The row has too many cells, and one of them holds a word; give each row a line.");
            if (hasTooFew)
            {
                line.RefuseIf(line.Text.Count('"') % 2 == 1, "The row has too few cells, and an open quote; close it here.");
                input.Reading.Add(line, "a row whose last cells are missing");
            }

            table.SetAsideExtra(input.Reading, line, cells);
            yield return cells.At(ofWords) is { Length: > 0 } word
                ? new ListEntry(line with { Text = word }, cells.ElementAtOrDefault(ofNames), cells.At(ofLanes))
                : throw line.Error($"The row has no word in column {ofWords + 1}; fill it in, or mend its separators.");
        }

        RequireNoWord(sheet.Settings, holdsAWord, "is a setting; make it a row, or remove the word");
        input.Comments.Find(words.MayBeARow)?.RefuseIf(
            table.Width > 1,
            "This could be a comment, or a row whose name starts with #; "
            + "put a space after the #, or the name in double quotes.");
    }

    private static void RequireNoWord(List<Line> lines, Func<string, bool> holdsAWord, string cause) =>
        lines.ForEach(line => line.RefuseIf(holdsAWord(line.Text), $"This line holds a word, but {cause}."));

    private static int OnlyOne(List<int> columns, Line firstRow) => columns is [var first, var second, ..]
        ? throw firstRow.Error(
            $"Columns {first + 1} and {second + 1} both hold words, or else parts of one; "
            + "choose one with verify --column, or join them.")
        : columns.FirstOrDefault();

    // A title may start with a short word, as "ATAC barcodes" does. It goes on, after a space, past the last column.
    // So does a row with a note. That shows by a long word, or by one of length n if the word or its name ends in a digit.
    private bool IsProse(TableLayout table, Line line, int n)
    {
        var cells = table.Cells(line);
        var isSpaced = table.Separator == ' ' || (table.Width == 1 && Quotes.Masked(line.Text).Contains($"{table.Separator} "));
        var isNumbered = cells.Take(table.Width).Any(cell => cell is [.., >= '0' and <= '9']);
        var isARow = cells.Where(words.IsWord).Any(word => word.Length > 5 || (word.Length == n && isNumbered));
        return cells.Length > table.Width && isSpaced && !isARow;
    }

    // The rows start at a word, or at a damaged one. A heading may spell a word, as "tag" does, and pandas numbers the
    // columns after an empty cell.
    private bool StartsTheRows(string[] cells, int column, (string Letters, int N) shape)
    {
        var cell = cells.At(column);
        var mayBeTheWordTag = shape.N == 3 && cells.Any(other => other.Any(char.IsAsciiDigit));
        var isTag = cells.Length > 1 && cell is "tag" or "Tag" && !mayBeTheWordTag;
        var isAHeading = cell == chosen || isTag || cells is ["", "0", ..];
        var isAShortWord = words.IsWord(cell) && (words.LengthOf(cell) == shape.N || !cell.Any(char.IsLetter));
        var isMistyped = shape.N > 1 && Reading.Typos(cell, shape.Letters, shape.N) <= 1;
        return !isAHeading && (isMistyped || (cell.Length > 3 ? words.IsAWordOrDamagedInCapitals(cell) : isAShortWord));
    }

    private List<int> WithWords(List<string[]> rows, int width) =>
        [.. Enumerable.Range(0, width).Where(at => 2 * rows.Count(row => words.IsLikeAWord(row.At(at))) > rows.Count)];

    // The lines above the rows, the columns that are read and all that hold words, from 0, and what a word is like.
    private sealed record Columns(
        TableLayout Table, List<Line> Above, int OfWords, int OfNames, List<int> WithWords, Func<string, bool> HoldsAWord);
}
