using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>The plot behind the finding on Theorem 3.</summary>
public static class BoundsFigure
{
    /// <summary>All bounds for n = 2^k − 1 up to k = 64, and both codes up to k = 16. It builds the burst codes, which takes some seconds.</summary>
    public static Figure Draw(int windowLength, int t)
    {
        var rows = Enumerable.Range(4, 61).Select(k => (K: k, Bounds: new RedundancyBounds((BigInteger.One << k) - 1, windowLength, t))).ToList();
        IEnumerable<(double, double)> Curve(Func<RedundancyBounds, double?> bound) => from row in rows let bits = bound(row.Bounds) where bits is not null select ((double)row.K, bits.Value);
        return new Figure($"Redundancy of {t}-substitution {windowLength}-read codes", "log₂ n", "redundancy (bits)")
            .Line("Theorem 3's claim, t log₂ n", Curve(bounds => bounds.Claimed), dashed: true)
            .Line("burst bound (upper)", Curve(bounds => bounds.Burst))
            .Line("swap bound (lower)", Curve(bounds => bounds.Swap))
            .Line("the paper's cover (lower)", Curve(bounds => bounds.Cover))
            .Line("Construction 1 on BCH", Curve(bounds => bounds.Construction1).Take(13), markers: true)
            .Line("burst code", Curve(bounds => bounds.BurstCode), markers: true);
    }
}
