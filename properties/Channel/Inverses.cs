namespace ReadCodes.Properties;

/// <summary>From a read back to its word. Construction 1 rests on the laws about parities.</summary>
[Trait("Claim", "definition-1"), Trait("Claim", "construction-1")]
public class Inverses
{
    private static readonly Domain<(Window W, Word X, ReadVector Noisy)> Short =
        from w in Cases.AnyWindows
        from n in Domain.Between(1, 7)
        from x in Domain.WordsOfLength(n)
        let read = w.Read(x)
        from first in Domain.Between(1, read.Length)
        from second in Domain.Between(1, read.Length)
        from step in Domain.Of(1, -1, 2, 0)
        select (w, x, read.With(first, read[first] + step).With(second, read[second] - step));

    [Property]
    public Law Inverting_a_read_gives_its_word() => Cases.Reads.ForAll(c => Equal(c.W.Invert(c.W.Read(c.X)), new Inversion(c.X, null)));

    [Property]
    public Law A_vector_stops_being_valid_just_after_the_longest_prefix_that_some_read_has() => Short.ForAll(c =>
    {
        var longest = Literal.Words(c.X.Length).Max(x => Literal.Read(c.W.Weights, x).Zip(c.Noisy.Entries).TakeWhile(pair => pair.First == pair.Second).Count());
        return Equal(c.W.Invert(c.Noisy).InvalidAt, longest == c.Noisy.Length ? null : longest + 1);
    });

    [Property]
    public Law The_inverse_gives_a_word_only_for_that_words_read() => Short.ForAll(c => c.W.Invert(c.Noisy) is var found && found.Word is { } x ? Equal(c.W.Read(x), c.Noisy) : found.InvalidAt is not null);

    [Property]
    public Law One_substitution_is_always_detected_and_never_before_it_happens() => (from c in Cases.UniformReads from i in Domain.Between(1, c.X.Length + c.W.Length - 1) from step in Domain.Of(1, -1, 3) select (c.W, read: c.W.Read(c.X), i, step))
        .ForAll(c => c.W.Invert(c.read.With(c.i, c.read[c.i] + c.step)).InvalidAt >= c.i);

    [Property]
    public Law The_first_n_entries_mod_2_give_the_word_when_the_last_weight_is_odd() => Cases.Reads.Where(c => c.W.Weights[^1] % 2 != 0).ForAll(c =>
        Equal(c.W.FromFirstParities(Word.Parse(string.Concat(Literal.Read(c.W.Weights, $"{c.X}").Take(c.X.Length).Select(entry => entry & 1)))), c.X));

    [Property]
    public Law The_last_n_entries_mod_2_give_the_word_when_the_first_weight_is_odd() => Cases.Reads.Where(c => c.W.Weights[0] % 2 != 0).ForAll(c =>
        Equal(c.W.FromLastParities(Word.Parse(string.Concat(Literal.Read(c.W.Weights, $"{c.X}").TakeLast(c.X.Length).Select(entry => entry & 1)))), c.X));

    [Property]
    public Law Every_word_is_the_first_parities_of_some_word() => Cases.UniformReads.ForAll(c => Equal(c.W.FirstParities(c.W.FromFirstParities(c.X)), c.X));

    [Property]
    public Law The_first_parities_are_linear() => (from w in Cases.AnyWindows from c in Cases.TwoWords select (w, c.X, c.Y)).ForAll(c => Equal(c.w.FirstParities(c.X ^ c.Y), c.w.FirstParities(c.X) ^ c.w.FirstParities(c.Y)));

    [Property]
    public Law Parities_differ_in_no_more_places_than_reads_do() => Cases.Pairs.ForAll(c => AtMost(c.Window.FirstParities(c.X).DistanceTo(c.Window.FirstParities(c.Y)), c.Distance));

    [Property]
    public Law An_even_weight_at_the_end_is_refused_by_name() => Cases.Reads.ForAll(c =>
    {
        var w = Window.Weighted([.. c.W.Weights, -2]);
        return Refuses(() => w.FromFirstParities(c.X), "The last weight is even, so the first n") & Refuses(() => w.Reverse().FromLastParities(c.X), "The first weight is even, so the last n");
    });

    [Property]
    public Law Zero_weights_at_the_end_only_delay_the_inverse() => (from c in Cases.Reads from zeros in Domain.Between(1, 4) select (w: Window.Weighted([.. c.W.Weights, .. new int[zeros]]), c.X))
        .ForAll(c => Equal($"{c.w.Invert(c.w.Read(c.X))}", $"{c.X}") & Equal($"{c.w.Invert(c.w.Read(c.X).With(1, 1))}", "no valid read: it stops being one at entry 1"));
}
