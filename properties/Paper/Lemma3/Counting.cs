using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>
/// The proof of Lemma 3 step by step, and the need for each part of its formula. "Plain" is the number of blocks in
/// Λ̃_p.
/// </summary>
[Trait("Claim", "lemma-3")]
public class Counting
{
    [EveryCase]
    public void There_are_4_to_the_p_less_2p_plain_blocks() =>
        Domain.Between(1, 7).ForEvery(p => Equal(Lambda.Plain(p).Count(), Plain(p)));

    [EveryCase]
    public void The_singletons_number_the_plain_blocks_to_the_m() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var singletons = new BlockCover(c.M, c.P, c.T).Cliques().Count(clique => clique.FreeBlocks.Count == 0);
        return Equal(singletons, BigInteger.Pow(Plain(c.P), c.M));
    });

    [EveryCase]
    public void Each_tuple_of_Gamma_i_gives_2_to_the_i_sets_that_no_other_tuple_gives() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var cover = new BlockCover(c.M, c.P, c.T);
        var distinct = cover.Cliques().Distinct().ToList();
        int WithFreeBlocks(int i) => distinct.Count(clique => clique.FreeBlocks.Count == i);
        return All(Span(1, c.T), i => Equal(WithFreeBlocks(i), cover.Gamma(i).Count() << i));
    });

    [EveryCase]
    public void Below_t_Gamma_i_has_m_choose_i_placings_of_plain_blocks() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var cover = new BlockCover(c.M, c.P, c.T + 1);
        return All(Span(1, c.T), i => Equal(cover.Gamma(i).Count(), Literal.GammaSize(c.M, c.P, i, freeTail: false)));
    });

    [EveryCase]
    public void Each_choice_of_i_1_to_i_t_leaves_plain_blocks_and_a_free_tail() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var byChoice = new BlockCover(c.M, c.P, c.T).Gamma(c.T).GroupBy(Lengths);
        return All(byChoice, tuples =>
        {
            var after = tuples.First()[^1].Length / (2 * c.P);
            var plainBefore = c.M - after - c.T;
            return Equal(tuples.Count(), BigInteger.Pow(Plain(c.P), plainBefore) * BigInteger.Pow(4, c.P * after));
        });
    });

    [EveryCase]
    public void There_are_r_minus_1_choose_t_minus_1_ways_to_end_at_block_r() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var choices = new BlockCover(c.M, c.P, c.T).Gamma(c.T).DistinctBy(Lengths).ToList();
        int EndingAt(int r) => choices.Count(gamma => gamma[^1].Length == 2 * c.P * (c.M - r));
        return All(Span(1, c.M), r => Equal(EndingAt(r), Literal.Choose(r - 1, c.T - 1)));
    });

    [EveryCase]
    public void Gamma_t_is_counted_by_the_place_of_its_last_special_block() => Cases.SmallBlockCovers.ForEvery(c =>
        Equal(new BlockCover(c.M, c.P, c.T).Gamma(c.T).Count(), Literal.GammaSize(c.M, c.P, c.T, freeTail: true)));

    // The paper shifts r by t and takes out 4^(p(m−t)). What is left is the sum S, in powers of λ.
    [EveryCase]
    public void Shifting_the_index_turns_that_count_into_a_sum_in_powers_of_lambda() => Cases.SmallBlockCovers.ForEvery(c =>
    {
        var tuples = new BlockCover(c.M, c.P, c.T).Gamma(c.T).Count();
        return Close(tuples, Math.Pow(4, c.P * (c.M - c.T)) * SecondSum(c.M, c.P, c.T));
    });

    [Property]
    public Property Q_m_p_is_the_sum_of_the_proof_at_any_size(CoverSize c)
    {
        var sum = Sum(Span(0, c.T).Select(i => Literal.GammaSize(c.M, c.P, i, freeTail: i == c.T) << i));
        return WithAFreeTail(c, Equal(c.Cover.BlockCover.Count, sum));
    }

    [Property]
    public Property Taking_out_2_to_the_2pm_leaves_the_printed_bracket(CoverSize c)
    {
        var factor = Math.Pow(2, -((2 * c.P) - 1) * c.T);
        var bracket = FirstSum(c.M, c.P, lastI: c.T - 1) + (factor * SecondSum(c.M, c.P, c.T));
        var logCount = BigInteger.Log(c.Cover.BlockCover.Count, 2);
        return WithAFreeTail(c, Close(logCount - (2 * c.P * c.M), Math.Log2(bracket)));
    }

    [EveryCase]
    public void Each_set_of_Q_m_p_gives_one_set_of_Q_p_for_each_z() => Cases.SmallCovers.ForEvery(c =>
    {
        var wordsZ = 1 << (c.N - (2 * c.P * c.M));
        return Equal(c.Cover.Cliques().Distinct().Count(), wordsZ * c.Cover.BlockCover.Cliques().Count());
    });

    [EveryCase]
    public void The_count_is_the_number_of_sets_in_the_literal_cover() => Cases.SmallCovers.ForEvery(c =>
        Equal(c.Cover.Count, Literal.Cover(c.N, c.L, c.P, c.T).Count));

    [EveryCase]
    public void The_count_is_the_sum_over_words_of_one_over_the_size_of_their_clique() => Cases.SmallCovers.ForEvery(c =>
        Close((double)c.Cover.Count, Word.All(c.N).Sum(x => 1 / (double)c.Cover.CliqueOf(x).Size)));

    // A symbol that completes a band of p rows brings new blocks, and those merge some sets.
    [Property]
    public Property One_more_symbol_doubles_the_count_unless_p_l_divides_the_new_length(CoverSize c) =>
        (c.P > 1 && c.L > 1).Implies(() =>
        {
            var band = c.P * c.L;
            BigInteger Count(int n) => (c with { N = n }).Cover.Count;
            return All(Span(c.N, c.N + band - 1), n => Equal(Count(n + 1) == 2 * Count(n), (n + 1) % band != 0));
        });

    [Property]
    public Property The_first_block_is_plain_or_uses_up_one_substitution(CoverSize c)
    {
        var ifPlain = Plain(c.P) * new BlockCover(c.M, c.P, c.T + 1).Count;
        var ifSpecial = 2 * new BlockCover(c.M, c.P, c.T).Count;
        return Equal(new BlockCover(c.M + 1, c.P, c.T + 1).Count, ifPlain + ifSpecial);
    }

    [Property]
    public Property With_t_at_least_m_each_block_falls_into_its_own_classes(CoverSize c) =>
        All([0, 1, 1_000_000], more =>
            Equal(new BlockCover(c.M, c.P, Math.Max(1, c.M) + more).Count, BigInteger.Pow(Plain(c.P) + 2, c.M)));

    [Property]
    public Property Raising_t_lowers_the_count_until_t_reaches_m(CoverSize c) => (c.P > 1).Implies(() =>
        Equal((c with { T = c.T + 1 }).Cover.Count.CompareTo(c.Cover.Count), c.T < c.M ? -1 : 0)
        .Needing(20, "t < m", c.T < c.M)
        .Needing(15, "t ≥ m", c.T >= c.M));

    [Property]
    public Property The_second_sum_is_needed_since_a_plain_tail_would_count_too_few_sets(CoverSize c)
    {
        var withPlainTail = Sum(Span(0, c.T).Select(i => Literal.GammaSize(c.M, c.P, i, freeTail: false) << i));
        return WithAFreeTail(c, Equal(withPlainTail.CompareTo(c.Cover.BlockCover.Count), c.M > c.T ? -1 : 0));
    }

    // The 2^i sets of a tuple are disjoint only if the families are, which is why h starts at 1.
    [EveryCase]
    public void The_count_of_plain_blocks_needs_the_two_families_to_be_disjoint() => Domain.Between(1, 7).ForEvery(p =>
        Same(Lambda.First(p).Intersect(Lambda.Second(p)), []));

    [Property]
    public Property m_must_count_whole_sub_matrices_and_not_all_blocks_of_2p_symbols(CoverSize c) =>
        (c.P > 1).Implies(() =>
        {
            // For ℓ = 2 every 2p symbols are a block.
            var withAllBlocks = (c with { L = 2 }).Cover.Count;
            var hasFewer = c.M < c.N / (2 * c.P);
            return Equal(withAllBlocks.CompareTo(c.Cover.Count), hasFewer ? -1 : 0)
                .Needing(25, "fewer sub-matrices than blocks", hasFewer);
        });

    [Theory]
    [InlineData(6, 3, 2, 1, "56")]
    [InlineData(8, 2, 2, 1, "200")]
    [InlineData(8, 2, 2, 2, "196")]
    [InlineData(12, 2, 2, 3, "2744")]
    [InlineData(13, 4, 3, 2, "7200")]
    [InlineData(60, 4, 3, 3, "604964128288419840")]
    [InlineData(100, 2, 3, 2, "470612528050480660417370652672")]
    public void Counts_agree_with_a_separate_implementation(int n, int l, int p, int t, string cliques) =>
        Assert.Equal(cliques, $"{new CliqueCover(n, l, p, t).Count}");

    private static Outcome WithAFreeTail(CoverSize c, Outcome law) =>
        law.Needing(20, "m > t and p > 1", c.M > c.T && c.P > 1);

    private static BigInteger Plain(int p) => BigInteger.Pow(4, p) - (2 * p);

    private static double LambdaOf(int p) => 1 - (2 * p / Math.Pow(4, p));

    private static double FirstSum(int m, int p, int lastI) => Span(0, lastI).Sum(i =>
        Math.Pow(2, i) * (double)Literal.Choose(m, i) * Math.Pow(LambdaOf(p), m - i) / Math.Pow(4, p * i));

    private static double SecondSum(int m, int p, int t) =>
        Span(0, m - t).Sum(r => (double)Literal.Choose(r + t - 1, t - 1) * Math.Pow(LambdaOf(p), r));

    // The lengths of the parts of a tuple, which fix i_1, …, i_t.
    private static string Lengths(IReadOnlyList<Word> gamma) => string.Join(',', gamma.Select(part => part.Length));
}
