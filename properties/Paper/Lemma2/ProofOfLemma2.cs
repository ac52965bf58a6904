namespace ReadCodes.Properties;

/// <summary>
/// The proof of Lemma 2, one step to a property: the sets of Q(m,p) are cliques, and they cover.
/// Then each hypothesis is needed.
/// </summary>
[Trait("Claim", "lemma-2"), Properties(Arbitrary = [typeof(ProofOfLemma2)])]
public class ProofOfLemma2
{
    private static readonly Domain<BlockCoverCase> Listable =
        from p in Domain.Between(1, 2)
        from m in Domain.Between(1, 5 - p)
        from t in Domain.Between(1, 3)
        select new BlockCoverCase(m, p, t);

    public static Arbitrary<Candidate> Candidates => (
        from c in Cases.Mates
        from place in Domain.Between(0, 2 * c.P * c.Cover.Permutation.Blocks)
        from keep in Domain.Of(false, true)
        let y = keep || place == 0 ? c.Y : c.Y.Flip(c.Cover.Permutation.Source(place))
        select new Candidate(c.C, y)).ToArbitrary();

    [Property]
    public Property Two_members_of_a_set_differ_only_in_its_free_blocks_and_there_within_one_family(Mates c)
    {
        var blocks = LiteralBlocks(c.C).Zip(LiteralBlocks(c.C with { X = c.Y })).ToList();
        var differing = Span(1, blocks.Count).Where(block => blocks[block - 1].First != blocks[block - 1].Second);
        return All(differing, block =>
        {
            var (own, other) = blocks[block - 1];
            return c.Clique.FreeBlocks.Contains(block) && Literal.Family(own[..2], c.P).Contains(other);
        });
    }

    [Property]
    public Property The_members_of_a_set_from_Gamma_i_are_within_2i_of_each_other(Mates c) =>
        AtMost(LiteralDistance(c.Window, c.X, c.Y), 2 * c.Clique.FreeBlocks.Count)
        .Needing(5, "i < t", c.SpecialBlocks < c.T);

    // The paper cites another paper for i = 1, which Lemma 1 leaves out.
    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property The_members_of_a_set_from_Gamma_1_are_at_distance_2(CoverWord c)
    {
        var members = (c with { T = 1 }).Clique.Members().ToList();
        int Distance(int[] two) => LiteralDistance(c.Window, members[two[0] - 1], members[two[1] - 1]);
        return All(Tuples.Subsets(c.P, 2), two => Equal(Distance(two), 2));
    }

    // As printed, Lemma 1 has only plain blocks before a differing one. The proof needs the wider form.
    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property Two_members_may_share_a_special_block_before_the_one_in_which_they_differ(CoverWord c) =>
        (c.SpecialBlocks >= 2).Implies(() =>
        {
            var clique = (c with { T = 2 }).Clique;
            var x = c with { X = clique.Member(1, 1) };
            var y = c with { X = clique.Member(1, 2) };
            var before = LiteralBlocks(x).Zip(LiteralBlocks(y)).TakeWhile(pair => pair.First == pair.Second);
            return Equal(before.Select(pair => pair.First).Count(Literal.Special(c.P).Contains), 1)
                & Equal(c.Window.Distance(x.X, y.X), 2);
        });

    [Property]
    public Property A_word_is_in_the_unpermuted_set_just_when_its_blocks_are_in_the_set(Candidate c)
    {
        var isMember = c.Clique.Contains(c.Y);
        return Equal(isMember, SetOf(c.C).Contains(BlocksOf(c.C with { X = c.Y })))
            .Needing(20, "a member", isMember)
            .Needing(15, "no member", !isMember);
    }

    [Property]
    public Property The_free_blocks_are_the_first_t_of_the_exhaustive_set_I(CoverWord c) =>
        Same(c.Clique.FreeBlocks, LiteralSpecialPlaces(c).Take(c.T))
        .Needing(4, "some special blocks, but fewer than t", c.SpecialBlocks > 0 && c.SpecialBlocks < c.T)
        .Needing(20, "more than t special blocks", c.SpecialBlocks > c.T);

