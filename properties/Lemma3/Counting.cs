using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The proof of Lemma 3 step by step, and the bound that it gives.</summary>
[Trait("Claim", "lemma-3")]
public class Counting
{
    private static readonly Domain<(BigInteger N, int L, int T)> Huge =
        from bits in Domain.Between(8, 1024) from less in Domain.Between(0, 100) from l in Domain.Between(2, 9) from t in Domain.Between(1, 5) select ((BigInteger.One << bits) - less, l, t);

    [Property(cases: 30)]
    public Law The_singletons_number_the_plain_blocks_to_the_m() => Cases.SmallBlockCovers.ForAll(c =>
        Equal(new BlockCover(c.M, c.P, c.T).Cliques().Count(clique => clique.FreeBlocks.Count == 0), BigInteger.Pow((1 << (2 * c.P)) - (2 * c.P), c.M)));

    [Property(cases: 30)]
    public Law Below_t_Gamma_i_has_m_choose_i_placings_of_plain_blocks() => Cases.SmallBlockCovers.ForAll(c =>
        All(Span(1, c.T), i => Equal(new BlockCover(c.M, c.P, c.T + 1).Gamma(i).Count(), Literal.GammaSize(c.M, c.P, i, freeTail: false))));

    [Property(cases: 30)]
    public Law Gamma_t_is_counted_by_the_place_of_its_last_special_block() => Cases.SmallBlockCovers.ForAll(c =>
        Equal(new BlockCover(c.M, c.P, c.T).Gamma(c.T).Count(), Literal.GammaSize(c.M, c.P, c.T, freeTail: true)));

    [Property(cases: 30)]
    public Law There_are_r_minus_1_choose_t_minus_1_ways_to_end_at_block_r() => Cases.SmallBlockCovers.ForAll(c => All(Span(1, c.M), r => Equal(
        new BlockCover(c.M, c.P, c.T).Gamma(c.T).Where(gamma => gamma[^1].Length == 2 * c.P * (c.M - r)).DistinctBy(gamma => string.Join(',', gamma.Select(part => part.Length))).Count(),
        Literal.Choose(r - 1, c.T - 1))));

    [Property(cases: 30)]
    public Law Each_tuple_of_Gamma_i_gives_2_to_the_i_sets() => Cases.SmallBlockCovers.ForAll(c =>
    {
        var cover = new BlockCover(c.M, c.P, c.T);
        return All(Span(1, c.T), i => Equal(cover.Cliques().Distinct().Count(clique => clique.FreeBlocks.Count == i), cover.Gamma(i).Count() << i));
    });

    [Property]
    public Law Q_m_p_is_the_sum_of_the_proof_at_any_size() => Cases.Covers.ForAll(c =>
        Equal(c.Cover.BlockCover.Count, Span(0, c.T).Select(i => Literal.GammaSize(c.M, c.P, i, i == c.T) << i).Aggregate(BigInteger.Add)));

    [Property(cases: 40)]
    public Law The_count_is_the_number_of_sets_in_the_literal_cover() => Cases.SmallCovers.ForAll(c => Equal(c.Cover.Count, Literal.Cover(c.N, c.L, c.P, c.T).Count));

    [Property(cases: 40)]
    public Law The_count_is_the_sum_over_words_of_one_over_the_size_of_their_clique() => Cases.SmallCovers.ForAll(c => Close((double)c.Cover.Count, Word.All(c.N).Sum(x => 1 / (double)c.Cover.CliqueOf(x).Size)));

    [Property]
    public Law A_symbol_that_completes_no_block_doubles_the_count() => Cases.Covers.Where(c => (c with { N = c.N + 1 }).M == c.M).ForAll(c => Equal((c with { N = c.N + 1 }).Cover.Count, 2 * c.Cover.Count));

    [Property]
    public Law The_first_block_is_plain_or_uses_up_one_substitution() => Cases.Covers.ForAll(c => Equal(
        new BlockCover(c.M + 1, c.P, c.T + 1).Count,
        ((BigInteger.Pow(4, c.P) - (2 * c.P)) * new BlockCover(c.M, c.P, c.T + 1).Count) + (2 * new BlockCover(c.M, c.P, c.T).Count)));

    [Property]
    public Law With_t_at_least_m_each_block_falls_into_its_own_classes() => (from c in Cases.Covers from more in Domain.Of(0, 1, 1_000_000) select c with { T = Math.Max(1, c.M) + more })
        .ForAll(c => Equal(c.Cover.BlockCover.Count, BigInteger.Pow(BigInteger.Pow(4, c.P) - (2 * c.P) + 2, c.M)));

    [Property]
    public Law With_p_1_or_no_block_every_word_is_alone() => Cases.Covers.ForAll(c =>
        All([c with { P = 1 }, c with { P = c.N + 1 }], k => Equal(k.Cover.Count, BigInteger.One << c.N) & Equal(CoverBound.Redundancy(k.N, k.L, k.P, k.T), 0)));

