namespace ReadCodes.Properties;

/// <summary>The verdicts on claims about all lengths.</summary>
[Trait("Claim", "proofs")]
public class Deciding
{
    private const int Enumerated = 5;

    private static readonly Statement Any = Claim.Named("any", "Any.");

    public static TheoryData<string, int> PairConjectures => new()
    {
        { "d = 2 gives h ≤ 6", 11 },
        { "h ≥ 10 gives d ≥ 3", 14 },
        { "h ≤ 6d", 13 },
        { "d ≥ 3", 18 },
        { "d ≤ 4 gives d ≤ 12 under 1,1,1", 13 },
        { "at most 2d runs", 14 },
    };

    [Property(cases: 300)]
    public Property The_verdict_and_the_shortest_length_are_those_of_enumeration()
    {
        var conjectures =
            from given in Quantities.Comparisons
            from law in Quantities.Conditions
            let report = Any.ForAllLengths().Within(20_000).Given(given.Built).Holds(law.Built).Check()
            select (given, law, report.Verdict, report.Scope, Length: LengthOf(report));
        return conjectures
            .Needing(4, "a proof", c => c.Verdict == Verdict.Proved)
            .Needing(10, "a counterexample of length 3 or more", c => c.Length >= 3)
            .ForAll(c =>
            {
                var shortest = Shortest((x, y) => c.given.On(x, y) && !c.law.On(x, y));
                var isMet = Shortest(c.given.On) is not null;
                var isVacuous = c.Scope.StartsWith("no ", StringComparison.Ordinal);
                return Equal(c.Length <= Enumerated ? c.Length : null, shortest)
                    & (c.Verdict != Verdict.Inconclusive || (isVacuous && !isMet) || c.Scope.Contains("limit of 20,000 states"));
            });
    }

    [Property(cases: 40)]
    public Property The_free_distance_is_proved_and_one_more_is_refuted_at_the_length_of_its_witness() => Domain.BoundedWindows(1, 6, -3, 3).ForAll(w =>
    {
        var (distance, length) = Literal.FreeDistance(w.Weights);
        Report AtLeast(int d) => Any.ForAllLengths().Holds(Measure.ReadDistance(w) >= d).Check();
        return Equal(AtLeast(distance).Verdict, Verdict.Proved) & Equal(LengthOf(AtLeast(distance + 1)), length);
    });

    [Theory]
    [MemberData(nameof(PairConjectures))]
    public void A_false_pair_conjecture_gets_a_shortest_counterexample_that_replays(string name, int length)
    {
        var claim = ProofConjectures.False[name];
        var report = claim.Check();
        Assert.Equal(length, LengthOf(report));
        Assert.Equal($"{report.Counterexample}", $"{claim.Replay(report.Counterexample!.Token!).Counterexample}");
    }

    [Fact]
    public void The_shortest_counterexample_is_the_shortest_under_any_parameters()
    {
        var report = Any.ForAllLengths(Domain.Of(9000, 40, 3000)).Holds(k => Track.X.Weight < k).Check();
        Assert.Equal((40, Word.Zeros(40).Complement()), report.Counterexample!.Value);
    }

    [Fact]
    public void A_counterexample_that_goes_round_a_cycle_many_times_is_found()
    {
        var law = Measure.Hamming <= (6 * Measure.ReadDistance(Window.Uniform(2))) + 5000;
        Assert.Equal(5013, LengthOf(Any.ForAllLengths().Holds(law).Check()));
    }

    [Fact]
    public void A_score_that_rises_only_where_the_hypothesis_is_lost_does_not_stop_the_proof()
    {
        // The hypothesis is judged at the end, so the states after a 11 stay in the graph.
        var has11 = Track.X.Own("has 11", 0, (ones, symbol) => (ones == 2 ? 2 : symbol * (ones + 1), 0), end: ones => ones / 2);
        var claim = Any.ForAllLengths().Given(has11 == 0);
        Assert.Equal(Verdict.Proved, claim.Holds(2 * Track.X.Weight <= Measure.Length + 1).Check().Verdict);
        Assert.Equal(Verdict.Refuted, claim.Holds(2 * Track.X.Weight <= Measure.Length).Check().Verdict);
    }

