using System.Text.Json.Nodes;

namespace ReadCodes.Properties;

/// <summary>A claim never holds on nothing: a law runs on the cases that meet its hypotheses, and the scope counts those.</summary>
[Trait("Claim", "checker")]
public class Hypotheses
{
    private static readonly Statement Planted = Claim.Named("planted", "A sentence.");
    private static readonly Quantified<int> Numbers = Planted.ForAll(Domain.Between(1, 100));
    private static readonly Quantified<WordPair> Pairs = Planted.ForAll(Domain.Pairs(Domain.Of(Window.Uniform(3)))).Within(500, 100);

    [Property(cases: 40)]
    public Property The_law_sees_just_the_cases_that_meet_all_of_many_hypotheses_and_the_scope_counts_them() =>
        Domain.Between(1, 100).SelectMany(count => Domain.Subsets(100, count), (_, excluded) => excluded).ForAll(excluded =>
        {
            List<int> seen = [];
            var claim = excluded.Aggregate(Numbers, (given, m) => m % 2 == 0 ? given.Given(k => k != m) : given.Given(k => Equal(k == m, false)));
            var report = claim.Holds(k => { seen.Add(k); return true; }).Check();
            var expected = Span(1, 100).Except(excluded).ToList();
            var says = expected.Count switch
            {
                0 => "no case met the hypotheses",
                1 => "only 1 case met the hypotheses",
                < 50 => $"only {expected.Count} cases met the hypotheses",
                _ => $"in all, {expected.Count} that met the hypotheses",
            };
            return Same(seen, expected) & Equal(report.Verdict == Verdict.Holds, expected.Count > 0) & report.Scope.Contains(says);
        });

    [Fact]
    public void A_pinned_case_meets_the_hypotheses_only_if_the_domain_has_it()
    {
        var three = Window.Uniform(3);
        var x = Word.Random(200, new Random(1));
        Verdict Pinning(WordPair pin) => Pairs.Given(c => c == pin).Pinned(pin).Holds(_ => true).Check(1).Verdict;
        Assert.Equal(Verdict.Holds, Pinning(new WordPair(three, Word.Parse("01"), Word.Parse("10"))));
        Assert.Equal(Verdict.Holds, Pinning(new WordPair(three, x, x.Flip(7, 100))));
        Assert.Equal(Verdict.Inconclusive, Pinning(new WordPair(Window.Uniform(2), x, x.Flip(7))));
        Assert.Equal(Verdict.Inconclusive, Numbers.Given(k => k > 100).Pinned(101).Holds(_ => true).Check().Verdict);
        Assert.Equal(Verdict.Refuted, Numbers.Given(k => k > 100).Pinned(101).Holds(_ => false).Check().Verdict);
    }

    [Fact]
    public void A_counterexample_and_its_shrinks_meet_the_hypothesis()
    {
        var claim = Planted.ForAll(Domain.Words).Within(0, 500).Given(x => x.Weight >= 5).Holds(x => x.Length < 20);
        var found = (Word)claim.Check(1).Counterexample!.Value!;
        Assert.Equal((20, 5), (found.Length, found.Weight));
        var replayed = claim.Replay("19.0");
        Assert.Equal((Verdict.Inconclusive, "the replayed case does not meet the hypotheses"), (replayed.Verdict, replayed.Scope));
    }

    [Fact]
    public void A_witness_meets_it_too_and_a_regime_counts_only_such_cases()
    {
        var some = Planted.Exists(Domain.Between(1, 100));
        Assert.Equal(21, some.Given(k => k % 7 == 0).Holds(k => k % 3 == 0).Check().Witness);
        Assert.Equal(Verdict.Refuted, some.Given(k => k % 2 == 0).Holds(k => k == 3).Check().Verdict);
        Assert.Equal(Verdict.Inconclusive, some.Given(k => k > 100).Holds(_ => true).Check().Verdict);
        Assert.StartsWith("never reached: odd", Numbers.Given(k => k % 2 == 0).Reaching("odd", k => k % 2 == 1).Holds(_ => true).Check().Scope);
    }

    [Fact]
    public void A_hypothesis_that_throws_or_is_undecided_is_no_miss()
    {
        Assert.Equal("the law threw", Numbers.Given(k => 1 / (k - 50) < 5).Holds(_ => true).Check().Scope);
        Assert.Equal(Verdict.Inconclusive, Numbers.Given(k => Exists(Domain.Words, x => x.Length == k, within: 9)).Holds(_ => true).Check().Verdict);
    }

