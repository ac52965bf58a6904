using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>Theorem 2: the steps from Q(m,p) to Q_p, the need for each hypothesis, and the sets that result.</summary>
[Trait("Claim", "theorem-2"), Properties(Arbitrary = [typeof(Covering)])]
public class Covering
{
    public static Arbitrary<MatesAndAPlace> MatesWithAnUnusedPlace => (
        from c in Cases.Mates
        let pi = c.Cover.Permutation
        from place in Domain.Between((2 * pi.P * pi.Blocks) + 1, pi.N)
        select new MatesAndAPlace(c.C, c.Y, pi.Source(place))).ToArbitrary();

    public static Arbitrary<MatesAndAChange> MatesWithAnotherZ => (
        from c in Cases.Mates
        let pi = c.Cover.Permutation
        let inBlocks = 2 * pi.P * pi.Blocks
        from z in Domain.WordsOfLength(pi.N - inBlocks)
        select new MatesAndAChange(c.Window, c.X, c.Y, pi.Invert(Word.Concat(Word.Zeros(inBlocks), z))))
        .ToArbitrary();

    public static Arbitrary<TwoMembers> MembersByTheirH => (
        from c in Cases.WordsWithMates
        let h = Domain.Arrays(Domain.Between(1, c.P), c.Clique.FreeBlocks.Count)
        from first in h
        from second in h
        select new TwoMembers(c, first, second)).ToArbitrary();

    public static Arbitrary<UnequalWeights> WindowsWithUnequalWeights => (
        from w in Domain.Windows
        where w.Weights.Distinct().Count() > 1
        from t in Domain.Between(2, 3)
        select new UnequalWeights(w, t)).ToArbitrary();

    public static Arbitrary<NearMiss> NearMisses => (
        from c in Cases.Mates
        let clique = c.Clique
        where clique.Size <= 64
        from block in Domain.Of([.. clique.FreeBlocks])
        from pair in Domain.Between(1, c.P)
        let first = c.Cover.Permutation.Source((2 * c.P * (block - 1)) + (2 * pair) - 1)
        from other in Domain.Of(c.Y.Flip(first, first + 1), c.Y.Flip(first, first + 1), c.Y.Flip(first))
        select new NearMiss(clique, other)).ToArbitrary();

    [EveryCase]
    public void Q_p_lists_the_sets_of_the_theorem() => Cases.SmallCovers.ForEvery(c =>
    {
        var listed = c.Cover.Cliques().Select(clique => clique.Members());
        return Same(Cases.Sorted(listed), Cases.Sorted(Literal.Cover(c.N, c.L, c.P, c.T)));
    });

    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property After_the_permutation_a_clique_is_a_set_of_Q_m_p_times_one_word_z(CoverWord c) =>
        (c.Clique.Size <= 64).Implies(() =>
        {
            var permuted = Literal.Permute($"{c.X}", c.Window.Length, c.P);
            var inBlocks = 2 * c.P * Literal.M(c.X.Length, c.Window.Length, c.P);

            // For ℓ = 2 the permutation is the identity, so this is the set of Q(m,p).
            var set = Literal.CliqueOf(permuted[..inBlocks], l: 2, c.P, c.T);
            var members = c.Clique.Members().Select(y => Literal.Permute($"{y}", c.Window.Length, c.P));
            return Same(members, set.Select(q => q + permuted[inBlocks..]));
        });

    // So the cliques of Lemma 2, where z is 0, stay cliques for every z.
    [Property]
    public Property The_distance_of_two_members_does_not_depend_on_z(MatesAndAChange c) =>
        Equal(LiteralDistance(c.Window, c.X ^ c.Change, c.Y ^ c.Change), c.Window.Distance(c.X, c.Y))
        .Needing(35, "another z", c.Change.Weight > 0);

    [Property]
    public bool Changing_z_moves_the_whole_clique_along(MatesAndAPlace c)
    {
        var moved = c.Cover.CliqueOf(c.X.Flip(c.Unused));
        return moved.Contains(c.Y.Flip(c.Unused)) && !moved.Contains(c.Y);
    }

