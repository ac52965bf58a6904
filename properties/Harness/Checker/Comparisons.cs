using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The comparisons of <see cref="Sides"/> hold just when they should, and show why they did not.</summary>
[Trait("Claim", "checker")]
public class Comparisons
{
    private static readonly Domain<(int A, int B)> Numbers =
        from a in Domain.Between(-2, 2)
        from b in Domain.Between(-2, 2)
        select (a, b);

    private static readonly Domain<int[]> Lists =
        from n in Domain.Between(0, 2)
        from items in Domain.Arrays(Domain.Between(0, 1), n)
        select items;

    [Property]
    public Property Comparisons_hold_just_when_their_relation_does() => Numbers.ForAll(c =>
        Equal(c.A, c.B).Holds == (c.A == c.B)
        && AtMost(c.A, c.B).Holds == (c.A <= c.B)
        && (Equal(c.A, 0) & Equal(c.B, 0)).Holds == (c.A == 0 && c.B == 0)
        && All([c.A, c.B], k => k > 0).Holds == (c.A > 0 && c.B > 0));

    [Property]
    public Property Two_laws_together_show_the_first_failure() => Numbers.ForAll(c =>
        $"{AtMost(c.A, 1) & AtMost(c.B, 1)}" == (c.A == 2 ? "c.A = 2  >  1" : c.B == 2 ? "c.B = 2  >  1" : ""));

    [Property]
    public Property The_margin_is_the_least_slack_in_every_type_of_number() => Numbers.ForAll(c =>
    {
        var huge = BigInteger.Pow(10, 400);
        Outcome[] outcomes =
        [
            AtMost(c.A, 2) & true & AtMost(c.B, 2),
            All([c.A, c.B], k => AtMost(long.MinValue + 2 + k, long.MinValue + 4)),
            All([c.A, c.B], k => AtMost(huge + k, huge + 2)),
            AtMost(c.A, 2.0) & AtMost<decimal>(c.B, 2),
        ];
        return outcomes.All(outcome => outcome.Margin == new Margin(2 - Math.Max(c.A, c.B), 4 - c.A - c.B));
    });

    [Property(cases: 200)]
    public Property Sequences_compare_by_their_items_wherever_they_lie()
    {
        var cases =
            from a in Lists
            from b in Lists
            select (a, b);
        return cases.ForAll(c =>
        {
            Outcome[] outcomes =
            [
                Equal(c.a, c.b),
                Equal<IEnumerable<int>>(c.a.ToList(), c.b.Select(item => item)),
                Equal([c.a], new[] { c.b }),
                Equal((1, c.a), (1, c.b)),
                Equal(new { list = c.a }, new { list = c.b }),
                Equal(new Dictionary<int, int[]> { [1] = c.a, [2] = [] }, new Dictionary<int, int[]> { [2] = [], [1] = c.b }),
            ];
            return outcomes.All(outcome => outcome.Holds == c.a.SequenceEqual(c.b));
        });
    }

    [Fact]
    public void A_hash_depends_on_the_order_wherever_equality_does()
    {
        int[][] triples = [.. Tuples.Power(Span(0, 30), 3)];
        int Hashes(Func<int[], object> form) => triples.Select(form).Select(new ByValue().GetHashCode).Distinct().Count();
        Assert.InRange(Hashes(triple => (triple[0], triple[1], triple[2])), 29_700, 29_791);
        Assert.InRange(Hashes(triple => triple), 29_700, 29_791);
    }

    [Fact]
    public void Inside_a_set_a_list_still_equals_a_set_of_its_items()
    {
        HashSet<object> ofLists = [new[] { 1, 2 }, new[] { 4, 3 }];
        HashSet<object> ofSets = [new HashSet<int> { 3, 4 }, new HashSet<int> { 2, 1 }];
        Assert.True(Equal(ofLists, ofSets).Holds);
    }

    [Property]
    public Property Sets_compare_in_any_order() => (from a in Lists from b in Lists select (a: a.ToHashSet(), b: b.ToHashSet()))
        .ForAll(c => Equal(c.a, c.b).Holds == c.a.SetEquals(c.b));

    [Fact]
    public void The_weights_of_a_palindromic_window_equal_those_of_its_reverse() =>
        Claim.Named("", "").ForAll(Domain.PalindromicWindows).Within(100, 100).Holds(w => Equal(w.Weights, w.Reverse().Weights)).Assert();

