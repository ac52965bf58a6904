namespace ReadCodes;

/// <summary>
/// A pore's mean current for k-mers over A, C, G and T, for k ≤ 10. U is read as T, and rows with other letters are
/// passed over. A k-mer that is missing or repeated is refused when its level is asked for.
/// </summary>
public sealed class KmerTable
{
    private const int MostBytes = 1 << 28;

    private readonly Dictionary<string, (double Level, int Line, int RepeatedOn)> rows;
    private readonly string source;
    private bool isReversed;

    private KmerTable(KmerRows read, string source)
    {
        this.source = source;
        rows = read.Rows;
        K = read.K;
        LevelColumn = read.LevelColumn;
    }

    /// <summary>The k-mer length k.</summary>
    public int K { get; }

    /// <summary>Where the levels were taken from, such as "column 2, 'level_mean'".</summary>
    public string LevelColumn { get; }

    /// <summary>Reads a table of up to 256 MB, as Oxford Nanopore, nanopolish, f5c or xpore write it.</summary>
    /// <exception cref="FormatException">The file is not a table. The message gives the cause.</exception>
    public static KmerTable Load(string path) => Load(path, levelColumn: null);

    /// <summary>The same with the column of the levels given, by its heading or by its number from 1.</summary>
    /// <exception cref="FormatException">The file is not a table, or has no such column.</exception>
    public static KmerTable Load(string path, string? levelColumn) =>
        TextInput.Load(path, input => Read(input, levelColumn));

    /// <summary>The table with every k-mer read backwards, for one stored against the order of sequencing.</summary>
    public KmerTable Reverse()
    {
        var reversed = (KmerTable)MemberwiseClone();
        reversed.isReversed = !isReversed;
        return reversed;
    }

    /// <summary>The level of one k-mer.</summary>
    /// <exception cref="ArgumentException">It is not made of k bases that the table lists.</exception>
    /// <exception cref="FormatException">It is, but the table lacks it or has it twice.</exception>
    public double Level(string kmer)
    {
        var stored = KmerRows.Letters(isReversed ? string.Concat(kmer.Reverse()) : kmer) ?? "";
        if (rows.TryGetValue(stored, out var row))
        {
            return row.RepeatedOn == 0
                ? row.Level
                : throw new Line(source, row.RepeatedOn, "").Error(
                    $"{stored} is already on line {row.Line}; keep one of the two.");
        }

        var isOfItsBases = stored.Length == K && stored.All(letter => rows.Keys.Any(known => known.Contains(letter)));
        throw isOfItsBases
            ? new Line(source, LineFor(stored), "").Error(
                $"The k-mer {stored} is missing; list all k-mers over the two bases of a fit.")
            : new ArgumentException(
                $"The table has no k-mer {Notation.Quote(kmer)}; use {K} of the bases that it lists.");
    }

    internal static KmerTable Read(TextInput input, string? levelColumn = null, int mostBytes = MostBytes) =>
        input.Read(mostBytes, lines => new KmerTable(KmerRows.Read(input, lines, levelColumn), input.Source));

    // A missing k-mer is reported on the line after the one that comes before it in the alphabet.
    private int LineFor(string missing)
    {
        var before = rows.Keys.Where(kmer => string.CompareOrdinal(kmer, missing) < 0).Max(StringComparer.Ordinal);
        return before is null ? rows.Values.Min(row => row.Line) : rows[before].Line + 1;
    }
}
