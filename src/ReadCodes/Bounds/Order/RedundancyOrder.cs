using MathNet.Numerics;

namespace ReadCodes;

/// <summary>How the least redundancy under a window grows with n, for each fixed t.</summary>
/// <example><c>RedundancyOrder.Of(Window.Weighted(1, 2, 1)).At(t: 2)</c> is "log log n".</example>
public sealed class RedundancyOrder
{
    /// <summary>An answer of <see cref="At"/>.</summary>
    public const string Zero = "zero", Bounded = "bounded", LogLogN = "log log n", LogN = "log n";

    /// <summary>The answer where the theorem does not decide between bounded and unbounded.</summary>
    public const string Open = "open";

    private const int LeastFoldLength = 60;

    private readonly Window window;
    private readonly List<string> orders;

    private RedundancyOrder(Window window, List<string> orders, int? wallCost) =>
        (this.window, this.orders, WallCost) = (window, orders, wallCost);

    /// <summary>d, the least read distance of two distinct words.</summary>
    public int FreeDistance => orders.Count;

    /// <summary>τ, the least cost of a wall, or null if there is no wall. The order is log log n for τ ≤ t &lt; d.</summary>
    public int? WallCost { get; }

    /// <summary>The orders under a window with ℓ ≤ 12, not counting zeros at its ends.</summary>
    /// <exception cref="ArgumentException">The window is longer, or a search passes its budget.</exception>
    public static RedundancyOrder Of(Window window)
    {
        var normal = NormalForm.Of(window);
        var bursts = Bursts.Of(normal) ?? throw new ArgumentException(
            $"Without zeros at its ends this window has ℓ = {normal.Length}, and the order needs ℓ ≤ {Bursts.LongestWindow}.");
        var (wall, gaveUp) = Wall.Cheapest(bursts);
        RequireBudget(gaveUp);
        var d = bursts.FreeDistance;
        string Order(int t) => d > 2 * t ? Zero
            : d <= t ? LogN
            : wall?.Cost <= t ? LogLogN
            : HasAChain(bursts, t) && SomeBurstFolds(bursts, t) ? Open
            : Bounded;
        return new RedundancyOrder(window, [.. Enumerable.Range(1, d).Select(Order)], wall?.Cost);
    }

    /// <summary>"zero", "bounded", "log log n", "log n" or "open", which are the constants of this class.</summary>
    public string At(int t) => orders[Math.Min(Require.AtLeast(t, 1, "t"), FreeDistance) - 1];

    /// <summary>
    /// The reason for log log n: p words of length O(p), any two within read distance 2τ. The list is empty if there is
    /// no wall.
    /// </summary>
    public IReadOnlyList<Word> Clique(int p)
    {
        Require.InRange(p, 2, 256, "p");
        var (wall, gaveUp) = Wall.Cheapest(Bursts.Of(SieveDesign.Trimmed(window))!);
        RequireBudget(gaveUp);
        return wall?.Clique(p) ?? [];
    }

    /// <summary>The order for each t up to d.</summary>
    public override string ToString() =>
        string.Join('\n', orders.Select((order, at) => $"t {(at + 1 < FreeDistance ? '=' : '≥')} {at + 1}: {order}"));

    // A chain is a cheap burst that comes to live cycles twice or more, and costs at most t in each piece between them.
    internal static bool HasAChain(Bursts bursts, int t)
    {
        (int Stretches, int Piece)? Next((int Stretches, int Piece) before, int step, int cost)
        {
            var (state, piece) = (bursts.Trellis.To(step), before.Piece + bursts.Cost(step));
            var arrives = bursts.LiveStep(state) != 0 && bursts.Cost(step) > 0;
            var isBarred = piece > t || (state == 0 && before.Stretches < 2);
            return isBarred ? null : arrives ? (Math.Min(2, before.Stretches + 1), 0) : (before.Stretches, piece);
        }

        // The last piece leads from a live cycle to state 0.
        var canEnd = bursts.LiveCycles.Exists(cycle => bursts.CostToZero(bursts.Trellis.To(cycle[0])) <= t);
        return canEnd && HasACheapBurst<(int, int)>(bursts, t, Next, (0, 0));
    }

    // A burst folds if the entries of its read sum to 0 in each class of places mod N.
    internal static bool SomeBurstFolds(Bursts bursts, int t)
    {
        // The sums turn with the place, so that the next entry always goes to the first of them.
        Folded? Next(Folded before, int step, int cost)
        {
            var sums = ReadVector.Of([.. before.Sums.Entries.Skip(1), before.Sums[1] + bursts.Entry(step)]);
            var entriesLeft = bursts.Trellis.To(step) == 0 ? 0 : (2 * t) - cost;
            return sums.Entries.Count(sum => sum != 0) <= entriesLeft ? new(sums) : null;
        }

        var q = (int)bursts.LiveCycles.Aggregate(1L, (common, cycle) => Euclid.LeastCommonMultiple(common, cycle.Count));
        var length = (LeastFoldLength + q - 1) / q * q;
        return HasACheapBurst(bursts, t, Next, new Folded(ReadVector.Of(new long[length])));
    }

    private static bool HasACheapBurst<TMemory>(Bursts bursts, int t, Func<TMemory, int, int, TMemory?> next, TMemory empty)
        where TMemory : struct
    {
        TMemory? WithPlusFirst(TMemory memory, int step, int cost) =>
            bursts.Trellis.From(step) == 0 && step != bursts.FirstStep ? null : next(memory, step, cost);
        var (steps, gaveUp) = bursts.Cheapest([(0, empty, 0)], WithPlusFirst, mostCost: 2 * t);
        RequireBudget(gaveUp);
        return steps is not null;
    }

    private static void RequireBudget(bool gaveUp)
    {
        if (gaveUp)
        {
            throw new ArgumentException("The search for the order under this window passes its budget of 2^18 nodes.");
        }
    }

    private readonly record struct Folded(ReadVector Sums);
}
