namespace ReadCodes;

/// <summary>A code file: words of one length, one on each line, as FASTA, or in a column of a table.</summary>
public sealed class WordList
{
    private readonly Listing<Word> list;

    private WordList(Listing<Word> list) => this.list = list;

    /// <summary>The words as listed, repeats included.</summary>
    public IReadOnlyList<Word> Words => list.Words.AsReadOnly();

    /// <summary>For each line that lists a word again, the line that first had it and its own number.</summary>
    public IReadOnlyList<(int FirstLine, int Line)> Repeats => list.Repeats.AsReadOnly();

    /// <summary>Reads a file of up to 2^17 words and 2^24 symbols.</summary>
    /// <exception cref="FormatException">The file is not a word list. The message gives the cause.</exception>
    public static WordList Load(string path) => TextInput.Load(path, Read);

    /// <summary>Reads a stream in the same way. An error message calls it <paramref name="source"/>.</summary>
    /// <exception cref="FormatException">The text is not a word list.</exception>
    public static WordList Read(Stream stream, string source) => Read(new TextInput(stream, source));

    private static WordList Read(TextInput input) =>
        new(new Listing<Word>("01", Word.Parse, word => word.Length).Read(input));
}