    [Fact]
    public void A_measure_of_ones_own_may_fall_also_where_a_search_would_not_look()
    {
        var balanceAtTheEnd = Track.X.Own("balance", 0, (sum, symbol) => (sum + (2 * symbol) - 1, 0), end: sum => sum);
        var fallsFromPlace6 = Track.X.Own("late", 0, (places, _) => (Math.Min(places + 1, 5), places == 5 ? -1 : 1));
        var fallsVeryLate = Track.X.Own("later", 0, (places, _) => (places + 1, places == 120_000 ? -2 : places == 0 ? 1 : 0));
        Assert.Equal(1, LengthOf(Any.ForAllLengths().Holds(balanceAtTheEnd >= 0).Check()));
        Assert.Equal(8, LengthOf(Any.ForAllLengths().Given(fallsFromPlace6 <= 2).Holds(Measure.Length <= 2).Check()));
        Assert.Equal(120_001, LengthOf(Any.ForAllLengths().Within(150_000).Holds(fallsVeryLate >= 0).Check()));
    }

    [Fact]
    public void A_search_that_is_too_large_does_not_hide_a_short_counterexample_under_later_parameters()
    {
        var claim = Any.ForAllLengths(Domain.Of(16, 2)).Within(500)
            .Holds(l => (Measure.ReadDistance(Window.Uniform(l)) <= l * Measure.Hamming) & ((l == 16) | (Measure.Length <= 30)));
        Assert.Equal(31, LengthOf(claim.Check()));
    }

    [Fact]
    public void A_counterexample_that_may_not_be_the_shortest_says_so()
    {
        var wide = Measure.ReadDistance(Window.Uniform(12));
        var report = Any.ForAllLengths().Within(100).Holds((Measure.Length < 50) & (wide <= 12 * Measure.Hamming)).Check();
        Assert.Equal(Verdict.Refuted, report.Verdict);
        Assert.StartsWith("there may be a shorter counterexample", report.Scope);
    }

    [Fact]
    public void A_measure_that_the_real_words_contradict_gives_no_verdict()
    {
        var wrong = Measure.Of("wrong", Machine.X, (_, _) => 0);
        Assert.Contains("but the real words do not", Any.ForAllLengths().Holds(wrong <= 3).Check().Scope);
        Assert.Equal(Verdict.Inconclusive, Any.ForAllLengths().Given(wrong >= 1).Holds(Track.X.Weight >= 1).Check().Verdict);
    }

