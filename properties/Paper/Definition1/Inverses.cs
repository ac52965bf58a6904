namespace ReadCodes.Properties;

/// <summary>From a read, or from its parities, back to its word.</summary>
[Trait("Claim", "definition-1"), Properties(Arbitrary = [typeof(Inverses)])]
public class Inverses
{
    public static Arbitrary<NearlyARead> NearlyReads => (
        from w in Cases.AnyWindows
        from n in Domain.Between(1, 7)
        from x in Domain.WordsOfLength(n)
        let read = w.Read(x)
        from first in Domain.Between(1, read.Length)
        from second in Domain.Between(1, read.Length)
        from step in Domain.Of(1, -1, 2, 0)
        select new NearlyARead(w, x, read.With(first, read[first] + step).With(second, read[second] - step)))
        .Needing(10, "a valid read", c => c.W.Invert(c.Noisy).Word is not null)
        .Needing(40, "an invalid one", c => c.W.Invert(c.Noisy).Word is null)
        .ToArbitrary();

    public static Arbitrary<OneError> ReadsWithOneError => (
        from c in Cases.UniformReads
        let read = c.W.Read(c.X)
        from i in Domain.Between(1, read.Length)
        from step in Domain.Of(1, -1, 3)
        select new OneError(c.W, read.With(i, read[i] + step), i)).ToArbitrary();

    public static Arbitrary<DelayedWindow> DelayedWindows => (
        from w in Cases.AnyWindows
        from zeros in Domain.Between(1, 4)
        select new DelayedWindow(Window.Weighted([.. w.Weights, .. new int[zeros]]))).ToArbitrary();

    [Property]
    public Property Inverting_a_read_gives_its_word(Window w, Word x) =>
        Equal(w.Invert(w.Read(x)), new Inversion(x, null));

    [Property]
    public Property A_vector_stops_being_valid_just_after_the_longest_prefix_that_some_read_has(NearlyARead c)
    {
        int CommonPrefix(string x) =>
            Literal.Read(c.W.Weights, x).Zip(c.Noisy.Entries).TakeWhile(pair => pair.First == pair.Second).Count();
        var longest = Literal.Words(c.X.Length).Max(CommonPrefix);
        return Equal(c.W.Invert(c.Noisy).InvalidAt, longest == c.Noisy.Length ? null : longest + 1);
    }

    [Property]
    public Property The_inverse_gives_a_word_only_for_that_words_read(NearlyARead c)
    {
        var found = c.W.Invert(c.Noisy);
        return found.Word is { } x ? Equal(c.W.Read(x), c.Noisy) : found.InvalidAt is not null;
    }

    [Property]
    public bool One_substitution_is_always_detected_and_never_before_it_happens(OneError c) =>
        c.W.Invert(c.Noisy).InvalidAt >= c.I;

    [Property, Trait("Claim", "construction-1")]
    public Property The_first_n_entries_mod_2_give_the_word_when_the_last_weight_is_odd(Window w, Word x) =>
        (w.Weights[^1] % 2 != 0).Implies(() =>
            Equal(w.FromFirstParities(Parities(LiteralRead(w, x).Take(x.Length))), x));

    [Property, Trait("Claim", "construction-1")]
    public Property The_last_n_entries_mod_2_give_the_word_when_the_first_weight_is_odd(Window w, Word x) =>
        (w.Weights[0] % 2 != 0).Implies(() =>
            Equal(w.FromLastParities(Parities(LiteralRead(w, x).TakeLast(x.Length))), x));

    [Property(Arbitrary = [typeof(Only.PaperWindows)]), Trait("Claim", "construction-1")]
    public Property Every_word_is_the_first_parities_of_some_word(Window w, Word x) =>
        Equal(w.FirstParities(w.FromFirstParities(x)), x);

    [Property, Trait("Claim", "construction-1")]
    public Property The_first_parities_are_the_first_n_entries_mod_2(Window w, Word x) =>
        Equal(w.FirstParities(x), Parities(LiteralRead(w, x).Take(x.Length)));

    [Property]
    public Property Zero_weights_at_the_end_only_delay_the_inverse(DelayedWindow c, Word x)
    {
        var read = c.W.Read(x);
        return Equal($"{c.W.Invert(read)}", $"{x}")
            & Equal($"{c.W.Invert(read.With(1, 1))}", "no valid read: it stops being one at entry 1");
    }

    private static Word Parities(IEnumerable<long> entries) =>
        Word.Parse(string.Concat(entries.Select(entry => entry & 1)));

    /// <summary>The read of a short word, with up to two entries changed.</summary>
    public sealed record NearlyARead(Window W, Word X, ReadVector Noisy) : Case;

    /// <summary>A read under the paper's window, with entry i changed.</summary>
    public sealed record OneError(Window W, ReadVector Noisy, int I) : Case;

    /// <summary>A window that ends in zeros.</summary>
    public sealed record DelayedWindow(Window W) : Case;
}
