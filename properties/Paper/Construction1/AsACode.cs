namespace ReadCodes.Properties;

/// <summary>Construction 1 as a user would state a construction, and slightly false forms of it.</summary>
[Trait("Claim", "construction-1"), Trait("Speed", "slow")]
public class AsACode
{
    private static readonly Statement Statement = Claim.Named("construction-1-is-a-code", "Construction 1 is a code.");

    [Fact]
    public void It_is_a_code_with_as_many_words_as_its_inner_code()
    {
        var report = Statement.IsCode(Graphs(9, 16), g => new Construction1(g.Window, g.N, g.T).Contains).Assert();
        Assert.Equal(8 * 3, report.Sizes.Count);
        Assert.All(report.Sizes, row => Assert.Equal(1 << new BchCode(row.Graph.N, row.Graph.T).MessageBits, row.Size));
    }

    // A long code has too few words to be met by chance, but every word is in one of its cosets.
    [Fact]
    public void So_is_each_of_its_cosets_on_long_words() =>
        Statement.IsCode(Graphs(100, 255), g => Coset(new BchCode(g.N, g.T), g.Window.FirstParities)).Assert();

    [Theory]
    [InlineData(10, 16)]
    [InlineData(100, 255)]
    public void It_is_none_over_a_weaker_inner_code_or_without_the_last_parity(int shortest, int longest)
    {
        var graphs = Graphs(shortest, longest);
        Statement.KnownFalse().IsCode(graphs, g => Coset(new BchCode(g.N, g.T - 1), g.Window.FirstParities)).Assert();
        Statement.KnownFalse()
            .IsCode(graphs, g => Coset(new BchCode(g.N - 1, g.T), x => g.Window.FirstParities(x).Slice(1, g.N - 1)))
            .Assert();
    }

    private static Domain<ReadGraph> Graphs(int shortest, int longest) =>
        from n in Domain.Size(shortest, longest)
        from l in Domain.Between(2, 4)
        select new ReadGraph(Window.Uniform(l), n, t: 2);

    private static Func<Word, object?> Coset(BchCode inner, Func<Word, Word> parities) => x =>
    {
        var u = parities(x);
        return u ^ inner.Encode(inner.MessageOf(u));
    };
}
