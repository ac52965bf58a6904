using System.Numerics;
using static ReadCodes.LogMath;

namespace ReadCodes;

/// <summary>
/// A lower bound on redundancy, for any window. Flipping a symbol changes a entries of the read. Swapping two unequal
/// neighbours changes b, and a word offers that at k places. The words that such edits reach from a codeword, at a cost
/// of at most t, form its ball, and the balls of a code are disjoint. If changing 00 to 11 is cheaper than a swap, that
/// is the second edit, and k counts the equal neighbours.
/// </summary>
internal sealed class BallBound(Window window)
{
    private const int Shortenings = 24, MostSummed = Limits.CodeLength, NegligibleBits = 64;

    /// <summary>a.</summary>
    public int FlipCost { get; } = CostOfFlipping(window, "0");

    /// <summary>b.</summary>
    public int PairCost { get; } = Math.Min(CostOfFlipping(window, "01"), CostOfFlipping(window, "00"));

    /// <summary>Whether the second edit is a swap.</summary>
    public bool Swaps => PairCost == CostOfFlipping(window, "01");

    /// <summary>The bound in bits, less a margin for rounding.</summary>
    public double Redundancy(BigInteger n, int t)
    {
        var canShorten = t % 2 == 1 && PairCost == 2 && t <= RedundancyBounds.MaxCountedErrors;
        return Math.Max(0, -LogShare(n, t, canShorten ? Shortenings : 0) - Margin);
    }

    /// <summary>
    /// log₂ of an upper bound on the share A(n,t) of all words that a code can have. If b = 2, the codewords that begin
    /// with the two sides of that edit leave one code for t − 1, and the others leave two codes for t. So
    /// A(n,t) ≤ δ(n−2, t−1)/4 + A(n−2, t)/2, which is used up to this many times.
    /// </summary>
    public double LogShare(BigInteger n, int t, int shortenings)
    {
        var whole = LogDelta(n, t);
        if (shortenings == 0 || n < 3)
        {
            return whole;
        }

        var firstPart = LogDelta(n - 2, t - 1) - 2;
        if (firstPart >= whole)
        {
            return whole;
        }

        var secondPart = LogShare(n - 2, t, shortenings - 1) - 1;
        return Math.Min(whole, Sum([firstPart, secondPart]));
    }

    /// <summary>
    /// log₂ V(k) as a function of k. V(k) = Σ C(k−j+1, j)·C(n−4j−i+1, i) over ai + bj ≤ t is a lower bound on the size of
    /// a ball: j pairs that do not overlap, and i flips that touch neither them nor each other.
    /// </summary>
    public Func<BigInteger, double> LogVolume(BigInteger n, int t)
    {
        double LogFlips(int j)
        {
            var mostFlips = (t - (PairCost * j)) / FlipCost;
            return Sum(Enumerable.Range(0, mostFlips + 1).Select(i => LogChoose(n - (4 * j) - i + 1, i)));
        }

        double[] logFlips = [.. Enumerable.Range(0, (t / PairCost) + 1).Select(LogFlips)];
        return k => Sum(logFlips.Select((flips, j) => LogChoose(k - j + 1, j) + flips));
    }

    /// <summary>
    /// log₂ of a word's weight, as a function of its k. One edit moves k by at most 2, so each ball weighs at least 1.
    /// </summary>
    public Func<BigInteger, double> LogWeight(BigInteger n, int t)
    {
        var logVolume = LogVolume(n, t);
        var drift = 2 * (t / Math.Min(FlipCost, PairCost));
        return k => -logVolume(BigInteger.Max(0, k - drift));
    }

    /// <summary>log₂ δ(n,t), where δ is the mean weight of a word. A code has at most 2^n·δ words.</summary>
    public double LogDelta(BigInteger n, int t)
    {
        // k is binomial. By Hoeffding's inequality, each tail past this spread is negligible beside 1/V.
        var logTail = -((t * n.GetBitLength()) + 64);
        var spread = BigInteger.One << (int)((n * -logTail).GetBitLength() + 1) / 2;
        var least = BigInteger.Max(0, ((n - 1) / 2) - spread);
        var logWeight = LogWeight(n, t);
        if (n > MostSummed)
        {
            return Sum([logWeight(least), logTail]);
        }

        // No weight is above that of the least k. So a k with this few words has a term far below the middle one.
        var first = (int)least;
        var middle = (int)(n - 1) / 2;
        var logFewWords = LogChoose(n - 1, middle) + logWeight(middle) - logWeight(least) - NegligibleBits;
        while (LogChoose(n - 1, first) < logFewWords)
        {
            first++;
        }

        var likely = Enumerable.Range(first, (int)n - (2 * first));
        return Sum(likely.Select(k => LogChoose(n - 1, k) + logWeight(k))) - (int)(n - 1);
    }

    private static int CostOfFlipping(Window window, string symbols) =>
        window.Distance(Word.Parse(symbols), Word.Parse(symbols).Complement());
}
