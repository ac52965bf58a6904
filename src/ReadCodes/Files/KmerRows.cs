using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>Reads the rows of a table of k-mers. Rows with letters other than A, C, G, T and U are set aside.</summary>
internal sealed partial class KmerRows(TableLayout table, int ofKmers, int ofLevels)
{
    private const int MaxK = 10;
    private const string Separators = ";\t, ";
    private const string Kmer = @"^(\w+[_. ])?k[-_]?mers?$";
    private const string Level = "level|mean|current", Unit = @"\bpA\b", LevelOrUnit = $"{Level}|{Unit}";
    private const string Count = "(?<![a-z])(counts?|reads|n|num|coverage|depth|sd|std|stde?v)(?![a-z])";

    // Headings of counts, spreads and times. "weighted" and "inferred" only describe what follows them.
    private const string NoLevel = $"{Count}|(?<![a-z])(id|row|time)(?![a-z])"
        + "|(count|reads|weight|std|sigma|spread|err|len|var|lambda|dwell|duration|noise|index|q_?score)(?!ed)";

    // A comment in plain words may well speak of k-mers.
    private const string HeaderInAComment = $"mers?[\t,;]|level_mean|{Count}.{{0,200}}({LevelOrUnit})";

    public Dictionary<string, (double Level, int Line, int RepeatedOn)> Rows { get; } = [];

    public int K { get; private set; }

    public string LevelColumn => table.Headings.At(ofLevels) is { Length: > 0 } heading
        ? $"column {ofLevels + 1}, {Notation.Quote(heading)}"
        : $"column {ofLevels + 1}";

    /// <summary>Reads the lines. The column of the levels may be chosen, by its heading or its number from 1.</summary>
    public static KmerRows Read(TextInput input, IEnumerable<Line> lines, string? chosen)
    {
        var (start, later) = Line.Split(lines, TableLayout.Sampled);
        var oneRowToALine = TableLayout.Find(start, Separators, IsARow);
        var joined = Quotes.Joined(start.Concat(later), oneRowToALine, cell => Letters(cell) is not null);
        (start, later) = Line.Split(joined, TableLayout.Sampled);
        var bare = TableLayout.Find(start, Separators, IsARow);
        var sampled = start.Select(line => CellsOf(bare, line)).Where(IsARow).ToList();
        var k = TableLayout.Usual(sampled.Select(cells => cells.Max(cell => Letters(cell)?.Length ?? 0)));
        var firstRow = start.Find(line => StartsTheRows(bare, line, k)) ?? throw NoRows(start, input.Source);
        var above = TitlesAndHeader(bare, start[..start.IndexOf(firstRow)]);

        var comments = input.CommentsAbove(firstRow).FindAll(line => Matches(line.Text, HeaderInAComment));
        var headed = bare.FindHeader(above, comments, cells => IsAHeader(cells, bare.Width));
        var isAligned = Letters(CellsOf(bare, firstRow).At(KmerColumn(headed.Headings))) is not null;
        var table = isAligned ? headed : headed.WithRowNames();
        var ofKmers = Math.Max(0, KmerColumn(table.Headings));
        var ofLevels = chosen is not null ? table.Column(chosen, firstRow) : LevelsByHeading(table, ofKmers, sampled);
        table.Record(input.Reading, above, ofLevels, ofKmers);

        var read = new KmerRows(table, ofKmers, ofLevels);
        foreach (var line in start.Except(above).Concat(later))
        {
            var cells = CellsOf(table, line);
            var text = cells.At(ofKmers);
            var isLikeARow = text.Length == k || IsANumber(cells.At(ofLevels));
            var isOfOtherLetters = isLikeARow && IsOfLetters(text) && Letters(text) is null;
            if (isOfOtherLetters || (line.Number < firstRow.Number && IsOfLetters(cells.At(0))))
            {
                input.Reading.Add(line, text.Length == k ? "a k-mer with other letters" : "a note");
            }
            else
            {
                read.AddRow(line, cells);
                table.SetAsideExtra(input.Reading, line, cells);
            }
        }

        (input.Reading.Rows, input.Reading.Length) = (read.Rows.Count, read.K);
        return read;
    }

    /// <summary>The bases in capitals with T for U, or null if the text is something else.</summary>
    public static string? Letters(string text) =>
        text.Length > 0 && text.All("ACGTUacgtu".Contains) ? text.ToUpperInvariant().Replace('U', 'T') : null;

    private static bool IsARow(string[] cells) => cells.Any(IsANumber) && cells.Any(cell => Letters(cell) is not null);

    private static bool IsOfLetters(string cell) => cell.Length > 0 && cell.All(char.IsAsciiLetter);

    private static bool IsANumber(string cell) => Number(cell) is not null;

    private static double? Number(string cell)
    {
        var plain = cell.Replace(',', '.').Replace('−', '-');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && Math.Abs(value) < 1e100 ? value : null;
    }

    private static bool Matches(string text, string pattern) => Regex.IsMatch(text, pattern, RegexOptions.IgnoreCase);

