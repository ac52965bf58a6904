using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>Where a table has its k-mers and its levels, counted from 0, and how many headings it has.</summary>
internal sealed partial record TableColumns(int Kmer, int Level, int Headings)
{
    private const int MostNamed = 6;

    /// <summary>The columns, from the lines above the first row and from the user's choice of the level column.</summary>
    public static TableColumns Of(List<TableRow> above, TableRow firstRow, string? chosen)
    {
        // A title is no header, unless it is cut up just as the rows are.
        bool IsCutAlike(TableRow row) => row.Separator == firstRow.Separator && row.Fields.Length == firstRow.Fields.Length;
        var header = above.FindLast(row => row.Fields.Length > 1 && Array.Exists(row.Fields, KmerHeading().IsMatch)) ?? above.FindLast(IsCutAlike);
        var headings = header?.Fields ?? [];
        var kmer = Math.Max(0, Array.FindIndex(headings, KmerHeading().IsMatch));
        var level = chosen is not null ? Chosen(chosen, header ?? firstRow, headings, firstRow.Fields.Length)
            : header is not null ? Guessed(header, kmer)
            : 1;
        return new TableColumns(kmer, level, headings.Length);
    }

    private static int Chosen(string chosen, TableRow top, string[] headings, int columns)
    {
        var named = Array.FindIndex(headings, heading => heading.Equals(chosen, StringComparison.OrdinalIgnoreCase));
        if (named >= 0)
        {
            return named;
        }

        var names = headings.Length == 0 ? "" : $"one of {Names(headings)}, or ";
        return int.TryParse(chosen, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= columns
            ? number - 1
            : throw top.Line.Error($"There is no column {Notation.Quote(chosen)}; give {names}a number from 1 to {columns}.");
    }

    // The surest kind of heading that the header has must be there just once.
    private static int Guessed(TableRow header, int kmer)
    {
        var others = Enumerable.Range(0, header.Fields.Length).Where(column => column != kmer).ToList();
        var possible = others.FindAll(column => !OtherHeading().IsMatch(header.Fields[column]));
        List<int> Matching(string pattern) => possible.FindAll(column => Regex.IsMatch(header.Fields[column], pattern, RegexOptions.IgnoreCase));
        List<int>[] kinds = [Matching("^level_mean$"), Matching("^level$"), Matching("^mean$"), Matching("level|mean|current"), possible];
        var candidates = Array.Find(kinds, columns => columns.Count > 0) ?? others;
        return candidates is [var only] && possible.Count > 0
            ? only
            : throw header.Line.Error(
                $"The headings do not say which column has the levels; choose among {Names(candidates.Select(header.Text))} with --column NAME.");
    }

    private static string Names(IEnumerable<string> headings) => string.Join(", ", headings.Take(MostNamed).Select(Notation.Quote));

    [GeneratedRegex(@"^(\w+[_. ])?k[-_]?mers?$", RegexOptions.IgnoreCase)]
    private static partial Regex KmerHeading();

    // Headings of counts, spreads and times.
    [GeneratedRegex("count|weight|std|var|lambda|dwell|duration|noise|index|(^|[^a-z])(sd|n|num|id|row|time)($|[^a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex OtherHeading();
}
