using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>The notation of the proof.</summary>
internal static class NotationOfLemma1
{
    extension(CliquePair c)
    {
        /// <summary>ℓ.</summary>
        public int L => c.Window.Length;

        /// <summary>x_i − y_i.</summary>
        public int D(int i) => c.X[i] - c.Y[i];

        /// <summary>The difference of the reads in the window that starts at r.</summary>
        public int E(int r) => (int)(c.Window.Entry(c.X, r + c.L - 1) - c.Window.Entry(c.Y, r + c.L - 1));

        /// <summary>f_π: the place in x of a place in π_p(x).</summary>
        public int F(int place) => c.Permutation.Source(place);

        /// <summary>The start r of every window.</summary>
        public IEnumerable<int> Starts => Span(2 - c.L, c.X.Length);

        public List<DifferingRun> Runs =>
        [
            .. from ones in Regex.Matches($"{c.Permutation.Apply(c.X ^ c.Y)}", "1+")
               select new DifferingRun(ones.Index + 1, ones.Length / 2),
        ];

        /// <summary>The block of a place in π_p(x), from 0.</summary>
        public int BlockOf(int place) => (place - 1) / (2 * c.P);

        /// <summary>The column of a place in x, from 1 to ℓ.</summary>
        public int Column(int r) => ((r + c.L - 1) % c.L) + 1;
    }
}

/// <summary>The paper's c_h and m_h: a run of m pairs on which π_p(x) and π_p(y) differ.</summary>
internal sealed record DifferingRun(int First, int M)
{
    public int Last => First + (2 * M) - 1;
}

/// <summary>Lemma 1, and then its proof, one step to a property, on the pairs of its hypothesis.</summary>
[Trait("Claim", "lemma-1"), Properties(Arbitrary = [typeof(ProofOfLemma1)])]
public class ProofOfLemma1
{
    public static Arbitrary<ChangedPair> ChangedPairs => (
        from c in Domain.CliquePairs(Domain.UniformWindows)
        from noise in Domain.WordsOfLength(c.X.Length)
        select new ChangedPair(c, Word.Of(c.X.Length, i => c.D(i) == 0 ? noise[i] : 0))).ToArbitrary();

    public static Arbitrary<OddWindow> OddWindows => (
        from half in Domain.Between(1, 50)
        from m in Domain.Size(1, 3000)
        select new OddWindow((2 * half) + 1, m)).ToArbitrary();

    public static Arbitrary<TwoOfAFamily> PairsOfBlocks => (
        from p in Domain.Size(2, 130)
        from h in Domain.Subsets(p, 2)
        from family in Domain.Of(Lambda.First(p), Lambda.Second(p))
        select new TwoOfAFamily(p, h[0], h[1], family.ElementAt(h[0] - 1), family.ElementAt(h[1] - 1))).ToArbitrary();

    [Property]
    public Property Words_that_differ_in_s_blocks_are_within_2s(CliquePair c) =>
        AtMost(LiteralDistance(c.Window, c.X, c.Y), 2 * c.S).Needing(40, "s ≥ 2", c.S >= 2);

    [Property, Trait("Claim", "definition-4")]
    public Property Two_blocks_of_one_family_differ_in_one_run_of_swapped_pairs_after_the_first(TwoOfAFamily c) =>
        Equal(
            $"{c.First ^ c.Second}",
            Literal.Repeat("00", c.Low) + Literal.Repeat("11", c.High - c.Low) + Literal.Repeat("00", c.P - c.High));

    [Property]
    public Property The_permuted_words_differ_in_s_runs_of_1_to_p_minus_1_pairs(CliquePair c) =>
        Equal(c.Runs.Count, c.S) & All(c.Runs, run => run.M >= 1 && run.M < c.P);

    [Property]
    public Property Each_run_repeats_01_in_one_word_and_10_in_the_other(CliquePair c)
    {
        Word[] permuted = [c.Permutation.Apply(c.X), c.Permutation.Apply(c.Y)];
        return WithLongRuns(c, All(c.Runs, run => Same(
            InOrder(permuted.Select(word => word.Slice(run.First, 2 * run.M))),
            [Literal.Repeat("01", run.M), Literal.Repeat("10", run.M)])));
    }

    [Property]
    public Property Each_run_starts_on_a_pair_after_the_first_of_its_block_and_ends_in_that_block(CliquePair c) =>
        All(c.Runs, run =>
            Equal(run.First % 2, 1)
            & Equal(c.BlockOf(run.First - 1), c.BlockOf(run.First))
            & Equal(c.BlockOf(run.First), c.BlockOf(run.Last)));

    [Property]
    public Property Every_pair_has_the_same_weight_in_both_words(CliquePair c)
    {
        var pairStarts = Span(1, c.P * c.Permutation.Blocks).Select(pair => c.F((2 * pair) - 1));
        return All(pairStarts, i => Equal(c.D(i) + c.D(i + 1), 0));
    }

    [Property]
    public Property For_even_l_the_windows_that_start_at_an_odd_place_agree(CliquePair c) =>
        (c.L % 2 == 0).Implies(() => All(c.Starts.Where(r => r % 2 != 0), r => Equal(c.E(r), 0)));

