using System.Collections.Concurrent;
using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The sieve code. It inherits the laws of a decoder, and those below follow the argument for it.</summary>
[Trait("Claim", "sieve-code")]
[FsCheck.Xunit.Properties(Arbitrary = [typeof(CodeArbitraries<Sieve>)])]
public class Sieve : DecoderLaws, IKindOfCode
{
    private static readonly ConcurrentDictionary<(Window, int, int), SieveCode?> Built = [];

    private static readonly Window Pore = Window.Weighted(-2, -5, -5, 1, -1, -1);

    private static readonly Domain<SieveCode> Short = Over(Domain.Between(6, 10), Cases.AnyWindows.Where(w => w.Length <= 4))
        .Needing(15, "words that are dropped", code => code.Design.Loss > 0);

    private static readonly Domain<SieveCode> Any = Cases.OneOf(
        Over(Domain.Between(16, 28), Cases.AnyWindows.Where(w => w.Length <= 5)),
        Domain.Of<(Window W, int N, int T)>(
            (Window.Uniform(3), 255, 2), (Window.Uniform(3), 65, 3), (Window.Uniform(2), 129, 2), (Window.Uniform(9), 64, 2),
            (Window.Weighted(1, 2), 255, 2), (Window.Weighted(2, 5, -2), 100, 4), (Window.Weighted(0, 1, 0), 127, 1), (Pore, 255, 3))
        .Select(c => Code(c.W, c.N, c.T)!));

    // A law that sends a codeword in place of a message needs a redundant bit.
    public static Domain<IReadCode> Codes => Any.Where(code => code.Redundancy > 0).Select(code => (IReadCode)code);

    public static Domain<IReadCode> ShortCodes => Short.Select(code => (IReadCode)code);

    [Property(cases: 40)]
    public Property The_design_is_that_of_the_plain_loops() => Any.Where(code => code.Design.CheckBits <= 10).ForAll(code =>
    {
        var plain = new PlainSieve(SieveDesign.Trimmed(code.Window).Weights, code.Corrects).Design(code.Length);
        return Equal((code.Design.CheckBits, code.Design.Loss), (plain.R, plain.Loss)) & Same(code.Design.Columns[1..], plain.Columns);
    });

    [Property(cases: 40)]
    public Property A_word_survives_just_when_no_earlier_word_of_its_syndrome_is_within_2t() => Short.ForAll(code =>
        All(Word.All(code.Length).GroupBy(x => SyndromeOf(code, x)).Take(4), coset => All(coset, x =>
            Equal(code.Survives(x), !coset.Any(y => y < x && code.Window.Distance(x, y) <= 2 * code.Corrects)))));

    // A designed matrix leaves few close differences with syndrome 0. A random one leaves many. Its columns come from a
    // random subspace, so that words share a syndrome also where r is large.
    [Property(cases: 300)]
    public Property Under_any_matrix_a_rival_is_found_if_and_only_if_there_is_one() => (
        from n in Domain.Between(7, 10)
        from window in Cases.AnyWindows.Where(w => w.Length <= 3).Select(SieveDesign.Trimmed)
        from x in Domain.WordsOfLength(n)
        from r in Domain.Between(1, 11)
        from basis in Domain.Arrays(Domain.Between(0, (1 << r) - 1), 6)
        from random in Cases.Randoms
        let columns = Span(0, n).Select(_ => basis.Aggregate(0, (sum, vector) => sum ^ (random.Next(2) * vector)))
        select (window, x, r, columns: columns.ToArray())).ForAll(c =>
        {
            int Syndrome(Word x) => Span(1, x.Length).Aggregate(0, (sum, i) => sum ^ (x[i] * c.columns[i]));
            var earlier = Word.All(c.x.Length).Where(y => y < c.x && Syndrome(y) == Syndrome(c.x));
            var nearest = earlier.Min(y => (int?)c.window.Distance(c.x, y));
            bool IsFound(int t) => new Rivals(SieveDesign.Graph(c.window, t)!, c.columns, c.r, c.x).Exist();
            return All(Span(0, 4), t => Equal(IsFound(t), nearest <= 2 * t))
                .Needing(15, "a rival at t = 4 but not at t = 1", nearest is > 2 and <= 8);
        });