    // So no set can be left out, and in particular no z.
    [EveryCase]
    public void Q_p_partitions_the_words() => Cases.SmallCovers.ForEvery(c =>
        Same(c.Cover.Cliques().SelectMany(clique => clique.Members()).Order(), Word.All(c.N)));

    [EveryCase]
    public void Every_listed_set_is_a_clique() => Cases.SmallCovers.ForEvery(c =>
    {
        var graph = new ReadGraph(Window.Uniform(c.L), c.N, c.T);
        return All(c.Cover.Cliques(), clique => graph.IsClique(clique.Members()));
    });

    [Property]
    public Property The_read_distance_of_two_members_is_twice_the_Hamming_distance_of_their_h(TwoMembers c)
    {
        var clique = c.Clique;
        var differing = c.First.Zip(c.Second).Count(h => h.First != h.Second);
        return Equal(c.Window.Distance(clique.Member(c.First), clique.Member(c.Second)), 2 * differing)
            .Needing(20, "two differing blocks", differing >= 2);
    }

    // So a clique with k free blocks has the distances of all words of length k over p letters, doubled.
    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property From_each_member_k_choose_s_times_p_minus_1_to_the_s_others_lie_at_distance_2s(CoverWord c)
    {
        var k = c.Clique.FreeBlocks.Count;
        var atDistance = c.Clique.Members().ToLookup(y => c.Window.Distance(c.X, y));
        return All(Span(0, k), s => Equal(atDistance[2 * s].Count(), Literal.Choose(k, s) * BigInteger.Pow(c.P - 1, s)))
            .Needing(20, "k ≥ 2 and p ≥ 3", k >= 2 && c.P >= 3);
    }

    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property The_members_must_share_z(CoverWord c) => (c.SpecialBlocks >= c.T).Implies(() =>
    {
        // These two members are 2t apart. One more differing symbol shows in a last entry, where no run does.
        var x = c.Clique.Member([.. Enumerable.Repeat(1, c.T)]);
        var y = c.Clique.Member([.. Enumerable.Repeat(2, c.T)]);
        return MoreThan(c.Window.Distance(Word.Concat(x, Word.Parse("0")), Word.Concat(y, Word.Parse("1"))), 2 * c.T);
    });

    [EveryCase]
    public void The_permutation_must_be_that_of_the_windows_own_length() => (
        from l in Domain.Between(2, 9)
        from other in Domain.Between(2, 9)
        where other != l
        from t in Domain.Between(2, 4)
        select (w: Window.Uniform(l), other, t))
        .ForEvery(c => !IsClique(c.w, FullClique(c.other, p: 4, c.t), c.t));

    [Property]
    public bool All_weights_must_be_equal(UnequalWeights c) => !IsClique(c.W, FullClique(c.W.Length, p: 3, c.T), c.T);

    [EveryCase]
    public void Looking_up_a_member_finds_the_listed_set() => Cases.SmallCovers.ForEvery(c =>
        All(c.Cover.Cliques(), clique => All(clique.Members(), x => Equal(c.Cover.CliqueOf(x), clique))));

    [Property]
    public Property A_clique_contains_the_members_that_the_proof_finds_and_no_word_of_another_length(CoverWord c) =>
        (c.X.Length * c.Clique.Size < 40_000).Implies(() =>
        {
            var clique = c.Clique;
            var members = Literal.CliqueOf($"{c.X}", c.Window.Length, c.P, c.T);
            return All(members, y => clique.Contains(Word.Parse(y)) && !clique.Contains(Word.Parse(y + "0")))
                .Needing(20, "a mate", clique.Size > 1);
        });

    [Property]
    public Property All_members_have_the_same_clique(Mates c) =>
        EqualityLaws(c.Clique, same: c.Cover.CliqueOf(c.Y), different: c.Cover.CliqueOf(c.Y.Flip(1)));

