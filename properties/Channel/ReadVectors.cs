namespace ReadCodes.Properties;

/// <summary>Definition 1, and the facts about read distance that the proofs use.</summary>
[Trait("Claim", "definition-1")]
public class ReadVectors
{
    private static readonly Domain<WordPair> FarButClose =
        from within in Domain.Between(2, 6)
        from pair in Domain.ClosePairs(Cases.AnyWindows, within)
        where pair.X.DistanceTo(pair.Y) > 20
        select pair;

    // Long windows of small weights, with ℓ on both sides of a limb; and short windows of large ones.
    private static readonly Domain<Window> Extreme =
        from kind in Domain.Of(Domain.BoundedWindows(7, 140, -1, 1), Domain.BoundedWindows(1, 4, -200, 200), Domain.BoundedWindows(1, 20, int.MinValue, int.MaxValue))
        from w in kind
        from zeros in Domain.Of(0, 0, 50, 60)
        select Window.Weighted([.. w.Weights, .. new int[zeros]]);

    [Property]
    public Law The_read_is_the_weighted_sum_of_each_window() => Cases.Reads.ForAll(c => Same(c.W.Read(c.X).Entries, Literal.Read(c.W.Weights, $"{c.X}")));

    [Property]
    public Law Under_the_papers_window_an_entry_is_a_Hamming_weight() => Cases.UniformReads.ForAll(c =>
        Same(c.W.Read(c.X).Entries, Span(2 - c.W.Length, c.X.Length).Select(first => (long)c.X.Slice(first, c.W.Length).Weight)));

    [Property]
    public Law The_entries_add_up_to_the_weight_of_the_word_times_that_of_the_window() => Cases.Reads.ForAll(c => Equal(c.W.Read(c.X).Entries.Sum(), c.X.Weight * c.W.Weights.Sum()));

    [Property]
    public Law Every_residue_class_of_a_uniform_read_adds_up_to_the_weight_of_the_word() => Cases.UniformReads.ForAll(c =>
        c.W.Read(c.X).Entries.Index().GroupBy(entry => entry.Index % c.W.Length).All(residue => residue.Sum(entry => entry.Item) == c.X.Weight));

    [Property]
    public Law A_step_of_the_read_is_the_symbol_that_enters_less_the_one_that_leaves() => Cases.UniformReads.ForAll(c =>
        c.W.Read(c.X) is var read && Span(1, read.Length + 1).All(i => read[i] - read[i - 1] == c.X[i] - c.X[i - c.W.Length]));

    [Property]
    public Law A_single_one_reads_as_the_weights_backwards() => Cases.AnyWindows.ForAll(w => Same(w.Read(Word.Parse("1")).Entries, w.Weights.Reverse().Select(weight => (long)weight)));

    [Property]
    public Law Leading_zeros_only_delay_the_read() => (from c in Cases.Reads from k in Domain.Between(1, 70) select (c.W, c.X, k))
        .ForAll(c => Same(c.W.Read(Word.Concat(Word.Zeros(c.k), c.X)).Entries, [.. new long[c.k], .. c.W.Read(c.X).Entries]));

    [Property]
    public Law The_read_of_a_concatenation_overlaps_and_adds_the_two_reads() => Cases.Places.ForAll(c =>
    {
        var (left, right) = (c.W.Read(c.X.Slice(1, c.I)), c.W.Read(c.X.Slice(c.I + 1, c.X.Length - c.I)));
        return Same(c.W.Read(c.X).Entries, Span(1, c.X.Length + c.W.Length - 1).Select(i => left[i] + right[i - c.I]));
    });

    [Property]
    public Law The_reads_of_a_word_and_its_complement_add_up_to_that_of_all_ones() => Cases.Reads.ForAll(c =>
        Same(c.W.Read(c.X).Entries.Zip(c.W.Read(c.X.Complement()).Entries, (a, b) => a + b), c.W.Read(Word.Of(c.X.Length, _ => 1)).Entries));

