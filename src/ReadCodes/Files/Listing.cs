namespace ReadCodes;

/// <summary>A file of words of one length, whatever their alphabet.</summary>
internal sealed class Listing<TWord>(string letters, Func<string, TWord> parse, Func<TWord, int> length)
    where TWord : notnull
{
    /// <summary>The words as listed, repeats included.</summary>
    public List<TWord> Words { get; } = [];

    /// <summary>For each word, its line, and any name and lane.</summary>
    public List<(int Line, string? Name, string Lane)> Origins { get; } = [];

    /// <summary>For each line that lists a word again, the line that first had it and its own number.</summary>
    public List<(int FirstLine, int Line)> Repeats { get; } = [];

    public int MostWords { get; init; } = Limits.ListedWords;

    public int MostSymbols { get; init; } = Limits.ListedSymbols;

    /// <summary>Fills the list. The column of the words may be given, by its heading or its number.</summary>
    public Listing<TWord> Read(TextInput input, string? column = null)
    {
        var (layout, words) = (new ListLayout(input, letters, column), new WordText(letters));
        return input.Read(Limits.ListBytes, lines => Fill(layout.Entries(lines), input.Reading), words.Uncommented);
    }

    private Listing<TWord> Fill(IEnumerable<ListEntry> entries, Reading reading)
    {
        Dictionary<TWord, int> firstLine = [];
        foreach (var (line, name, lane) in entries)
        {
            var word = line.Use(parse);
            if (Words is [var first, ..] && length(first) != length(word))
            {
                var hint = word is Word ? "if a spreadsheet dropped leading zeros, store the column as text" : "use one length";
                var other = $"line {firstLine[first]} has length {length(first)}";
                throw line.Error($"The word has length {length(word)}, but {other}; {hint}.");
            }

            var isFull = Words.Count == MostWords || (Words.Count + 1L) * length(word) > MostSymbols;
            line.RefuseIf(isFull, $"The list passes {MostWords} words or {MostSymbols} symbols; give a shorter one.");
            Words.Add(word);
            Origins.Add((line.Number, name, lane));
            if (!firstLine.TryAdd(word, line.Number))
            {
                Repeats.Add((firstLine[word], line.Number));
            }
        }

        (reading.Rows, reading.Length) = Words.Count > 0
            ? (Words.Count, length(Words[0]))
            : throw new FormatException($"{reading.Source} holds no words; list one on each line.");
        return this;
    }
}
