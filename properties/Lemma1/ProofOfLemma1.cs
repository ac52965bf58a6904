namespace ReadCodes.Properties;

/// <summary>The proof of Lemma 1, one step to a property, on the pairs of its hypothesis.</summary>
[Trait("Claim", "lemma-1")]
public class ProofOfLemma1
{
    private static readonly Domain<Proof> Pairs = Domain.CliquePairs(Domain.UniformWindows).Select(pair => new Proof(pair));

    private static readonly Domain<Proof> EvenWindow = Pairs.Where(c => c.L % 2 == 0), OddWindow = Pairs.Where(c => c.L % 2 == 1);

    [Property]
    public Law The_permuted_words_differ_in_s_runs_of_1_to_p_minus_1_pairs() => Pairs.ForAll(c => Equal(c.Runs.Count, c.Pair.S) & c.Runs.All(run => run.M >= 1 && run.M < c.Pair.P));

    [Property]
    public Law Each_run_repeats_01_in_one_word_and_10_in_the_other() => Pairs.ForAll(c => All(c.Runs, run =>
        Same(new[] { c.PiX, c.PiY }.Select(word => $"{word.Slice(run.C, 2 * run.M)}").Order(StringComparer.Ordinal), [Literal.Repeat("01", run.M), Literal.Repeat("10", run.M)])));

    [Property]
    public Law Each_run_starts_on_a_pair_after_the_first_of_its_block_and_ends_in_that_block() => Pairs.ForAll(c =>
        c.Runs.All(run => run.C % 2 == 1 && (run.C - 1) % (2 * c.Pair.P) > 0 && (run.C - 1) / (2 * c.Pair.P) == (run.C + (2 * run.M) - 2) / (2 * c.Pair.P)));

    [Property]
    public Law Every_pair_has_the_same_weight_in_both_words() => Pairs.ForAll(c =>
        Span(1, c.Pair.P * c.Pi.Blocks).Select(pair => c.F((2 * pair) - 1)).All(i => c.D(i) + c.D(i + 1) == 0));

    [Property]
    public Law The_words_differ_exactly_at_the_sources_of_the_runs() => Pairs.ForAll(c =>
        Same(Span(1, c.N).Where(i => c.D(i) != 0), c.Runs.SelectMany(run => Span(run.C, run.C + (2 * run.M) - 1)).Select(c.F).Order()));

    [Property]
    public Law For_even_l_the_windows_that_start_at_an_odd_place_agree() => EvenWindow.ForAll(c => c.Starts.Where(r => r % 2 != 0).All(r => c.E(r) == 0));

    [Property]
    public Law For_odd_l_the_last_column_agrees() => OddWindow.ForAll(c => Span(1, c.N / c.L).All(row => c.D(row * c.L) == 0));

    [Property]
    public Law For_odd_l_the_windows_that_start_in_an_odd_column_agree() => OddWindow.ForAll(c => c.Starts.Where(r => c.Column(r) % 2 == 1).All(r => c.E(r) == 0));

    [Property, Trait("Claim", "equation-1-corrected")]
    public Law In_the_other_windows_only_the_two_end_symbols_count() => Pairs.ForAll(c => c.Starts.Where(r => c.Column(r) % 2 == 0).All(r => c.E(r) == c.D(r) + c.D(r + c.L - 1)));

    [Property, Trait("Claim", "equation-1")]
    public Law The_printed_sign_is_wrong_for_every_pair_at_the_end_of_each_run() => Pairs.ForAll(c =>
        c.Runs.Select(run => c.F(run.C + (2 * run.M) - 1)).All(r => c.E(r) != c.D(r + c.L - 1) - c.D(r)));

    [Property, Trait("Claim", "remark-1-corrected")]
    public Law Inside_a_run_the_two_end_symbols_add_up_to_one_in_both_words() => Pairs.ForAll(c =>
        (from run in c.Runs from i in Span(1, run.M - 1) select c.F(run.C + (2 * i) - 1)).All(r => c.Pair.X[r] + c.Pair.X[r + c.L - 1] == 1 && c.Pair.Y[r] + c.Pair.Y[r + c.L - 1] == 1));

    [Property]
    public Law The_windows_past_the_matrix_agree() => Pairs.ForAll(c => c.Starts.Where(r => r > c.N - (c.N % (c.Pair.P * c.L))).All(r => c.E(r) == 0));

