using System.Numerics;

namespace ReadCodes;

/// <summary>The sphere-packing bound for the classical channel.</summary>
internal static class HammingBound
{
    /// <summary>
    /// A binary code of length n and distance d has at most 2^n over this many words. An even d is punctured first.
    /// </summary>
    public static BigInteger Share(BigInteger n, int d)
    {
        if (d > n)
        {
            return BigInteger.One << (int)n;
        }

        return d % 2 == 0 ? 2 * Ball(n - 1, (d / 2) - 1) : Ball(n, d / 2);
    }

    /// <summary>log₂ of that share, or a little less for a huge n.</summary>
    public static double LogShare(BigInteger n, int d)
    {
        if (d > n)
        {
            return (double)n;
        }

        if (d % 2 == 0)
        {
            return 1 + LogShare(n - 1, d - 1);
        }

        // The ball over its outermost sphere, by Horner's rule.
        var (length, ratio) = ((double)n, 1.0);
        for (var j = 1; j <= d / 2; j++)
        {
            ratio = 1 + (ratio * j / (length - j + 1));
        }

        return LogMath.LogChoose(n, d / 2) + Math.Log2(ratio);
    }

    /// <summary>Σ_{j ≤ radius} C(n,j).</summary>
    public static BigInteger Ball(BigInteger n, int radius)
    {
        BigInteger sum = 1, term = 1;
        for (var j = 1; j <= radius; j++)
        {
            term = term * (n - j + 1) / j;
            sum += term;
        }

        return sum;
    }
}
