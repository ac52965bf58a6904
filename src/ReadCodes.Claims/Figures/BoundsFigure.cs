using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>The plot behind the finding on Theorem 3.</summary>
public static class BoundsFigure
{
    private const int LastCounted = 12;
    private const int LastCode = 16;

    /// <summary>All bounds for n = 2^k − 1 up to k = 64, and both codes up to k = 16. It builds the burst codes, which takes some seconds.</summary>
    public static Figure Draw(int windowLength, int t)
    {
        Dictionary<int, RedundancyBounds> boundsAt = [];
        for (var k = 4; k <= 64; k++)
        {
            boundsAt[k] = new RedundancyBounds((BigInteger.One << k) - 1, windowLength, t);
        }

        IEnumerable<(double, double)> Curve(Func<RedundancyBounds, double?> bound, int first = 4, int last = 64)
        {
            for (var k = first; k <= last; k++)
            {
                if (bound(boundsAt[k]) is { } bits)
                {
                    yield return (k, bits);
                }
            }
        }

        return new Figure($"Redundancy of {t}-substitution {windowLength}-read codes", "log₂ n", "redundancy (bits)", logX: true)
            .WithTicksAtPowersOfTwo()
            .Line("Theorem 3: t log₂ n − O(1), O(1) as 0", Curve(bounds => bounds.Claimed), dashed: true)
            .Line("burst bound (upper), closed form", Curve(bounds => bounds.Burst, first: LastCounted + 1))
            .Line("swap bound (lower)", Curve(bounds => bounds.Swap))
            .Line("the paper's cover (lower)", Curve(bounds => bounds.Cover))
            .Line("Construction 1 on BCH", Curve(bounds => bounds.Construction1, last: LastCode), markers: true)
            .Line("burst code", Curve(bounds => bounds.BurstCode, last: LastCode), markers: true)
            .Line("burst bound, counted up to 2¹²", Curve(bounds => bounds.Burst, last: LastCounted));
    }
}