    [Property]
    public Property Membership_agrees_with_the_list_on_near_misses(NearMiss c) =>
        Equal(c.Clique.Contains(c.Other), c.Clique.Members().Contains(c.Other))
        .Needing(8, "a member", c.Clique.Contains(c.Other))
        .Needing(30, "no member", !c.Clique.Contains(c.Other));

    [Property]
    public Property A_clique_with_k_free_blocks_has_p_to_the_k_distinct_members(CoverWord c) =>
        (c.Clique.Size <= 125).Implies(() =>
            Equal(c.Clique.Members().Distinct().Count(), c.Clique.Size)
            & Equal(c.Clique.Size, BigInteger.Pow(c.P, Math.Min(c.T, c.SpecialBlocks)))
                .Needing(20, "two free blocks and p > 1", c.P > 1 && c.SpecialBlocks >= 2));

    [Property]
    public bool Complementing_maps_cliques_to_cliques(Mates c) =>
        c.Cover.CliqueOf(c.X.Complement()).Contains(c.Y.Complement());

    [Property]
    public Property Raising_t_only_merges_cliques(Mates c)
    {
        var merged = (c.C with { T = c.T + 1 }).Clique;
        return (merged.Contains(c.Y) & Equal(merged.Equals(c.Clique), c.SpecialBlocks <= c.T))
            .Needing(10, "at most t special blocks", c.SpecialBlocks <= c.T)
            .Needing(25, "more than t", c.SpecialBlocks > c.T);
    }

    [Property]
    public bool Appending_symbols_keeps_members_together(Mates c, Word more) =>
        (c.C with { X = Word.Concat(c.X, more) }).Clique.Contains(Word.Concat(c.Y, more));

    [Fact, Trait("Speed", "slow")]
    public void A_word_of_a_million_symbols_finds_a_clique_too_large_to_list()
    {
        var x = Word.Of(1_000_000, i => i % 3 == 2 ? 1 : 0);
        var clique = new CliqueCover(x.Length, 3, 10, 1000).CliqueOf(x);
        Assert.Equal(BigInteger.Pow(10, 1000), clique.Size);
        Assert.Equal(2000, Window.Uniform(3).Distance(x, clique.Members().First()));
    }

    [Theory]
    [InlineData("011010", 2, "{011010, 011100}")]
    [InlineData("011010100101", 2, "{011010100011, 011010100101, 011100100011, 011100100101}")]
    [InlineData("010010010010010010010010010010", 5, "{32 words, among them 010010010010010010010010010010}")]
    public void Cliques_print_their_sorted_members(string word, int t, string expected) =>
        Assert.Equal(expected, $"{new CliqueCover(word.Length, 3, 2, t).CliqueOf(Word.Parse(word))}");

    // A clique with t free blocks that lie far apart: the first block of every sixth band of p rows.
    private static Clique FullClique(int l, int p, int t)
    {
        var cover = new CliqueCover(6 * t * p * l, l, p, t);
        var period = 6 * 2 * p * (l / 2);
        var permuted = Word.Of(cover.Permutation.N, i => (i - 1) % period < 2 * p ? i : 0);
        return cover.CliqueOf(cover.Permutation.Invert(permuted));
    }

    private static bool IsClique(Window window, Clique clique, int t) =>
        new ReadGraph(window, clique.Members().First().Length, t).IsClique(clique.Members());

    /// <summary>Two members of a clique, and one of the places outside the blocks.</summary>
    public sealed record MatesAndAPlace(CoverWord C, Word Y, int Unused) : CaseWithAClique(C);

    /// <summary>Two members of a clique, and a word that is 0 in the blocks.</summary>
    public sealed record MatesAndAChange(Window Window, Word X, Word Y, Word Change) : Case;

    /// <summary>A word, and the values of h of two members of its clique.</summary>
    public sealed record TwoMembers(CoverWord C, int[] First, int[] Second) : CaseWithAClique(C);

    public sealed record UnequalWeights(Window W, int T) : Case;

    /// <summary>A clique, and a member with a symbol or a pair of one free block flipped.</summary>
    public sealed record NearMiss(Clique Clique, Word Other) : Case;
}