    [Property]
    public Law Raising_t_lowers_the_count_until_t_reaches_m() => Cases.Covers.Where(c => c.P > 1).ForAll(c => Equal(((c with { T = c.T + 1 }).Cover.Count - c.Cover.Count).Sign, c.T < c.M ? -1 : 0));

    [Property, Trait("Claim", "equation-2-corrected")]
    public Law The_bound_in_floating_point_is_n_less_the_log_of_the_exact_count() => (from c in Cases.Covers from p in Domain.Between(1, 20) select c with { P = p })
        .ForAll(c => Close(CoverBound.Redundancy(c.N, c.L, c.P, c.T), c.N - BigInteger.Log(c.Cover.Count, 2)));

    [Property]
    public Law For_huge_n_the_bound_is_that_of_a_Poisson_number_of_special_blocks() => (from c in Huge where c.N > ulong.MaxValue from shift in Domain.Between(-2, 2) select (c.N, c.L, c.T, p: ((int)c.N.GetBitLength() / 2) + shift)).ForAll(c =>
    {
        var mean = (double)((c.L / 2 * (c.N / (c.p * c.L)) * 2 * c.p << 60) >> (2 * c.p)) / (1L << 60);
        return Close(CoverBound.Redundancy(c.N, c.L, c.p, c.T), -Math.Log2(Span(0, 300).Sum(i => MathNet.Numerics.Distributions.Poisson.PMF(mean, i) * Math.Pow(c.p, -Math.Min(i, c.T)))));
    });

    [Property]
    public Law For_fixed_p_the_bound_tends_to_t_log_p() => (from c in Huge where c.N > ulong.MaxValue from p in Domain.Between(1, 20) select (c, p)).ForAll(k => Close(CoverBound.Redundancy(k.c.N, k.c.L, k.p, k.c.T), k.c.T * Math.Log2(k.p)));

    [Property(cases: 40)]
    public Law No_p_beats_the_best_one() => (from n in Domain.Size(1, 400) from l in Domain.Between(2, 6) from t in Domain.Between(1, 4) select (n, l, t)).ForAll(c =>
        Equal(CoverBound.Best(c.n, c.l, c.t), Span(1, c.n).Select(p => (p, CoverBound.Redundancy(c.n, c.l, p, c.t))).MaxBy(bound => bound.Item2)));

    [Property(cases: 30), Trait("Claim", "cover-ceiling")]
    public Law The_best_bound_stays_below_t_log_log_n() => Huge.ForAll(c => AtMost(CoverBound.Best(c.N, c.L, c.T).Redundancy, c.T * Math.Log2(BigInteger.Log(c.N, 2))));

    [Property, Trait("Claim", "lemma-4")]
    public Law The_sum_of_Lemma_4_in_logarithms_is_the_printed_sum() => (from n in Domain.Size(60, 3000) from p in Domain.Between(2, 6) select (n, p, m: n / (3 * p))).ForAll(c =>
    {
        double Sum(double lambda) => Math.Log2(Span(0, 2).Sum(i => (double)Literal.Choose(c.m, i) * Math.Pow(lambda, c.m - i) / Math.Pow(2, ((2 * c.p) - 1) * i)));
        return Close(Lemma4.FixedLambda(c.n, c.p, 0.9), Sum(0.9)) & Close(Lemma4.OwnLambda(c.n, c.p), Sum(1 - (2 * c.p / Math.Pow(4, c.p))));
    });

    [Property, Trait("Claim", "lemma-5"), Trait("Claim", "lemma-5-as-applied")]
    public Law The_sum_of_Lemma_5_in_closed_form_is_the_printed_sum() => (from n in Domain.Size(200, 3000) from p in Domain.Between(2, 4) from t in Domain.Between(1, 3) select (n, p, t)).ForAll(c =>
    {
        double Sum(int last, double lambda) => Math.Log2(Span(0, last).Sum(r => (double)Literal.Choose(r + c.t - 1, c.t - 1) * Math.Pow(lambda, r)));
        return Close(Lemma5.FixedLambda(c.n, 0.99, c.t), Sum(c.n, 0.99)) & Close(Lemma5.OwnLambda(c.n, 3, c.p, c.t), Sum((c.n / (3 * c.p)) - c.t, 1 - (2 * c.p / Math.Pow(4, c.p))));
    });

    [Theory]
    [InlineData(6, 3, 2, 1, "56")]
    [InlineData(8, 2, 2, 1, "200")]
    [InlineData(8, 2, 2, 2, "196")]
    [InlineData(12, 2, 2, 3, "2744")]
    [InlineData(13, 4, 3, 2, "7200")]
    [InlineData(60, 4, 3, 3, "604964128288419840")]
    [InlineData(100, 2, 3, 2, "470612528050480660417370652672")]
    public void Counts_agree_with_a_separate_implementation(int n, int l, int p, int t, string cliques) => Assert.Equal(cliques, $"{new CliqueCover(n, l, p, t).Count}");
}
