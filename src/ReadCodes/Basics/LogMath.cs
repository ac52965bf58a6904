using System.Numerics;
using MathNet.Numerics;

namespace ReadCodes;

/// <summary>Counts and their base-2 logarithms, for numbers far past the range of a double.</summary>
internal static class LogMath
{
    /// <summary>What a bound gives up for the rounding of doubles.</summary>
    public const double Margin = 1e-9;

    public static double Log2(BigInteger value)
    {
        var dropped = (int)Math.Max(0, value.GetBitLength() - 64);
        return dropped + Math.Log2((double)(value >> dropped));
    }

    /// <summary>log₂ Σ 2^term.</summary>
    public static double Sum(IEnumerable<double> terms)
    {
        var list = terms.ToList();
        var largest = list.Max();
        double RatioToLargest(double term) => Math.Pow(2, term - largest);
        return double.IsInfinity(largest) ? largest : largest + Math.Log2(list.Sum(RatioToLargest));
    }

    /// <summary>log₂ C(n,k) for k = 0, 1, …, n, lazily.</summary>
    public static IEnumerable<double> LogBinomials(BigInteger n)
    {
        var log = 0.0;
        for (var k = 0; k < n; k++)
        {
            yield return log;
            log += Log2(n - k) - Math.Log2(k + 1);
        }

        yield return log;
    }

    /// <summary>log₂ C(n,k), which is −∞ for k > n.</summary>
    public static double LogBinomial(BigInteger n, int k) =>
        k > n ? double.NegativeInfinity : LogBinomials(n).ElementAt(k);

    /// <summary>
    /// log₂ C(p,q) in constant time, with C(p,0) = 1 for every p. For a huge p it takes the least factor q times, which
    /// is a lower bound.
    /// </summary>
    public static double LogChoose(BigInteger p, int q) =>
        q == 0 ? 0
        : p < q ? double.NegativeInfinity
        : p <= Limits.CodeLength ? (Factorials.Ln[(int)p] - Factorials.Ln[q] - Factorials.Ln[(int)p - q]) / Math.Log(2)
        : (q * Log2(p - q + 1)) - (SpecialFunctions.FactorialLn(q) / Math.Log(2));

    /// <summary>C(n,k) for n ≥ 0, which is 0 for k > n.</summary>
    public static BigInteger Binomial(BigInteger n, int k)
    {
        var product = BigInteger.One;
        for (var i = 0; i < k; i++)
        {
            product = product * (n - i) / (i + 1);
        }

        return product;
    }

    private static class Factorials
    {
        public static readonly double[] Ln =
            [.. Enumerable.Range(0, Limits.CodeLength + 1).Select(SpecialFunctions.FactorialLn)];
    }
}
