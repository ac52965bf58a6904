using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>A pore's mean current for every k-mer over the table's bases, for k ≤ 10. U is read as T.</summary>
public sealed partial class KmerTable
{
    private const int MaxK = 10;
    private static readonly string[] LevelHeadings = ["LEVEL_MEAN", "LEVEL", "MEAN"];

    private readonly SortedDictionary<string, (double Level, int Line)> rows = new(StringComparer.Ordinal);

    private KmerTable(IEnumerable<Line> lines, string source)
    {
        var (kmerColumn, levelColumn, columns, headings) = (0, 1, 0, 0);
        foreach (var line in lines)
        {
            var fields = Fields(line.Text);
            var (kmer, level) = (Letters(fields.ElementAtOrDefault(kmerColumn) ?? ""), Number(fields.ElementAtOrDefault(levelColumn) ?? ""));

            // A title line and a header may come first. A header that names the columns is believed, and rows follow it.
            if (rows.Count == 0 && columns == 0 && (kmer is null || (kmer.Length == 1 && level is null)) && headings++ < 2)
            {
                var names = fields.Select(field => field.ToUpperInvariant().Replace("-", "")).ToList();
                var isHeader = names.Contains("KMER") && LevelHeadings.Any(names.Contains);
                (kmerColumn, levelColumn, columns) = isHeader ? (names.IndexOf("KMER"), names.IndexOf(LevelHeadings.First(names.Contains)), names.Count) : (0, 1, 0);
                continue;
            }

            if (kmer is null || level is null)
            {
                throw line.Error($"{Notation.Quote(line.Text)} is not a row; write a k-mer over ACGTU and then its level as a number.");
            }

            (K, columns) = rows.Count == 0 ? (line.Use(_ => Require.InRange(kmer.Length, 1, MaxK, "k")), columns == 0 ? fields.Length : columns) : (K, columns);
            if (kmer.Length != K)
            {
                throw line.Error($"{Notation.Quote(kmer)} has length {kmer.Length}, but the k-mers before it have length {K}; use one length.");
            }

            if (fields.Length != columns)
            {
                throw line.Error($"The row has {fields.Length} columns, not {columns}; complete it, and separate by tabs or semicolons if numbers have decimal commas.");
            }

            if (!rows.TryAdd(kmer, (level.Value, line.Number)))
            {
                throw line.Error($"{kmer} is already on line {rows[kmer].Line}; keep one of the two.");
            }
        }

        RequireEveryKmer(source);
    }

    /// <summary>The k-mer length k.</summary>
    public int K { get; }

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

    private static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) < 1e100 ? value : null;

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

    private void RequireEveryKmer(string source)
    {
        if (rows.Count == 0)
        {
            throw new FormatException($"{source} holds no k-mers; give rows of a k-mer and its level.");
        }

        char[] bases = [.. rows.Keys.SelectMany(kmer => kmer).Distinct().Order()];
        var line = rows.Values.Min(row => row.Line) - 1;
        foreach (var kmer in Tuples.Of([.. Enumerable.Repeat(bases, K)]).Select(letters => new string(letters)))
        {
            line = rows.TryGetValue(kmer, out var row)
                ? row.Line
                : throw new Line(source, line + 1, "").Error($"The k-mer {kmer} is missing; list all {Math.Pow(bases.Length, K)} k-mers over {new string(bases)}.");
        }
    }
}
