using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>A pore's mean current for every k-mer over the table's bases, for k ≤ 10. U is read as T.</summary>
public sealed partial class KmerTable
{
    private const int MaxK = 10;
    private static readonly string[] LevelHeadings = ["LEVEL_MEAN", "LEVEL", "MEAN"];

    private readonly SortedDictionary<string, (double Level, int Line)> rows = new(StringComparer.Ordinal);
    private int k;
    private int kmerColumn;
    private int levelColumn = 1;

    // The number of columns, which is 0 until a header or the first row gives it.
    private int columns;

    private KmerTable(IEnumerable<Line> lines, string source)
    {
        var headings = 0;
        foreach (var line in lines)
        {
            var fields = Fields(line.Text);
            var kmer = Letters(fields.ElementAtOrDefault(kmerColumn) ?? "");
            var level = Number(fields.ElementAtOrDefault(levelColumn) ?? "");

            // A title line and a header may come first. A title may start with the word "A".
            var looksLikeHeading = kmer is null || (kmer.Length == 1 && level is null);
            if (looksLikeHeading && columns == 0 && headings < 2)
            {
                ReadHeading(fields);
                headings++;
            }
            else if (kmer is null || level is null)
            {
                throw line.Error($"{Notation.Quote(line.Text)} is not a row; write a k-mer over ACGTU and then its level as a number.");
            }
            else
            {
                AddRow(line, kmer, level.Value, fields.Length);
            }
        }

        RequireEveryKmer(source);
    }

    /// <summary>The k-mer length k.</summary>
    public int K => k;

    /// <summary>Reads a table of up to 256 MB, in one of Oxford Nanopore's formats or as a spreadsheet saves it.</summary>
    /// <exception cref="FormatException">The file is not a complete table. The message gives the file, line and cause.</exception>
    public static KmerTable Load(string path)
    {
        using var stream = TextInput.Open(path, 1L << 28);
        return Read(stream, path);
    }

    /// <summary>The level of one k-mer.</summary>
    public double Level(string kmer) => rows.TryGetValue(Letters(kmer) ?? "", out var row)
        ? row.Level
        : throw new ArgumentException($"The table has no k-mer {Notation.Quote(kmer)}; use {K} of the bases that it lists.");

    internal static KmerTable Read(Stream stream, string source) => new(TextInput.Lines(stream, source), source);

    /// <summary>The bases in capitals with T for U, or null if the text is something else.</summary>
    internal static string? Letters(string text) =>
        text.Length > 0 && text.All("ACGTUacgtu".Contains) ? text.ToUpperInvariant().Replace('U', 'T') : null;

    private static double? Number(string text)
    {
        var plain = text.Replace(',', '.').Replace('−', '-');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && Math.Abs(value) < 1e100 ? value : null;
    }

    // A comma separates only where nothing else does, and never inside quotes. Otherwise it is a decimal comma.
    private static string[] Fields(string text)
    {
        var fields = text.Contains(';') ? text.Split(';')
            : text.Contains('\t') ? text.Split('\t')
            : Spaced().IsMatch(text) ? text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            : [.. CommaField().Matches(text).Select(match => match.Groups[1].Value)];
        return [.. fields.Select(field => field.Trim().Trim('"'))];
    }

    [GeneratedRegex("^[^ ,]+ +[^ ,]")]
    private static partial Regex Spaced();

    [GeneratedRegex("\\G(\"[^\"]{0,64}\"|[^,]*)(?:,|$)(?<!\\G)")]
    private static partial Regex CommaField();

    // A header that names the columns is believed, and rows follow it. Any other heading is passed over.
    private void ReadHeading(string[] fields)
    {
        var names = fields.Select(field => field.ToUpperInvariant().Replace("-", "")).ToList();
        if (names.Contains("KMER") && Array.Find(LevelHeadings, names.Contains) is { } levelName)
        {
            kmerColumn = names.IndexOf("KMER");
            levelColumn = names.IndexOf(levelName);
            columns = names.Count;
        }
    }

    private void AddRow(Line line, string kmer, double level, int fields)
    {
        if (rows.Count == 0)
        {
            k = line.Use(_ => Require.InRange(kmer.Length, 1, MaxK, "k"));
            columns = columns == 0 ? fields : columns;
        }

        if (kmer.Length != k)
        {
            throw line.Error($"{Notation.Quote(kmer)} has length {kmer.Length}, but the k-mers before it have length {k}; use one length.");
        }

        if (fields != columns)
        {
            throw line.Error(
                $"The row has {fields} columns, not {columns}; complete it, and separate by tabs or semicolons if numbers have decimal commas.");
        }

        if (!rows.TryAdd(kmer, (level, line.Number)))
        {
            throw line.Error($"{kmer} is already on line {rows[kmer].Line}; keep one of the two.");
        }
    }

    // A missing k-mer is reported on the line after the one that comes before it in the alphabet.
    private void RequireEveryKmer(string source)
    {
        if (rows.Count == 0)
        {
            throw new FormatException($"{source} holds no k-mers; give rows of a k-mer and its level.");
        }

        char[] bases = [.. rows.Keys.SelectMany(kmer => kmer).Distinct().Order()];
        var expectedLine = rows.Values.Min(row => row.Line);
        foreach (var letters in Tuples.Power(bases, k))
        {
            var kmer = new string(letters);
            if (!rows.TryGetValue(kmer, out var row))
            {
                var cause = $"The k-mer {kmer} is missing; list all {Math.Pow(bases.Length, k)} k-mers over {new string(bases)}.";
                throw new Line(source, expectedLine, "").Error(cause);
            }

            expectedLine = row.Line + 1;
        }
    }
}
