using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>The finite steps behind <see cref="BurstBound"/>. D = x − y, E = R(x) − R(y) and G = (K−1)ℓ + 2.</summary>
internal static class BurstArgument
{
    public static IReadOnlyList<Claim> Steps { get; } =
    [
        Claim.Named("burst-half", "With K = ⌈log₂ n⌉ + 2, at least half of all words are K-limited.").From("burst bound, step 1")
            .ForAll(from n in Domain.Size(1, Domain.LongestWord) from l in Domain.Between(2, 5, "ℓ", sampledTo: 9) select (n, l))
            .Reaching("some word is not K-limited", c => Limited(c.n, c.l) < BigInteger.One << c.n)
            .Within(1000, 100)
            .Holds(c => Sides.AtMost(BigInteger.One << (c.n - 1), Limited(c.n, c.l), "2^(n−1)", "K-limited words")),

        OnPairs("burst-period", 2, "Between neighbouring nonzero places a < b of E, D has period ℓ on [a+2−ℓ, b−1].")
            .Reaching("three periods of a nonzero D", c => c.Gaps.Any(gap => gap.B - gap.A >= 3 * c.Window.Length && !c.IsZeroAcross(gap)))
            .Holds(c => Sides.All(c.Gaps.SelectMany(gap => Enumerable.Range(gap.A + 2, Math.Max(0, gap.B - gap.A - 2))), i => Sides.Equal(c.D(i), c.D(i - c.Window.Length), "D_i", "D_{i−ℓ}"))),

        OnPairs("burst-split", 3, "If x is K-limited and b − a ≥ G, then D is zero on [a+2−ℓ, b−1].")
            .Reaching("a gap of exactly G", c => c.Gaps.Any(gap => gap.B - gap.A == c.G))
            .Reaching("a nonzero D across a gap of G − 2 or more", c => c.Gaps.Any(gap => gap.B - gap.A >= c.G - 2 && !c.IsZeroAcross(gap)))
            .Counting("with a gap of G or more", c => c.Gaps.Any(gap => gap.B - gap.A >= c.G))
            .Holds(c => c.Gaps.All(gap => gap.B - gap.A < c.G || c.IsZeroAcross(gap))),

        OnPairs("burst-two-entries", 4, "Cut at gaps of G or more, E has at least two nonzero entries in each burst. So a read distance of at most 2t gives at most t bursts.")
            .Reaching("two bursts of two entries", c => c.Bursts is [{ Count: 2 }, { Count: 2 }]).Reaching("a burst of four entries", c => c.Bursts.Any(burst => burst.Count == 4))
            .Holds(c => Sides.All(c.Bursts, burst => Sides.AtMost(2, burst.Count, "2", "entries in the burst"))),

        OnPairs("burst-parities", 5, "The first n read entries of x and y differ mod 2, and only inside the bursts.")
            .Reaching("an even entry in a burst", c => c.Support.Any(i => (c.Window.Read(c.X)[i] - c.Window.Read(c.Y)[i]) % 2 == 0))
            .Holds(c => (c.Window.FirstParities(c.X) ^ c.Window.FirstParities(c.Y)) is { Weight: > 0 } u && c.Support.Count(i => u[i] == 1) == u.Weight),

        Claim.Named("burst-count", "At most M = n^(t−1) (2t²G + 1)^(2t−1) vectors of weight ≤ 2t in t bursts end at a given place. They are listed, and the sharper count lies between.").From("burst bound, step 6")
            .ForAll(from t in Domain.Between(1, 3, "t") from g in Domain.Between(2, 8, "G") from n in Domain.Size(1, t == 3 ? 20 : 40) select (n, g, t))
            .Reaching("a vector that t bursts cannot hold", c => c.t > 1 && c.n > (c.t * BurstBound.Span(c.g, c.t)) + 1)
            .Holds(c => Sides.AtMost(Patterns(c.n, c.g, c.t).Count(), Sharper(c.n, c.g, c.t), "vectors", "sharper count")
                & Sides.AtMost(Sharper(c.n, c.g, c.t), BurstBound.CrudeCount(c.n, c.g, c.t), "sharper count", "M")),

        Claim.Named("burst-greedy", "If 2^r exceeds that count, a greedy r × n matrix exists, and the K-limited words with one syndrome form a t-substitution code.").From("burst bound, step 7")
            .ForAll(from n in Domain.Size(1, 12) from l in Domain.Between(2, 4, "ℓ") from k in Domain.Between(2, 4, "K") from t in Domain.Between(1, 2, "t") select (n, l, k, t))
            .Reaching("two words with one syndrome at t = 2", c => c.t == 2 && Cosets(c.n, c.l, c.k, c.t).Any(coset => coset.Count > 1))
            .Counting("with two words of one syndrome", c => Cosets(c.n, c.l, c.k, c.t).Any(coset => coset.Count > 1))
            .Holds(c => Sides.AtMost(Greedy(c.n, BurstBound.Gap(c.k, c.l), c.t).Max(), Sharper(c.n, BurstBound.Gap(c.k, c.l), c.t), "largest column", "the count")
                & Sides.All(Cosets(c.n, c.l, c.k, c.t), coset => WordPair.Closest(Window.Uniform(c.l), coset) is { } pair && pair.Distance <= 2 * c.t ? new Outcome(pair.ToString()) : true)),
    ];

    /// <summary>The places of the ones in each vector that ends at <paramref name="end"/>, has weight at most 2t and fits in t bursts.</summary>
    public static IEnumerable<int[]> Patterns(int end, long gap, int t) =>
        from weight in Enumerable.Range(0, 2 * t)
        from rest in Tuples.Subsets(end - 1, weight)
        let places = (int[])[.. rest, end]
        where places.Aggregate((Bursts: 0, Reach: 0L), (cover, place) => place <= cover.Reach ? cover : (cover.Bursts + 1, place + BurstBound.Span(gap, t) - 1)).Bursts <= t
        select places;

    private static Quantified<LimitedPair> OnPairs(string id, int step, string sentence) =>
        Claim.Named(id, sentence).From($"burst bound, step {step}").ForAll(LimitedPair.Cases).Within(20_000, 2000);

    private static BigInteger Limited(int n, int l) => BurstBound.LimitedWords(n, l, BurstBound.RunLimit(n));

    private static BigInteger Sharper(int n, long gap, int t) => BurstBound.Vectors(n, BurstBound.Span(gap, t), t);

    // Each column is the least number that gives no vector ending there the syndrome 0.
    private static int[] Greedy(int n, long gap, int t)
    {
        var columns = new int[n + 1];
        for (var end = 1; end <= n; end++)
        {
            var forbidden = Patterns(end, gap, t).Select(places => places.Aggregate(0, (sum, place) => sum ^ columns[place])).ToHashSet();
            columns[end] = Enumerable.Range(0, int.MaxValue).First(column => !forbidden.Contains(column));
        }

        return columns;
    }

    private static IEnumerable<List<Word>> Cosets(int n, int l, int k, int t)
    {
        var (columns, window) = (Greedy(n, BurstBound.Gap(k, l), t), Window.Uniform(l));
        int Syndrome(Word u) => Enumerable.Range(1, n).Aggregate(0, (sum, i) => sum ^ (u[i] * columns[i]));
        return Word.All(n).Where(x => LimitedPair.IsLimited(x, l, k)).GroupBy(x => Syndrome(window.FirstParities(x))).Select(coset => coset.ToList());
    }
}
