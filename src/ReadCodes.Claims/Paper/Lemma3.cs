using System.Numerics;

namespace ReadCodes.Claims;

internal static class Lemma3
{
    private const int MostListed = 12;

    public static Claim Claim { get; } = Claim
        .Named("lemma-3", $"|Q_p| = 2^n [Σ_{{i<t}} 2^i C(m,i) λ^(m−i) / 4^(pi) + 2^(−(2p−1)t) Σ_{{r≤m−t}} C(r+t−1,t−1) λ^r]. The sets are listed for n ≤ {MostListed}, and counted another way beyond.").From("Lemma 3 (source counter 14)")
        .ForAll(Parameters.WithPUpTo(4))
        .Reaching("m = 0", c => c.M == 0).Reaching("0 < m < t", c => c.M > 0 && c.M < c.T).Reaching("m > t, listed", c => c.M > c.T && c.P > 1 && c.N <= MostListed)
        .Within(3200, 200)
        .Holds(c => Sides.Equal(Formula(c), c.N <= MostListed ? c.Cover.Cliques().Distinct().Count() : c.Cover.Count, "the formula", "|Q_p|"));

    // The printed formula with 2^n multiplied in, so that every term is an integer.
    private static BigInteger Formula(Parameters c)
    {
        var (n, m, p, t) = (c.N, c.M, c.P, c.T);
        var plain = BigInteger.Pow(4, p) - (2 * p);
        var few = Enumerable.Range(0, Math.Min(t, m + 1)).Select(i => (LogMath.Binomial(m, i) * BigInteger.Pow(plain, m - i)) << (n - (2 * p * m) + i));
        var many = Enumerable.Range(0, Math.Max(0, m - t + 1)).Select(r => (LogMath.Binomial(r + t - 1, t - 1) * BigInteger.Pow(plain, r)) << (n - (((2 * p) - 1) * t) - (2 * p * r)));
        return few.Concat(many).Aggregate(BigInteger.Add);
    }
}
