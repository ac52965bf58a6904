using FsCheck;
using ReadCodes.Search;

namespace ReadCodes.Properties;

[Trait("Claim", "optimum"), Trait("Speed", "slow")]
public class LargestCodes
{
    // Far more than these small cases need: the search ends as soon as it has a proof.
    private static readonly TimeSpan Ample = TimeSpan.FromHours(1);

    // Each of these has a component of more than 100 words.
    private static readonly Domain<ReadGraph> LargeGraphs =
        from w in Domain.Of(Window.Uniform(2), Window.Uniform(3), Window.Weighted(1, 2), Window.Weighted(1, -1, 1))
        from n in Domain.Between(8, 9)
        select new ReadGraph(w, n, 2);

    [SolverFact]
    public Property The_search_proves_the_size_that_brute_force_finds() => Cases.MixedGraphs(5).ForAll(g =>
    {
        var found = LargestCode.Find(g, Ample);
        var size = Literal.LargestCode(g.Window.Weights, g.N, g.T);
        return Equal((found.Lower, found.Upper), (size, size)) & (g.IsIndependent(found.Code) && found.Code.Distinct().Count() == size);
    });

    [Property(cases: 40)]
    public Property A_search_stopped_at_once_still_brackets_the_size_with_a_real_code() => Cases.MixedGraphs(5).ForAll(g =>
    {
        var found = LargestCode.Find(g, Ample, stop: new CancellationToken(canceled: true));
        var size = Literal.LargestCode(g.Window.Weights, g.N, g.T);
        return found.Lower > 0 && found.Lower <= size && size <= found.Upper && g.IsIndependent(found.Code);
    });

    [SolverFact]
    public void Progress_only_narrows_and_ends_at_the_result() => Cases.MixedGraphs(6).ForAll(g =>
    {
        List<(int Lower, int Upper)> seen = [];
        var found = LargestCode.Find(g, Ample, (lower, upper) => seen.Add((lower, upper)));
        return Same(seen.Select(range => range.Lower), seen.Select(range => range.Lower).Order())
            & Same(seen.Select(range => range.Upper), seen.Select(range => range.Upper).OrderDescending())
            & Equal(seen[^1], (found.Lower, found.Upper));
    }).Check(OurDefaultsAttribute.Config(cases: 20));

    [Property(cases: 30)]
    public Property Before_any_search_the_upper_end_counts_a_real_cover_of_each_component() => LargeGraphs.ForAll(g => All(Graph.Of(g).Components(), part =>
    {
        var cover = new CliqueFinder(part).Cover();
        Word WordAt(int vertex) => Word.FromRank(g.N, part.Words[vertex]);
        return Same(cover.SelectMany(clique => clique).Order(), Span(0, part.Count - 1))
            & All(cover, clique => g.IsClique(clique.Select(WordAt)))
            & Equal(new Component(part, [word => word], changed: () => { }).Upper, cover.Count);
    }));

    [Property(cases: 30)]
    public Property The_upper_end_of_a_component_is_the_least_bound_that_it_was_given()
    {
        var cases =
            from g in LargeGraphs
            from slack in Domain.Between(0, 3)
            select (g, slack);
        return cases.ForAll(c =>
        {
            var part = LargestComponent(c.g);
            var bound = Math.Min(part.Upper, part.Lower + c.slack);
            part.Record(code: null, bound);
            part.Record(code: null, bound + 1);
            return Equal(part.Upper, bound);
        });
    }

    // Reversal and complement map the components of these graphs to each other, and a copy has the bound of its original.
    [Theory]
    [InlineData(2, 10)]
    [InlineData(3, 10)]
    public void A_search_stopped_at_once_reports_the_covers_of_the_components_added_up(int l, int n)
    {
        var graph = new ReadGraph(Window.Uniform(l), n, 1);
        var ones = (1 << n) - 1;
        int Reversed(int word) => (int)Word.FromRank(n, word).Reverse().Rank();
        int LeastImage(Graph part) => part.Words.Min(word => new[] { word, word ^ ones, Reversed(word), Reversed(word) ^ ones }.Min());
        var expected = Graph.Of(graph).Components().GroupBy(LeastImage).Sum(copies => copies.Count() * new CliqueFinder(copies.First()).Cover().Count);
        Assert.Equal(expected, LargestCode.Find(graph, Ample, stop: new CancellationToken(canceled: true)).Upper);
    }

