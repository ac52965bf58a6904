using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>A word, with the parameters of the paper's cover.</summary>
/// <param name="Window">The window.</param>
/// <param name="P">p.</param>
/// <param name="T">t.</param>
/// <param name="X">The word.</param>
public sealed record CoverWord(Window Window, int P, int T, Word X)
{
    /// <summary>Q_p at the length of the word.</summary>
    public CliqueCover Cover => new(X.Length, Window.Length, P, T);

    /// <summary>The word's clique.</summary>
    public Clique Clique => Cover.CliqueOf(X);

    /// <summary>How many of the m blocks of π_p(x) are in Λ_p.</summary>
    public int SpecialBlocks => new CliqueCover(X.Length, Window.Length, P, int.MaxValue).CliqueOf(X).FreeBlocks.Count;
}

/// <summary>Two words as in Lemma 1: after π_p they differ in each of their first s special blocks, within one family, and nowhere else.</summary>
/// <param name="Window">The window.</param>
/// <param name="P">p.</param>
/// <param name="S">s.</param>
/// <param name="X">The first word.</param>
/// <param name="Y">The second word.</param>
public sealed record CliquePair(Window Window, int P, int S, Word X, Word Y)
{
    /// <summary>π_p at the length of the words.</summary>
    public Permutation Permutation => new(X.Length, Window.Length, P);
}

// A uniform block is almost never special, so these domains choose the special blocks first and then fill in the rest.
public static partial class Domain
{
    /// <summary>Every word, with p from 1 to 4 and t = 2 or 3. Sampling goes up to p = 5 and t = 4, and plants any number of special blocks.</summary>
    public static Domain<CoverWord> CoverWords(Domain<Window> windows) => CoverWords(windows, freeTail: true);

    /// <summary>The pairs of Lemma 1 with s ≥ <paramref name="leastS"/>. Enumeration takes p ≤ 4 and s ≤ 3, and sampling goes up to 8 and 6.</summary>
    public static Domain<CliquePair> CliquePairs(Domain<Window> windows, int leastS = 1) =>
        from window in windows
        where window.Length > 1
        from p in Between(2, 4, "p", sampledTo: 8)
        from s in Between(Require.InRange(leastS, 1, 6, "s"), 3, "s", sampledTo: 6)
        let shortest = ShortestWith(s, window.Length, p)
        from n in Size(shortest, shortest + LongestWord)
        let pi = new Permutation(n, window.Length, p)
        from special in Between(s, pi.Blocks)
        from x in Planted(pi, special, freeTail: true)
        from turns in Arrays(Between(1, p - 1), s)
        select new CliquePair(window, p, s, x, Turn(pi, x, turns));

    internal static Domain<CoverWord> CoverWords(Domain<Window> windows, bool freeTail) =>
        from n in Size(1, LongestWord)
        from window in windows
        from p in Between(1, 4, "p", sampledTo: 5)
        from t in Between(2, 3, "t", sampledTo: 4)
        let pi = new Permutation(n, window.Length, p)
        from special in Between(0, pi.Blocks)
        from x in Planted(pi, special, freeTail)
        select new CoverWord(window, p, t, x);

    /// <summary>The least n that has this many blocks.</summary>
    internal static int ShortestWith(int blocks, int windowLength, int p) => (blocks + (windowLength / 2) - 1) / (windowLength / 2) * p * windowLength;

    /// <summary>x with h moved on cyclically, by one given amount in each of its first special blocks.</summary>
    internal static Word Turn(Permutation pi, Word x, int[] turns)
    {
        var (y, p) = (pi.Apply(x), pi.P);
        var clique = new CliqueCover(pi.N, pi.WindowLength, p, turns.Length).CliqueOf(x);
        int H(int block) => Enumerable.Range((block - 1) * p, p).Count(pair => y[(2 * pair) + 1] == y[(2 * p * (block - 1)) + 1]);
        return clique.Member([.. clique.FreeBlocks.Zip(turns, (block, turn) => ((H(block) - 1 + turn) % p) + 1)]);
    }

    // Each word with exactly this many special blocks, once.
    private static Domain<Word> Planted(Permutation pi, int special, bool freeTail) => new(choices =>
    {
        var (p, places) = (pi.P, Subsets(pi.Blocks, special).Build(choices).ToHashSet());
        BigInteger[] ranks = pi.Blocks == 0 ? [] : [.. Lambda.First(p).Concat(Lambda.Second(p)).Select(block => block.Rank()).Order()];
        BigInteger Plain(BigInteger index) => ranks.Aggregate(index, (rank, skipped) => rank >= skipped ? rank + 1 : rank);
        List<Word> blocks = [.. Enumerable.Range(1, pi.Blocks).Select(block =>
            Word.FromRank(2 * p, places.Contains(block) ? ranks[choices.Between(0, (2 * p) - 1)] : Plain(choices.Below((BigInteger.One << (2 * p)) - (2 * p)))))];
        var unused = pi.N - (2 * p * pi.Blocks);
        return pi.Invert(Word.Concat([.. blocks, freeTail ? choices.Bits(unused) : Word.Zeros(unused)]));
    });
}
