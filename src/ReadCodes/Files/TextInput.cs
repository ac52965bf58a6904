using System.Text;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>
/// The one way in for every file. It deals with gzip, UTF-8 and UTF-16, line ends, blank lines, comments and size
/// limits, so that a reader sees only lines of data.
/// </summary>
/// <param name="stream">A file or standard input. It is read once, and no further than the reader goes.</param>
/// <param name="source">Its name in an error.</param>
internal sealed partial class TextInput(Stream stream, string source)
{
    private const int MostPacked = 1 << 28;

    private bool seemsBinary;

    public string Source => source;

    public Reading Reading { get; } = new(source);

    /// <summary>The lines so far that are only a comment.</summary>
    public List<Line> Comments { get; } = [];

    public int LongestLine { get; init; } = 1 << 25;

    /// <summary>Uses a file, or says in one line why it cannot be read.</summary>
    public static T Load<T>(string path, Func<TextInput, T> use)
    {
        if (!File.Exists(path))
        {
            var isAFolder = Directory.Exists(path);
            throw new IOException(
                isAFolder ? $"{path} is a folder; give a file." : $"There is no file {path}; check the path.");
        }

        using var file = File.OpenRead(path);
        return use(new TextInput(file, path));
    }

    /// <summary>A spreadsheet saves an empty row as its separators.</summary>
    public static bool IsBlank(string line) => !line.AsSpan().ContainsAnyExcept(",; \t");

    public static string WithoutComment(string line) => line.Contains('#') ? Comment().Replace(line, "$1") : line;

    public List<Line> CommentsAbove(Line line) => Comments.FindAll(comment => comment.Number < line.Number);

    /// <summary>Gives a reader the lines that hold data, lazily, trimmed and without comments.</summary>
    /// <param name="mostBytes">The limit on the text, unpacked.</param>
    /// <param name="read">The reader.</param>
    /// <param name="uncomment">For a format with other rules for comments, the function that removes one.</param>
    public T Read<T>(long mostBytes, Func<IEnumerable<Line>, T> read, Func<Line, string>? uncomment = null)
    {
        try
        {
            return read(Data(Lines(Decoded(Unpacked(mostBytes))), uncomment));
        }
        catch (FormatException) when (seemsBinary)
        {
            throw new FormatException(
                $"{source} is not text; save it as text, plain or gzipped, and unpack any other archive.");
        }
        catch (InvalidDataException)
        {
            throw new FormatException($"{source} is a gzip file that is damaged or cut off; get it again.");
        }
    }

    // A spreadsheet's #N/A or #VALUE! stands where data should be, so it is no comment. Nor is a # in quotes.
    [GeneratedRegex("(\"[^\"]*\")|#(?!N/A|[A-Z/0]{3,5}[!?]).*")]
    private static partial Regex Comment();

    private IEnumerable<Line> Data(IEnumerable<Line> lines, Func<Line, string>? uncomment)
    {
        var isAtTheTop = true;
        foreach (var line in lines.Where(line => !IsBlank(line.Text)))
        {
            var data = (uncomment?.Invoke(line) ?? WithoutComment(line.Text)).Trim();
            if (!IsBlank(data))
            {
                isAtTheTop = false;
                yield return data == line.Text ? line : line with { Text = data };
                continue;
            }

            Comments.AddRange(Comments.Count < Limits.ListedWords ? [line] : []);
            if (!isAtTheTop)
            {
                Reading.Add(line, "a comment");
            }
        }
    }

    private IEnumerable<Line> Lines(IEnumerable<char[]> pieces)
    {
        var text = new StringBuilder();
        var number = 1;
        var previous = '\0';
        foreach (var c in pieces.SelectMany(piece => piece).Append('\n'))
        {
            var isEndOfCrLf = previous == '\r' && c == '\n';
            previous = c;
            if (c is not ('\n' or '\r'))
            {
                text.Append(c);
                if (text.Length > LongestLine)
                {
                    throw new Line(source, number, "").Error(
                        $"The line has more than {LongestLine} characters; put one item on each line.");
                }
            }
            else if (!isEndOfCrLf)
            {
                // Joining files leaves a BOM at the start of a later line.
                var whole = text.ToString().TrimStart('\uFEFF');
                var indent = whole.AsSpan(0, whole.Length - whole.AsSpan().TrimStart().Length).Count('\t');
                yield return new Line(source, number++, whole.Trim()) { Indent = indent };
                text.Clear();
            }
        }
    }

    private IEnumerable<char[]> Decoded(IEnumerable<ArraySegment<byte>> chunks)
    {
        Decoder? decoder = null;
        foreach (var chunk in chunks.Append(ArraySegment<byte>.Empty))
        {
            decoder ??= EncodingOf(chunk).GetDecoder();
            var chars = new char[chunk.Count + 2];
            var count = decoder.GetChars(chunk, chars, flush: chunk.Count == 0);
            yield return chars[..count];
        }
    }

    // StreamReader cannot tell UTF-16 that lacks a BOM. Its first character is ASCII here, so one byte of it is 0.
    private Encoding EncodingOf(ArraySegment<byte> start)
    {
        var encoding = start.AsSpan() switch
        {
            [0xFF, 0xFE, ..] or [_, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, _, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        var controls = start.Count(code => code is (> 0 and < 9) or (> 13 and < 32));
        seemsBinary = (controls > 2 && 50 * controls > start.Count) || start.AsSpan().IndexOf(new byte[3]) >= 0;
        return encoding;
    }

    private IEnumerable<ArraySegment<byte>> Unpacked(long mostBytes)
    {
        var start = new byte[4096];
        ArraySegment<byte> first = new(start, 0, stream.ReadAtLeast(start, 2, throwOnEndOfStream: false));
        if (first.AsSpan() is not [0x1F, 0x8B, ..])
        {
            return Chunks(stream, first, mostBytes);
        }

        var text = Gzip.Unpack(Chunks(stream, first, MostPacked), source, Math.Min(mostBytes, MostPacked));
        return Chunks(text, new(start, 0, text.Read(start)), mostBytes);
    }

    // Each chunk is as much as has arrived, so a filter answers a line before the next is written.
    private IEnumerable<ArraySegment<byte>> Chunks(Stream bytes, ArraySegment<byte> first, long mostBytes)
    {
        var buffer = first.Array!;
        var total = 0L;
        for (var chunk = first; chunk.Count > 0; chunk = new(buffer, 0, bytes.Read(buffer)))
        {
            total += chunk.Count;
            if (total > mostBytes || (total == chunk.Count && bytes.CanSeek && bytes.Length > mostBytes))
            {
                throw new IOException(
                    $"{source} is larger than {mostBytes} bytes, the limit here; give a smaller file.");
            }

            yield return chunk;
        }
    }
}
