namespace ReadCodes.Properties;

[Trait("Claim", "construction-1")]
public class ConstructionOne : ReadCodeLaws
{
    private static readonly Domain<Window> Windows = Cases.AnyWindows.Where(w => w.Weights[^1] % 2 != 0);

    protected override Domain<IReadCode> Codes => Over(Domain.Size(4, 2100), 6);

    protected override Domain<IReadCode> ShortCodes => Over(Domain.Between(4, 11), 3).Where(code => code.Window.Length <= 3);

    [Property]
    public Law The_first_n_entries_of_a_codeword_mod_2_are_the_inner_codeword() => Codewords.ForAll(c =>
        Equal(string.Concat(Literal.Read(c.Code.Window.Weights, $"{c.X}").Take(c.X.Length).Select(entry => entry & 1)), $"{new BchCode(c.X.Length, c.Code.Corrects).Encode(c.Message)}"));

    [Property]
    public Law Messages_one_bit_apart_give_reads_more_than_2t_apart() => (from c in Codewords from i in Domain.Between(1, c.Message.Length) select (c, i))
        .ForAll(k => AtMost((2 * k.c.Code.Corrects) + 1, Literal.Distance(k.c.Code.Window.Weights, $"{k.c.X}", $"{k.c.Code.Encode(k.c.Message.Flip(k.i))}")));

    [Property]
    public Law Over_a_linear_inner_code_the_construction_is_linear() => (from code in Codes from m in Cases.TwoWordsOfLength(code.MessageBits) select (code, m)).ForAll(c => c.code.Contains(c.code.Encode(c.m.X) ^ c.code.Encode(c.m.Y)));

    [Property]
    public Law The_code_depends_on_the_weights_only_mod_2() => Codewords.ForAll(c =>
        Equal(new Construction1(Window.Weighted(c.Code.Window.Weights.Select(weight => weight & 1)), c.X.Length, c.Code.Corrects).Encode(c.Message), c.X));

    [Property]
    public Law Any_inner_code_serves_even_one_that_is_not_linear() => (from w in Windows from t in Domain.Between(1, 30) from mask in Domain.WordsOfLength((2 * t) + 1) from bit in Domain.WordsOfLength(1) from random in Cases.Randoms select (code: new Construction1(w, new MaskedRepetition(mask)), bit, random))
        .ForAll(c => Equal(c.code.Decode(new SubstitutionChannel(c.code.Window).Transmit(c.code.Encode(c.bit), c.code.Corrects, c.random)).Message, c.bit));

    [Property(cases: 10)]
    public Law The_measured_frame_error_rate_is_near_the_predicted_one() => (from code in ShortCodes from random in Cases.Randoms select (code, measured: FrameErrors.Measure(code, 0.2, 2000, random)))
        .ForAll(c => AtMost(Math.Abs(c.measured.Rate - FrameErrors.Predict(c.code, 0.2)), 0.07));

    [Property]
    public Law Each_end_of_the_interval_leaves_a_binomial_tail_of_2_5_percent() => (from frames in Domain.Between(1, 60) from lost in Domain.Between(0, frames) select new FrameErrors(frames, lost)).ForAll(c =>
    {
        double Chance(double q, IEnumerable<int> counts) => Math.Round(counts.Sum(k => (double)Literal.Choose(c.Frames, k) * Math.Pow(q, k) * Math.Pow(1 - q, c.Frames - k)), 6);
        return (c.Lost == 0 ? Equal(c.Low, 0) : Equal(Chance(c.Low, Span(c.Lost, c.Frames)), 0.025)) & (c.Lost == c.Frames ? Equal(c.High, 1) : Equal(Chance(c.High, Span(0, c.Lost)), 0.025));
    });

    private static Domain<IReadCode> Over(Domain<int> lengths, int mostErrors) =>
        from n in lengths from w in Windows from t in Domain.Between(1, mostErrors) where BchCode.CheckBits(n, t) < n select (IReadCode)new Construction1(w, n, t);

    [Property]
    public Law The_predicted_rate_is_the_chance_of_more_than_t_hits_among_all_entries() => (from code in ShortCodes from q in Domain.Of(0, 0.1, 0.5, 1) select (code, q, entries: code.Length + code.Window.Length - 1)).ForAll(c =>
        Close(FrameErrors.Predict(c.code, c.q), Span(c.code.Corrects + 1, c.entries).Sum(k => (double)Literal.Choose(c.entries, k) * Math.Pow(c.q, k) * Math.Pow(1 - c.q, c.entries - k))));

    // The expected rates are the binomial tails in rational arithmetic.
    [Theory]
    [InlineData(1e-3, 2.00661352e-18)]
    [InlineData(1e-8, 2.51680548e-83)]
    public void A_tiny_predicted_rate_keeps_its_digits(double chance, double expected) =>
        Assert.Equal(1, FrameErrors.Predict(new Construction1(Window.Uniform(3), 255, 12), chance) / expected, precision: 6);

    private sealed class MaskedRepetition(Word mask) : IBinaryCode
    {
        public int Length => mask.Length;

        public int MessageBits => 1;

        public int Corrects => Length / 2;

        public Word Encode(Word message) => message[1] == 0 ? mask : mask.Complement();

        public Word? Correct(Word received) => received.DistanceTo(mask) <= Corrects ? mask : mask.Complement();

        public Word MessageOf(Word codeword) => (codeword ^ mask).Slice(1, 1);
    }
}