    [Property]
    public Law Reversing_word_and_window_reverses_the_read() => Cases.Reads.ForAll(c => Equal(c.W.Reverse().Read(c.X.Reverse()), c.W.Read(c.X).Reverse()));

    [Property]
    public Law The_largest_weights_do_not_overflow() => (from x in Domain.Words from w in Domain.Arrays(Domain.Of(int.MaxValue, int.MinValue), 4) select (x, w))
        .ForAll(c => Same(Window.Weighted(c.w).Read(c.x).Entries, Literal.Read(c.w, $"{c.x}")) & Equal(Window.Weighted(c.w).Invert(Window.Weighted(c.w).Read(c.x)).Word, c.x));

    [Property]
    public Law The_read_distance_counts_the_differing_entries() => Cases.Pairs.ForAll(c => Equal(c.Distance, Literal.Distance(c.Window.Weights, $"{c.X}", $"{c.Y}")));

    [Property(cases: 200)]
    public Law Words_that_differ_in_many_symbols_can_be_close_and_their_distance_is_exact() => FarButClose.ForAll(c =>
        Equal(c.Distance, Literal.Distance(c.Window.Weights, $"{c.X}", $"{c.Y}")));

    [Property(cases: 300)]
    public Law Reads_and_distances_are_exact_for_long_windows_and_weights_of_every_size() => Domain.Pairs(Extreme).Where(c => c.X.Length < 300).ForAll(c =>
        Same(c.Window.Read(c.X).Entries, Literal.Read(c.Window.Weights, $"{c.X}"))
        & Equal(c.Distance, Literal.Distance(c.Window.Weights, $"{c.X}", $"{c.Y}")));

    // The kernel keeps entries modulo a power of two, so the sums at which it takes another bit must still count as nonzero.
    [Property]
    public Law An_entry_that_is_a_power_of_two_is_not_taken_for_zero() => (from bits in Domain.Between(0, 30) from l in Domain.Of(1, 2, 4) select (bits, l))
        .ForAll(c => Equal(Window.Weighted(Enumerable.Repeat(1 << c.bits, c.l)).Distance(Word.Zeros(9), Word.Zeros(9).Complement()), 8 + c.l));

    [Property]
    public Law The_read_distance_ignores_the_symbols_that_both_words_share() => Cases.Pairs.ForAll(c =>
        Equal(c.Distance, c.Window.Distance(Word.Of(c.X.Length, i => c.X[i] * (1 - c.Y[i])), Word.Of(c.X.Length, i => c.Y[i] * (1 - c.X[i])))));

    [Property]
    public Law The_read_distance_obeys_the_triangle_inequality() => (from c in Cases.Pairs from i in Domain.Between(1, c.X.Length) select (c, z: Word.Of(c.X.Length, j => j <= i ? c.X[j] : c.Y[j])))
        .ForAll(k => AtMost(k.c.Distance, k.c.Window.Distance(k.c.X, k.z) + k.c.Window.Distance(k.z, k.c.Y)));

    [Property]
    public Law A_flip_changes_one_entry_for_each_nonzero_weight() => Cases.Places.ForAll(c => Equal(c.W.Distance(c.X, c.X.Flip(c.I)), c.W.Weights.Count(weight => weight != 0)));

    [Property]
    public Law Two_reads_first_differ_where_the_words_do_and_last_differ_a_window_later() => Cases.UniformPairs.ForAll(c =>
    {
        var (symbols, entries) = (Span(1, c.X.Length).Where(i => c.X[i] != c.Y[i]).ToList(), c.Window.Read(c.X).Differences(c.Window.Read(c.Y)));
        return Equal((entries[0], entries[^1]), (symbols[0], symbols[^1] + c.Window.Length - 1));
    });

    [Property]
    public Law Only_a_window_of_all_ones_is_uniform() => Domain.Windows.ForAll(w => Equal(w.IsUniform, w == Window.Uniform(w.Length)));

    [Fact]
    public void The_last_weight_multiplies_the_newest_symbol() => Assert.Equal("0,3,5,3,4,2,1,0", Window.Weighted(1, 2, 3).Read(Word.Parse("011010")).ToString());
}