    [Property]
    public Property If_I_is_empty_the_word_is_a_singleton(CoverWord c) => (c.SpecialBlocks == 0).Implies(() =>
        Same(SetOf(c).Members(), [BlocksOf(c)]).Needing(20, "a block", c.Cover.Permutation.Blocks > 0));

    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public bool Cutting_a_word_at_its_first_special_blocks_gives_the_tuple_of_its_set(CoverWord c)
    {
        var blocks = LiteralBlocks(c);
        var alphas = Word.Parse(string.Concat(Cuts(c).Select(cut => blocks[cut - 1][0])));
        return c.Cover.BlockCover.Q(Parts(c), j: (int)alphas.Rank()).Contains(BlocksOf(c));
    }

    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property The_special_blocks_of_the_word_give_its_h_in_that_set(CoverWord c)
    {
        var blocks = LiteralBlocks(c);
        var special = Cuts(c).Select(cut => blocks[cut - 1]);
        int[] h = [.. special.Select(block => Literal.Family(block[..2], c.P).IndexOf(block) + 1)];
        return Equal(SetOf(c).Member(h), BlocksOf(c));
    }

    [Property(cases: 40, Arbitrary = [typeof(FewBlocks)])]
    public Property If_I_has_fewer_than_t_members_the_tuple_is_in_Gamma_I_and_otherwise_in_Gamma_t(CoverWord c) =>
        Equal(c.Cover.BlockCover.Gamma(Math.Min(c.T, c.SpecialBlocks)).Count(Parts(c).SequenceEqual), 1)
        .Needing(10, "fewer than t", c.SpecialBlocks < c.T)
        .Needing(5, "more than t", c.SpecialBlocks > c.T);

