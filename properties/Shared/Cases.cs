namespace ReadCodes.Properties;

/// <summary>Domains that several families of properties share.</summary>
internal static class Cases
{
    public static Domain<Window> AnyWindows { get; } = OneOf(Domain.UniformWindows, Domain.Windows);

    public static Domain<(Window W, Word X)> Reads { get; } =
        from x in Domain.Words
        from w in AnyWindows
        select (w, x);

    public static Domain<(Window W, Word X)> UniformReads { get; } =
        from x in Domain.Words
        from w in Domain.UniformWindows
        select (w, x);

    public static Domain<Place> Places { get; } =
        from c in Reads
        from i in Domain.Between(1, c.X.Length)
        select new Place(c.W, c.X, i);

    public static Domain<WordPair> Pairs { get; } = Domain.Pairs(AnyWindows);

    public static Domain<WordPair> UniformPairs { get; } = Domain.Pairs(Domain.UniformWindows);

    public static Domain<(Word X, Word Y)> TwoWords { get; } =
        from x in Domain.Words
        from y in Domain.WordsOfLength(x.Length)
        select (x, y);

    public static Domain<ReadVector> Vectors { get; } =
        from n in Domain.Size(1, 200)
        from entries in Domain.Arrays(Domain.Of(0, 1, 2, -1, -2, 17, long.MaxValue, long.MinValue), n)
        select ReadVector.Of(entries);

    public static Domain<CoverWord> CoverWords { get; } = Domain.CoverWords(Domain.UniformWindows);

    /// <summary>The words that are not alone in their clique.</summary>
    public static Domain<CoverWord> WordsWithMates { get; } = CoverWords.Where(c => c.P > 1 && c.SpecialBlocks > 0);

    public static Domain<Mates> Mates { get; } =
        from c in WordsWithMates
        let clique = c.Clique
        from h in Domain.Arrays(Domain.Between(1, c.P), clique.FreeBlocks.Count)
        let y = clique.Member(h)
        where y != c.X
        select new Mates(c, y);

    public static Domain<CoverSize> Covers { get; } =
        from n in Domain.Size(1, 1500)
        from l in Domain.Between(1, 9)
        from p in Domain.Between(1, 7)
        from t in Domain.Between(1, 6)
        select new CoverSize(n, l, p, t);

    /// <summary>
    /// Covers small enough to list. Length 12 is the least that has, with p > 1, two blocks at ℓ = 3 or m > t ≥ 2.
    /// </summary>
    public static Domain<CoverSize> SmallCovers { get; } =
        OneOf(CoversToLength10(), CoversOfLength12()).Needing(15, "a block and p > 1", c => c.M > 0 && c.P > 1);

    public static Domain<(int M, int P, int T)> SmallBlockCovers { get; } =
        from p in Domain.Of(2, 1, 3)
        from m in Domain.Between(0, p == 1 ? 4 : 6 / p)
        from t in Domain.Between(1, 3)
        select (m, p, t);

    public static Domain<Random> Randoms { get; } = Domain.Between(0, int.MaxValue - 1).Select(seed => new Random(seed));

    /// <summary>The cases of all these domains. Name one twice to draw from it twice as often.</summary>
    public static Domain<T> OneOf<T>(params Domain<T>[] domains) =>
        from domain in Domain.Of(domains)
        from value in domain
        select value;

    /// <summary>
    /// Graphs on words up to this length. Most short graphs are empty or complete, so three in four draws leave those
    /// out.
    /// </summary>
    public static Domain<ReadGraph> Graphs(int longest)
    {
        var any =
            from n in Domain.Between(1, longest)
            from w in AnyWindows
            from t in Domain.Between(0, 3)
            select new ReadGraph(w, n, t);
        var mixed = any.Where(IsMixed);
        return OneOf(mixed, mixed, mixed, any);
    }

    public static Domain<ReadGraph> MixedGraphs(int longest) =>
        Graphs(longest).Needing(30, "some edges but not all", IsMixed);

    public static Domain<(Word X, Word Y)> TwoWordsOfLength(int n) =>
        from x in Domain.WordsOfLength(n)
        from y in Domain.WordsOfLength(n)
        select (x, y);

    /// <summary>Sets as sorted text, so that two listings can be compared.</summary>
    public static IEnumerable<string> Sorted<T>(IEnumerable<IEnumerable<T>> sets) =>
        InOrder(sets.Select(set => string.Join(' ', InOrder(set))));

    private static Domain<CoverSize> CoversToLength10() =>
        from l in Domain.Between(2, 5)
        from p in Domain.Between(1, 10 / l)
        from n in Domain.Between((p * l) - 1, 10)
        from t in Domain.Between(1, 3)
        select new CoverSize(n, l, p, t);

    private static Domain<CoverSize> CoversOfLength12() =>
        from l in Domain.Between(2, 4)
        from p in Domain.Between(2, 3)
        from t in Domain.Between(1, 2)
        let size = new CoverSize(12, l, p, t)
        where size.M >= 2
        select size;

    private static bool IsMixed(ReadGraph graph)
    {
        var words = 1L << graph.N;
        var edges = graph.EdgeCount();
        return edges > 0 && edges < words * (words - 1) / 2;
    }
}