    [Property, Trait("Claim", "lemma-1-exact")]
    public Law The_reads_differ_exactly_at_the_two_ends_of_each_run() => Pairs.ForAll(c =>
        Same(c.Starts.Where(r => c.E(r) != 0), c.Runs.SelectMany(run => new[] { c.F(run.C) - c.L + 1, c.F(run.C + (2 * run.M) - 1) }).Order()));

    [Property, Trait("Claim", "lemma-1-exact")]
    public Law The_two_differences_of_a_run_are_opposite_units_m_windows_apart() => Pairs.ForAll(c => All(c.Runs, run =>
        Equal((c.E(c.F(run.C) - c.L + 1), c.E(c.F(run.C) - c.L + 1 + (run.M * c.L))), (c.D(c.F(run.C)), -c.D(c.F(run.C))))));

    [Property]
    public Law The_literal_read_distance_is_at_most_2s() => Pairs.ForAll(c => AtMost(Literal.Distance(c.Pair.Window.Weights, $"{c.Pair.X}", $"{c.Pair.Y}"), 2 * c.Pair.S));

    [Property, Trait("Claim", "lemma-1-exact")]
    public Law Undoing_one_run_takes_two_off_the_distance() => Pairs.ForAll(c => All(c.Runs, run =>
        Equal(c.Pair.Window.Distance(c.Pair.X, c.Pair.Y.Flip([.. Span(run.C, run.C + (2 * run.M) - 1).Select(c.F)])), c.Pair.Window.Distance(c.Pair.X, c.Pair.Y) - 2)));

    [Property]
    public Law The_blocks_between_the_runs_need_not_be_plain() => (from c in Pairs from noise in Domain.WordsOfLength(c.N) select (c, noise: Word.Of(c.N, i => c.D(i) == 0 ? noise[i] : 0)))
        .ForAll(k => Equal(k.c.Pair.Window.Distance(k.c.Pair.X ^ k.noise, k.c.Pair.Y ^ k.noise), 2 * k.c.Pair.S));

    [Property]
    public Law The_two_blocks_must_come_from_one_family() => (from w in Domain.UniformWindows from p in Domain.Between(3, 9) from h in Domain.Between(1, p - 1) select (w, p, h)).ForAll(c =>
    {
        Word Place(Word block) => new Permutation(c.p * c.w.Length, c.w.Length, c.p).Invert(block.Slice(1, c.p * c.w.Length));
        var first = Lambda.First(c.p).ElementAt(c.h - 1);
        return AtMost(3, c.w.Distance(Place(first), Place(first.Complement())));
    });

    [Property]
    public Law The_words_must_be_read_after_the_inverse_permutation() => (from l in Domain.Between(3, 9) from p in Domain.Between(3, 9) select (l, p))
        .ForAll(c => AtMost(3, Window.Uniform(c.l).Distance(Lambda.First(c.p).First(), Lambda.First(c.p).Last())));

    [Property]
    public Law The_printed_side_condition_has_no_solution_for_odd_l() => (from half in Domain.Between(1, 50) from m in Domain.Size(1, 3000) select (l: (2 * half) + 1, m))
        .ForAll(c => new Permutation(2 * 3 * c.m, c.l, 3).Blocks < c.m);

    private sealed record Proof(CliquePair Pair)
    {
        private readonly ReadVector readX = Pair.Window.Read(Pair.X), readY = Pair.Window.Read(Pair.Y);

        public Permutation Pi { get; } = Pair.Permutation;

        public Word PiX { get; } = Pair.Permutation.Apply(Pair.X);

        public Word PiY { get; } = Pair.Permutation.Apply(Pair.Y);

        public int L => Pair.Window.Length;

        public int N => Pair.X.Length;

        /// <summary>The start r of every window.</summary>
        public IEnumerable<int> Starts => Span(2 - L, N);

        /// <summary>The paper's c_h and m_h.</summary>
        public List<(int C, int M)> Runs => [.. System.Text.RegularExpressions.Regex.Matches($"{PiX ^ PiY}", "1+").Select(run => (run.Index + 1, run.Length / 2))];

        public int F(int place) => Pi.Source(place);

        public int Column(int r) => ((r + L - 1) % L) + 1;

        public int D(int i) => Pair.X[i] - Pair.Y[i];

        /// <summary>The difference of the reads in the window that starts at r.</summary>
        public int E(int r) => (int)(readX[r + L - 1] - readY[r + L - 1]);
    }
}
