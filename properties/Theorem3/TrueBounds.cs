using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The swap and burst bounds, and the steps of their arguments.</summary>
[Trait("Claim", "theorem-3")]
public class TrueBounds
{
    private static readonly Domain<(int N, int L, int T)> Counted = from n in Domain.Size(1, 600) from l in Domain.Between(2, 6) from t in Domain.Between(1, 6) select (n, l, t);

    private static readonly Domain<(BigInteger N, int L, int T)> Huge =
        from bits in Domain.Between(17, 1024) from more in Domain.Between(0, 9) from l in Domain.Between(2, 9) from t in Domain.Between(1, 6) select ((BigInteger.One << bits) + more, l, t);

    [Property, Trait("Claim", "burst-period")]
    public Law A_step_of_E_is_a_step_of_D_along_its_class() => LimitedPair.Cases.ForAll(c =>
        Literal.Read(c.Window.Weights, $"{c.X}").Zip(Literal.Read(c.Window.Weights, $"{c.Y}"), (a, b) => a - b).Prepend(0).ToList() is var e
        && Span(1, e.Count - 1).All(i => e[i] - e[i - 1] == c.D(i) - c.D(i - c.Window.Length)));

    [Property, Trait("Claim", "burst-period")]
    public Law Where_E_is_zero_a_nonzero_D_has_both_signs() => LimitedPair.Cases.ForAll(c => c.Gaps.Where(gap => gap.B - gap.A > 1 && !c.IsZeroAcross(gap))
        .All(gap => Span(gap.A + 2 - c.Window.Length, gap.A + 1).Select(c.D).ToHashSet().IsSupersetOf([1, -1])));

    [Property, Trait("Claim", "burst-split")]
    public Law At_a_long_gap_the_difference_splits_into_two_whose_reads_do_not_overlap() => LimitedPair.Cases.ForAll(c => All(c.Gaps.Where(gap => gap.B - gap.A >= c.G), gap =>
        Same(c.Window.Read(c.X).Differences(c.Window.Read(Word.Of(c.X.Length, i => i < gap.B ? c.Y[i] : c.X[i]))), c.Support.Where(i => i <= gap.A))));

    [Property, Trait("Claim", "burst-split")]
    public Law Without_the_run_limit_two_entries_can_lie_any_distance_apart() => (from w in Domain.UniformWindows from rows in Domain.Size(1, 300) select (w, rows, x: Word.Of(rows * w.Length, i => i % w.Length == 1 ? 1 : 0)))
        .ForAll(c => Same(c.w.Read(c.x).Differences(c.w.Read(c.x.Slice(0, c.x.Length))), [1, 1 + (c.rows * c.w.Length)]));

    [Property, Trait("Claim", "burst-two-entries")]
    public Law A_burst_starts_and_ends_with_a_unit_entry() => LimitedPair.Cases.ForAll(c =>
        c.Bursts.SelectMany(burst => new[] { burst[0], burst[^1] }).All(i => Math.Abs(c.Window.Read(c.X)[i] - c.Window.Read(c.Y)[i]) == 1));

    [Property, Trait("Claim", "burst-parities"), Trait("Claim", "burst-count")]
    public Law The_parity_difference_of_a_near_pair_is_one_of_the_counted_vectors() => LimitedPair.Cases.Where(c => c.X.Length <= 40 && c.Support.Count <= 4).ForAll(c =>
        Span(1, c.X.Length).Where(i => (c.Window.Read(c.X)[i] - c.Window.Read(c.Y)[i]) % 2 != 0).ToList() is var odd && BurstVectors.EndingAt(odd[^1], c.G, (c.Support.Count + 1) / 2).Any(odd.SequenceEqual));

    [Property, Trait("Claim", "burst-count")]
    public Law The_sharper_count_is_exact_while_one_burst_spans_the_word() => (from n in Domain.Between(1, 14) from t in Domain.Between(1, 3) select (n, t))
        .ForAll(c => Equal(BurstCounts.Vectors(c.n, c.n, c.t), Literal.Words(c.n - 1).Count(rest => rest.Count(symbol => symbol == '1') < 2 * c.t)));

    [Property, Trait("Claim", "burst-count")]
    public Law The_sharper_count_is_exact_once_the_leftmost_burst_may_overhang() => (from n in Domain.Between(1, 14) from span in Domain.Between(1, 4) from t in Domain.Between(1, 3) where n > (t * (span - 1)) + t select (n, span, t)).ForAll(c =>
    {
        // Cover from the right. Each interval must end inside the word, and may reach out of it on the left.
        bool Fits(int[] ones) => ones.Reverse().Aggregate((Count: 0, From: int.MaxValue), (cover, i) => i >= cover.From ? cover : i < c.span ? (99, 0) : (cover.Count + 1, i - c.span + 1)).Count <= c.t;
        var last = c.n + c.span - 1;
        return Equal(BurstCounts.Vectors(c.n, c.span, c.t), Span(0, (2 * c.t) - 1).Sum(weight => Tuples.Subsets(last - 1, weight).Count(rest => Fits([.. rest, last]))));
    });

