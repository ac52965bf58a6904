using System.Globalization;

namespace ReadCodes;

/// <summary>The two formats that list the places of the ones. Each is a sequence of whole numbers.</summary>
internal sealed class SparseMatrix(IEnumerable<Line> lines, Line firstLine)
{
    private const string Fix = "write the whole file again, or the matrix as rows of 0 and 1";

    private readonly IEnumerator<(Line Line, string Text)> fields =
        lines.SelectMany(line => Fields(line).Select(field => (line, field))).GetEnumerator();

    private Line last = firstLine;
    private string format = "an alist";

    /// <summary>Whether the first two lines are pairs of whole numbers, and are not rows of a matrix.</summary>
    public static bool IsAnAlist(List<Line> start)
    {
        static bool IsAPair(Line line) => Fields(line) is [var a, var b] && $"{a}{b}".All(char.IsAsciiDigit);
        return start is [{ Text: var sizes } top, var second, var third, ..] && IsAPair(top) && IsAPair(second)
            && (sizes.AsSpan().ContainsAnyExcept("01 \t") || (sizes.Length > 3 && Fields(third).Length > 2));
    }

    /// <summary>The numbers of rows and columns, then all entries column by column, or a count and that many.</summary>
    public List<Word> MatrixMarket(Line banner)
    {
        format = "Matrix Market";
        var kind = Fields(banner with { Text = banner.Text.ToLowerInvariant() });
        var (layout, type, symmetry) = (kind.At(2), kind.At(3), kind.At(4));
        var isUnknown = layout is not ("coordinate" or "array") || symmetry is not ("general" or "symmetric");
        banner.RefuseIf(isUnknown, "This kind of Matrix Market file is not read; write a general matrix.");

        var m = Next(1, Limits.ListedWords, "the number of rows");
        var n = Next(1, Limits.CodeLength, "the number of columns");
        var matrix = Zeros(m, n);
        var isSymmetric = symmetry == "symmetric" && m == n;
        var all = from j in Enumerable.Range(1, n) from i in Enumerable.Range(1, m) select (i, j);
        var places = layout == "array"
            ? all.Where(place => place.i >= place.j || !isSymmetric)
            : Enumerable.Range(1, Next(0, m * n, "the number of entries"))
                .Select(k => (Next(1, m, $"the row of entry {k}"), Next(1, n, $"the column of entry {k}")));
        foreach (var (i, j) in places.Where(_ => type == "pattern" || Next(0, 1, "an entry") == 1))
        {
            if (layout == "coordinate" && Fields(last).Length != (type == "pattern" ? 2 : 3))
            {
                throw last.Error($"Read as {format} of the kind {Notation.Quote(type)}, this is not one entry; {Fix}.");
            }

            SetOne(matrix, i, j);
            if (isSymmetric && i != j)
            {
                SetOne(matrix, j, i);
            }
        }

        return Finished(matrix, isPadded: false);
    }

    /// <summary>
    /// The numbers of columns and of rows, the greatest weight of each kind, all their weights, the rows of the ones in
    /// each column, and then the columns of the ones in each row. A list may be padded with zeros.
    /// </summary>
    public List<Word> Alist(List<Line> start)
    {
        var n = Next(1, Limits.CodeLength, "the number of columns");
        var m = Next(1, Limits.ListedWords, "the number of rows");
        var (byColumns, byRows) = (Zeros(m, n), Zeros(m, n));
        var mostInAColumn = Next(0, m, "the greatest weight of a column");
        var mostInARow = Next(0, n, "the greatest weight of a row");
        if (Fields(start[2]).Length == mostInAColumn && mostInAColumn > 1 && mostInAColumn < n)
        {
            format = $"an alist, whose line {start[2].Number} lacks the weights of all {n} columns";
        }

        var columnWeights = Weights(n, mostInAColumn, "column");
        var rowWeights = Weights(m, mostInARow, "row");
        for (var j = 1; j <= n; j++)
        {
            TakePlaces(columnWeights[j - 1], m, $"column {j}", i => SetOne(byColumns, i, j));
        }

        for (var i = 1; i <= m; i++)
        {
            TakePlaces(rowWeights[i - 1], n, $"row {i}", j => SetOne(byRows, i, j));
            var same = byRows[i - 1].AsSpan().CommonPrefixLength(byColumns[i - 1]);
            last.RefuseIf(same < n, $"The two halves of the alist disagree on row {i}, column {same + 1}; {Fix}.");
        }

        // Some programs write the rows first. Read as columns, they leave no code, or else one of at most four words if
        // the columns have one weight, as in a regular LDPC code.
        var rows = Finished(byRows, isPadded: true);
        var mostRank = rowWeights.Distinct().Count() == 1 ? Math.Max(n - 3, 3 * n / 4) : n - 1;
        return m > n && Rank(rows) > mostRank
            ? throw start[0].Error(
                $"Read with its columns first, this alist has {m} rows of length {n}, so its rows may come first; "
                + "write the matrix as rows of 0 and 1.")
            : rows;
    }

    private static string[] Fields(Line line) => line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    // Adding a row of the basis lowers a word just when the word has that row's first 1.
    private static int Rank(List<Word> rows)
    {
        List<Word> basis = [];
        foreach (var row in rows)
        {
            basis.Add(basis.Aggregate(row, (rest, known) => (rest ^ known) < rest ? rest ^ known : rest));
            basis.RemoveAll(known => known.Weight == 0);
        }

        return basis.Count;
    }

    private char[][] Zeros(int m, int n)
    {
        MatrixFile.RequireRoom(last, m, n);
        return [.. Enumerable.Range(0, m).Select(_ => new string('0', n).ToCharArray())];
    }

    private void SetOne(char[][] matrix, int i, int j) => matrix[i - 1][j - 1] = matrix[i - 1][j - 1] == '0'
        ? '1'
        : throw last.Error($"Read as {format}, row {i}, column {j} is listed twice; list it once, counting from 1.");

    private List<Word> Finished(char[][] matrix, bool isPadded)
    {
        while (fields.MoveNext())
        {
            var (line, text) = fields.Current;
            line.RefuseIf(!isPadded || text != "0", $"Read as {format}, the file goes on after its last entry; {Fix}.");
        }

        return [.. matrix.Select(row => Word.Parse(new string(row)))];
    }

    private int[] Weights(int count, int most, string kind) =>
        [.. Enumerable.Range(1, count).Select(k => Next(0, most, $"the weight of {kind} {k}"))];

    private void TakePlaces(int weight, int most, string owner, Action<int> take)
    {
        while (weight > 0)
        {
            if (Next(0, most, $"a place in {owner}") is > 0 and var place)
            {
                take(place);
                weight--;
            }
        }
    }

    private int Next(int least, int most, string what)
    {
        if (!fields.MoveNext())
        {
            throw last.Error($"Read as {format}, the file ends before {what}; {Fix}.");
        }

        (last, var text) = fields.Current;
        var isANumber = int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isANumber && value >= least && value <= most
            ? value
            : throw last.Error($"Read as {format}, {what} is {Notation.Quote(text)} and not {least} to {most}; {Fix}.");
    }
}
