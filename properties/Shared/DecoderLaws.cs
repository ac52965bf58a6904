namespace ReadCodes.Properties;

/// <summary>What every read code must do. Construction 1 runs under these laws, and so do our own codes.</summary>
public abstract class DecoderLaws
{
    [Property]
    public Property A_clean_read_decodes_to_its_message_and_codeword(Codeword c)
    {
        var found = c.Code.Decode(c.Code.Window.Read(c.X));
        return Equal(found, new Decoding(c.Message, c.X)) & Equal($"{found}", $"{c.Message}");
    }

    [Property]
    public Property A_codeword_has_length_n_and_is_in_the_code(Codeword c) =>
        Equal(c.X.Length, c.Code.MessageBits + c.Code.Redundancy)
        & c.Code.Contains(c.X)
        & !c.Code.Contains(Word.Concat(c.X, Word.Zeros(1)));

    [Property]
    public Property Up_to_t_substitutions_by_other_levels_are_corrected(Received<OtherLevels> c) => IsCorrected(c);

    [Property]
    public Property Substitutions_by_any_integer_are_corrected(Received<AnyIntegers> c) => IsCorrected(c);

    [Property]
    public Property Substitutions_close_together_are_corrected(Received<CloseTogether> c) => IsCorrected(c);

    [Property]
    public Property Substitutions_at_both_ends_are_corrected(Received<AtTheEnds> c) => IsCorrected(c);

    [Property]
    public Property A_read_pushed_t_entries_towards_another_words_read_is_corrected(Neighbours c)
    {
        var read = c.Code.Window.Read(c.X);
        var other = c.Code.Window.Read(c.Y);
        var pushed = With(read, read.Differences(other).Take(c.Code.Corrects), i => other[i]);
        return Equal(c.Code.Decode(pushed).Codeword, c.X);
    }

    [Property(cases: 200)]
    public Property No_other_word_within_read_distance_2t_of_a_codeword_is_one(Neighbours c) =>
        (c.Code.Window.Distance(c.X, c.Y) <= 2 * c.Code.Corrects).Implies(() => !c.Code.Contains(c.Y));

    [Property(cases: 200)]
    public Property Past_t_errors_the_decoder_fails_or_gives_a_codeword_within_t(Received<TooMany> c)
    {
        var found = c.Code.Decode(c.Read);
        if (!found.Succeeded)
        {
            return Equal(found, Decoding.Failure) & Equal($"{found}", "?");
        }

        var errors = c.Code.Window.Read(found.Codeword).DistanceTo(c.Read);
        return AtMost(errors, c.Code.Corrects) & Equal(c.Code.Encode(found.Message), found.Codeword);
    }

    [Property]
    public bool Errors_that_keep_every_parity_still_count_against_t(Received<TooManyEven> c) =>
        !c.Code.Decode(c.Read).Succeeded;

    [Property(cases: 30)]
    public Property All_codewords_of_a_short_code_are_more_than_2t_apart(ShortCodeword c) =>
        MoreThan(WordPair.Closest(c.Code.Window, Listed(c.Code))!.Distance, 2 * c.Code.Corrects);

    [Property(cases: 15)]
    public Property A_short_code_contains_just_the_encoded_words(ShortCodeword c) =>
        Same(Word.All(c.Code.Length).Where(c.Code.Contains), Listed(c.Code).Order());

    [Property(cases: 15)]
    public Property A_short_code_corrects_every_pattern_of_up_to_two_errors(ShortCodeword c)
    {
        var read = c.Code.Window.Read(c.Code.Encode(c.Message));
        var errors = Math.Min(2, c.Code.Corrects);
        long[] values = [-1, .. new SubstitutionChannel(c.Code.Window).Levels];
        var received =
            from places in Tuples.Subsets(read.Length, errors)
            from news in Tuples.Power(values, errors)
            select With(read, places, i => news[Array.IndexOf(places, i)]);
        return All(received, noisy => Equal(c.Code.Decode(noisy).Message, c.Message));
    }

    [Property]
    public Property A_message_or_read_of_the_wrong_length_is_refused(Codeword c) =>
        Refuses(() => c.Code.Encode(c.X), $"message has length {c.X.Length}; give one of length {c.Message.Length}.")
        & Refuses(() => c.Code.Decode(ReadVector.Of(1)), "The read vector has length 1");

    internal static ReadVector With(ReadVector read, IEnumerable<int> places, Func<int, long> valueAt) =>
        places.Aggregate(read, (changed, i) => changed.With(i, valueAt(i)));

    protected static Outcome IsCorrected<TErrors>(Received<TErrors> c) => Equal(c.Code.Decode(c.Read).Message, c.Message);

    private static List<Word> Listed(IReadCode code) => [.. Word.All(code.MessageBits).Select(code.Encode)];
}