    [Property]
    public Property For_odd_l_the_last_column_agrees(CliquePair c) =>
        (c.L % 2 == 1).Implies(() => All(Span(1, c.X.Length / c.L), row => Equal(c.D(row * c.L), 0)));

    [Property]
    public Property For_odd_l_the_windows_that_start_in_an_odd_column_agree(CliquePair c) =>
        (c.L % 2 == 1).Implies(() => All(c.Starts.Where(r => c.Column(r) % 2 == 1), r => Equal(c.E(r), 0)));

    [Property, Trait("Claim", "equation-1-corrected")]
    public Property In_the_other_windows_only_the_two_end_symbols_count(CliquePair c) =>
        All(c.Starts.Where(r => c.Column(r) % 2 == 0), r => Equal(c.E(r), c.D(r) + c.D(r + c.L - 1)));

    [Property, Trait("Claim", "equation-1")]
    public Property The_printed_sign_is_wrong_for_every_pair_at_the_end_of_each_run(CliquePair c) =>
        All(c.Runs.Select(run => c.F(run.Last)), r => c.E(r) != c.D(r + c.L - 1) - c.D(r));

    [Property, Trait("Claim", "remark-1-corrected")]
    public Property Inside_a_run_the_two_end_symbols_add_up_to_one_in_both_words(CliquePair c)
    {
        var starts =
            from run in c.Runs
            from i in Span(1, run.M - 1)
            select c.F(run.First + (2 * i) - 1);
        Outcome AddUpToOne(int r) => Equal(c.X[r] + c.X[r + c.L - 1], 1) & Equal(c.Y[r] + c.Y[r + c.L - 1], 1);
        return WithLongRuns(c, All(starts, AddUpToOne));
    }

    [Property, Trait("Claim", "lemma-1-exact")]
    public Property The_reads_differ_exactly_at_the_two_ends_of_each_run(CliquePair c)
    {
        var ends = c.Runs.SelectMany(run => new[] { c.F(run.First) - c.L + 1, c.F(run.Last) });
        return WithLongRuns(c, Same(c.Starts.Where(r => c.E(r) != 0), ends.Order()));
    }

    [Property, Trait("Claim", "lemma-1-exact")]
    public Property The_two_differences_of_a_run_are_opposite_units_m_windows_apart(CliquePair c) =>
        WithLongRuns(c, All(c.Runs, run =>
        {
            var sign = c.D(c.F(run.First));
            var firstStart = c.F(run.First) - c.L + 1;
            return Equal(c.E(firstStart), sign) & Equal(c.E(firstStart + (run.M * c.L)), -sign);
        }));

    [Property, Trait("Claim", "lemma-1-exact")]
    public Property Undoing_one_run_takes_two_off_the_distance(CliquePair c) => All(c.Runs, run =>
    {
        var undone = c.Y.Flip([.. Span(run.First, run.Last).Select(c.F)]);
        return Equal(c.Window.Distance(c.X, undone), c.Window.Distance(c.X, c.Y) - 2);
    });

    // So Construction 1, which sees only parities, sees all that tells such a pair apart.
    [Property]
    public Property The_reads_differ_mod_2_in_exactly_2s_places(CliquePair c) =>
        Equal(c.Window.Read(c.X).Parities().DistanceTo(c.Window.Read(c.Y).Parities()), 2 * c.S);

    [Property]
    public Property The_blocks_between_the_runs_need_not_be_plain(ChangedPair c) =>
        Equal(c.Pair.Window.Distance(c.Pair.X ^ c.Change, c.Pair.Y ^ c.Change), 2 * c.Pair.S);

    [EveryCase]
    public void The_two_blocks_must_come_from_one_family() => (
        from l in Domain.Between(2, 9)
        from p in Domain.Between(3, 9)
        from h in Domain.Between(1, p - 1)
        select (l, p, h)).ForEvery(c =>
        {
            var pi = new Permutation(c.p * c.l, c.l, c.p);
            var block = Lambda.First(c.p).ElementAt(c.h - 1);
            var x = pi.Invert(block.Slice(1, pi.N));
            var y = pi.Invert(block.Complement().Slice(1, pi.N));
            return MoreThan(Window.Uniform(c.l).Distance(x, y), 2);
        });

    [EveryCase]
    public void The_words_must_be_read_after_the_inverse_permutation() => (
        from l in Domain.Between(3, 9)
        from p in Domain.Between(3, 9)
        select (w: Window.Uniform(l), family: Lambda.First(p)))
        .ForEvery(c => MoreThan(c.w.Distance(c.family.First(), c.family.Last()), 2));

    [Property]
    public bool The_printed_side_condition_has_no_solution_for_odd_l(OddWindow c) =>
        new Permutation(n: 2 * 3 * c.M, c.L, p: 3).Blocks < c.M;

    private static Outcome WithLongRuns(CliquePair c, Outcome law) =>
        law.Needing(30, "a run of two pairs or more", c.Runs.Exists(run => run.M >= 2));

    /// <summary>A pair, and some of the places where its words agree.</summary>
    public sealed record ChangedPair(CliquePair Pair, Word Change) : Case;

    /// <summary>The blocks of one family with h = low and h = high.</summary>
    public sealed record TwoOfAFamily(int P, int Low, int High, Word First, Word Second) : Case;

    public sealed record OddWindow(int L, int M) : Case;
}