    [Property(cases: 50), Trait("Claim", "burst-half")]
    public Law The_limited_words_are_counted_exactly() => (from n in Domain.Between(1, 11) from l in Domain.Between(2, 5) from k in Domain.Between(2, 5) select (n, l, k)).ForAll(c => Equal(
        BurstCounts.LimitedWords(c.n, c.l, c.k),
        Literal.Words(c.n).Count(x => x.Index().GroupBy(symbol => symbol.Index % c.l, symbol => symbol.Item).Select(symbols => string.Concat(symbols)).All(residue => !residue.Contains(new string('0', c.k)) && !residue.Contains(new string('1', c.k))))));

    [Property, Trait("Claim", "burst-half")]
    public Law The_union_bound_limits_the_words_with_a_long_run() => (from c in Counted from k in Domain.Between(2, 14) select (c.N, c.L, k))
        .ForAll(c => AtMost(((BigInteger.One << c.N) - BurstCounts.LimitedWords(c.N, c.L, c.k)) << (c.k - 1), (BigInteger)c.N << c.N));

    [Property, Trait("Claim", "swap-cube")]
    public Law One_swap_changes_the_entries_at_its_place_and_one_window_later() => SwapArgument.Cubes.ForAll(c =>
        Span(1, c.X.Length).First(i => c.X[i] != c.Y[i]) is var first && c.Window.Read(c.X).Differences(c.Window.Read(c.X.Flip(first, first + 1))).SequenceEqual([first, first + c.Window.Length]));

    [Property(cases: 40), Trait("Claim", "swap-sum")]
    public Law The_counted_swap_bound_adds_up_the_Hamming_bound_of_every_cube() => (from n in Domain.Between(1, 10) from t in Domain.Between(1, 6) select (n, t)).ForAll(c =>
    {
        int Packing(int k, int d) => d > k ? 1 : d % 2 == 0 ? Packing(k - 1, d - 1) : (1 << k) / Span(0, d / 2).Sum(j => (int)Literal.Choose(k, j));
        var cubes = Literal.Words(c.n).Select(x => string.Concat(x.Chunk(2).Select(pair => pair.Length == 2 && pair[0] != pair[1] ? "*" : new string(pair)))).Distinct();
        return Close(SwapBound.Counted(c.n, c.t), c.n - Math.Log2(cubes.Sum(cube => Packing(cube.Count(symbol => symbol == '*'), c.t + 1))));
    });

    [Property]
    public Law The_closed_swap_bound_is_its_formula() => Huge.ForAll(c =>
    {
        var e = c.T / 2;
        return Close(SwapBound.ClosedForm(c.N, c.T), Span(1, e).Sum(j => BigInteger.Log((c.N / 2) + j, 2) - Math.Log2(j)) - e - BigInteger.Log(Literal.Choose(e, e / 2), 2));
    });

    [Property]
    public Law The_closed_burst_bound_is_its_formula() => Huge.ForAll(c =>
    {
        var g = ((Span(0, 1025).First(k => BigInteger.Pow(2, k) >= c.N) + 1) * c.L) + 2;
        return Close(BurstBound.ClosedForm(c.N, c.L, c.T), 2 + ((c.T - 1) * BigInteger.Log(c.N, 2)) + (((2 * c.T) - 1) * Math.Log2((2 * c.T * c.T * g) + 1)));
    });

    [Property]
    public Law Counting_never_loosens_the_burst_bound() => Counted.ForAll(c => AtMost(BurstBound.Counted(c.N, c.L, c.T), BurstBound.ClosedForm(c.N, c.L, c.T)));

    [Property(cases: 40)]
    public Law Every_lower_bound_is_below_every_upper_bound() => (from bounds in Domain.Of(Counted.Select(c => ((BigInteger)c.N, c.L, c.T)), Huge) from c in bounds select new RedundancyBounds(c.Item1, c.Item2, c.Item3)).ForAll(b =>
        Equal(b.Lower, new[] { b.Cover, b.Swap, b.Flip }.Max()) & Equal(b.Upper, new[] { b.Construction1, b.Burst, b.BurstCode }.Min()) & AtMost(b.Lower, b.Upper));

    [Property(cases: 40)]
    public Law The_bounds_bracket_the_true_optimum_of_short_words() => (from n in Domain.Between(1, 5) from l in Domain.Between(1, 4) from t in Domain.Between(1, 3) select (n, l, t))
        .ForAll(c => Brackets(c.n, c.l, c.t, Literal.LargestCode(Window.Uniform(c.l).Weights, c.n, c.t)));

    [Property(cases: 30)]
    public Law For_a_window_of_one_the_bounds_meet_at_the_Hamming_codes() => Domain.Between(2, 200).ForAll(m =>
        new RedundancyBounds((BigInteger.One << m) - 1, 1, 1) is { Burst: null } b && b.Lower == m && b.Upper == m);

