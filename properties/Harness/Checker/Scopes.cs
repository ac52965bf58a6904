using System.Globalization;
using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>A check keeps its budget, and its scope says what it covered and no more.</summary>
[Trait("Claim", "checker")]
public partial class Scopes
{
    private static readonly Statement Planted = Claim.Named("planted", "A sentence.");
    private static readonly Domain<Window> OfLengthFour = Domain.Windows.Where(w => w.Length == 4);

    private static readonly Domain<Window> Union =
        from windows in Domain.Of(OfLengthFour, Domain.Of(Window.Uniform(2), Window.Uniform(3)))
        from w in windows
        select w;

    [Property(cases: 40)]
    public Property A_given_budget_counts_calls_of_the_law_and_a_deep_check_takes_twenty_times_as_many() =>
        (from listed in Domain.Between(0, 40)
         from drawn in Domain.Between(1, 9)
         from deep in Domain.Of(false, true)
         from hasMargin in Domain.Of(false, true)
         select (listed, drawn, deep, hasMargin)).ForAll(c =>
        {
            List<Word> seen = [];
            Outcome Law(Word x)
            {
                seen.Add(x);
                return c.hasMargin ? AtMost(x.Weight, x.Length) : Equal(x[0], 0);
            }

            var report = Planted.ForAll(Domain.Words).Within(c.listed, c.drawn).Holds(Law).Check(deep: c.deep);
            var budget = (c.listed + c.drawn) * (c.deep ? 20 : 1);
            return Equal((report.Verdict, report.Cases, seen.Count), (Verdict.Holds, budget, budget))
                & Equal(report.Scope.Contains("climbing", StringComparison.Ordinal), c.hasMargin && (c.drawn > 1 || c.deep));
        });

    [Fact]
    public void Without_a_budget_the_smaller_the_cases_the_more_are_sampled()
    {
        static long Sampled<T>(Domain<T> domain) => Planted.ForAll(domain).Holds(_ => true).Check(1).Cases - domain.All().Take(50_000).Count();
        Assert.InRange(Sampled(Domain.Windows), 45_000, 50_200);
        Assert.InRange(Sampled(Domain.WordsOfLength(3000)), 2000, 2500);
        Assert.InRange(Sampled(from n in Domain.Size(20, 22) from w in Domain.Windows select (n, w)), 1000, 1300);
    }

    [Fact]
    public void No_case_of_a_small_domain_is_tried_twice()
    {
        List<Window> seen = [];
        _ = Planted.ForAll(Domain.UniformWindows).Holds(w => AtMost(0, Add(seen, w))).Check();
        Assert.Equal(Span(2, 9), seen.Select(w => w.Length).Order());
    }

    [Fact]
    public void Nor_is_one_that_was_pinned_or_enumerated_in_part_of_a_size()
    {
        static void EachOnce<T>(Domain<T> domain, params T[] pins)
        {
            HashSet<T> seen = [];
            var pinned = pins.Aggregate(Planted.ForAll(domain).Within(700, 3000), (claim, pin) => claim.Pinned(pin));
            var report = pinned.Holds(value => AtMost(seen.Add(value) ? 0 : 1, 0)).Assert(1);
            Assert.Equal(seen.Count, report.Cases);
        }

        EachOnce(Domain.Words, Word.Parse("01"), Word.Parse("01"), Word.Zeros(3000), Word.Empty);
        EachOnce(Domain.ClosePairs(Domain.Of(Window.Uniform(2)), 2));
        EachOnce(Domain.Pairs(Domain.UniformWindows));
        EachOnce(Domain.StrandsOfLength(new Alphabet("ABC"), 7));
        EachOnce(Domain.CloseStrands(new Alphabet("ABC"), 2, 2));
    }

    [Fact]
    public void A_counterexample_is_called_the_smallest_only_by_the_sizes_that_enumeration_follows()
    {
        static string Scope(Domain<int> lengths)
        {
            var cases = from l in Domain.Between(2, 5) from n in lengths from x in Domain.WordsOfLength(n) select (l, n);
            var report = Planted.ForAll(cases).Holds(c => c.l * c.n != 22 && c.l * c.n != 9).Check();
            return $"{report.Counterexample}: {report.Scope}";
        }

        Assert.Equal("l = 2, n = 11: this counterexample is the first in this order", Scope(Domain.Between(1, 12)));
        Assert.Equal("l = 3, n = 3: this counterexample is the smallest by n", Scope(Domain.Size(1, 12)));
    }

