using System.Collections.Concurrent;

namespace ReadCodes.Properties;

[Trait("Claim", "burst-code")]
public class Burst : ReadCodeLaws
{
    private static readonly ConcurrentDictionary<(int, int, int), BurstCode> Built = [];

    private static readonly Domain<BurstCode> Limited = from n in Domain.Of(65, 127, 128, 129, 255, 1023) from l in Domain.Between(2, 8) from t in Domain.Of(2, 1) select Code(n, l, t);

    private static readonly Domain<BurstCode> Any = from codes in Domain.Of(Limited, Limited, from n in Domain.Of(12, 20, 40) from l in Domain.Between(2, 8) from t in Domain.Of(2, 1) select Code(n, l, t)) from code in codes select code;

    protected override Domain<IReadCode> Codes => Any.Select(code => (IReadCode)code);

    protected override Domain<IReadCode> ShortCodes => from n in Domain.Between(9, 12) from l in Domain.Between(2, 8) from t in Domain.Of(2, 1) select (IReadCode)Code(n, l, t);

    // Sparse messages are the hard ones: they need many replacements, and leave runs as long as the limit allows.
    private static Domain<(BurstCode Code, Word Message, Word X)> Sparse =>
        from code in Limited
        from rarity in Domain.Of(int.MaxValue, 8, 30)
        from random in Cases.Randoms
        let message = Word.Of(code.MessageBits, _ => random.Next(rarity) == 0 ? 1 : 0)
        select (code, message, code.Encode(message));

    [Property]
    public Law Sparse_messages_and_the_all_zero_one_come_back() => Sparse.ForAll(c => Equal(c.Code.Decode(c.Code.Window.Read(c.X)).Message, c.Message));

    [Property]
    public Law Every_codeword_keeps_the_run_limit() => Sparse.ForAll(c => AtMost(LongestStall(c.X, c.Code.Window.Length), c.Code.RunLimit!.Value - 1));

    [Property]
    public Law Every_codeword_has_syndrome_zero() => (from code in Any from message in Domain.WordsOfLength(code.MessageBits) select (code, x: code.Encode(message)))
        .ForAll(c => c.code.CheckMatrix().All(row => Span(1, row.Length).Sum(i => row[i] * c.x[i]) % 2 == 0));

    [Property]
    public Law The_run_limit_costs_one_bit() => Any.ForAll(code => Equal(code.Redundancy, code.CheckMatrix().Count + (code.RunLimit is null ? 0 : 1)));

    [Property(cases: 200)]
    public Law Two_errors_that_make_another_words_valid_read_are_corrected_along_the_longest_runs() => Sparse.Where(c => c.Code.Corrects == 2).ForAll(c =>
        All(LongestSwaps(c.X, c.Code.Window.Length), y => Equal(c.Code.Window.Distance(c.X, y), 2) & Equal(c.Code.Decode(c.Code.Window.Read(y)).Message, c.Message)));

    [Property]
    public Law An_error_that_hides_along_the_longest_run_is_corrected_beside_any_other() => (from c in Sparse from i in Domain.Between(1, c.X.Length) from step in Domain.Of(1, -1, 2) select (c.Code, c.Message, c.X, i, step)).ForAll(c =>
        All(LongestSwaps(c.X, c.Code.Window.Length), y =>
        {
            var (read, other) = (c.Code.Window.Read(c.X), c.Code.Window.Read(y));
            var hidden = read.With(read.Differences(other)[0], other[read.Differences(other)[0]]);
            return Equal(c.Code.Decode(c.Code.Corrects == 1 ? hidden : hidden.With(c.i, hidden[c.i] + c.step)).Message, c.Message);
        }));

    [Property]
    public Law Substitutions_among_the_check_positions_are_corrected() => Corrects(
        code => Domain.Arrays(from place in Domain.Of(((BurstCode)code).CheckPlaces) from past in Domain.Of(0, 1) select place + past, code.Corrects),
        [0, 1, 2]);

    [Property(cases: 300)]
    public Law Undoing_the_run_limit_ends_on_any_sequence_and_keeps_the_length() => (from n in Domain.Between(4, 80) from l in Domain.Between(2, 4) from z in Domain.WordsOfLength(n) select (z, limiter: new RunLimiter(n, l, [n, n / 2])))
        .ForAll(c => c.limiter.Contract(c.z) is not { } message || message.Length == c.z.Length - 3);

