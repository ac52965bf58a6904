namespace ReadCodes.Properties;

/// <summary>Definition 1, and the facts about read distance that the proofs use.</summary>
[Trait("Claim", "definition-1"), Properties(Arbitrary = [typeof(ReadVectors)])]
public class ReadVectors
{
    public static Arbitrary<Padding> Paddings =>
        Domain.Between(1, 70).Select(k => new Padding(Word.Zeros(k))).ToArbitrary();

    public static Arbitrary<Triangle> Triangles => (
        from c in Cases.Pairs
        from cut in Domain.Between(1, c.X.Length)
        select new Triangle(c.Window, c.X, c.Y, Word.Of(c.X.Length, i => i <= cut ? c.X[i] : c.Y[i]))).ToArbitrary();

    [Property]
    public Property The_read_is_the_weighted_sum_of_each_window(Window w, Word x) =>
        Same(w.Read(x).Entries, LiteralRead(w, x));

    [Property]
    public Property The_entries_add_up_to_the_weight_of_the_word_times_that_of_the_window(Window w, Word x) =>
        Equal(w.Read(x).Entries.Sum(), x.Weight * w.Weights.Sum());

    [Property(Arbitrary = [typeof(Only.PaperWindows)])]
    public Property Every_residue_class_of_a_uniform_read_adds_up_to_the_weight_of_the_word(Window w, Word x)
    {
        var read = w.Read(x);
        var classes = Span(1, read.Length).GroupBy(i => i % w.Length);
        return All(classes, places => Equal(places.Sum(i => read[i]), x.Weight));
    }

    [Property(Arbitrary = [typeof(Only.PaperWindows)])]
    public Property A_step_of_the_read_is_the_symbol_that_enters_less_the_one_that_leaves(Window w, Word x)
    {
        var read = w.Read(x);
        return All(Span(1, read.Length + 1), i => Equal(read[i] - read[i - 1], x[i] - x[i - w.Length]));
    }

    [Property]
    public Property Leading_zeros_only_delay_the_read(Window w, Word x, Padding c) =>
        Same(w.Read(Word.Concat(c.Zeros, x)).Entries, [.. new long[c.Zeros.Length], .. w.Read(x).Entries]);

    [Property]
    public Property The_read_of_a_concatenation_overlaps_and_adds_the_two_reads(Place c)
    {
        var whole = c.W.Read(c.X);
        var left = c.W.Read(c.X.Slice(1, c.I));
        var right = c.W.Read(c.X.Slice(c.I + 1, c.X.Length - c.I));
        return All(Span(1, whole.Length), i => Equal(whole[i], left[i] + right[i - c.I]));
    }

    [Property]
    public Property The_reads_of_a_word_and_its_complement_add_up_to_that_of_all_ones(Window w, Word x)
    {
        var sums = w.Read(x).Entries.Zip(w.Read(x.Complement()).Entries, (a, b) => a + b);
        return Same(sums, w.Read(Word.Of(x.Length, _ => 1)).Entries);
    }

    [Property]
    public Property Reversing_word_and_window_reverses_the_read(Window w, Word x) =>
        Equal(w.Reverse().Read(x.Reverse()), w.Read(x).Reverse());

    [Property]
    public Property The_read_distance_counts_the_differing_entries(WordPair c) => HasItsDistance(c);

    [Property(cases: 200, Arbitrary = [typeof(FarButClose)])]
    public Property Words_that_differ_in_many_symbols_can_be_close_and_their_distance_is_exact(WordPair c) =>
        HasItsDistance(c).Needing(5, "distance 2", c.Distance == 2);

    [Property]
    public Property The_read_distance_ignores_the_symbols_that_both_words_share(WordPair c)
    {
        Word Without(Word own, Word other) => Word.Of(own.Length, i => own[i] * (1 - other[i]));
        return Equal(c.Distance, c.Window.Distance(Without(c.X, c.Y), Without(c.Y, c.X)));
    }

    [Property]
    public Property The_read_distance_obeys_the_triangle_inequality(Triangle c) =>
        AtMost(c.W.Distance(c.X, c.Y), c.W.Distance(c.X, c.Z) + c.W.Distance(c.Z, c.Y))
        .Needing(10, "three distinct words", c.Z != c.X && c.Z != c.Y);

    [Property]
    public Property A_flip_changes_one_entry_for_each_nonzero_weight(Place c) =>
        Equal(c.W.Distance(c.X, c.X.Flip(c.I)), c.W.Weights.Count(weight => weight != 0));

    [Property(Arbitrary = [typeof(Only.PaperWindows)])]
    public Property Two_reads_first_differ_where_the_words_do_and_last_differ_a_window_later(WordPair c)
    {
        var symbols = Span(1, c.X.Length).Where(i => c.X[i] != c.Y[i]).ToList();
        var entries = c.Window.Read(c.X).Differences(c.Window.Read(c.Y));
        return Equal(entries[0], symbols[0]) & Equal(entries[^1], symbols[^1] + c.Window.Length - 1);
    }

    [Fact]
    public void The_last_weight_multiplies_the_newest_symbol() =>
        Assert.Equal("0,3,5,3,4,2,1,0", $"{Window.Weighted(1, 2, 3).Read(Word.Parse("011010"))}");

    private static Outcome HasItsDistance(WordPair c) => Equal(c.Distance, LiteralDistance(c.Window, c.X, c.Y));

    public sealed record Padding(Word Zeros) : Case;

    /// <summary>z starts as x and ends as y.</summary>
    public sealed record Triangle(Window W, Word X, Word Y, Word Z) : Case;

    private static class FarButClose
    {
        public static Arbitrary<WordPair> Pairs => (
            from within in Domain.Between(2, 6)
            from pair in Domain.ClosePairs(Cases.AnyWindows, within)
            where pair.X.DistanceTo(pair.Y) > 20
            select pair).ToArbitrary();
    }
}
