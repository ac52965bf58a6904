using System.Numerics;

namespace ReadCodes;

/// <summary>The lower bound on redundancy that the paper's cover really gives: n − log₂ |Q_p|, by Theorems 1 and 2 and Lemma 3.</summary>
public static class CoverBound
{
    /// <summary>
    /// n − log₂ |Q_p| in bits. A word with B special blocks is in a clique of p^min(B,t) words, so |Q_p| / 2^n is the mean of
    /// p^−min(B,t), where B is binomial with m trials and chance 1 − λ. That is p^−t + Σ_{i&lt;t} P(B = i)(p^−i − p^−t), a short positive sum.
    /// </summary>
    public static double Redundancy(BigInteger n, int windowLength, int p, int t)
    {
        var m = Blocks(n, windowLength, p);
        var (free, logP) = ((int)BigInteger.Min(Require.AtLeast(t, 1, "t"), m), Math.Log2(p));
        var terms = LogChances(m, p).Take(free).Select((chance, i) => chance - (i * logP) + Math.Log2(1 - Math.Pow(p, i - free)));
        return Math.Max(0, -LogMath.Sum(terms.Append(-free * logP)));
    }

    /// <summary>The least p that gives the largest bound, and that bound.</summary>
    public static (int P, double Redundancy) Best(BigInteger n, int windowLength, int t) =>
        // Past 4^p = 2n a larger p only makes special blocks rarer, so there is no need to look beyond p = log₂ n + 2.
        Enumerable.Range(1, (int)Require.AtLeast(n, 1, "n").GetBitLength() + 1).Select(p => (p, bits: Redundancy(n, windowLength, p, t))).MaxBy(bound => bound.bits);

    internal static BigInteger Blocks(BigInteger n, int windowLength, int p) =>
        Require.AtLeast(windowLength, 1, "ℓ") / 2 * (Require.AtLeast(n, 0, "n") / Require.AtLeast(p, 1, "p") / windowLength);

    /// <summary>log₂(1 − λ) = log₂(2p/4^p), the chance that a block is special.</summary>
    internal static double LogSpecial(int p) => Math.Log2(2.0 * p) - (2.0 * p);

    /// <summary>log₂ P(B = i) for i = 0, 1, …, m.</summary>
    internal static IEnumerable<double> LogChances(BigInteger m, int p)
    {
        // log₂(−log₂ λ). Below 2^−26, −ln(1−q) = q(1 + q/2) to the last digit, and q itself may be too small for a double.
        var q = Math.Pow(2, LogSpecial(p));
        var logLoss = LogSpecial(p) < -26 ? LogSpecial(p) + Math.Log2((1 + (q / 2)) / Math.Log(2)) : Math.Log2(-Math.Log2(1 - q));
        return LogMath.LogBinomials(m).Select((ways, i) => ways + (i * LogSpecial(p)) - Math.Pow(2, LogMath.Log2(m - i) + logLoss));
    }
}