    [Property(cases: 20)]
    public Property One_seed_gives_one_run_and_another_seed_another() => Domain.Between(0, 1_000_000).ForAll(seed =>
    {
        static List<Word> Trace(int seed)
        {
            List<Word> seen = [];
            _ = Planted.ForAll(Domain.Words).Within(0, 20).Holds(x => AtMost(-Add(seen, x), x.Weight)).Check((ulong)seed);
            return seen;
        }

        return Trace(seed).SequenceEqual(Trace(seed)) && !Trace(seed).SequenceEqual(Trace(seed + 1));
    });

    // SplitMix64's first outputs from the state 0, worked out in Python's integers.
    [Fact]
    public void The_random_numbers_are_our_own_and_stay_fixed()
    {
        var dice = new Dice(0);
        Assert.Equal((0xE220A8397B1DCDAFUL, 0x6E789E6AA1B965F4UL, 0x06C45D188009454FUL), (dice.Next(), dice.Next(), dice.Next()));
    }

    [Fact]
    public void A_filter_that_only_sampled_cases_pass_does_not_end_the_check()
    {
        Planted.KnownFalse().ForAll(OfLengthFour).Holds(_ => false).Assert();
        Planted.KnownFalse().ForAll(Union).Holds(w => w.Length < 4).Assert();
        Assert.EndsWith("no enumerated case met the hypotheses", ScopeOf(OfLengthFour, 1000, 5));
    }

    [Fact]
    public void A_domain_is_whole_only_if_sampling_has_nothing_to_add()
    {
        static string Scope(int sampledTo) => ScopeOf(Domain.Arrays(Domain.Between(1, 2, "k", sampledTo), 2), 9, 50);
        Assert.Equal("checked the whole domain, 4 cases with k 1–2", Scope(2));
        Assert.Equal("checked all 4 cases with k 1–2; 5 random cases from seed 1, with k 1–3", Scope(3));
    }

    [Fact]
    public void A_scope_and_its_line_in_the_table_name_every_range_that_bounds_all()
    {
        static void Names<T>(Domain<T> domain, string all)
        {
            var report = Planted.ForAll(domain).Within(2000, 5).Holds(_ => true).Check(1);
            Assert.All([report.Scope, Brief(report)], text => Assert.Contains(all, text));
        }

        Names(Domain.Windows, "all 152 windows with ℓ 1–3, weights −2 to 2;");
        Names(Domain.Pairs(Domain.PalindromicWindows), "all 784 pairs with n 1–2, ℓ 1–4, weights −2 to 2;");
        Names(Domain.CoverWords(Domain.UniformWindows), "all 1,984 cases with n 1–5, ℓ 2–5, p 1–4, t 2–3;");
        Names(Domain.Between(1, 3, sampledTo: 9), "all 3 cases with unnamed integers 1–3;");
        Names(from i in Domain.Size(1, 99, "i") from j in Domain.Size(1, 99, "j") select (i, j), "with i 1–62, j 1–62 and i + j ≤ 63;");
        Names(Domain.ClosePairs(Domain.Of(Window.Uniform(2)), 2), "all 200 close differences x − y with n 1–100, nonzero at both ends,");
        Names(Union, "in part of the domain, enumeration stops at ℓ 1–3, weights −2 to 2");
        Names(Cases.AnyWindows, "in part of the domain, enumeration stops at ℓ 1–3");
    }

