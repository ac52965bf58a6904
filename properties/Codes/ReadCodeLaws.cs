namespace ReadCodes.Properties;

/// <summary>What every read code must do. Construction 1 and the burst code both run under these laws.</summary>
public abstract class ReadCodeLaws
{
    /// <summary>Codes of every length.</summary>
    protected abstract Domain<IReadCode> Codes { get; }

    /// <summary>Codes with few enough words to list.</summary>
    protected abstract Domain<IReadCode> ShortCodes { get; }

    protected Domain<(IReadCode Code, Word Message, Word X)> Codewords => from code in Codes from message in Domain.WordsOfLength(code.MessageBits) select (code, message, code.Encode(message));

    [Property]
    public Law A_clean_read_decodes_to_its_message_and_codeword() => Codewords.ForAll(c => Equal(c.Code.Decode(c.Code.Window.Read(c.X)), new Decoding(c.Message, c.X)) & Equal($"{new Decoding(c.Message, c.X)}", $"{c.Message}"));

    [Property]
    public Law A_codeword_has_length_n_and_is_in_the_code() => Codewords.ForAll(c =>
        c.X.Length == c.Code.MessageBits + c.Code.Redundancy && c.Code.Contains(c.X) && !c.Code.Contains(c.X.Slice(1, c.X.Length + 1)));

    [Property]
    public Law Up_to_t_substitutions_by_other_levels_are_corrected() => (from c in Codewords from t in Domain.Between(1, c.Code.Corrects) from random in Cases.Randoms select (c, y: new SubstitutionChannel(c.Code.Window).Transmit(c.X, t, random)))
        .ForAll(k => Equal(k.c.Code.Decode(k.y).Message, k.c.Message));

    [Property]
    public Law Substitutions_by_any_integer_are_corrected() => Corrects(c => Domain.Subsets(ReadLength(c), c.Corrects), [-1, 1000, long.MaxValue, long.MinValue]);

    [Property]
    public Law Substitutions_close_together_are_corrected() => Corrects(
        c => from width in Domain.Between(c.Corrects, Math.Min(ReadLength(c), 100)) from before in Domain.Between(0, ReadLength(c) - width) from places in Domain.Subsets(width, c.Corrects) select Array.ConvertAll(places, i => before + i),
        [0, 1, 2, 3]);

    [Property]
    public Law Substitutions_at_both_ends_are_corrected() => Corrects(
        c => Domain.Arrays(from near in Domain.Between(1, c.Window.Length) from end in Domain.Of(near, ReadLength(c) + 1 - near) select end, c.Corrects),
        [0, 1, 2, -1]);

    [Property]
    public Law A_read_pushed_t_entries_towards_another_words_read_is_corrected() => Neighbours.ForAll(c =>
    {
        var (read, other) = (c.Code.Window.Read(c.X), c.Code.Window.Read(c.Y));
        return Equal(c.Code.Decode(read.Differences(other).Take(c.Code.Corrects).Aggregate(read, (y, i) => y.With(i, other[i]))).Codeword, c.X);
    });

    [Property(cases: 200)]
    public Law No_other_word_within_read_distance_2t_of_a_codeword_is_one() => Neighbours.Where(c => c.Code.Window.Distance(c.X, c.Y) <= 2 * c.Code.Corrects).ForAll(c => !c.Code.Contains(c.Y));

    [Property(cases: 200)]
    public Law Past_t_errors_the_decoder_fails_or_gives_a_codeword_within_t() => (from c in Codewords from more in Domain.Between(1, 2) from random in Cases.Randoms select (c.Code, y: new SubstitutionChannel(c.Code.Window).Transmit(c.X, c.Code.Corrects + more, random)))
        .ForAll(c => c.Code.Decode(c.y) is var found && found.Succeeded
            ? AtMost(c.Code.Window.Read(found.Codeword).DistanceTo(c.y), c.Code.Corrects) & Equal(c.Code.Encode(found.Message), found.Codeword)
            : Equal(found, Decoding.Failure) & Equal($"{found}", "?"));

    [Property]
    public Law Errors_that_keep_every_parity_still_count_against_t() => (from c in Codewords from places in Domain.Subsets(ReadLength(c.Code), c.Code.Corrects + 1) select (c.Code, read: c.Code.Window.Read(c.X), places))
        .ForAll(c => !c.Code.Decode(c.places.Aggregate(c.read, (y, i) => y.With(i, y[i] + 1000))).Succeeded);

    [Property(cases: 30)]
    public Law All_codewords_of_a_short_code_are_more_than_2t_apart() => ShortCodes.ForAll(code =>
        AtMost((2 * code.Corrects) + 1, WordPair.Closest(code.Window, [.. Word.All(code.MessageBits).Select(code.Encode)])!.Distance));

    [Property(cases: 15)]
    public Law A_short_code_contains_just_the_encoded_words() => ShortCodes.ForAll(code => Same(Word.All(code.Length).Where(code.Contains), Word.All(code.MessageBits).Select(code.Encode).Order()));

    [Property(cases: 15)]
    public Law A_short_code_corrects_every_pattern_of_up_to_two_errors() => (from code in ShortCodes from message in Domain.WordsOfLength(code.MessageBits) select (code, message, read: code.Window.Read(code.Encode(message)))).ForAll(c =>
    {
        long[] values = [-1, .. new SubstitutionChannel(c.code.Window).Levels];
        IEnumerable<ReadVector> Errors(ReadVector y, int from, int left) => left == 0 ? [y] : Span(from, y.Length).SelectMany(i => values.SelectMany(value => Errors(y.With(i, value), i + 1, left - 1)));
        return All(Errors(c.read, 1, Math.Min(2, c.code.Corrects)), y => Equal(c.code.Decode(y).Message, c.message));
    });

    [Property]
    public Law A_message_or_read_of_the_wrong_length_is_refused() => Codewords.ForAll(c =>
        Refuses(() => c.Code.Encode(c.X), $"The message has length {c.X.Length}; give one of length {c.Message.Length}.") & Refuses(() => c.Code.Decode(ReadVector.Of(1)), "The read vector has length 1"));

    /// <summary>A codeword and a word made from it by up to t edits of read weight 2 or ℓ, which are often close together.</summary>
    protected Domain<(IReadCode Code, Word X, Word Y)> Neighbours =>
        from c in Codewords
        from count in Domain.Between(1, c.Code.Corrects)
        from first in Domain.Between(1, c.X.Length)
        from reach in Domain.Of(40, c.X.Length)
        from places in Domain.Arrays(Domain.Between(first, Math.Min(c.X.Length, first + reach)), count)
        let y = places.Aggregate(c.X, (word, place) => LimitedPair.Edit(word, place, c.Code.Window.Length))
        where y != c.X
        select (c.Code, c.X, y);

    protected Law Corrects(Func<IReadCode, Domain<int[]>> errors, long[] values) =>
        (from c in Codewords from places in errors(c.Code) from news in Domain.Arrays(Domain.Of(values), places.Length) select (c, places, news)).ForAll(k =>
            Equal(k.c.Code.Decode(k.places.Zip(k.news).Aggregate(k.c.Code.Window.Read(k.c.X), (y, error) => y.With(error.First, error.Second))).Message, k.c.Message));

    private static int ReadLength(IReadCode code) => code.Length + code.Window.Length - 1;
}
