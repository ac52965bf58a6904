namespace ReadCodes;

/// <summary>Tells the words over these letters from the other text of a list.</summary>
internal sealed class WordText(string letters)
{
    private static readonly char[] Gaps = ['\t', ';', ',', ' '];

    public bool IsWord(string text)
    {
        // Most text that is no word has a letter that shows it, which saves an exception.
        bool IsForeign(char c) => char.IsLetterOrDigit(c) && !letters.Contains(c, StringComparison.OrdinalIgnoreCase);
        try
        {
            return !text.Any(IsForeign) && Notation.Symbols(text, letters).Length > 0;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>A damaged word counts too, so that its column is never passed over for another.</summary>
    public bool IsLikeAWord(string cell)
    {
        var stem = cell.Split('-')[0];
        var count = stem.Count(c => $"{letters}ACGTUN".Contains(c, StringComparison.OrdinalIgnoreCase));
        var isMostlyLetters = stem.Length >= 4 && 4 * count >= 3 * stem.Length && !cell.All(char.IsAsciiDigit);
        var isOneCell = !stem.AsSpan().ContainsAny("\t;,");
        return (isMostlyLetters && isOneCell) || (cell.Length > 1 && IsWord(cell));
    }

    public bool IsAWordOrDamagedInCapitals(string cell) => cell.Any(char.IsLower) ? IsWord(cell) : IsLikeAWord(cell);

    public bool IsARow(string[] cells) => cells is [var only] ? IsWord(only) : cells.Any(IsLikeAWord);

    public int LengthOf(string cell) => IsWord(cell) ? Notation.Symbols(cell, letters).Length : cell.Length;

    /// <summary>The letters in the case that a column has them in, and the usual length of its words.</summary>
    public (string Letters, int N) Shape(List<string[]> rows, int column)
    {
        var isLower = rows.LastOrDefault([]).At(column).Any(char.IsLower);
        var n = TableLayout.Usual(rows.Select(row => LengthOf(row.At(column))));
        return (isLower ? letters.ToLowerInvariant() : letters.ToUpperInvariant(), n);
    }

    /// <summary>"a,GATT # was CCCC" loses its comment. "Tag #1,GATT" has none, since its word comes after the #.</summary>
    public string Uncommented(Line whole)
    {
        var line = whole.Text;
        var before = TextInput.WithoutComment(line);
        if (before.Length == line.Length || line[0] == '>')
        {
            return line;
        }

        var starts = Enumerable.Range(before.Length, line.Length - before.Length).Where(at => line[at] == '#');
        bool StartsAComment(int at) => (char.IsWhiteSpace(line[at - 1]) || IsWord(line[..at]))
            && (line.AsSpan(0, at).Count('"') % 2 == 0 || line.LastIndexOf('"') < at)
            && LongestAfter(line[at..]) <= Math.Max(1, Longest([line[..at], .. line[..at].Split(Gaps)]));
        return TextInput.IsBlank(before) ? "" : line[..starts.FirstOrDefault(StartsAComment, line.Length)];
    }

    /// <summary>"#1,GATT" may be a row whose name starts with #, but "# 1,GATT" and "#GATT" are comments.</summary>
    public bool MayBeARow(Line comment) => comment.Text is ['#', not ' ', ..] && LongestAfter(comment.Text) > 1;

    private int Longest(IEnumerable<string> cells) =>
        cells.Select(cell => cell.Split('#')[0].Trim()).Where(IsWord).Max(cell => (int?)cell.Length) ?? 0;

    private int LongestAfter(string comment) => Longest(comment.Split(comment is [_, ' ', ..] ? Gaps[..^1] : Gaps)[1..]);
}
