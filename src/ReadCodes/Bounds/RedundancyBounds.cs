using System.Numerics;

namespace ReadCodes;

/// <summary>What is known about the least redundancy n − log₂ |C| of a t-substitution read code, in bits.</summary>
public sealed class RedundancyBounds
{
    internal const int MaxCounted = 4096;
    internal const int MaxCountedErrors = 64;

    private readonly Lazy<double> ball;
    private readonly Lazy<(double Cube, double Wall, double BurstCount)> byTrellis;
    private readonly Lazy<int?> burstCode;
    private readonly Lazy<int?> sieveCode;
    private readonly Lazy<double?> equivalentCode;

    /// <summary>The bounds under the paper's window of this length, for n ≤ 2^4096 and t ≤ 256.</summary>
    public RedundancyBounds(BigInteger n, int windowLength, int t)
        : this(n, Window.Uniform(windowLength), t)
    {
    }

    /// <summary>
    /// The bounds under any window. Equivalent windows, such as 1,2 and −4,2,0, get the same bounds, but the three named
    /// codes are those under this very window. Unless it is equivalent to the paper's, <see cref="Cover"/> and
    /// <see cref="Swap"/> are 0, and <see cref="Burst"/> is null.
    /// </summary>
    public RedundancyBounds(BigInteger n, Window window, int t)
    {
        if (n < 1 || n > BigInteger.One << 4096)
        {
            throw new ArgumentException("n is out of range; use a value from 1 to 2^4096.");
        }

        Require.InRange(t, 1, 256, "t");
        var normal = NormalForm.Of(window);
        var l = normal.Length;
        if (normal.IsUniform)
        {
            (CoverP, Cover) = CoverBound.Best(n, l, t);
            Swap = BestSwap(n, t);
            Burst = l == 1 ? null : BestBurst(n, l, t);
        }

        var balls = new BallBound(normal);
        Flip = LogMath.Log2(HammingBound.Share(n, (2 * t / balls.FlipCost) + 1));
        Claimed = t * LogMath.Log2(n);
        Construction1 = window.Weights[^1] % 2 == 0 ? double.PositiveInfinity : CheckBitsOfBch(n, t);
        WholeRead = Math.Min(CheckBitsOfBch(n + l - 1, t), (double)n);
        ball = new(() => balls.Redundancy(n, t));
        byTrellis = new(() => ByTrellis(n, normal, t));
        burstCode = new(() => BurstCodeUnder(window));
        sieveCode = new(() => SieveCodeUnder(window));

        // Of the equivalences, only reversal changes the sieve code, since its columns are chosen from left to right.
        equivalentCode = new(() => Least(
            normal.Weights[0] % 2 != 0 || normal.Weights[^1] % 2 != 0 ? CheckBitsOfBch(n, t) : null,
            window.IsUniform ? BurstCode : BurstCodeUnder(normal),
            SieveCode,
            NormalForm.WithoutReversal(window) == NormalForm.WithoutReversal(window.Reverse())
                ? null
                : SieveCodeUnder(window.Reverse())));

        int? BurstCodeUnder(Window w) =>
            w.IsUniform && BurstLayout.Covers(n, w.Length, t) ? BurstLayout.Find((int)n, w.Length, t)?.Redundancy : null;
        int? SieveCodeUnder(Window w) =>
            SieveDesign.RedundancyWithin(SieveDesign.StepsForAFigure, SieveDesign.Graph(w, t), n);
    }

    /// <summary>The lower bound from the paper's cover, at the best p.</summary>
    public double Cover { get; }

    /// <summary>That p.</summary>
    public int CoverP { get; }

    /// <summary>The swap bound, a lower bound: the better of its two forms.</summary>
    public double Swap { get; }

    /// <summary>
    /// A lower bound: one flip changes a entries, where a weights are nonzero. So the Hamming bound for distance
    /// ⌊2t/a⌋ + 1 applies to the words themselves.
    /// </summary>
    public double Flip { get; }

