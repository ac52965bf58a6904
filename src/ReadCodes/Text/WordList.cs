namespace ReadCodes;

/// <summary>A code file: words of one length, one on each line, with <c>#</c> comments.</summary>
public sealed class WordList
{
    private WordList(List<Word> words, List<(int, int)> repeats)
    {
        Words = words.AsReadOnly();
        Repeats = repeats.AsReadOnly();
    }

    /// <summary>The words as listed, repeats included.</summary>
    public IReadOnlyList<Word> Words { get; }

    /// <summary>For each line that lists a word again, the line that first had it and its own number.</summary>
    public IReadOnlyList<(int FirstLine, int Line)> Repeats { get; }

    /// <summary>Reads a file of up to 2^17 words and 2^24 symbols.</summary>
    /// <exception cref="FormatException">The file is not a word list. The message gives the file, line and cause.</exception>
    public static WordList Load(string path)
    {
        using var stream = TextInput.Open(path, 1L << 27);
        return Read(stream, path);
    }

    /// <summary>Reads a stream in the same way. An error message calls it by the name <paramref name="source"/>.</summary>
    /// <exception cref="FormatException">The text is not a word list.</exception>
    public static WordList Read(Stream stream, string source) => Read(stream, source, maxWords: 1 << 17, maxSymbols: 1 << 24);

    internal static WordList Read(Stream stream, string source, int maxWords, int maxSymbols)
    {
        List<Word> words = [];
        List<(int, int)> repeats = [];
        Dictionary<Word, int> firstLine = [];
        foreach (var line in TextInput.Lines(stream, source))
        {
            var word = line.Use(Word.Parse);
            if (words is [var first, ..] && first.Length != word.Length)
            {
                throw line.Error($"The word has length {word.Length}, but line {firstLine[first]} has length {first.Length}; "
                    + "if a spreadsheet dropped leading zeros, store the column as text.");
            }

            if (words.Count == maxWords || (words.Count + 1L) * word.Length > maxSymbols)
            {
                throw line.Error($"The list passes {maxWords} words or {maxSymbols} symbols; give a shorter one.");
            }

            words.Add(word);
            if (!firstLine.TryAdd(word, line.Number))
            {
                repeats.Add((firstLine[word], line.Number));
            }
        }

        return words.Count > 0 ? new WordList(words, repeats) : throw new FormatException($"{source} holds no words; list one on each line.");
    }
}