    private static int KmerColumn(string[] headings) => Array.FindIndex(headings, heading => Matches(heading, Kmer));

    private static FormatException NotARow(Line line) =>
        line.Error($"{Notation.Quote(line.Text)} is not a row; write a k-mer and then its level as a number.");

    private static FormatException NoRows(List<Line> start, string source) => start.Count > 0
        ? NotARow(start[Math.Min(1, start.Count - 1)])
        : new FormatException($"{source} holds no k-mers; give rows of a k-mer and its level.");

    [GeneratedRegex("^[-−+]?[0-9]+,[0-9]+$")]
    private static partial Regex WithADecimalComma();

    private static string[] CellsOf(TableLayout table, Line line) =>
        table.Cuts(line).FirstOrDefault(cells => cells.Any(IsANumber) && cells.Any(IsOfLetters)) ?? table.Cells(line);

    // A title may hold a number and the word "A" or "at". A first row whose level is damaged must not pass for one.
    private static bool StartsTheRows(TableLayout table, Line line, int k)
    {
        var cells = CellsOf(table, line);
        var hasOneText = cells.Count(cell => cell.Length > 0 && !IsANumber(cell)) == 1;
        var isLikeTheRest = cells.Length == table.Width && cells.Any(cell => Letters(cell)?.Length == k);
        return (IsARow(cells) && (hasOneText || isLikeTheRest)) || (k > 1 && Letters(cells.At(0))?.Length == k);
    }

    // A line with a level is a row if it starts with other letters, or if it comes after a header and is damaged.
    private static List<Line> TitlesAndHeader(TableLayout table, List<Line> above)
    {
        bool MayBeARow(Line line) => IsOfLetters(table.Cells(line).At(0)) || (above.Count > 1 && line == above[^1]);
        return above.FindAll(line => !IsANumber(table.Cells(line).At(1)) || !MayBeARow(line));
    }

    // Without a header the levels are in the second column, so a line that puts a count there is surely one.
    private static bool IsAHeader(string[] cells, int width)
    {
        var isASentence = IsANumber(cells.At(0)) || cells.Any(cell => cell.EndsWith(','));
        var hasACountSecond = Matches(cells.At(1), Count) && cells.Skip(2).Any(cell => Matches(cell, LevelOrUnit));
        var hasAUsualHeading = KmerColumn(cells) >= 0 || cells.Any(cell => Matches(cell, "^level_mean$"));
        return hasAUsualHeading || (hasACountSecond && !isASentence && cells.Length <= width);
    }

    // The surest kind of heading that the header has must be there just once. A score is the level only if nothing else is.
    private static int LevelsByHeading(TableLayout table, int ofKmers, List<string[]> rows)
    {
        var headings = table.Headings;
        var others = Enumerable.Range(0, headings.Length).Where(column => column != ofKmers).ToList();
        var possible = others.FindAll(column => !Matches(headings[column], NoLevel));
        var ofNumbers = possible.FindAll(column => rows.Exists(row => IsANumber(row.At(column))));
        string[] kinds = ["^level_mean$", "^level$", "^mean$", $"^(?!.*score).*({Level})", Unit];
        var ofEachKind = kinds.Select(kind => possible.FindAll(column => Matches(headings[column], kind)));
        List<int>[] lastResorts = [ofNumbers.FindAll(column => !Matches(headings[column], "score")), ofNumbers, possible];
        var candidates = ofEachKind.Concat(lastResorts).FirstOrDefault(columns => columns.Count > 0, others);
        var names = TableLayout.Names(candidates.Select(column => headings[column]));
        return table.Header is null ? 1
            : candidates is [var only] && possible.Count > 0 ? only
            : throw table.Header.Error(
                $"The headings do not say which column has the levels; choose among {names} with --column NAME.");
    }

    private void AddRow(Line line, string[] cells)
    {
        if (Letters(cells.At(ofKmers)) is not { } kmer || Number(cells.At(ofLevels)) is not { } level)
        {
            throw NotARow(line);
        }

        K = Rows.Count == 0 ? line.Use(_ => Require.InRange(kmer.Length, 1, MaxK, "k")) : K;
        if (kmer.Length != K)
        {
            throw line.Error(
                $"{Notation.Quote(kmer)} has length {kmer.Length}, but those before it have {K}; use one length.");
        }

        // Some tables have more columns than headings. But so has one whose decimal commas were taken for separators.
        var mayBeSplit = table.Separator == ',' && table.Headings.Length > 0
            && WithADecimalComma().IsMatch($"{cells[ofLevels]},{cells.At(ofLevels + 1)}");
        var expected = mayBeSplit ? table.Headings.Length : table.Width;
        if (cells.Length < expected || cells.Skip(expected).Any(cell => mayBeSplit || IsANumber(cell)))
        {
            throw line.Error(
                $"The row has {cells.Length} columns, not {expected}; "
                + "complete it, and separate by tabs or semicolons if numbers have decimal commas.");
        }

        var isNew = !Rows.TryGetValue(kmer, out var known);
        Rows[kmer] = isNew ? (level, line.Number, 0) : known with { RepeatedOn = line.Number };
    }
}
