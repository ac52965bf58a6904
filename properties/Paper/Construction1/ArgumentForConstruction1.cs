namespace ReadCodes.Properties;

/// <summary>
/// Why Construction 1 is a code, one step to a property, and the need for each hypothesis.
/// u(x) is the first n entries of R(x), mod 2.
/// </summary>
[Trait("Claim", "construction-1"), Properties(Arbitrary = [typeof(ArgumentForConstruction1)])]
public class ArgumentForConstruction1
{
    private static readonly Domain<Window> OddLastWeight = Cases.AnyWindows.Where(w => w.Weights[^1] % 2 != 0);

    public static Arbitrary<CloseCodewords> CodewordPairs => (
        from l in Domain.Between(2, 9)
        from t in Domain.Between(1, 3)
        from close in CloseCodewords.Of(l, t)
        select close).ToArbitrary();

    public static Arbitrary<ShortCode> ShortCodes => (
        from w in OddLastWeight
        from t in Domain.Between(1, 2)
        from n in Domain.Between(9, 11)
        select new ShortCode(w, new BchCode(n, t))).ToArbitrary();

    public static Arbitrary<NoisyRead> NoisyReads => (
        from c in Cases.Reads
        from t in Domain.Between(1, Math.Min(6, c.X.Length))
        from random in Cases.Randoms
        select new NoisyRead(c.W, c.X, t, new SubstitutionChannel(c.W).Transmit(c.X, t, random))).ToArbitrary();

    [Property]
    public Property u_first_differs_where_the_words_do_so_distinct_words_have_distinct_u(WordPair c) =>
        (c.Window.Weights[^1] % 2 != 0).Implies(() =>
            Equal($"{DifferingParities(c)}".IndexOf('1'), $"{c.X ^ c.Y}".IndexOf('1')));

    [Property(cases: 40)]
    public Property For_two_codewords_u_differs_in_more_than_2t_places(CloseCodewords c)
    {
        var (window, x, y) = c.Pair;
        var entries = LiteralRead(window, x).Zip(LiteralRead(window, y)).Take(c.Code.Length);
        return MoreThan(entries.Count(entry => (entry.First - entry.Second) % 2 != 0), 2 * c.Code.Corrects);
    }

    [Property]
    public Property Wherever_u_differs_the_reads_differ(WordPair c)
    {
        var (readX, readY) = (c.Window.Read(c.X), c.Window.Read(c.Y));
        var differingParities = DifferingParities(c);
        return All(Span(1, c.X.Length).Where(i => differingParities[i] == 1), i => readX[i] != readY[i])
            .Needing(15, "an even nonzero entry", readX.Parities().DistanceTo(readY.Parities()) < c.Distance);
    }

    [Property]
    public Property t_substitutions_in_a_read_flip_at_most_t_symbols_of_u(NoisyRead c) =>
        AtMost(c.Received.Parities().Slice(1, c.X.Length).DistanceTo(c.W.FirstParities(c.X)), c.T);

    [Property(cases: 30)]
    public Property The_code_has_as_many_words_as_the_inner_code_and_so_its_redundancy(ShortCode c)
    {
        var code = new Construction1(c.W, c.Inner);
        return Equal(Word.All(code.Length).Count(code.Contains), 1 << c.Inner.MessageBits);
    }

    [EveryCase]
    public void Over_BCH_the_redundancy_is_at_most_t_log_n() => (
        from l in Domain.Between(2, 9)
        from logN in Domain.Between(5, 11)
        from t in Domain.Between(1, 4)
        select (w: Window.Uniform(l), logN, t))
        .ForEvery(c => AtMost(new Construction1(c.w, (1 << c.logN) - 1, c.t).Redundancy, c.t * c.logN));

    [Property(cases: 30)]
    public Property The_last_n_entries_serve_as_well_as_the_first(ShortCode c)
    {
        var window = c.W.Reverse();
        Word[] code = [.. Word.All(c.Inner.MessageBits).Select(c.Inner.Encode).Select(window.FromLastParities)];
        return MoreThan(WordPair.Closest(window, code)!.Distance, 2 * c.Inner.Corrects);
    }

    [EveryCase]
    public void An_inner_code_for_t_errors_gives_no_code_for_t_plus_1() => (
        from l in Domain.Between(2, 4)
        from t in Domain.Between(1, 2)
        select (l, t))
        .ForEvery(c => CloseCodewords.Of(c.l, c.t).All().Take(200).Any(close => close.Pair.Distance <= 2 * (c.t + 1)));

    // The first n − 1 entries do not see the last symbol. So whatever code they lie in cannot correct t ≥ ℓ/2 errors.
    [Property(Arbitrary = [typeof(Only.PaperWindows)])]
    public Property All_n_entries_must_be_in_the_inner_code(Window w, Word x)
    {
        var n = x.Length;
        var y = x.Flip(n);
        return Equal(w.FirstParities(x).Slice(1, n - 1), w.FirstParities(y).Slice(1, n - 1))
            & Equal(LiteralDistance(w, x, y), w.Length);
    }

    // For ℓ = 2 the word 1010…1 and its complement are at read distance 2. Their sum is in the BCH code, so one of its
    // cosets holds both, and a coset corrects as many errors as the code.
    [EveryCase]
    public void It_is_not_enough_that_x_itself_lies_in_a_code_for_t_errors() => Domain.Between(4, 10).ForEvery(bits =>
    {
        var inner = new BchCode((1 << bits) - 1, 2);
        var x = Word.Of(inner.Length, i => i);
        var y = x.Complement();
        return Equal(inner.Correct(x ^ y), x ^ y) & Equal(Window.Uniform(2).Distance(x, y), 2);
    });

    [Property]
    public Property The_last_weight_must_be_odd_or_two_words_share_their_u(Window w, Word x) =>
        (w.Weights[^1] % 2 == 0).Implies(() => Equal(w.FirstParities(x.Flip(x.Length)), w.FirstParities(x)));

    private static Word DifferingParities(WordPair c) => c.Window.FirstParities(c.X) ^ c.Window.FirstParities(c.Y);

    public sealed record ShortCode(Window W, BchCode Inner) : Case;
}
