using System.Runtime.CompilerServices;
using FsCheck.Fluent;

namespace ReadCodes.Properties;

/// <summary>A law or a domain that throws, changes its case or keeps state gives no wrong verdict.</summary>
[Trait("Claim", "checker")]
public class Faults
{
    private static readonly Statement Planted = Claim.Named("planted", "A sentence.").KnownFalse();
    private static readonly Domain<int> Wide = Domain.Between(0, 0, sampledTo: 1 << 20);

    [Fact]
    public void A_law_that_throws_is_reported_with_its_input_and_refutes_nothing()
    {
        var report = Planted.ForAll(Domain.Words).Holds(x => 6 / (x.Weight - 2) != 0).Check();
        Assert.Equal((Verdict.Inconclusive, false, "the law threw"), (report.Verdict, report.AsExpected, report.Scope));
        Assert.StartsWith("x = 11\nthrew DivideByZeroException: ", $"{report.Counterexample}");
    }

    [Fact]
    public void A_regime_that_throws_is_reported_too()
    {
        var report = Planted.ForAll(Domain.Between(1, 3)).Reaching("r", k => 1 / (k - 2) == 7).Holds(_ => true).Check();
        Assert.StartsWith("case = 2\nthrew", $"{report.Counterexample}");
    }

    [Fact]
    public void Shrinking_never_trades_a_counterexample_for_a_throw()
    {
        var report = Planted.ForAll(Wide).Within(0, 1).Holds(k => k < 10 ? throw new InvalidOperationException() : false).Check();
        Assert.Equal((Verdict.Refuted, 10), (report.Verdict, report.Counterexample?.Value));
    }

    [Fact]
    public void A_domain_that_throws_while_a_failure_is_shrunk_keeps_the_failure()
    {
        var domain = Wide.Select(k => k < 10 ? throw new InvalidOperationException() : k);
        var report = Planted.ForAll(domain).Within(0, 1).Holds(_ => false).Check();
        Assert.Equal((Verdict.Refuted, 10), (report.Verdict, report.Counterexample?.Value));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(0, 100)]
    public void A_domain_that_throws_shows_its_choices_and_its_token_throws_again(int enumerated, int sampled)
    {
        var domain =
            from k in Domain.Between(5, 6)
            from x in Domain.WordsOfLength(2)
            select k == 6 && x.Weight == 2 ? Window.Uniform(0) : null;
        var claim = Planted.ForAll(domain).Within(enumerated, sampled).Holds(_ => true);
        var report = claim.Check();
        Assert.Equal(Verdict.Inconclusive, report.Verdict);
        Assert.Matches(@"^the domain threw ArgumentException: ℓ = 0 .*, after choosing 6, the word 11 \(replay token ""1\.3""\)$", report.Scope);
        Assert.Equal(report.Scope, claim.Replay("1.3").Scope);
        Assert.Contains("after choosing 6, the word 11", $"{Record.Exception(() => domain.Arbitrary.Generator.Sample(1000))}");
    }

    [Fact]
    public void A_law_that_changes_its_case_is_shown_the_case_as_it_was_built_wherever_that_came_from()
    {
        static Outcome StaysFirst(int[] items)
        {
            var first = items[0];
            Array.Sort(items);
            return items[0] == first;
        }

        var arrays = Planted.ForAll(Domain.Arrays(Domain.Between(0, 1000), 2));
        Claim[] claims =
        [
            arrays.Holds(StaysFirst),
            arrays.Within(0, 100).Holds(StaysFirst),
            arrays.Pinned([1, 0]).Within(0, 0).Holds(StaysFirst),
            Planted.ForAll(Domain.Of<int[]>([0, 1], [1, 0])).Holds(StaysFirst),
        ];

        // The second round finds what the first has left behind.
        Assert.All([.. claims, .. claims], claim =>
        {
            var found = claim.Assert(1).Counterexample!;
            Assert.Equal(("items = [1, 0]", ".Pinned(new int[] { 1, 0 })"), ($"{found}", found.Pin));
            Assert.Equal([1, 0], (int[])found.Value!);
        });
    }

    [Fact]
    public void So_is_a_law_that_empties_a_list_inside_a_tuple_or_an_object_of_its_own()
    {
        var shared = Planted.ForAll(Domain.Of((1, new List<int> { 7 }))).Holds(c => !c.Item2.Remove(7));
        var built = Planted.ForAll(Domain.Of(7).Select(k => new Stack<int>([k]))).Holds(stack => !stack.TryPop(out _));
        Assert.Equal(["#1 = 1, #2 = [7]", "stack = [7]"], new[] { shared, built }.Select(claim => $"{claim.Assert().Counterexample}"));
    }