    [Property(cases: 300)]
    public Property A_set_of_syndromes_gains_just_the_sums_of_the_column_and_another_set() => (
        from r in Domain.Between(0, 10)
        from random in Cases.Randoms
        let all = Span(0, (1 << r) - 1).ToArray()
        select (r, own: random.GetItems(all, 9), other: random.GetItems(all, 40), column: random.Next(1 << r))).ForAll(c =>
        {
            var sums = new SyndromeSet(c.r);
            var terms = new SyndromeSet(c.r);
            Array.ForEach(c.own, sums.Add);
            Array.ForEach(c.other, terms.Add);
            sums.AddAll(terms, c.column);
            var expected = c.own.Union(c.other.Select(syndrome => syndrome ^ c.column));
            return Same(Span(0, (1 << c.r) - 1).Where(sums.Contains), expected.Order());
        });

    [Property(cases: 40)]
    public Property The_loss_is_an_upper_bound_on_the_share_of_slots_that_are_dropped() => Short.ForAll(code =>
    {
        var slots = Word.All(code.Length).Where(x => SyndromeOf(code, x) == 0).ToList();
        var dropped = (double)slots.Count(x => !code.Survives(x)) / slots.Count;
        return AtMost(dropped, code.Design.Loss / Math.Pow(2, 32)) & Equal(dropped == 0, code.Design.Loss == 0);
    });

    [Property(cases: 30)]
    public Property Errors_aimed_at_the_nearest_codeword_are_corrected_in_every_choice_of_places(ShortCodeword c)
    {
        var x = c.Code.Encode(c.Message);
        var others = Word.All(c.Code.MessageBits).Where(message => message != c.Message).Select(c.Code.Encode);
        var (read, aim) = (c.Code.Window.Read(x), c.Code.Window.Read(others.MinBy(y => c.Code.Window.Distance(x, y))!));
        var places = read.Differences(aim);
        return All(Tuples.Subsets(places.Count, c.Code.Corrects), chosen =>
            Equal(c.Code.Decode(With(read, chosen.Select(k => places[k - 1]), i => aim[i])).Message, c.Message));
    }

    [Property(cases: 20)]
    public Property The_read_of_a_periodic_word_gives_a_failure_or_a_codeword_within_t() => (
        from code in Any
        from length in Domain.Between(1, 4)
        from period in Domain.WordsOfLength(length)
        select (code, x: Word.Of(code.Length, i => period[1 + (i % length)]))).ForAll(c =>
        {
            var found = c.code.Decode(c.code.Window.Read(c.x));
            return found.Succeeded ? AtMost(c.code.Window.Distance(found.Codeword, c.x), c.code.Corrects) : !c.code.Contains(c.x);
        });

    [Property(cases: 30)]
    public Property Zeros_at_the_ends_of_a_window_and_a_common_factor_change_no_codeword(ShortCodeword c)
    {
        var padded = Window.Weighted([0, .. c.Code.Window.Weights.Select(weight => -2 * weight), 0, 0]);
        var code = new SieveCode(padded, c.Code.Length, c.Code.Corrects);
        var x = c.Code.Encode(c.Message);
        return Equal(code.Encode(c.Message), x) & Equal(code.Decode(padded.Read(x).With(4, 99)).Message, c.Message);
    }

    [Property(cases: 40)]
    public Property No_code_is_needed_just_when_the_free_distance_is_above_2t(Window window) => All(Span(1, 3), t =>
        Equal(SieveDesign.Graph(window, t)!.Endings.Length == 0, FreeDistance.Of(window).Distance > 2 * t));

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void A_walk_gives_up_past_depth_64(int depth, bool arrives)
    {
        var partner = Code(Pore, 255, 3)!.Partner(0, step: 1, opens: slot => slot < depth, closes: slot => slot >= depth);
        Assert.Equal(arrives ? new BigInteger((2 * depth) - 1) : null, partner);
    }

