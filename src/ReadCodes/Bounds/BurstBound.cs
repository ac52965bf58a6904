using System.Numerics;

namespace ReadCodes;

/// <summary>
/// An upper bound on redundancy, for ℓ ≥ 2. A word is K-limited if no K entries x_i, x_{i+ℓ}, … are all equal. The read of such a
/// word differs from any read within 2t in at most t short bursts, and a greedy check matrix tells all those differences from zero.
/// </summary>
public static class BurstBound
{
    /// <summary>2 + log₂ M = 2 + (t−1) log₂ n + (2t−1) log₂(2t²G + 1) bits, with K = ⌈log₂ n⌉ + 2 and G = (K−1)ℓ + 2.</summary>
    public static double ClosedForm(BigInteger n, int windowLength, int t) =>
        2 + LogMath.Log2(CrudeCount(Require.AtLeast(n, 1, "n"), Gap(RunLimit(n), Require.AtLeast(windowLength, 2, "ℓ")), Require.AtLeast(t, 1, "t")));

    /// <summary>The same argument with the K-limited words and the bursts counted in integers, at the best K, for n ≤ 4,096 and t ≤ 64.</summary>
    public static double Counted(int n, int windowLength, int t)
    {
        Require.InRange(n, 1, RedundancyBounds.MaxCounted, "n");
        Require.InRange(t, 1, RedundancyBounds.MaxCountedErrors, "t");
        Require.InRange(windowLength, 2, Window.MaxLength, "ℓ");
        return Enumerable.Range(2, RunLimit(n) + 2).Min(k =>
            n - LogMath.Log2(LimitedWords(n, windowLength, k)) + Vectors(n, Span(Gap(k, windowLength), t), t).GetBitLength());
    }

    /// <summary>K = ⌈log₂ n⌉ + 2.</summary>
    internal static int RunLimit(BigInteger n) => (int)(n - 1).GetBitLength() + 2;

    /// <summary>G: a gap of this size between nonzero entries separates two bursts.</summary>
    internal static long Gap(int k, int windowLength) => ((k - 1L) * windowLength) + 2;

    /// <summary>The most places that one burst can span: 2t entries with gaps below G.</summary>
    internal static long Span(long gap, int t) => (((2L * t) - 1) * (gap - 1)) + 1;

    /// <summary>M = n^(t−1) (2t²G + 1)^(2t−1).</summary>
    internal static BigInteger CrudeCount(BigInteger n, long gap, int t) => BigInteger.Pow(n, t - 1) * BigInteger.Pow((2 * BigInteger.Pow(t, 2) * gap) + 1, (2 * t) - 1);

    /// <summary>
    /// A sharper M: at least the number of vectors that end at place n, have weight at most 2t and fit in t intervals of this span.
    /// Covering from the right gives j intervals that each end in a one. Place the j − 1 free ones, then the other ones inside them.
    /// </summary>
    internal static BigInteger Vectors(int n, long span, int t) => Enumerable.Range(1, t)
        .TakeWhile(j => (j - 1) * span < n)
        .Select(j => LogMath.Binomial(n - 1 - ((j - 1) * (span - 1)), j - 1) * HammingBound.Ball(Math.Min(j * (span - 1), n - j), (2 * t) - j))
        .Aggregate(BigInteger.Add);

    /// <summary>The number of K-limited words. The ℓ residue classes are independent, and each is a first symbol and runs shorter than K.</summary>
    internal static BigInteger LimitedWords(int n, int windowLength, int k)
    {
        List<BigInteger> compositions = [1];
        while (compositions.Count <= (n / windowLength) + 1)
        {
            compositions.Add(compositions.TakeLast(k - 1).Aggregate(BigInteger.Add));
        }

        return Enumerable.Range(0, Math.Min(windowLength, n)).Select(c => 2 * compositions[(n - c + windowLength - 1) / windowLength]).Aggregate(BigInteger.Multiply);
    }
}