    [Property(cases: 30), Trait("Claim", "construction-1-optimal")]
    public Law Squaring_a_long_n_widens_the_gap_between_the_claim_and_the_upper_bound() => Huge.Where(c => c.T > 1 && c.N > BigInteger.One << 200).ForAll(c =>
    {
        static double Gap(RedundancyBounds b) => b.Claimed - b.Upper;
        return AtMost(Gap(new(c.N, c.L, c.T)) + 150, Gap(new(c.N * c.N, c.L, c.T)));
    });

    [Property(cases: 30)]
    public Law At_short_lengths_the_bounds_take_the_counted_forms_and_the_real_codes() => (from n in Domain.Between(20, 200) from l in Domain.Between(2, 4) from t in Domain.Between(1, 2) select (n, l, t)).ForAll(c =>
    {
        var (b, w) = (new RedundancyBounds(c.n, c.l, c.t), Window.Uniform(c.l));
        return Equal((b.Swap, b.Burst, b.Construction1, b.BurstCode), (SwapBound.Counted(c.n, c.t), BurstBound.Counted(c.n, c.l, c.t), new Construction1(w, c.n, c.t).Redundancy, new BurstCode(w, c.n, c.t).Redundancy));
    });

    [Property(cases: 30)]
    public Law For_large_t_the_exact_check_bits_of_BCH_fall_below_t_log_n() => (from n in Domain.Of(63, 255, 65_535) from t in Domain.Between(130, 256) select (n, t))
        .ForAll(c => new RedundancyBounds(c.n, 1, c.t).Construction1 < c.t * Math.Log2(c.n + 1));

    [Property]
    public Law The_flip_bound_is_the_Hamming_bound_for_the_least_distance_above_2t_over_l() => (from t in Domain.Between(3, 8) from n in Domain.Size(20, 300) from l in Domain.Between(1, 4) select (N: n, l, t)).ForAll(c =>
    {
        var d = Span(1, c.N).First(distance => distance * c.l > 2 * c.t);
        return Close(new RedundancyBounds(c.N, c.l, c.t).Flip, 1 - (d % 2) + BigInteger.Log(Span(0, (d - 1) / 2).Select(j => Literal.Choose(c.N - 1 + (d % 2), j)).Aggregate(BigInteger.Add), 2));
    });

    [Property, Trait("Claim", "burst-two-entries")]
    public Law The_span_of_a_burst_is_that_of_2t_entries_at_the_widest_gaps_and_below_2tG() => (from g in Domain.Between(2, 99) from t in Domain.Between(1, 9) select (g, t))
        .ForAll(c => Equal(BurstCounts.Span(c.g, c.t), Span(2, 2 * c.t).Aggregate(1L, (place, _) => place + c.g - 1)) & (BurstCounts.Span(c.g, c.t) < 2 * c.t * c.g));

    [Theory]
    [InlineData(10, 3.1693, 3, 8.0028, 36.4033)]
    [InlineData(32, 7.6035, 14, 30.0, 62.9800)]
    [InlineData(64, 9.7737, 30, 62.0, 97.8689)]
    [InlineData(1024, 17.9830, 509, 1022.0, 1069.7621)]
    public void Bounds_agree_with_a_separate_implementation(int bits, double cover, int p, double swap, double burst)
    {
        var (n, bounds) = (BigInteger.One << bits, new RedundancyBounds(BigInteger.One << bits, 3, 2));
        Assert.Equal((cover, p, swap, burst, 2.0 * bits), (Math.Round(bounds.Cover, 4), bounds.CoverP, Math.Round(SwapBound.ClosedForm(n, 2), 4), Math.Round(BurstBound.ClosedForm(n, 3, 2), 4), bounds.Claimed));
    }

    [Theory]
    [InlineData(2, 1, "6 10 20 35 70 126 252 464 924")]
    [InlineData(3, 1, "10 18 32 60 112 218 418 - 1560")]
    [InlineData(2, 2, "2 3 5 8 14")]
    [InlineData(3, 2, "3 5 8 15")]
    [InlineData(2, 3, "1 1 2 3 4 7")]
    [InlineData(3, 3, "1 2 4 5 9")]
    [InlineData(1, 1, "- 4 8 16 20 40")]
    [InlineData(1, 2, "- 2 2 2 4 6 12")]
    public void The_bounds_bracket_every_known_optimum_from_n_4_on(int l, int t, string sizes) =>
        Assert.All(sizes.Split(' ').Index(), cell => Assert.True(!int.TryParse(cell.Item, out var size) || Brackets(cell.Index + 4, l, t, size).Holds));

    private static Outcome Brackets(int n, int l, int t, int size)
    {
        var bounds = new RedundancyBounds(n, l, t);
        return AtMost(bounds.Lower, n - Math.Log2(size) + 1e-12) & AtMost(n - Math.Log2(size), bounds.Upper);
    }
}
