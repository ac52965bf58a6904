using System.Numerics;

namespace ReadCodes;

/// <summary>
/// A lower bound on redundancy. Take a difference D of length b, cost δ and s nonzero digits, and cut the word into
/// ⌊n/b⌋ blocks. A block allows adding ±D with chance 2^(1−s). Words that are linked by these edits form cubes, and on
/// each cube a code needs Hamming distance ⌊2t/δ⌋ + 1.
/// </summary>
internal sealed class CubeBound
{
    private const int MostBlocksSummed = 1024, MostTailBits = 21;

    private readonly List<(int Length, int Cost, int Weight)> edits = [];

    /// <summary>It tries one flip, two flips side by side, and a lightest difference of cost d.</summary>
    public CubeBound(Window window, Bursts? bursts)
    {
        foreach (var x in ((string[])["0", "00", "01"]).Select(Word.Parse))
        {
            edits.Add((x.Length, window.Distance(x, x.Complement()), x.Length));
        }

        var afterFirstStep = bursts?.Trellis.To(bursts.FirstStep) ?? 0;
        if (afterFirstStep != 0 && bursts!.Cheapest<int>([(afterFirstStep, 0, 0)], (_, _, _) => 0).Steps is { } steps)
        {
            List<int> digits = [1, .. steps.Select(bursts.Value)];
            var length = digits.FindLastIndex(digit => digit != 0) + 1;
            edits.Add((length, bursts.FreeDistance, digits.Count(digit => digit != 0)));
        }
    }

    public double Redundancy(BigInteger n, int t)
    {
        var logShare = edits.Min(edit => LogMeanShare(n / edit.Length, edit.Weight - 1, (2 * t / edit.Cost) + 1));
        return Math.Max(0, -logShare - LogMath.Margin);
    }

    // log₂ of an upper bound on the mean of 1/V(k), where k is binomial with m trials and chance 2^−rarity.
    private static double LogMeanShare(BigInteger m, int rarity, int distance)
    {
        double LogShare(BigInteger k) => -HammingBound.LogShare(k, distance);
        if (rarity == 0)
        {
            return LogShare(m);
        }

        if (m <= MostBlocksSummed)
        {
            var logMiss = Math.Log2(1 - Math.Pow(2, -rarity));
            double LogChance(int k) => LogMath.LogChoose(m, k) - (k * rarity) + ((int)(m - k) * logMiss);
            return LogMath.Sum(Enumerable.Range(0, (int)m + 1).Select(k => LogChance(k) + LogShare(k)));
        }

        // By Chernoff's bound, k is below λ − √(2xλ) with chance at most exp(−x).
        var mean = m >> rarity;
        BigInteger Least(int x) => BigInteger.Max(0, mean - RootAbove(2 * x * mean));
        double WithTail(int x) => LogMath.Sum([-x / Math.Log(2), LogShare(Least(x))]);
        return Enumerable.Range(0, MostTailBits + 1).Min(bits => WithTail(1 << bits));
    }

    // At least ⌊√value⌋, and within a factor 1 + 2^−24 of it.
    private static BigInteger RootAbove(BigInteger value)
    {
        var dropped = (int)Math.Max(0, value.GetBitLength() - 50) / 2;
        var root = new BigInteger(Math.Sqrt((double)(value >> (2 * dropped))));
        return dropped == 0 ? root : (root + 1) << dropped;
    }
}
