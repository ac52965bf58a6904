using System.Numerics;

namespace ReadCodes;

/// <summary>
/// The check matrix of a sieve code. The first r columns are the unit vectors. A difference with j nonzero digits at the
/// other places fits at most the share 2^−j of the words of syndrome 0, which is its mass. The loss is the total mass of
/// the close differences that have syndrome 0, so it is an upper bound on the share of those words with a rival. Each
/// column is the first that adds the least to the loss.
/// </summary>
/// <param name="CheckBits">r.</param>
/// <param name="Columns">The columns, by place from 1.</param>
/// <param name="Loss">The loss in units of 2^−32, rounded up.</param>
internal sealed record SieveDesign(int CheckBits, int[] Columns, ulong Loss)
{
    public const int LongestWindow = 16;

    /// <summary>
    /// A design's table has a cell of 8 bytes for each node and syndrome, and a step updates one cell for one place.
    /// These are the steps that it may take for a code, and for a figure that is only mentioned.
    /// </summary>
    public const long StepsForACode = 1L << 33, StepsForAFigure = 1L << 29;

    private const long MostCells = 1L << 26, ManyCells = 1L << 22;
    private const ulong One = 1UL << 32, MostLoss = 7 * One / 16;

    public int Length => Columns.Length - 1;

    /// <summary>Dropping the words with a rival costs one more bit.</summary>
    public int Redundancy => Loss == 0 ? CheckBits : CheckBits + 1;

    /// <summary>The window without the zeros at its ends. They change no read distance.</summary>
    public static Window Trimmed(Window window) => Window.Weighted(window.Weights.ToArray().AsSpan().Trim(0).ToArray());

    /// <summary>The graph of a window's close differences, or null if it is too large.</summary>
    public static CloseDifferences? Graph(Window window, int t) => Trimmed(window) is { Length: <= LongestWindow } core
        ? CloseDifferences.Of(Trellis.OfDifferences(core), t)
        : null;

    /// <summary>
    /// The design with the least r that reaches length n. No r is tried that could pass the limits, so the result may
    /// be shorter. It is then the longest of those tried.
    /// </summary>
    public static SieveDesign Longest(CloseDifferences? graph, int n, long steps, Action<int, int>? progress)
    {
        var longest = new SieveDesign(0, [0], 0);
        for (var r = 0; longest.Length < n && graph is not null && Fits(graph, n, r, steps); r++)
        {
            var design = With(r, graph, n, progress);
            longest = design.Length > longest.Length ? design : longest;

            // Left to itself, the runtime would still hold several old tables while the next one is filled.
            if (Cells(graph, r) >= ManyCells)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            }
        }

        return longest;
    }

    /// <summary>The redundancy, or null if no code is found within these steps.</summary>
    public static int? RedundancyWithin(
        long steps, CloseDifferences? graph, BigInteger n, Action<int, int>? progress = null)
    {
        if (graph is { Endings: [] })
        {
            return 0;
        }

        var design = n <= Limits.CodeLength ? Longest(graph, (int)n, steps, progress) : null;
        return design is not null && design.Length == n && design.Redundancy < n ? design.Redundancy : null;
    }

    /// <summary>The design for a code and its graph, or an error that says what would fit.</summary>
    public static (SieveDesign, CloseDifferences) Required(
        Window window, int n, int t, long steps, Action<int, int>? progress)
    {
        Require.InRange(Trimmed(window).Length, 1, LongestWindow, "For the sieve code, ℓ");
        var graph = Graph(window, t);
        var design = Longest(graph, n, steps, progress);
        if (design.Length == n)
        {
            return design.Redundancy < n
                ? (design, graph!)
                : throw new ArgumentException(
                    $"The sieve code has no message bit at n = {n} and t = {t}; use a longer word or a smaller t.");
        }

        // A longer code needs an r that was not tried. If none of those fits, the largest n is known already.
        var limits = $"2^{Math.Log2(steps)} steps or 512 MB";
        var cause = $"The design of a sieve code with n = {n} and t = {t} would pass {limits}";
        var hasAMessage = design.Redundancy < design.Length;
        bool IsUntriedAndFits(int r) =>
            !Fits(graph!, n, r, steps) && Fits(graph!, design.Length + 1, r, steps);
        if (hasAMessage && !Enumerable.Range(0, 32).Any(IsUntriedAndFits))
        {
            throw new ArgumentException($"{cause}; at this t, the largest n that fits is {design.Length}.");
        }

        var fewer = 0;
        while (fewer + 1 < t && RedundancyWithin(steps, Graph(window, fewer + 1), n, progress) is not null)
        {
            fewer++;
        }

        var shorter = hasAMessage ? $" At this t, n = {design.Length} is known to fit." : "";
        throw new ArgumentException($"{cause}; at this n, the largest t that fits is {fewer}.{shorter}");
    }

    private static long Cells(CloseDifferences graph, int r) => graph.Nodes * Math.Max(1L << r, MassKernel.LeastWidth);

    private static bool Fits(CloseDifferences graph, int n, int r, long steps) =>
        Cells(graph, r) <= MostCells && Cells(graph, r) * n <= steps;

    // Chooses columns of r bits, until there are n or the next would take the loss above 7/16.
    private static SieveDesign With(int r, CloseDifferences graph, int n, Action<int, int>? progress)
    {
        // With no column to choose, there is no need for a table.
        if (r == n)
        {
            return new SieveDesign(r, [0, .. Enumerable.Range(0, r).Select(row => 1 << row)], Loss: 0);
        }

        // For each node and syndrome, the mass of the prefixes that lead there.
        var masses = new MassKernel(graph.Nodes, graph.Moves, graph.Endings, r, first: One);
        List<int> columns = [0];
        var loss = 0UL;
        for (var place = 1; place <= n; place++)
        {
            // A difference that ends here has syndrome 0 if and only if its prefix has the column as its syndrome.
            var (column, price) = place <= r ? (1 << (place - 1), 0) : masses.Cheapest;
            if (loss + price > MostLoss)
            {
                break;
            }

            loss += price;
            columns.Add(column);
            masses.Advance(column, halve: place > r);
            progress?.Invoke(r, place);
        }

        return new SieveDesign(r, [.. columns], loss);
    }
}