    [Fact]
    public void What_a_law_does_to_a_shared_set_or_dictionary_does_not_hide_a_later_failure()
    {
        var sets =
            from set in Domain.Of(new HashSet<int> { 1 })
            from k in Domain.Between(1, 3)
            select (set, k);
        var maps =
            from map in Domain.Of(new Dictionary<int, int[]> { [1] = [0] })
            from k in Domain.Between(1, 3)
            select (map, k);
        Planted.ForAll(sets).Holds(c => !(c.set.Add(5) && c.k == 3)).Assert();
        Planted.ForAll(maps).Holds(c => !(c.map.TryAdd(5, []) & (c.map[1][0]++ == 0) && c.k == 3)).Assert();
    }

    [Fact]
    public void A_law_that_fails_at_random_nine_times_in_ten_is_not_repeatable()
    {
        var random = new Random(1);
        var report = Planted.ForAll(Domain.Words).Holds(x => x.Length < 9 || random.Next(10) == 0).Check();
        Assert.StartsWith("the law is not repeatable", report.Scope);
    }

    [Property(cases: 60)]
    public Property A_law_that_fails_or_throws_only_now_and_then_is_not_repeatable()
    {
        var cases =
            from call in Domain.Between(1, 40)
            from times in Domain.Between(1, 3)
            from throws in Domain.Of(false, true)
            select (call, times, throws);
        return cases.ForAll(c =>
        {
            var calls = 0;
            bool Law(Word _) => ++calls < c.call || calls >= c.call + c.times || (c.throws ? throw new TimeoutException() : false);
            var report = Planted.ForAll(Domain.Words).Pinned(Word.Empty).Within(19, 20).Holds(x => Law(x)).Check();
            return Equal((report.Verdict, report.AsExpected, report.Counterexample), (Verdict.Inconclusive, false, null))
                & report.Scope.StartsWith("the law is not repeatable", StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_law_that_stops_failing_while_its_case_is_shrunk_is_not_repeatable()
    {
        var calls = 0;
        var report = Planted.ForAll(Wide).Within(0, 1).Holds(_ => ++calls > 7).Check();
        Assert.StartsWith("the law is not repeatable: it failed on case = ", report.Scope);
    }

    [Fact]
    public void A_law_whose_buffer_is_never_cleared_is_not_repeatable_since_a_case_that_passed_now_fails()
    {
        List<int> buffer = [];
        var ones = new int[Domain.LongestWord + 1];
        Func<Word, bool>[] laws =
        [
            x => Add(buffer, x.Weight).Count <= 100,
            x => x.Length < 9 || (ones[x.Length] += x.Weight) < 2000,
        ];
        Assert.All(laws, law => Assert.StartsWith("the law is not repeatable: it passed on x", Planted.ForAll(Domain.Words).Holds(law).Check().Scope));

        buffer.Clear();
        Assert.Contains(": inconclusive", Shell.Run(Planted.ForAll(Domain.Words).Holds(laws[0]), "--size 8").Out);

        static List<int> Add(List<int> list, int item)
        {
            list.Add(item);
            return list;
        }
    }

    [Fact]
    public void A_throw_is_traced_to_the_users_method_and_line_wherever_the_claim_calls_it()
    {
        Claim[] claims =
        [
            Planted.ForAll(Domain.Of(0)).Holds(k => WindowLength(k) > 0),
            Planted.ForAll(Domain.Of(0).Select(WindowLength)).Holds(_ => true),
            Planted.ForAllLengths(Domain.Of(0)).Holds(k => Measure.Length >= WindowLength(k)),
            Planted.AsNGrows(Trend.BoundedAbove("q", _ => WindowLength(0))),
        ];
        Assert.All(claims, claim => Assert.Matches(@"\n  Thrown in WindowLength \(Faults\.cs, line \d+\)", $"{claim.Check()}"));
    }

    [Fact]
    public void A_law_is_called_from_one_thread()
    {
        HashSet<int> threads = [];
        Outcome Law(Word x) => AtMost(threads.Add(Environment.CurrentManagedThreadId) ? 0 : 1, x.Length);
        _ = Planted.ForAll(Domain.Words).Within(500, 500).Holds(Law).Check();
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    }

    // This project is optimised, unlike the user's.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static int WindowLength(int l) => Window.Uniform(l).Length;
}
