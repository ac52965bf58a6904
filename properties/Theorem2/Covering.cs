namespace ReadCodes.Properties;

/// <summary>Lemma 2 and Theorem 2: the sets cover, they partition, and they are cliques.</summary>
[Trait("Claim", "theorem-2")]
public class Covering
{
    private static readonly Domain<(CoverWord C, Word Other)> Neighbours =
        from c in Cases.Mates from i in Domain.Between(1, c.Y.Length) from swap in Domain.Of(false, true) select (c.C, swap && i > 1 ? c.Y.Flip(i - 1, i) : c.Y.Flip(i));

    [Property(cases: 30), Trait("Claim", "lemma-2")]
    public Law Q_m_p_holds_every_word_of_m_blocks_exactly_once() => Cases.SmallBlockCovers.ForAll(c =>
        Same(new BlockCover(c.M, c.P, c.T).Cliques().SelectMany(clique => clique.Members()).Order(), Word.All(2 * c.P * c.M)));

    [Property, Trait("Claim", "lemma-2")]
    public Law The_free_blocks_are_the_first_t_special_ones() => Cases.CoverWords.ForAll(c => Same(c.Clique.FreeBlocks, Literal.SpecialPlaces($"{c.X}", c.Window.Length, c.P).Take(c.T)));

    [Property, Trait("Claim", "lemma-2")]
    public Law A_word_is_alone_just_when_it_has_no_special_block() => Cases.CoverWords.Where(c => c.P > 1).ForAll(c =>
        Equal(c.Clique.Members().Count() == 1, !Literal.Blocks($"{c.X}", c.Window.Length, c.P).Intersect(Literal.Special(c.P)).Any()));

    [Property, Trait("Claim", "lemma-2")]
    public Law Cutting_a_word_at_its_first_special_blocks_gives_the_tuple_of_its_set() => Cases.CoverWords.Where(c => c.SpecialBlocks > 0).ForAll(c =>
    {
        var blocks = Literal.Blocks($"{c.X}", c.Window.Length, c.P);
        var cuts = Literal.SpecialPlaces($"{c.X}", c.Window.Length, c.P).Take(c.T).ToList();
        Word[] gamma = [.. cuts.Prepend(0).Zip(cuts.Append(blocks.Count + 1), (after, before) => Word.Parse(string.Concat(blocks[after..(before - 1)])))];
        return c.Cover.BlockCover.Q(gamma, cuts.Aggregate(0, (j, cut) => (2 * j) + Literal.At(blocks[cut - 1], 1))).Contains(Word.Parse(string.Concat(blocks)));
    });

    [Property, Trait("Claim", "lemma-2-literal")]
    public Law For_even_l_the_two_readings_of_Lemma_2_place_the_blocks_alike() => Cases.Covers.Where(c => c.L % 2 == 0).ForAll(c =>
        new Permutation(2 * c.P * c.M, c.L, c.P) is var literal && Span(1, literal.N).All(i => literal.Source(i) == c.Cover.Permutation.Source(i)));

    [Property(cases: 40)]
    public Law Q_p_lists_the_sets_of_the_theorem() => Cases.SmallCovers.ForAll(c => Same(Cases.Sorted(c.Cover.Cliques().Select(clique => clique.Members())), Cases.Sorted(Literal.Cover(c.N, c.L, c.P, c.T))));

    [Property(cases: 40)]
    public Law Q_p_partitions_the_words() => Cases.SmallCovers.ForAll(c => Same(c.Cover.Cliques().SelectMany(clique => clique.Members()).Order(), Word.All(c.N)));

    [Property(cases: 40)]
    public Law Every_listed_set_is_a_clique() => Cases.SmallCovers.ForAll(c => c.Cover.Cliques().All(clique => new ReadGraph(Window.Uniform(c.L), c.N, c.T).IsClique(clique.Members())));

    [Property(cases: 40)]
    public Law Looking_up_a_member_finds_the_listed_set() => Cases.SmallCovers.ForAll(c => c.Cover.Cliques().All(clique => clique.Members().All(x => c.Cover.CliqueOf(x).Equals(clique))));

    [Property(cases: 50)]
    public Law The_clique_of_a_long_word_is_the_one_that_the_proof_finds() => Cases.CoverWords.Where(c => c.X.Length * (int)c.Clique.Size < 40_000).ForAll(c =>
        Same(c.Clique.Members().Select(member => $"{member}"), Literal.CliqueOf($"{c.X}", c.Window.Length, c.P, c.T)));

    [Property]
    public Law Every_word_is_in_its_own_clique_and_no_word_of_another_length_is() => Cases.CoverWords.ForAll(c => c.Clique.Contains(c.X) && !c.Clique.Contains(c.X.Slice(1, c.X.Length + 1)));

    [Property]
    public Law All_members_have_the_same_clique() => Cases.Mates.ForAll(c => EqualityLaws(c.C.Clique, c.C.Cover.CliqueOf(c.Y), c.C.Cover.CliqueOf(c.Y.Flip(1))));