    [Property]
    public Property Values_with_the_same_items_or_parts_differ_if_anything_else_in_them_does() => Numbers.ForAll(c =>
    {
        Outcome[] outcomes =
        [
            Equal(new WithAField([1]) { First = c.A }, new WithAField([1]) { First = c.B }),
            Equal(new[] { WithASecret.Of(c.A) }, [WithASecret.Of(c.B)]),
            Equal(Span(1, 3).ToLookup(_ => c.A), Span(1, 3).ToLookup(_ => c.B)),
            Equal(Span(1, 3).GroupBy(_ => new[] { c.A }), Span(1, 3).GroupBy(_ => new[] { c.B })),
            Equal(new Labelled(c.A) { 1, 2 }, new Labelled(c.B) { 1, 2 }),
            Equal(new OfLength(c.A), new OfLength(c.B)),
            Equal<Labelled>(new Relabelled(c.A) { 1 }, new Labelled(c.B) { 1 }),
        ];
        return outcomes.All(outcome => outcome.Holds == (c.A == c.B));
    });

    [Fact]
    public void How_a_sequence_stores_its_items_does_not_count()
    {
        static IEnumerable<int> Evens(int below)
        {
            for (var k = 0; k < below; k += 2)
            {
                yield return k;
            }
        }

        Assert.True(Equal(Evens(3), Evens(4)).Holds);
        Assert.True(Equal(new Labelled(0, scratch: 1) { 1 }, new Labelled(0, scratch: 2) { 1 }).Holds);
        Assert.True(Equal(new List<int>(capacity: 9) { 1 }, [1]).Holds);
    }

    [Fact]
    public void NaN_satisfies_nothing() => Assert.DoesNotContain(
        [Equal(double.NaN, double.NaN), Equal((1, double.NaN), (1, double.NaN)), AtMost(double.NaN, 1), Close(double.NaN, double.NaN)],
        outcome => outcome.Holds);

    [Theory]
    [InlineData(double.PositiveInfinity, double.NegativeInfinity, false)]
    [InlineData(double.NegativeInfinity, double.NegativeInfinity, true)]
    [InlineData(double.PositiveInfinity, double.MaxValue, false)]
    [InlineData(1e12, 1e12 + 100, true)]
    [InlineData(1e12, 1e12 + 10_000, false)]
    [InlineData(0, 1e-8, false)]
    [InlineData(1e-10, 9e-10, true)]
    public void Close_means_to_nine_digits_or_within_a_billionth(double a, double b, bool areClose) =>
        Assert.Equal((areClose, areClose), (Close(a, b).Holds, Close(b, a).Holds));

    [Theory]
    [InlineData(1e-10, 9e-10, 0, false)]
    [InlineData(1e-10, 1.0000000001e-10, 0, true)]
    [InlineData(1, 1.4, 0.5, true)]
    [InlineData(1, 1.6, 0.5, false)]
    public void A_caller_can_set_the_absolute_tolerance(double a, double b, double tolerance, bool areClose) =>
        Assert.Equal(areClose, Close(a, b, tolerance).Holds);

    [Fact]
    public void A_caller_can_set_the_relative_tolerance_too() =>
        Assert.Equal((true, false), (Close(1e6, 1e6 + 1e-4, absolute: 1e-6).Holds, Close(1e6, 1e6 + 1e-4, absolute: 1e-6, relative: 0).Holds));

    [Theory]
    [InlineData(4.76837158203125e-7, 2.384185791015625e-7, "a = 4.7684e-7  >  b = 2.3842e-7")]
    [InlineData(1.00000002, 1.00000001, "a = 1.00000002  >  b = 1.00000001")]
    [InlineData(2.0 / 3, 0, "a = 0.6667  >  b = 0")]
    [InlineData(double.NaN, 0, "a = NaN  is not ≤  b = 0")]
    public void A_failure_prints_digits_that_differ(double a, double b, string text) => Assert.Equal(text, $"{AtMost(a, b)}");

    [Fact]
    public void Long_sides_are_shortened_but_still_show_where_they_differ()
    {
        var x = Word.Random(3000, new Random(1));
        var read = Window.Uniform(3).Read(x);
        Outcome[] failures = [Equal(x, x.Flip(1500)), Equal(read.Entries, read.With(1500, 9).Entries), Equal(read, read.With(1500, 9))];
        Assert.All(failures, failure => Assert.InRange($"{failure}".Length, 1, 600));
        Assert.All(failures[..2], failure => Assert.Matches(@"They first differ at place 1500: \d ≠ \d\.$", $"{failure}"));
        Assert.StartsWith("From entry 1490 on", $"{failures[2]}");
    }

    private sealed record WithAField(int[] Items)
    {
        internal int First;
    }

    private sealed record WithASecret(int W)
    {
        private int Secret { get; init; }

        public static WithASecret Of(int secret) => new(1) { Secret = secret };
    }

    private sealed class OfLength(int n) : List<int>
    {
        public int N => n;
    }

    private sealed class Relabelled(int label) : Labelled(label);

    private class Labelled(int label, int scratch = 0) : List<int>
    {
        public int Label { get; } = label;

        public override string ToString() => $"{scratch}";
    }
}