    [Fact]
    public void A_walk_gives_up_after_one_turn() =>
        Assert.Null(Code(Window.Uniform(3), 16, 2)!.Partner(0, step: 1, opens: slot => slot == 0, closes: _ => false));

    [Fact]
    public void It_agrees_with_a_separate_implementation()
    {
        var code = Code(Window.Uniform(3), 16, 2)!;
        Assert.Equal((6, 150_994_944UL), (code.Design.CheckBits, code.Design.Loss));
        Assert.Equal([1, 2, 4, 8, 16, 32, 1, 3, 4, 1, 8, 2, 21, 32, 9, 8], code.Design.Columns[1..]);
        string[] messages = ["000000000", "100000000", "010000000"];
        Assert.Equal(["0111001010110011", "1011001110110011", "0101001000110011"], Texts(messages.Select(Word.Parse).Select(code.Encode)));
    }

    // benchmarks/run sieve has the longer ones.
    [Theory]
    [InlineData(2, 100, 11, 1, 1)]
    [InlineData(2, 255, 11, 1, 1, 1)]
    [InlineData(2, 1023, 13, 1, 1, 1)]
    [InlineData(3, 100, 15, 1, 1, 1)]
    [InlineData(2, 255, 8, 1, 2)]
    [InlineData(3, 1023, 11, 1, 2, 1)]
    [InlineData(4, 255, 11, 2, 5, -2)]
    [InlineData(4, 1023, 6, 2, 4, 5, 3, 1)]
    [InlineData(3, 255, 2, -2, -5, -5, 1, -1, -1)]
    public void Its_redundancy_is_that_of_a_separate_implementation(int t, int n, int bits, params int[] weights) =>
        Assert.Equal(bits, new RedundancyBounds(n, Window.Weighted(weights), t).SieveCode);

    [Property(cases: 60)]
    public Property What_a_refusal_names_as_the_largest_fits_and_one_more_does_not() => (
        from n in Domain.Between(20, 150)
        from l in Domain.Between(1, 4)
        from t in Domain.Between(2, 4)
        select (n, w: Window.Uniform(l), t)).ForAll(c =>
        {
            string? Refused(int n, int t) => Refusal(() => SieveDesign.Required(c.w, n, t, steps: 1 << 19, progress: null));
            var words = Refused(c.n, c.t)?.Split(' ', '.') ?? [];
            var at = Array.IndexOf(words, "largest");
            var named = at < 0 ? "" : words[at + 1];
            string? At(int value) => named == "n" ? Refused(value, c.t) : Refused(c.n, value);
            var most = at < 0 ? 0 : int.Parse(words[at + 5], provider: null);
            var law = at < 0 ? true : Equal(At(most), null) & At(most + 1) is not null;
            return law.Needing(10, "an n", named == "n").Needing(10, "a t", named == "t");
        });

    [Fact]
    public void A_mass_that_could_wrap_round_stops_the_design()
    {
        var masses = new MassKernel(nodes: 1, [(0, 0, false), (0, 0, false)], endings: [], r: 0, first: 1UL << 59);
        masses.Advance(column: 0, halve: false);
        Assert.Throws<OverflowException>(() => masses.Advance(column: 0, halve: false));
    }

    /// <summary>The code, or null if it has no message bit.</summary>
    internal static SieveCode? Code(Window window, int n, int t) => Built.GetOrAdd((window, n, t), _ =>
    {
        SieveCode? code = null;
        var refusal = Refusal(() => code = new SieveCode(window, n, t));
        return refusal is null || refusal.Contains("no message bit") ? code : throw new ArgumentException(refusal);
    });

    private static Domain<SieveCode> Over(Domain<int> lengths, Domain<Window> windows) =>
        from n in lengths
        from window in windows
        from t in Domain.Between(1, 3)
        let code = Code(window, n, t)
        where code is not null
        select code;

    private static int SyndromeOf(SieveCode code, Word x) =>
        code.CheckMatrix().Aggregate(0, (sum, row) => (2 * sum) + (Span(1, x.Length).Sum(i => row[i] * x[i]) % 2));
}
