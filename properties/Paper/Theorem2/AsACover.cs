namespace ReadCodes.Properties;

/// <summary>The cover of Theorem 2 as a user would state a cover, and slightly false forms of it.</summary>
[Trait("Claim", "theorem-2"), Trait("Claim", "lemma-3"), Trait("Speed", "slow")]
public class AsACover
{
    private static readonly Statement Statement = Claim.Named("theorem-2-is-a-cover", "Q_p is a clique cover.");
    private static readonly Window Three = Window.Uniform(3);

    [Fact]
    public void It_is_a_cover_with_as_many_cliques_as_Lemma_3_says()
    {
        var graphs = Domain.Of(6, 11, 12, 18, 400).Select(n => new ReadGraph(Three, n, t: 2));
        var report = Statement.IsCover(graphs, g => Cover(g, g.T).CliqueOf).Assert();
        Assert.All(report.Sizes, row => Assert.Equal(Cover(row.Graph, row.Graph.T).Count, row.Size));
        Assert.Equal(176_128, report.Sizes[^1].Size);
    }

    [Theory]
    [InlineData(1, 18)]
    [InlineData(60, 100)]
    public void It_is_none_with_one_free_block_more_or_under_unequal_weights(int shortest, int longest)
    {
        var graphs = from n in Domain.Size(shortest, longest) select new ReadGraph(Three, n, t: 2);
        var weighted = graphs.Select(g => new ReadGraph(Window.Weighted(1, 2, 1), g.N, g.T));
        Statement.KnownFalse().IsCover(graphs, g => Cover(g, g.T + 1).CliqueOf).Assert();
        Statement.KnownFalse().IsCover(weighted, g => Cover(g, g.T).CliqueOf).Assert();
    }

    private static CliqueCover Cover(ReadGraph graph, int freeBlocks) => new(graph.N, windowLength: 3, p: 2, freeBlocks);
}
