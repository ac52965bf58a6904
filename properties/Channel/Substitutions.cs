namespace ReadCodes.Properties;

/// <summary>The channel and its graph G(n).</summary>
[Trait("Claim", "theorem-1")]
public class Substitutions
{
    private static readonly Domain<(Window W, Word X, int T, ReadVector Noisy)> Noise =
        from c in Cases.Reads
        from t in Domain.Between(0, c.X.Length + c.W.Length - 1)
        from random in Cases.Randoms
        select (c.W, c.X, t, new SubstitutionChannel(c.W).Transmit(c.X, t, random));

    private static readonly Domain<(ReadGraph G, Word[] Words)> Lists =
        from g in Cases.SmallGraphs from count in Domain.Between(0, 4) from words in Domain.Arrays(Domain.WordsOfLength(g.N), count) select (g, words);

    [Property]
    public Law The_levels_are_the_sums_of_subsets_of_the_weights() => Cases.AnyWindows.ForAll(w =>
        Same(new SubstitutionChannel(w).Levels, Literal.Words(w.Length).Select(x => Literal.Read(w.Weights, x)[w.Length - 1]).Distinct().Order()));

    [Property(cases: 40)]
    public Law Edges_are_counted_alike_on_every_path_for_long_windows_with_few_or_many_levels() =>
        (from zeros in Domain.Between(0, 16) from w in Domain.Of<int[]>([1, 1], [1, 2, 4], [5, 1, 2, 9, 20]) from most in Domain.Between(1, 9) select (w: Window.Weighted([.. new int[zeros], .. w]), most)).ForAll(c =>
        {
            var reads = Literal.Words(7).ConvertAll(x => Literal.Read(c.w.Weights, x));
            var pairs = reads.Select((a, i) => reads.Take(i).Count(b => a.Zip(b).Count(entry => entry.First != entry.Second) <= c.most)).Sum();
            return All(Enum.GetValues<Instructions>(), use => Equal(new ReadPlanes(c.w, 7, use).PairsWithin((byte)c.most), pairs));
        });

    [Fact, Trait("Speed", "slow")]
    public void A_window_with_too_many_levels_is_refused() => Assert.Contains("number of levels", Refusal(() => new SubstitutionChannel(Window.Weighted(Span(0, 20).Select(k => 1 << k)))));

    [Property]
    public Law The_channel_changes_exactly_t_entries() => Noise.ForAll(c => Equal(c.Noisy.DistanceTo(c.W.Read(c.X)), c.T));

    [Property]
    public Law The_channel_puts_out_levels_only() => Noise.ForAll(c => !c.Noisy.Entries.Except(new SubstitutionChannel(c.W).Levels).Any());

    [Property(cases: 20)]
    public Law The_channel_reaches_every_place_and_every_other_level() => (from x in Domain.WordsOfLength(3) from random in Cases.Randoms select (x, random)).ForAll(c =>
        Equal(Span(1, 600).Select(_ => new SubstitutionChannel(Window.Uniform(3)).Transmit(c.x, 1, c.random)).Distinct().Count(), 5 * 3));

    [Property]
    public Law Words_are_adjacent_when_distinct_and_within_2t() => (from c in Cases.Pairs from t in Domain.Between(0, 8) select (c.X, c.Y, g: new ReadGraph(c.Window, c.X.Length, t))).ForAll(c =>
        Equal(c.g.Adjacent(c.X, c.Y), Literal.Distance(c.g.Window.Weights, $"{c.X}", $"{c.Y}") <= 2 * c.g.T) & !c.g.Adjacent(c.X, c.X));

    [Property]
    public Law Adjacent_words_can_be_confused_by_t_substitutions_in_each() => Cases.Pairs.ForAll(c =>
    {
        var (a, b) = (c.Window.Read(c.X), c.Window.Read(c.Y));
        var t = Span(0, a.Length).First(errors => new ReadGraph(c.Window, c.X.Length, errors).Adjacent(c.X, c.Y));
        var midway = a.Differences(b).Take(t).Aggregate(a, (read, i) => read.With(i, b[i]));
        return midway.DistanceTo(b) is var rest && rest <= t && rest >= t - 1;
    });

    [Property(cases: 50)]
    public Law The_edges_are_the_adjacent_pairs() => Cases.SmallGraphs.ForAll(g =>
    {
        var words = Literal.Words(g.N);
        return Same(g.Edges(), from u in Span(0, words.Count - 1) from v in Span(u + 1, words.Count - 1) where Literal.Distance(g.Window.Weights, words[u], words[v]) <= 2 * g.T select (u, v));
    });

    [Property(cases: 50)]
    public Law Counting_edges_agrees_with_listing_them() => Cases.Graphs(9).ForAll(g => Equal(g.EdgeCount(), g.Edges().Count()));

    [Property]
    public Law Bit_planes_give_the_read_distance_on_the_vector_and_the_portable_path() => (from g in Cases.Graphs(9) from u in Domain.Between(0, (1 << g.N) - 1) from use in Domain.Of(Enum.GetValues<Instructions>()) select (g, u, use)).ForAll(c =>
    {
        var (words, planes) = (Literal.Words(c.g.N), new ReadPlanes(c.g.Window, c.g.N, c.use));
        var row = planes.NewRow();
        row.AsSpan().Fill(99);
        planes.Distances(c.u, row);
        return Same(row.Take(words.Count).Skip(c.u + 1).Select(distance => (int)distance), words.Skip(c.u + 1).Select(y => Literal.Distance(c.g.Window.Weights, words[c.u], y)));
    });

    [Property]
    public Law A_clique_has_no_far_pair_and_an_independent_set_no_near_one() => Lists.ForAll(c =>
    {
        var near = (from x in c.Words from y in c.Words where x != y select Literal.Distance(c.G.Window.Weights, $"{x}", $"{y}") <= 2 * c.G.T).ToList();
        return Equal((c.G.IsClique(c.Words), c.G.IsIndependent(c.Words)), (!near.Contains(false), !near.Contains(true)));
    });

    [Property]
    public Law The_closest_pair_is_the_first_at_the_least_distance() => Lists.ForAll(c => Equal(
        WordPair.Closest(c.G.Window, c.Words),
        (from i in Span(0, c.Words.Length - 1) from y in c.Words.Skip(i + 1) select new WordPair(c.G.Window, c.Words[i], y)).MinBy(pair => Literal.Distance(c.G.Window.Weights, $"{pair.X}", $"{pair.Y}"))));

    [Property(cases: 30)]
    public Law No_code_is_larger_than_the_papers_cover() => Cases.SmallCovers.Where(c => c.N <= 5).ForAll(c => AtMost(Literal.LargestCode(Window.Uniform(c.L).Weights, c.N, c.T), c.Cover.Count));
}