    [Property(cases: 40)]
    public Property The_words_that_a_scope_calls_all_were_all_tried() => Domain.Between(2, 600).ForAll(budget =>
    {
        List<Word> seen = [];
        var scope = Planted.ForAll(Domain.Words).Within(budget, 0).Holds(x => Add(seen, x) > 0).Check().Scope;
        var match = AllWords().Match(scope);
        var count = int.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture);
        var longest = int.Parse(match.Groups["n"].Value, CultureInfo.InvariantCulture);
        return Same(seen.Take(count), Span(1, longest).SelectMany(Word.All)) & AtMost(budget, (1 << (longest + 2)) - 3);
    });

    [Fact]
    public void A_scope_counts_the_cases_that_are_not_trivial()
    {
        var numbers = Planted.ForAll(Domain.Between(1, 100));
        Assert.EndsWith("in all, 10 that end in 0", numbers.Counting("that end in 0", k => k % 10 == 0).Holds(_ => true).Check().Scope);
        Assert.EndsWith("in all, 7 cases on which the law had something to compare", numbers.Holds(k => k > 7 ? true : AtMost(k, 7)).Check().Scope);
        Assert.DoesNotContain("in all", numbers.Holds(k => k > 70 ? true : AtMost(k, 70)).Check().Scope);
    }

    [Theory]
    [InlineData(10, "only 10 cases met the hypotheses; checked the whole domain, 100 cases")]
    [InlineData(50, "checked the whole domain, 100 cases; in all, 50 that met the hypotheses")]
    public void A_scope_opens_with_the_cases_that_met_the_hypotheses_if_most_did_not(int met, string scope)
    {
        var report = Planted.ForAll(Domain.Between(1, 100)).Given(k => k <= met).Holds(k => AtMost(k, 100)).Check();
        Assert.Equal(scope, report.Scope);
        Assert.StartsWith(scope.Split(' ')[0] == "only" ? "only 10" : "the whole", Brief(report));
    }

    [Fact]
    public void It_says_where_those_few_cases_lie()
    {
        var report = Planted.ForAll(Domain.Words).Given(x => x.Length is 3 or 4).Holds(x => x.Length < 5).Check();
        Assert.Contains("met the hypotheses, with n 3–4; checked", report.Scope);
    }

    [Fact]
    public void A_margin_that_never_changed_is_called_constant()
    {
        var words = Planted.ForAll(Domain.Words).Within(100, 400);
        const string Constant = "which was constant at 2, so climbing had nothing to follow";
        Assert.Contains(Constant, words.Holds(x => AtMost(x.Reverse().Weight, x.Weight + 2)).Check().Scope);
        Assert.Contains("which never fell below 2", words.Holds(x => AtMost(x[1], 3)).Check().Scope);
        Assert.Contains("which never fell below 0", words.Holds(x => AtMost(1, 1) & AtMost(x[1], 3)).Check().Scope);
    }

    // A size that no word fills costs as much as 51 short cases, and the budget is 50,000 of those.
    [Theory]
    [InlineData(10_000, 1_000_000)]
    [InlineData(1, 200_000)]
    [InlineData(5, int.MaxValue)]
    public void A_domain_of_large_sizes_spends_its_whole_sampling_budget_past_the_enumerated_ones(int least, int most)
    {
        List<int> seen = [];
        var report = Planted.ForAll(Domain.Size(least, most)).Holds(n => { seen.Add(n); return true; }).Check();
        var enumerated = seen.Index().TakeWhile(tried => tried.Item == least + tried.Index).Count();
        Assert.Equal(Verdict.Holds, report.Verdict);
        Assert.InRange(enumerated, 50_000, 50_010);
        Assert.InRange(seen.Count - enumerated, 200 + (50_000 / 51), 2000);
    }

    [Fact]
    public void A_scope_claims_no_more_than_was_seen()
    {
        var pairs = Planted.ForAll(Domain.ClosePairs(Domain.Of(Window.Uniform(3)), 2));
        Assert.EndsWith("0 where the words agree, so other pairs may fail at a smaller n", pairs.Holds(c => c.X.Length < 8).Check().Scope);
        Assert.Equal("checked the whole domain, 32 words with word length = 5", ScopeOf(Domain.WordsOfLength(5), 100, 0));
    }

    [Fact]
    public void An_unsatisfiable_claim_is_inconclusive()
    {
        var report = Planted.ForAll(Domain.Words.Where(x => x.Weight > x.Length)).Within(20, 2).Holds(_ => true).Check();
        Assert.Equal((Verdict.Inconclusive, 0, "no case met the hypotheses"), (report.Verdict, report.Cases, report.Scope));
    }

    [Fact]
    public void A_claim_whose_regimes_were_all_met_holds() =>
        Assert.Equal(Verdict.Holds, Planted.ForAll(Domain.Between(1, 4)).Reaching("even", k => k % 2 == 0).Holds(_ => true).Check().Verdict);

    [Fact]
    public void A_failing_pin_ends_the_check()
    {
        var numbers = Planted.ForAll(Domain.Between(1, 9));
        Assert.Equal("the law threw", numbers.Pinned(0).Holds(k => 1 / k == 0).Check().Scope);
    }

    [Fact]
    public void A_missed_regime_is_inconclusive_and_named()
    {
        var regimes = Planted.ForAll(Domain.Between(1, 4)).Reaching("even", k => k % 2 == 0).Reaching("five", k => k == 5).Counting("with k = 6", k => k == 6);
        var report = regimes.Holds(_ => true).Check();
        Assert.Equal((Verdict.Inconclusive, "never reached: five, a case with k = 6; checked the whole domain, 4 cases"), (report.Verdict, report.Scope));
    }

    private static string ScopeOf<T>(Domain<T> domain, int enumerated, int sampled) =>
        Planted.ForAll(domain).Within(enumerated, sampled).Holds(_ => true).Check(1).Scope;

    private static int Add<T>(List<T> list, T item)
    {
        list.Add(item);
        return list.Count;
    }

    [GeneratedRegex(@"all (?<count>\d+) words with n (1–|= )(?<n>\d+)")]
    private static partial Regex AllWords();
}