    [Property(cases: 30)]
    public Property A_failure_on_any_one_short_pair_under_any_choice_stops_a_proof_that_the_automaton_allows()
    {
        var cases =
            from n in Domain.Between(1, 4)
            from c in Cases.TwoWordsOfLength(n)
            where c.X != c.Y
            from choices in Domain.Between(1, 40)
            select (c.X, c.Y, choices);
        return cases.ForAll(c =>
        {
            Measure Wrong(int k) => Measure.Of("wrong", Machine.D.Map(_ => 0), (x, y) => k == c.choices && x == c.X && y == c.Y ? 1 : 0);
            var report = Any.ForAllLengths(Domain.Between(1, c.choices)).Holds(k => Wrong(k) <= 0).Check();
            return report.Verdict == Verdict.Inconclusive && report.Scope.EndsWith($"fails on x = {c.X}, y = {c.Y}, with k = {c.choices}", StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_search_that_is_cut_off_proves_nothing_and_says_how_far_it_came()
    {
        var report = Any.ForAllLengths().Within(10_000).Holds(Measure.Length <= 1_000_000).Check();
        Assert.Equal(Verdict.Inconclusive, report.Verdict);
        Assert.Contains("limit of 10,000 states after length 50,000", report.Scope);
    }

    [Fact]
    public void A_hypothesis_with_endless_states_is_dropped_where_it_is_not_needed()
    {
        var d = Measure.ReadDistance(Window.Uniform(2));
        var balanced = Any.ForAllLengths().Within(5000).Given(Track.X.Weight == Track.Y.Weight);
        var endless = Track.X.Own("places", 0, (places, _) => (places + 1, 0), end: places => places);
        Assert.Equal(Verdict.Proved, balanced.Holds(d <= 2 * Measure.Hamming).Check().Verdict);
        Assert.Equal(Verdict.Proved, balanced.Given(Measure.Hamming <= 3).Holds(d <= 6).Check().Verdict);
        Assert.Equal(Verdict.Proved, Any.ForAllLengths().Within(5000).Given(endless >= 2).Holds(d >= 2).Check().Verdict);
        Assert.Equal(Verdict.Refuted, balanced.Holds(d < 2 * Measure.Hamming).Check().Verdict);
    }

    [Fact]
    public void A_higher_limit_is_advised_only_where_there_is_one_and_it_can_help()
    {
        static string Advice(bool endlessSum, int within, bool deep) =>
            ProofText.Of(new GaveUp(new([], []), new TooManyStates(1, 1, null, []) { HasEndlessSum = endlessSum }, new Effort(within, deep)))[0].Split(". ", 2)[1];
        Assert.StartsWith("No limit is enough", Advice(endlessSum: true, 1000, deep: false));
        Assert.Equal(".Within(states) raises the limit", Advice(endlessSum: false, 1000, deep: true));
        Assert.Equal("A deep check raises the limit", Advice(endlessSum: false, 4_000_000, deep: false));
        Assert.StartsWith("That is the highest limit", Advice(endlessSum: false, 4_000_000, deep: true));
    }

    [Theory]
    [InlineData("0.0.1")]
    [InlineData("7.0.1.0")]
    [InlineData("0.0.2.0")]
    [InlineData("0.0.1.1")]
    public void A_token_of_another_claim_is_refused(string token) =>
        Assert.Contains("is not a case of pairs", Refusal(() => ProofConjectures.False["d = 2 gives h ≤ 6"].Replay(token)));

    [Fact]
    public Task Reports()
    {
        var three = Measure.ReadDistance(Window.Uniform(3));
        var calls = 0;
        var weights = Track.X.Weight - Track.Y.Weight;
        var manyWays = Span(1, 11).Aggregate((Condition)true, (all, k) => all & (Measure.Length != 2 * k));
        Claim[] claims =
        [
            Any.ForAllLengths().Holds(Track.X.RunsOfOnes <= Track.X.Weight),
            Any.ForAllLengths(Domain.Between(2, 4)).Holds(m => (Track.X.Checksum(m) != 1) | (Measure.Length % 3 != 0)),
            Any.ForAllLengths(Domain.Windows).Given(w => Measure.ReadDistance(w) == 1).Holds(Measure.Hamming == 1),
            Any.ForAllLengths(from k in Domain.Of(1, 5) from j in Domain.Between(1, k) select (k, j)).Holds(c => Measure.Length + c.k > c.j),
            Any.ForAllLengths().Given(three == 1).Holds(three == 0),
            Any.ForAllLengths(Domain.Of<int>()).Holds(true),
            Any.ForAllLengths().Within(5000).Given(weights == 0).Holds(Measure.Hamming % 2 == 0),
            Any.ForAllLengths(Domain.Of(Window.Uniform(12))).Within(5000).Holds(window => Measure.ReadDistance(window) <= 12 * Measure.Hamming),
            Any.ForAllLengths().Within(100).Holds(Measure.Length < 1000),
            Any.ForAllLengths().Given(manyWays).Holds(Measure.Length < 0),
            Any.ForAllLengths(Domain.Words).Holds(true),
            Any.ForAllLengths().Within(1000).Given((Track.X.Weight >= 2000) & (Track.X.Runs >= 2000)).Holds(Measure.Length > 0),
            Any.ForAllLengths(Domain.Between(1, 3)).Holds(k => k == 2 ? true : Track.X.Weight <= Measure.Length),
            Any.ForAllLengths().Holds(true),
            Any.ForAllLengths().Within(1000).Holds(Track.X.Own("the place", 0, (place, _) => (place + 1, 0)) == 0),
            Any.ForAllLengths().Holds(Track.X.Own("a count of calls", 0, (state, _) => (state, calls++)) <= 0),
        ];
        return Verify(string.Join("\n\n", claims.Select(claim => claim.Check())));
    }

    private static int? LengthOf(Report report) =>
        report.Counterexample?.Value is System.Runtime.CompilerServices.ITuple words ? ((Word)words[1]!).Length : null;

    private static int? Shortest(Func<string, string, bool> test)
    {
        for (var n = 1; n <= Enumerated; n++)
        {
            var words = Literal.Words(n);
            if (words.Any(x => words.Any(y => x != y && test(x, y))))
            {
                return n;
            }
        }

        return null;
    }
}