    [Property]
    public Law Membership_agrees_with_the_list_on_near_misses() => Neighbours.Where(c => c.C.Clique.Size <= 64).ForAll(c => Equal(c.C.Clique.Contains(c.Other), c.C.Clique.Members().Contains(c.Other)));

    [Property]
    public Law A_clique_with_k_free_blocks_has_p_to_the_k_distinct_members() => Cases.CoverWords.Where(c => c.Clique.Size <= 125).ForAll(c =>
        Equal(c.Clique.Members().Distinct().Count(), c.Clique.Size) & Equal((double)c.Clique.Size, Math.Pow(c.P, Math.Min(c.T, c.SpecialBlocks))));

    [Property]
    public Law Two_members_are_within_read_distance_2t() => Cases.Mates.ForAll(c => AtMost(Literal.Distance(c.C.Window.Weights, $"{c.C.X}", $"{c.Y}"), 2 * c.C.T));

    [Property]
    public Law The_read_distance_of_two_members_is_twice_the_Hamming_distance_of_their_h() => (from c in Cases.CoverWords let k = c.Clique.FreeBlocks.Count from h in Domain.Arrays(Domain.Arrays(Domain.Between(1, c.P), k), 2) select (c, h))
        .ForAll(k => Equal(k.c.Window.Distance(k.c.Clique.Member(k.h[0]), k.c.Clique.Member(k.h[1])), 2 * k.h[0].Zip(k.h[1]).Count(pair => pair.First != pair.Second)));

    [Property]
    public Law Freeing_one_block_more_than_t_would_break_the_clique() => Cases.CoverWords.Where(c => c.P > 1 && c.SpecialBlocks > c.T).ForAll(c =>
        (c with { T = c.T + 1 }).Clique is var larger && !new ReadGraph(c.Window, c.X.Length, c.T).Adjacent(larger.Member([.. Span(0, c.T).Select(_ => 1)]), larger.Member([.. Span(0, c.T).Select(_ => 2)])));

    [Property]
    public Law Members_share_the_unused_coordinates_z() => Cases.Mates.ForAll(c =>
        Literal.Sources(c.Y.Length, c.C.Window.Length, c.C.P).Skip(2 * c.C.P * c.C.Cover.Permutation.Blocks).All(i => c.C.X[i] == c.Y[i]));

    [Property]
    public Law Changing_z_moves_the_whole_clique_along() => (from c in Cases.Mates let pi = c.C.Cover.Permutation from i in Domain.Between((2 * pi.P * pi.Blocks) + 1, pi.N) select (c.C, c.Y, place: pi.Source(i)))
        .ForAll(c => c.C.Cover.CliqueOf(c.C.X.Flip(c.place)) is var moved && moved.Contains(c.Y.Flip(c.place)) && !moved.Contains(c.Y));

    [Property]
    public Law Members_have_their_special_blocks_in_the_same_places() => Cases.Mates.ForAll(c =>
        Same(Literal.SpecialPlaces($"{c.Y}", c.C.Window.Length, c.C.P), Literal.SpecialPlaces($"{c.C.X}", c.C.Window.Length, c.C.P)));

    [Property]
    public Law Complementing_maps_cliques_to_cliques() => Cases.Mates.ForAll(c => c.C.Cover.CliqueOf(c.C.X.Complement()).Contains(c.Y.Complement()));

    [Property]
    public Law Raising_t_only_merges_cliques() => Cases.Mates.ForAll(c => (c.C with { T = c.C.T + 1 }).Clique is var merged && merged.Contains(c.Y) && merged.Equals(c.C.Clique) == c.C.SpecialBlocks <= c.C.T);

    [Property]
    public Law Appending_symbols_keeps_members_together() => (from c in Cases.Mates from more in Domain.Words select (c.C, c.Y, more))
        .ForAll(c => (c.C with { X = Word.Concat(c.C.X, c.more) }).Clique.Contains(Word.Concat(c.Y, c.more)));

    [Fact, Trait("Speed", "slow")]
    public void A_word_of_a_million_symbols_finds_a_clique_too_large_to_list()
    {
        var x = Word.Of(1_000_000, i => i % 3 == 2 ? 1 : 0);
        var clique = new CliqueCover(x.Length, 3, 10, 1000).CliqueOf(x);
        Assert.Equal(System.Numerics.BigInteger.Pow(10, 1000), clique.Size);
        Assert.Equal(2000, Window.Uniform(3).Distance(x, clique.Members().First()));
    }

    [Theory]
    [InlineData("011010", 2, "{011010, 011100}")]
    [InlineData("011010100101", 2, "{011010100011, 011010100101, 011100100011, 011100100101}")]
    [InlineData("010010010010010010010010010010", 5, "{32 words, among them 010010010010010010010010010010}")]
    public void Cliques_print_their_sorted_members(string word, int t, string expected) => Assert.Equal(expected, new CliqueCover(word.Length, 3, 2, t).CliqueOf(Word.Parse(word)).ToString());
}
