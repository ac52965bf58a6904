using ReadCodes.Search;

namespace ReadCodes.Properties;

[Trait("Claim", "optimum"), Trait("Speed", "slow")]
public class LargestCodes
{
    // Far more than these small cases need: the search ends as soon as it has a proof.
    private static readonly TimeSpan Ample = TimeSpan.FromHours(1);

    [Property(cases: 60)]
    public Law The_search_proves_the_size_that_brute_force_finds() => Cases.Graphs(5).ForAll(g =>
    {
        var (found, size) = (LargestCode.Find(g, Ample), Literal.LargestCode(g.Window.Weights, g.N, g.T));
        return Equal((found.Lower, found.Upper), (size, size)) & (g.IsIndependent(found.Code) && found.Code.Distinct().Count() == size);
    });

    [Property(cases: 40)]
    public Law A_search_stopped_at_once_still_brackets_the_size_with_a_real_code() => Cases.Graphs(5).ForAll(g =>
    {
        var (found, size) = (LargestCode.Find(g, Ample, stop: new CancellationToken(canceled: true)), Literal.LargestCode(g.Window.Weights, g.N, g.T));
        return found.Lower > 0 && found.Lower <= size && size <= found.Upper && g.IsIndependent(found.Code);
    });

    [Property(cases: 20)]
    public Law Progress_only_narrows_and_ends_at_the_result() => Cases.Graphs(6).ForAll(g =>
    {
        List<(int Lower, int Upper)> seen = [];
        var found = LargestCode.Find(g, Ample, (lower, upper) => seen.Add((lower, upper)));
        return seen[^1] == (found.Lower, found.Upper) && seen.Zip(seen.Skip(1)).All(step => step.First.Lower <= step.Second.Lower && step.First.Upper >= step.Second.Upper);
    });

    [Property(cases: 40)]
    public Law The_clique_constraints_are_cliques_and_hold_every_edge() => Cases.Graphs(7).ForAll(g =>
        Same((from clique in new CliqueFinder(Graph.Of(g)).CoverEdges() from u in clique from v in clique where u < v select (u, v)).Distinct().Order(), g.Edges()));

    [Property(cases: 40)]
    public Law The_DIMACS_file_joins_just_the_words_that_may_share_a_code() => Cases.Graphs(5).ForAll(g =>
    {
        using var text = new StringWriter();
        LargestCode.WriteDimacs(g, text);
        var words = Literal.Words(g.N);
        List<string> edges = [.. from u in Span(1, words.Count) from v in Span(u + 1, words.Count) where Literal.Distance(g.Window.Weights, words[u - 1], words[v - 1]) > 2 * g.T select $"e {u} {v}"];
        return Same(text.ToString().TrimEnd().Split('\n').Skip(1), [$"p edge {words.Count} {edges.Count}", .. edges]);
    });

    // For ℓ = 1 these are A(n,3) and A(n,5) from Brouwer's table of binary codes.
    [Theory]
    [InlineData(1, 1, 5, 4, 8, 16)]
    [InlineData(1, 2, 5, 2, 2, 2, 4)]
    [InlineData(2, 1, 4, 6, 10, 20, 35, 70)]
    [InlineData(3, 1, 4, 10, 18, 32, 60, 112, 218)]
    [InlineData(2, 2, 4, 2, 3, 5, 8)]
    [InlineData(3, 2, 4, 3, 5, 8)]
    [InlineData(2, 3, 4, 1, 1, 2, 3)]
    [InlineData(3, 3, 4, 1, 2, 4, 5)]
    public void Small_optima_agree_with_separate_solvers(int l, int t, int firstN, params int[] sizes) =>
        Assert.Equal(sizes.Select(size => (size, size)), sizes.Select((_, i) => LargestCode.Find(new ReadGraph(Window.Uniform(l), firstN + i, t), Ample)).Select(found => (found.Lower, found.Upper)));
}
