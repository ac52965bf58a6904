namespace ReadCodes.Properties;

/// <summary>Definition 4: the families of blocks, the tuples Γ_k and the sets Q_γ.</summary>
[Trait("Claim", "definition-4"), Properties(Arbitrary = [typeof(Blocks)])]
public class Blocks
{
    private static readonly Domain<int> Ps = Domain.Size(1, 130, "p");

    public static Arbitrary<SpecialBlock> SpecialBlocks => (
        from p in Ps
        from h in Domain.Between(1, p)
        from alpha in Domain.Of("01", "10")
        from i in Domain.Between(1, 2 * p)
        select new SpecialBlock(p, Word.Parse(Literal.Family(alpha, p)[h - 1]), i)).ToArbitrary();

    public static Arbitrary<SetOfTheCover> Sets => (
        from c in Cases.SmallBlockCovers
        from k in Domain.Between(1, Math.Min(c.M, c.T))
        let cover = new BlockCover(c.M, c.P, c.T)
        from gamma in Domain.Of([.. cover.Gamma(k)])
        from j in Domain.Between(0, (1 << k) - 1)
        select new SetOfTheCover(cover, c.P, gamma, j)).ToArbitrary();

    [EveryCase]
    public void The_first_family_is_01_repeated_and_then_10() =>
        Ps.ForEvery(p => Same(Texts(Lambda.First(p)), Literal.Family("01", p)));

    [EveryCase]
    public void The_second_family_is_the_complement_of_the_first() =>
        Ps.ForEvery(p => Same(Lambda.Second(p), Lambda.First(p).Select(block => block.Complement())));

    [EveryCase]
    public void The_plain_blocks_are_all_the_others() =>
        Domain.Between(1, 5).ForEvery(p => Same(Texts(Lambda.Plain(p)), Literal.Plain(p)));

    [Property]
    public bool A_special_block_stops_being_one_after_any_flip_or_at_an_odd_length(SpecialBlock c)
    {
        Word[] spoilt = [c.Block.Flip(c.I), Word.Concat(c.Block, Word.Zeros(1)), Word.Empty];
        return Lambda.IsSpecial(c.Block) && !spoilt.Any(Lambda.IsSpecial);
    }

    [Property]
    public Property After_a_swap_a_block_is_special_only_if_it_is_listed(SpecialBlock c)
    {
        var pair = (c.I + 1) / 2;
        var swapped = c.Block.Flip((2 * pair) - 1, 2 * pair);
        return Equal(Lambda.IsSpecial(swapped), Literal.Special(c.P).Contains($"{swapped}"))
            .Needing(5, "a special block", Lambda.IsSpecial(swapped))
            .Needing(30, "a plain one", !Lambda.IsSpecial(swapped));
    }

    [EveryCase]
    public void Gamma_k_lists_the_tuples_of_the_definition() => Cases.SmallBlockCovers.ForEvery(c => All(Span(1, c.T), k =>
    {
        var listed = new BlockCover(c.M, c.P, c.T).Gamma(k).Select(gamma => string.Join('|', gamma));
        var defined = Literal.Gamma(c.M, c.P, k, freeTail: k == c.T).Select(gamma => string.Join('|', gamma));
        return Same(InOrder(listed), InOrder(defined)).Needing(5, "m > t", c.M > c.T);
    }));

    [Property]
    public Property Q_gamma_j_puts_the_families_named_by_j_between_the_parts(SetOfTheCover c)
    {
        var alphas = Literal.Power(["01", "10"], c.Gamma.Count - 1)[c.J];
        return Same(Texts(c.Cover.Q(c.Gamma, c.J).Members()), Literal.Q(Texts(c.Gamma), alphas, c.P));
    }

    [Property]
    public Property The_sets_of_one_tuple_are_disjoint(SetOfTheCover c)
    {
        var own = c.Cover.Q(c.Gamma, c.J).Members();
        var others = Span(0, (1 << (c.Gamma.Count - 1)) - 1).Where(j => j != c.J);
        return All(others, j => Same(c.Cover.Q(c.Gamma, j).Members().Intersect(own), []));
    }

    [EveryCase]
    public void Q_m_p_lists_the_sets_of_the_definition() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var listed = new BlockCover(c.M, c.P, c.T).Cliques().Select(clique => clique.Members());
        return Same(Cases.Sorted(listed), Cases.Sorted(Literal.BlockCover(c.M, c.P, c.T)))
            .Needing(5, "m > t", c.M > c.T);
    });

    [EveryCase]
    public void At_t_1_the_printed_Gamma_1_would_leave_words_uncovered() => (
        from p in Domain.Between(1, 2)
        from m in Domain.Between(2, 3)
        select (p, m)).ForEvery(c =>
        {
            var cover = new BlockCover(c.m, c.p, t: 1);
            var printed = Literal.Gamma(c.m, c.p, 1, freeTail: false);
            return Equal(Sum(cover.Cliques().Select(clique => clique.Size)), 1 << (2 * c.p * c.m))
                & LessThan(printed.Count, cover.Gamma(1).Count());
        });

    /// <summary>A block of Λ_p, and one of its places.</summary>
    public sealed record SpecialBlock(int P, Word Block, int I) : Case;

    /// <summary>What names the set Q_γ^(j).</summary>
    public sealed record SetOfTheCover(BlockCover Cover, int P, IReadOnlyList<Word> Gamma, int J) : Case;
}