    /// <summary>The ball bound, a lower bound: flips and swaps reach distinct words from two codewords.</summary>
    public double Ball => ball.Value;

    /// <summary>The cube bound, a lower bound: a cheap difference can be added or not in each of many blocks.</summary>
    public double Cube => byTrellis.Value.Cube;

    /// <summary>A lower bound with a term log log n, or 0 if no wall of cost at most t is found.</summary>
    public double Wall => byTrellis.Value.Wall;

    /// <summary>t log₂ n, which Theorem 3 claims as a lower bound up to a constant. It is not one.</summary>
    public double Claimed { get; }

    /// <summary>
    /// An upper bound: the check bits of Construction 1 on BCH, exact up to n = 65,535 and t⌈log₂(n+1)⌉ beyond. It is
    /// infinite if the last weight is even.
    /// </summary>
    public double Construction1 { get; }

    /// <summary>
    /// An upper bound for every window. Once the weights are divided by their common factor, the whole read mod 2
    /// determines the word. So the check bits of a BCH code of length n + ℓ − 1 are enough.
    /// </summary>
    public double WholeRead { get; }

    /// <summary>The burst bound, an upper bound: the better of its two forms. It is null for ℓ = 1.</summary>
    public double? Burst { get; }

    /// <summary>An upper bound for every window, from a count of the differences that are close.</summary>
    public double BurstCount => byTrellis.Value.BurstCount;

    /// <summary>
    /// An upper bound: the redundancy of the <see cref="ReadCodes.BurstCode"/>, or null where there is none. Asking
    /// builds the code.
    /// </summary>
    public int? BurstCode => burstCode.Value;

    /// <summary>
    /// An upper bound: the redundancy of the <see cref="ReadCodes.SieveCode"/>, or null where its design does not fit
    /// in 2^29 steps. Asking designs the code.
    /// </summary>
    public int? SieveCode => sieveCode.Value;

    /// <summary>An upper bound: the best of the three codes under any equivalent window, if there is one.</summary>
    public double? EquivalentCode => equivalentCode.Value;

    /// <summary>The best lower bound.</summary>
    public double Lower => new[] { Cover, Swap, Flip, Ball, Cube, Wall }.Max();

    /// <summary>The best upper bound.</summary>
    public double Upper => Least(WholeRead, Burst, BurstCount, EquivalentCode)!.Value;

    private static double? Least(params double?[] bounds) => bounds.Min();

    private static (double Cube, double Wall, double BurstCount) ByTrellis(BigInteger n, Window normal, int t)
    {
        var bursts = Bursts.Of(normal);
        var cubes = new CubeBound(normal, bursts);
        var wall = bursts is null ? null : ReadCodes.Wall.Cheapest(bursts).Wall;
        var counts = new BurstCountBound(n, t);

        // A window that is too long for the trellis has two nonzero weights, so d ≥ 2.
        var d = bursts?.FreeDistance ?? 2;
        double Counted() => bursts is null ? double.PositiveInfinity : counts.Counted(bursts);
        var upper = d > 2 * t ? 0 : Math.Min(counts.ClosedForm(normal.Length, d), Counted());
        var byWall = wall?.Cost <= t ? wall.Redundancy(n, t, cubes) : 0;
        return (cubes.Redundancy(n, t), byWall, upper);
    }

    private static double CheckBitsOfBch(BigInteger n, int t) =>
        n <= Limits.CodeLength ? BchCode.CheckBits((int)n, t) : t * n.GetBitLength();

    private static double BestSwap(BigInteger n, int t)
    {
        var counted = n <= MaxCounted ? SwapBound.Counted((int)n, t) : 0;
        return Math.Max(SwapBound.ClosedForm(n, t), counted);
    }

    private static double BestBurst(BigInteger n, int windowLength, int t)
    {
        var closed = BurstBound.ClosedForm(n, windowLength, t);
        var canCount = n <= MaxCounted && t <= MaxCountedErrors;
        return canCount ? Math.Min(closed, BurstBound.Counted((int)n, windowLength, t)) : closed;
    }
}