    [Property(cases: 20)]
    public Law The_run_limiter_is_one_to_one_on_all_short_messages() => (from n in Domain.Between(9, 14) from l in Domain.Between(2, 3) select (n, limiter: new RunLimiter(n, l, [n])))
        .ForAll(c => Word.All(c.n - 2).All(message => c.limiter.Contract(c.limiter.Expand(message)) == message));

    [Property]
    public Law A_word_with_syndrome_zero_is_in_the_code_only_if_it_is_encoded() => (from a in Sparse from message in Domain.WordsOfLength(a.Message.Length) from x in Domain.Of(a.X ^ a.Code.Encode(message), Word.Zeros(a.X.Length)) select (a.Code, x))
        .ForAll(c => c.Code.Decode(c.Code.Window.Read(c.x)) is var found && c.Code.Contains(c.x) == (found.Codeword == c.x) && (!found.Succeeded || c.Code.Encode(found.Message) == found.Codeword));

    [Property(cases: 40)]
    public Law The_separate_checker_certifies_every_built_code() => Any.ForAll(code => DistanceCertificate.Check(code.CheckMatrix(), code.RunLimit, code.Window.Length, code.Corrects) is { Certified: true, Differences: > 0 });

    [Property(cases: 500)]
    public Law Bounds_count_on_the_burst_code_just_where_its_parameters_are_allowed() =>
        (from n in Domain.Of(20, 65_535, 65_536) from l in Domain.Of(1, 2, 3, 16, 17) from t in Domain.Between(1, 3) select (n, l, t)).ForAll(c =>
            Equal(BurstLayout.Covers(c.n, c.l, c.t), c.n != 65_536 && Refusal(() => new BurstCode(Window.Uniform(c.l), 4, c.t))?.Contains("out of range", StringComparison.Ordinal) != true));

    [Theory, Trait("Speed", "slow")]
    [InlineData(255, 3, 2, 13)]
    [InlineData(1_023, 2, 2, 16)]
    [InlineData(1_023, 3, 2, 15)]
    [InlineData(1_023, 4, 2, 15)]
    [InlineData(4_095, 3, 2, 17)]
    [InlineData(65_535, 3, 1, 5)]
    public void It_needs_fewer_bits_than_Construction_1(int n, int l, int t, int bits)
    {
        Assert.Equal(bits, Code(n, l, t).Redundancy);
        Assert.True(bits < BchCode.CheckBits(n, t));
    }

    [Fact, Trait("Speed", "slow")]
    public void The_longest_code_is_certified_and_corrects_its_hardest_errors()
    {
        var code = Code(65_535, 3, 2);
        var x = code.Encode(Word.Zeros(code.MessageBits));
        Assert.Equal(21, code.Redundancy);
        Assert.True(DistanceCertificate.Check(code.CheckMatrix(), code.RunLimit, 3, 2).Certified);
        var read = code.Window.Read(x);
        Assert.All([read.With(1, 9).With(read.Length, -3), .. LongestSwaps(x, 3).Select(code.Window.Read)], y => Assert.Equal(x, code.Decode(y).Codeword));
    }

    internal static BurstCode Code(int n, int l, int t) => Built.GetOrAdd((n, l, t), _ => new BurstCode(Window.Uniform(l), n, t));

    /// <summary>The most entries for which two classes, starting fewer than ℓ places apart, both stay constant.</summary>
    internal static int LongestStall(Word x, int l)
    {
        int Run(int i) => Span(0, x.Length).TakeWhile(k => i + (k * l) <= x.Length && x[i + (k * l)] == x[i]).Count();
        return Span(1, x.Length).Max(i => Math.Min(Run(i), Span(i + 1, i + l - 1).Max(Run)));
    }

    // The words that swap 01 and 10 all the way down one of the two longest pairs of runs.
    private static IEnumerable<Word> LongestSwaps(Word x, int l) => Span(1, x.Length - 1).Where(i => x[i] != x[i + 1])
        .OrderByDescending(i => Span(0, x.Length).TakeWhile(k => i + (k * l) < x.Length && x[i + (k * l)] == x[i] && x[i + 1 + (k * l)] == x[i + 1]).Count())
        .Take(2).Select(i => LimitedPair.Edit(x, i, l));
}