    [EveryCase]
    public void Q_m_p_holds_every_word_of_m_blocks_exactly_once() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var members = new BlockCover(c.M, c.P, c.T).Cliques().SelectMany(clique => clique.Members());
        return Same(members.Order(), Word.All(2 * c.P * c.M));
    });

    [Property, Trait("Claim", "lemma-2-literal")]
    public Property For_even_l_the_two_readings_place_the_blocks_alike(CoverSize c) => (c.L % 2 == 0).Implies(() =>
    {
        var literal = new Permutation(2 * c.P * c.M, c.L, c.P);
        var inPlace = c.Cover.Permutation;
        return All(Span(1, literal.N), i => Equal(literal.Source(i), inPlace.Source(i))).Needing(50, "a block", c.M > 0);
    });

    [Property, Trait("Claim", "lemma-2-literal")]
    public Property For_even_l_the_sets_are_cliques_of_G_2pm_as_printed(Mates c) =>
        (c.Window.Length % 2 == 0).Implies(() =>
        {
            string AtLength2pm(CoverWord word) => Literal.Unpermute($"{BlocksOf(word)}", word.Window.Length, word.P);
            var distance = Literal.Distance(c.Window.Weights, AtLength2pm(c.C), AtLength2pm(c.C with { X = c.Y }));
            return AtMost(distance, 2 * c.T);
        });

    [EveryCase, Trait("Claim", "lemma-2-literal")]
    public void For_odd_l_the_blocks_must_keep_their_places_in_the_longer_word() => (
        from half in Domain.Between(1, 4)
        from bands in Domain.Between(1, half + 1)
        from p in Domain.Between(4, 9)
        select (w: Window.Uniform((2 * half) + 1), m: half * bands, p))
        .Needing(30, "a whole sub-matrix at length 2pm", c => 2 * c.m >= c.w.Length)
        .ForEvery(c =>
        {
            // The set whose last block is special, after blocks of zeros.
            var literal = new Permutation(2 * c.p * c.m, c.w.Length, c.p);
            var zeros = Word.Zeros(2 * c.p * (c.m - 1));
            var members = Lambda.First(c.p).Select(block => literal.Invert(Word.Concat(zeros, block)));
            return !new ReadGraph(c.w, literal.N, t: 2).IsClique(members);
        });

    [EveryCase]
    public void The_last_part_of_Gamma_t_must_be_free_as_soon_as_m_exceeds_t() => Listable.ForEvery(c =>
    {
        // In the cover for t + 1, the sets with at most t free blocks are those whose last part is plain.
        var withPlainTail = new BlockCover(c.M, c.P, c.T + 1).Cliques().Where(clique => clique.FreeBlocks.Count <= c.T);
        return Equal(CoveredBy(withPlainTail) < c.Words, c.M > c.T).Needing(10, "m > t", c.M > c.T);
    });

    [Property(Arbitrary = [typeof(Only.WordsWithMates)])]
    public Property Freeing_one_block_more_than_t_would_break_the_clique(CoverWord c) =>
        (c.SpecialBlocks > c.T).Implies(() =>
        {
            var larger = (c with { T = c.T + 1 }).Clique;
            var x = larger.Member([.. Enumerable.Repeat(1, c.T + 1)]);
            var y = larger.Member([.. Enumerable.Repeat(2, c.T + 1)]);
            return !new ReadGraph(c.Window, c.X.Length, c.T).Adjacent(x, y);
        });

    // The pairs of a block that starts one symbol late are torn apart by the inverse of π_p.
    // It then costs more than the 2 entries that each of the t free blocks may cost.
    [EveryCase]
    public void A_special_block_must_start_where_a_block_does() => (
        from l in Domain.Between(3, 9)
        from p in Domain.Between(3, 9)
        select (w: Window.Uniform(l), pi: new Permutation(2 * p * l, l, p), family: Lambda.First(p))).ForEvery(c =>
        {
            Word OneSymbolLate(Word block) => c.pi.Invert(block.Slice(0, c.pi.N));
            return MoreThan(c.w.Distance(OneSymbolLate(c.family.First()), OneSymbolLate(c.family.Last())), 2);
        });

    private static Word BlocksOf(CoverWord c) => Word.Parse(string.Concat(LiteralBlocks(c)));

    private static Clique SetOf(CoverWord c) => c.Cover.BlockCover.CliqueOf(BlocksOf(c));

    private static List<int> Cuts(CoverWord c) => [.. LiteralSpecialPlaces(c).Take(c.T)];

    // u, v_1, … and w: what lies before, between and after the cuts.
    private static Word[] Parts(CoverWord c)
    {
        var blocks = LiteralBlocks(c);
        int[] bounds = [0, .. Cuts(c), blocks.Count + 1];
        return [.. bounds.Zip(bounds.Skip(1), (after, before) => Word.Parse(string.Concat(blocks[after..(before - 1)])))];
    }

    private static int CoveredBy(IEnumerable<Clique> cliques) =>
        cliques.SelectMany(clique => clique.Members()).Distinct().Count();

    /// <summary>A word, and a member of its clique that may have one symbol of a block flipped.</summary>
    public sealed record Candidate(CoverWord C, Word Y) : CaseWithAClique(C);

    // Words of so few blocks that Γ_k can be listed, with at least one special block.
    private static class FewBlocks
    {
        public static Arbitrary<CoverWord> Words => (
            from c in Listable
            let block = Cases.OneOf(Domain.Of([.. Lambda.First(c.P)]), Domain.WordsOfLength(2 * c.P))
            from blocks in Domain.Arrays(block, c.M)
            let word = new CoverWord(Window.Uniform(2), c.P, c.T, Word.Concat(blocks))
            where word.SpecialBlocks > 0
            select word).ToArbitrary();
    }

    private sealed record BlockCoverCase(int M, int P, int T)
    {
        public BlockCover Cover => new(M, P, T);

        public int Words => 1 << (2 * P * M);
    }
}