    [Fact]
    public void The_checker_climbs_towards_hypotheses_one_after_another()
    {
        var needle = Word.Random(60, new Random(1));
        var words = Planted.ForAll(Domain.WordsOfLength(60)).Within(0, 8000);
        int Off(Word x, int first) => x.Slice(first, 30).DistanceTo(needle.Slice(first, 30));
        var near = words.Given(x => AtMost(Off(x, 1), 0)).Given(x => AtMost(Off(x, 31), 1));
        Assert.Equal(needle, near.Holds(x => x != needle).Check(1).Counterexample?.Value);
        Assert.Contains("climbing towards the hypotheses", near.Holds(_ => true).Check(1).Scope);
        Assert.Equal(Verdict.Inconclusive, words.Given(x => Off(x, 1) == 0).Holds(_ => false).Check(1).Verdict);
    }

    [Fact]
    public void Once_the_hypothesis_is_met_the_climb_follows_the_margin_of_the_law()
    {
        var needle = Word.Random(60, new Random(2));
        var claim = Planted.ForAll(Domain.WordsOfLength(60)).Within(0, 8000).Given(x => AtMost(x.DistanceTo(needle), 12));
        Assert.Equal(needle, claim.Holds(x => AtLeast(x.DistanceTo(needle), 1)).Check(1).Counterexample?.Value);
    }

    [Fact]
    public void A_comparison_that_no_case_reaches_leaves_the_verdict_and_is_named_in_the_scope()
    {
        static Outcome Helper<T>(WordPair c, T _) => c.Distance > 1 ? true : Equal(c.X, c.Y);
        Func<WordPair, Outcome>[] laws =
        [
            c => c.Distance > 1 ? true : AtMost(c.X.Weight, 0),
            c => Helper(c, 0),
            c => All(Span(2, 2 - c.Distance), _ => false),
            c => All(Span(1, 2), i => c.X[i] != 2 ? true : AtMost(1, 0)),
        ];
        Assert.All(laws.Select(law => Pairs.Holds(law).Check()), report =>
        {
            Assert.Equal(Verdict.Holds, report.Verdict);
            Assert.Contains("no case reached a comparison", report.Scope);
        });
    }

    [Fact]
    public void A_plain_bool_has_no_comparison_to_reach()
    {
        Claim[] claims =
        [
            Pairs.Holds(c => c.Distance > 1),
            Pairs.Holds(c => AtLeast(c.Distance, 2).Holds),
            Pairs.Holds(c => All([c], pair => pair.Distance > 1)),
            Pairs.Holds(c => c.X.Length > 1 ? true : AtLeast(c.Distance, 2)),
        ];
        Assert.All(claims, claim => Assert.DoesNotContain("no case reached", claim.Assert().Scope));
    }

    [Theory]
    [InlineData(1, 64, "inconclusive")]
    [InlineData(0, 63, "holds")]
    public void A_sweep_by_size_counts_as_unmet_only_the_cases_that_miss_a_hypothesis(int extra, int unmet, string verdict)
    {
        var words = Planted.ForAll(Domain.Words);
        var claim = words.Given(x => x.Weight == 6 + extra).Holds(x => x[1] == 1);
        var whole = Shell.Run(claim, "--size 6 --json");
        var fields = JsonNode.Parse(whole.Out)!;
        Assert.Equal((unmet, verdict, extra), ((int)fields["unmet"]!, $"{fields["verdict"]}", whole.Code));

        var shards = Span(1, 3).Select(i => ($"{i}", ClaimShard.Parse(Shell.Run(claim, $"--size 6 --shard {i}/3 --json").Out)));
        var merged = Cli.ClaimShards.Merge([.. shards]);
        Assert.Equal(whole.Out, merged.ToJson() + "\n");
        Assert.Contains($"{64 - unmet} meet the hypotheses", $"{merged}");

        var plainTrue = words.Holds(x => x.Weight != 6 + extra ? true : Equal(x[1], 1));
        Assert.True(ClaimShard.Parse(Shell.Run(plainTrue, "--size 6 --json").Out) is { Unmet: 0, Verdict: "holds" });
    }
}
