namespace ReadCodes.Properties;

/// <summary>The graph G(n), and Theorem 1.</summary>
[Trait("Claim", "theorem-1"), Properties(Arbitrary = [typeof(GraphOfReads)])]
public class GraphOfReads
{
    public static Arbitrary<ReadGraph> Graphs => Cases.MixedGraphs(longest: 6).ToArbitrary();

    public static Arbitrary<TwoVertices> VertexPairs => (
        from c in Cases.Pairs
        from t in Domain.Between(0, 8)
        select new TwoVertices(new ReadGraph(c.Window, c.X.Length, t), c.X, c.Y)).ToArbitrary();

    public static Arbitrary<Vertices> VertexLists => (
        from g in Cases.Graphs(6)
        from count in Domain.Between(0, 4)
        from words in Domain.Arrays(Domain.WordsOfLength(g.N), count)
        select new Vertices(g, words))
        .Needing(30, "two distinct words", c => c.Words.Distinct().Count() > 1)
        .ToArbitrary();

    public static Arbitrary<CodeAndCover> GreedyCodes => (
        from l in Domain.Between(2, 4)
        from n in Domain.Between(2 * l, 9)
        from t in Domain.Between(1, 2)
        from random in Cases.Randoms
        let code = GreedyCode(new ReadGraph(Window.Uniform(l), n, t), random)
        select new CodeAndCover(code, new CliqueCover(n, l, 2, t))).ToArbitrary();

    [Property]
    public Property Words_are_adjacent_when_distinct_and_within_2t(TwoVertices c) =>
        (Equal(c.G.Adjacent(c.X, c.Y), AreNear(c.G, c.X, c.Y)) & !c.G.Adjacent(c.X, c.X))
        .Needing(15, "an edge", c.G.Adjacent(c.X, c.Y))
        .Needing(15, "no edge", !c.G.Adjacent(c.X, c.Y));

    [Property]
    public Property Adjacent_words_can_be_confused_by_t_substitutions_in_each(WordPair c)
    {
        var readX = c.Window.Read(c.X);
        var readY = c.Window.Read(c.Y);
        var t = Span(0, readX.Length).First(errors => new ReadGraph(c.Window, c.X.Length, errors).Adjacent(c.X, c.Y));
        var midway = readX.Differences(readY).Take(t).Aggregate(readX, (read, i) => read.With(i, readY[i]));
        return AtMost(t - 1, midway.DistanceTo(readY)) & AtMost(midway.DistanceTo(readY), t);
    }

    [Property(cases: 50)]
    public Property The_edges_are_the_adjacent_pairs(ReadGraph g)
    {
        var words = Literal.Words(g.N);
        var near =
            from u in Span(0, words.Count - 1)
            from v in Span(u + 1, words.Count - 1)
            where Literal.Distance(g.Window.Weights, words[u], words[v]) <= 2 * g.T
            select (u, v);
        return Same(g.Edges(), near) & Equal(g.EdgeCount(), near.Count());
    }

    [Property]
    public Property A_clique_has_no_far_pair_and_an_independent_set_no_near_one(Vertices c)
    {
        var distinct = PairsOf(c.G.Window, c.Words).Where(pair => pair.X != pair.Y);
        var near = distinct.Select(pair => AreNear(c.G, pair.X, pair.Y)).ToList();
        return Equal(c.G.IsClique(c.Words), !near.Contains(false))
            & Equal(c.G.IsIndependent(c.Words), !near.Contains(true));
    }

    [Property]
    public Property The_closest_pair_is_the_first_at_the_least_distance(Vertices c)
    {
        var closest = PairsOf(c.G.Window, c.Words).MinBy(pair => LiteralDistance(pair.Window, pair.X, pair.Y));
        return Equal(WordPair.Closest(c.G.Window, c.Words), closest);
    }

    // This is Theorem 1. These covers have a block, so they bound a code below 2^n.
    [Property(cases: 30), Trait("Claim", "theorem-2")]
    public Property A_code_meets_each_set_of_the_papers_cover_at_most_once(CodeAndCover c) =>
        Equal(c.Code.Select(c.Cover.CliqueOf).Distinct().Count(), c.Code.Count)
        & LessThan(c.Cover.Count, 1 << c.Cover.Permutation.N);

    private static bool AreNear(ReadGraph graph, Word x, Word y) => LiteralDistance(graph.Window, x, y) <= 2 * graph.T;

    private static IEnumerable<WordPair> PairsOf(Window window, Word[] words) =>
        from i in Span(0, words.Length - 1)
        from y in words.Skip(i + 1)
        select new WordPair(window, words[i], y);

    // A code that no word can be added to.
    private static List<Word> GreedyCode(ReadGraph graph, Random random)
    {
        List<Word> code = [];
        foreach (var x in Word.All(graph.N).OrderBy(_ => random.Next()))
        {
            if (!code.Exists(y => graph.Adjacent(x, y)))
            {
                code.Add(x);
            }
        }

        return code;
    }

    public sealed record TwoVertices(ReadGraph G, Word X, Word Y) : Case;

    public sealed record Vertices(ReadGraph G, Word[] Words) : Case;

    public sealed record CodeAndCover(List<Word> Code, CliqueCover Cover) : Case;
}
