namespace ReadCodes.Benchmarks;

/// <summary>
/// Ten constructions that are false only on words too long to enumerate. They were written before the sampler was tuned,
/// and each comment says why its claim is false.
/// </summary>
internal static class FalseConstructions
{
    private static readonly Window Two = Window.Uniform(2), Three = Window.Uniform(3);

    public static IReadOnlyList<Claim> All { get; } =
    [
        // A chain of k swaps, three places apart, changes two entries and moves Σ i·x_i by k.
        Named("Σ i·x_i mod 40").IsCode(Graphs(Three, 1, 300, t: 1), _ => x => Moment(x) % 40),
        Named("Σ i·x_i ≡ 0 mod 31").IsCode(Graphs(Three, 30, 200, t: 1), _ => x => Moment(x) % 31 == 0),

        // A swap of the last two symbols then leaves the label alone.
        Named("a slip in the last place, past n = 100").IsCode(
            Graphs(Three, 1, 300, t: 1), g => x => (Moment(x) - (g.N > 100 ? x[g.N] : 0)) % (g.N + 1)),

        // Two swaps change four parities, and a Hamming code has words of weight 4.
        Named("the cosets of Construction 1 for one error less").IsCode(
            Graphs(Three, 40, 255, t: 2), g => Syndrome(new BchCode(g.N, 1), Three.FirstParities)),
        Named("Construction 1 for one error less").IsCode(
            Graphs(Three, 31, 127, t: 2), g => new Construction1(Three, g.N, 1).Contains),

        // At n = 63, 127 and 255, the words 0101…0 and 1010…1 are at distance 2, and their sum is a codeword.
        Named("a BCH code on the word itself").IsCode(Graphs(Two, 32, 255, t: 1), g => Syndrome(new BchCode(g.N, 2), x => x)),

        // An alternating stretch and its complement are at distance 4, and 37 swaps move Σ i·x_i by 37.
        Named("weight and Σ i·x_i mod 37, under 1,2,1").IsCode(
            Graphs(Window.Weighted(1, 2, 1), 21, 300, t: 2), _ => x => (x.Weight, Moment(x) % 37)),

        // There are far more than 2^20 close pairs.
        Named("a hash of 20 bits").IsCode(Graphs(Three, 100, 300, t: 2), _ => x => x.GetHashCode() & 0xFFFFF),

        // Three free blocks give the distance 6.
        Named("the paper's cover with one free block more").IsCover(
            Graphs(Three, 36, 150, t: 2), g => new CliqueCover(g.N, 3, p: 4, t: 3).CliqueOf),

        // Past n = 150, the last pair is a third that may be swapped.
        Named("a cover by swaps, with a slip past n = 150").IsCover(Graphs(Three, 1, 200, t: 2), g => x => Sorted(x, g.T)),
    ];

    private static Statement Named(string name) => Claim.Named(name, "").KnownFalse();

    private static Domain<ReadGraph> Graphs(Window window, int shortest, int longest, int t) =>
        from n in Domain.Size(shortest, longest)
        select new ReadGraph(window, n, t);

    private static int Moment(Word x) => Enumerable.Range(1, x.Length).Sum(i => i * x[i]);

    private static Func<Word, object?> Syndrome(BchCode code, Func<Word, Word> map) => x =>
    {
        var u = map(x);
        return u ^ code.Encode(code.MessageOf(u));
    };

    // The word with 01 in its first t pairs of unequal symbols.
    private static Word Sorted(Word x, int t)
    {
        var unequal = Enumerable.Range(1, x.Length / 2).Where(pair => x[(2 * pair) - 1] != x[2 * pair]).ToList();
        var free = unequal.Take(t).Union(unequal.Where(pair => x.Length > 150 && pair == x.Length / 2));
        return free.Where(pair => x[2 * pair] == 0).Aggregate(x, (word, pair) => word.Flip((2 * pair) - 1, 2 * pair));
    }
}