    [SolverTheory]
    [InlineData(2, 9, 126)]
    [InlineData(3, 10, 418)]
    public void Every_range_on_the_way_holds_the_size_that_separate_solvers_prove(int l, int n, int size)
    {
        List<(int Lower, int Upper)> ranges = [];
        LargestCode.Find(new ReadGraph(Window.Uniform(l), n, 1), Ample, (lower, upper) => ranges.Add((lower, upper)));
        Assert.All(ranges, range => Assert.InRange(size, range.Lower, range.Upper));
        Assert.Equal((size, size), ranges[^1]);
    }

    [Fact]
    public void A_bound_below_a_code_that_was_found_is_refused_even_where_the_totals_look_right()
    {
        var graph = new ReadGraph(Window.Uniform(2), 8, 2);
        var wrong = LargestComponent(graph);
        var loose = LargestComponent(graph);
        wrong.Record(code: null, wrong.Lower - 1);
        Assert.True(wrong.Lower + loose.Lower <= wrong.Upper + loose.Upper);
        var error = Assert.ThrowsAny<InvalidOperationException>(() => LargestCode.Checked(graph, [loose, wrong]));
        Assert.Contains($"found {wrong.Lower} codewords, but the solver allows only {wrong.Upper}", error.Message);
    }

    [Property(cases: 40)]
    public Property The_clique_constraints_are_cliques_and_hold_every_edge() => Cases.MixedGraphs(7).ForAll(g =>
    {
        var edges =
            from clique in new CliqueFinder(Graph.Of(g)).CoverEdges()
            from u in clique
            from v in clique
            where u < v
            select (u, v);
        return Same(edges.Distinct().Order(), g.Edges());
    });

    [Property(cases: 40)]
    public Property The_DIMACS_file_joins_just_the_words_that_may_share_a_code() => Cases.MixedGraphs(5).ForAll(g =>
    {
        using var text = new StringWriter();
        LargestCode.WriteDimacs(g, text);
        var words = Literal.Words(g.N);
        List<string> edges =
        [
            .. from u in Span(1, words.Count)
               from v in Span(u + 1, words.Count)
               where Literal.Distance(g.Window.Weights, words[u - 1], words[v - 1]) > 2 * g.T
               select $"e {u} {v}",
        ];
        return Same(text.ToString().TrimEnd().Split('\n').Skip(1), [$"p edge {words.Count} {edges.Count}", .. edges]);
    });

    // For ℓ = 1 these are A(n,3) and A(n,5) from Brouwer's table of binary codes.
    [SolverTheory]
    [InlineData(1, 1, 5, 4, 8, 16)]
    [InlineData(1, 2, 5, 2, 2, 2, 4)]
    [InlineData(2, 1, 4, 6, 10, 20, 35, 70)]
    [InlineData(3, 1, 4, 10, 18, 32, 60, 112, 218)]
    [InlineData(2, 2, 4, 2, 3, 5, 8)]
    [InlineData(3, 2, 4, 3, 5, 8)]
    [InlineData(2, 3, 4, 1, 1, 2, 3)]
    [InlineData(3, 3, 4, 1, 2, 4, 5)]
    public void Small_optima_agree_with_separate_solvers(int l, int t, int firstN, params int[] sizes)
    {
        for (var i = 0; i < sizes.Length; i++)
        {
            var found = LargestCode.Find(new ReadGraph(Window.Uniform(l), firstN + i, t), Ample);
            Assert.Equal((sizes[i], sizes[i]), (found.Lower, found.Upper));
        }
    }

    private static Component LargestComponent(ReadGraph graph) =>
        new(Graph.Of(graph).Components().MaxBy(part => part.Count)!, [word => word], changed: () => { });
}
