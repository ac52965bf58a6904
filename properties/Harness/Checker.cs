using System.Runtime.CompilerServices;

namespace ReadCodes.Properties;

/// <summary>The checker can say no, and says exactly why.</summary>
[Trait("Claim", "checker")]
public class Checker
{
    private static readonly Statement Planted = Claim.Named("planted", "A sentence.");

    [Property(cases: 30)]
    public Law A_planted_false_claim_gives_the_exact_smallest_counterexample() => (from n in Domain.Between(1, 8) from bad in Domain.WordsOfLength(n) select bad).ForAll(bad =>
    {
        var report = Planted.ForAll(Domain.Words).Holds(x => !$"{x}".Contains($"{bad}", StringComparison.Ordinal)).Check();
        return Equal((report.Verdict, report.Counterexample?.Value, report.Cases), (Verdict.Refuted, bad, (1L << bad.Length) - 1 + (long)bad.Rank()));
    });

    [Property(cases: 20)]
    public Law A_failure_past_enumeration_is_shrunk_to_the_boundary() => (from n in Domain.Between(40, 300) from seed in Domain.Between(0, 999) select (n, seed)).ForAll(c =>
    {
        var report = Planted.ForAll(Domain.Words).Within(10, 100).Holds(x => x.Length < c.n || x[3] == 0).Check((ulong)c.seed);
        return Equal(report.Counterexample?.Value, Word.Zeros(c.n).Flip(3)) & Equal(report.Scope, $"fails on a random case from seed {c.seed}, shrunk");
    });

    [Property(cases: 20)]
    public Law A_token_replays_its_counterexample() => (from weight in Domain.Between(1, 40) from seed in Domain.Between(0, 999) select (weight, seed)).ForAll(c =>
    {
        var claim = Planted.ForAll(Cases.Pairs).Within(50, 100).Holds(pair => AtMost(pair.X.Weight, c.weight));
        var found = claim.Check((ulong)c.seed).Counterexample!;
        var again = claim.Replay(found.Token!);
        return Equal((again.Verdict, again.Cases, again.Counterexample?.Value, $"{again.Counterexample}"), (Verdict.Refuted, 1, found.Value, $"{found}"));
    });

    [Property(cases: 20)]
    public Law The_budget_counts_cases_and_a_deep_check_takes_twenty_times_as_many() => (from listed in Domain.Between(0, 40) from drawn in Domain.Between(1, 4) from deep in Domain.Of(false, true) select (listed, drawn, deep)).ForAll(c =>
    {
        var calls = 0L;
        var report = Planted.ForAll(Domain.Words).Within(c.listed, c.drawn).Holds(_ => ++calls > 0).Check(deep: c.deep);
        return Equal((report.Verdict, report.Cases), (Verdict.Holds, calls)) & Equal(calls, (c.listed + c.drawn) * (c.deep ? 20 : 1));
    });

    [Property(cases: 20)]
    public Law One_seed_gives_one_run_and_another_seed_another() => Domain.Between(0, 1_000_000).ForAll(seed =>
    {
        static string Trace(int seed)
        {
            var seen = "";
            Planted.ForAll(Domain.Words).Within(0, 5).Holds(x => (seen += x) != "").Check((ulong)seed);
            return seen;
        }

        return Trace(seed) == Trace(seed) && Trace(seed) != Trace(seed + 1);
    });

    [Property(cases: 30)]
    public Law A_test_passes_just_when_the_verdict_is_the_expected_one() => (from mark in Domain.Between(0, 2) from law in Domain.Between(0, 2) select (mark, law)).ForAll(c =>
    {
        var claim = new[] { Planted, Planted.KnownFalse(), Planted.Open() }[c.mark].ForAll(Domain.Of(1)).Holds(_ => c.law == 2 ? throw new DivideByZeroException() : c.law == 0);
        var error = Record.Exception(() => claim.Assert());
        return c.law != 2 && (c.mark == 2 || c.mark == c.law) ? error is null : error is UnexpectedVerdictException && error.Message == $"\n{claim.Check()}";
    });

    [Property]
    public Law Comparisons_hold_just_when_their_relation_does() => (from a in Domain.Between(-2, 2) from b in Domain.Between(-2, 2) select (a, b)).ForAll(c =>
        (Equal(c.a, c.b).Holds, AtMost(c.a, c.b).Holds, Close(c.a * 1e12, (c.b * 1e12) + (c.a * 100) + 1e-10).Holds, Close(c.a, c.b + 1e-8).Holds, (Equal(c.a, 0) & Equal(c.b, 0)).Holds, All([c.a, c.b], k => k > 0).Holds)
        == (c.a == c.b, c.a <= c.b, c.a == c.b, false, c.a == 0 && c.b == 0, c.a > 0 && c.b > 0));

    [Property]
    public Law Two_laws_together_show_the_first_failure() => (from a in Domain.Between(0, 1) from b in Domain.Between(0, 1) select (a, b)).ForAll(c =>
        $"{Equal(c.a, 0) & Equal(c.b, 0)}" == (c.a == 1 ? "c.a = 1  ≠  0" : c.b == 1 ? "c.b = 1  ≠  0" : ""));

    [Fact]
    public void A_scope_names_the_ranges_of_the_built_in_domains()
    {
        static string Names<T>(Domain<T> domain) => string.Concat(System.Text.RegularExpressions.Regex
            .Matches(Planted.ForAll(domain).Within(0, 9).Holds(_ => true).Check(1).Scope, @"(\w) \d+–").Select(range => range.Groups[1].Value));
        Assert.Equal(
            ["nℓ", "ℓ", "nℓpt", "ℓpsn"],
            [Names(Domain.Pairs(Domain.Windows)), Names(Domain.PalindromicWindows), Names(Domain.CoverWords(Domain.UniformWindows)), Names(Domain.CliquePairs(Domain.UniformWindows))]);
    }

    [Fact]
    public void A_domain_is_whole_only_if_sampling_has_nothing_to_add()
    {
        static long Cases(int sampledTo) => Planted.ForAll(Domain.Arrays(Domain.Between(1, 2, sampledTo: sampledTo), 2)).Within(9, 5).Holds(_ => true).Check().Cases;
        Assert.Equal((4, 9), (Cases(2), Cases(3)));
    }

    [Fact]
    public void An_unsatisfiable_claim_is_inconclusive()
    {
        var report = Planted.ForAll(Domain.Words.Where(x => x.Weight > x.Length)).Within(20, 2).Holds(_ => true).Check();
        Assert.Equal((Verdict.Inconclusive, 0, "no case met the hypotheses"), (report.Verdict, report.Cases, report.Scope));
    }

    [Fact]
    public void A_missed_regime_is_inconclusive_and_named()
    {
        var report = Planted.ForAll(Domain.Between(1, 4)).Reaching("even", k => k % 2 == 0).Reaching("five", k => k == 5).Reaching("six", k => k == 6).Holds(_ => true).Check();
        Assert.Equal((Verdict.Inconclusive, "never reached: five, six; the whole domain, 4 cases"), (report.Verdict, report.Scope));
    }

    [Fact]
    public void A_law_that_throws_is_reported_with_its_input_and_refutes_nothing()
    {
        var report = Planted.KnownFalse().ForAll(Domain.Words).Holds(x => 6 / (x.Weight - 2) != 0).Check();
        Assert.Equal((Verdict.Inconclusive, false, "the law threw"), (report.Verdict, report.AsExpected, report.Scope));
        Assert.StartsWith("x = 11\nthrew DivideByZeroException: ", $"{report.Counterexample}");
    }

    [Fact]
    public void A_regime_or_a_domain_that_throws_is_reported_too()
    {
        Assert.StartsWith("case = 2\nthrew", $"{Planted.ForAll(Domain.Between(1, 3)).Reaching("r", k => 1 / (k - 2) == 7).Holds(_ => true).Check().Counterexample}");
        Assert.StartsWith("the domain threw ArgumentException: ℓ = 0", Planted.ForAll(Domain.Between(0, 3).Select(Window.Uniform)).Holds(_ => true).Check().Scope);
    }

    [Fact]
    public void Shrinking_never_trades_a_counterexample_for_a_throw()
    {
        var report = Planted.ForAll(Domain.Between(0, 0, sampledTo: 1 << 20)).Within(0, 1).Holds(k => k < 10 ? throw new InvalidOperationException() : false).Check(3);
        Assert.Equal((Verdict.Refuted, 10), (report.Verdict, report.Counterexample?.Value));
    }

    [Fact]
    public void The_printed_pin_line_reproduces_the_failure_when_pasted()
    {
        var claim = Planted.ForAll(from x in Domain.Words from w in Domain.Windows select (w, x));
        static Outcome Reverses((Window W, Word X) c) => Equal(c.W.Read(c.X.Reverse()), c.W.Read(c.X).Reverse());
        var found = claim.Holds(Reverses).Check().Counterexample!;
        var (pinned, pasted) = WithSource(claim.Pinned((Window.Weighted(0, 1), Word.Parse("1"))));
        var again = pinned.Within(0, 0).Holds(Reverses).Check();
        Assert.Equal($"claim{found.Pin}", pasted);
        Assert.Equal((Verdict.Refuted, "fails on a given case", $"{found}"), (again.Verdict, again.Scope, $"{again.Counterexample}"));
    }

    [Fact]
    public void Every_kind_of_case_is_written_as_the_source_that_builds_it()
    {
        Assert.All(
            [
                WithSource<object>(new { n = -3, big = 4L, half = -0.5d, yes = true, no = false }),
                WithSource<object>((Window.Uniform(3), ReadVector.Of(1), new int[] { 1, 2 }, new Word[] { Word.Parse("01") })),
                ((object Value, string Source))WithSource<WordPair>(new(Window.Weighted(1, -2), Word.Parse("0"), Word.Parse("1"))),
            ],
            written => Assert.Equal(written.Source, CaseText.Source(written.Value)));
        Assert.All<object?>([null, (1, "text"), new { a = double.NaN }], value => Assert.Null(CaseText.Source(value)));
    }

    [Theory]
    [InlineData("x", "not a replay token")]
    [InlineData("1..2", "not a replay token")]
    [InlineData("7", "not a case of planted")]
    [InlineData("1", "not a case of planted")]
    [InlineData("0.0", "not a case of planted")]
    public void A_token_of_another_claim_is_refused(string token, string cause) =>
        Assert.Contains(cause, Refusal(() => Planted.ForAll(Domain.Between(0, 3).Where(k => k != 1)).Holds(_ => true).Replay(token)));

    [Theory]
    [InlineData(Verdict.Supported, Verdict.Contradicted, 5, 5, 5, 5.001)]
    [InlineData(Verdict.Contradicted, Verdict.Contradicted, 1, 1.5, 2, 2.5)]
    [InlineData(Verdict.Contradicted, Verdict.Contradicted, 0, 16, 28, 37)]
    [InlineData(Verdict.Supported, Verdict.Supported, -1, -2, -4, -8)]
    [InlineData(Verdict.Inconclusive, Verdict.Inconclusive, 0, 8, 16, 20)]
    [InlineData(Verdict.Inconclusive, Verdict.Inconclusive, 0, 0.25, 0.5, 1.5)]
    [InlineData(Verdict.Inconclusive, Verdict.Inconclusive, 0, 0, 1, 1)]
    [InlineData(Verdict.Inconclusive, Verdict.Inconclusive, 0, 0, 0, double.NaN)]
    public void A_trend_is_judged_by_its_last_steps(Verdict ifBounded, Verdict ifFalling, double a, double b, double c, double d)
    {
        Verdict Judge(Says says) => Planted.Asymptotic(Verdict.Supported, () => new Trend(
            "", new Series("falls", Says.FallsWithoutBound, n => -n.GetBitLength()), new Series("shown", Says.Nothing, n => n.GetBitLength()),
            new Series("", says, n => new[] { a, b, c, d }[Math.Max(0, (int)Math.Log2(n.GetBitLength()) - 7)]))).Check().Verdict;
        Assert.Equal((ifBounded, ifFalling), (Judge(Says.BoundedAbove), Judge(Says.FallsWithoutBound)));
    }

    [Fact]
    public void The_seed_is_1_unless_the_variable_holds_a_number()
    {
        Assert.Equal((1UL, 1UL, ulong.MaxValue), (Seed.Parse(null), Seed.Parse(" "), Seed.Parse("18446744073709551615 ")));
        Assert.Contains("READCODES_SEED is '-1'", Refusal(() => Seed.Parse("-1")));
    }

    [Fact]
    public Task Reports()
    {
        var fix = Claim.Named("fixed", "The true form.").ForAll(Domain.Of(1)).Holds(_ => true);
        var named = from n in Domain.Size(2, 3000) from k in Domain.Between(1, 2, "k", sampledTo: 9) from j in Domain.Between(4, 4, "j") from x in Domain.WordsOfLength(n) select (k, x);
        Claim[] claims =
        [
            fix,
            Planted.ForAll(from n in Domain.Size(1, 4) from x in Domain.WordsOfLength(n) select x).Holds(_ => true),
            Planted.Open().ForAll(named).Within(30, 5).Holds(_ => true),
            Planted.ForAll(named).Within(3, 0).Holds(_ => true),
            Planted.ForAll(Domain.Between(1, 2000, "k", sampledTo: 3000)).Within(2000, 3).Holds(_ => true),
            Planted.KnownFalse().ForAll(Domain.Words).Within(0, 2).Holds(_ => true),
            Planted.ForAll(Domain.Pairs(Domain.Of(Window.Weighted(10, -1)))).Holds(c => AtMost(c.Distance, 2)),
            Planted.KnownFalse(fix).ForAll(from w in Domain.UniformWindows from x in Domain.Words select (w, x)).Holds(c => Equal(c.w.Read(c.x), c.w.Read(c.x.Slice(1, 2)))),
            Planted.ForAll(Domain.Of((Window.Uniform(2), Word.Parse("1"), Word.Parse("11"), (object?)null))).Holds(_ => Close(1.0 / 3, 2, "a third")),
            Planted.ForAll(from k in Domain.Of(1) select new { Size = k, Pair = new Parameters(1, 2, 3, 4), List = new[] { 0.5 } }).Holds(_ => false),
            Planted.Asymptotic(Verdict.Supported, () => new Trend("a page", new Series("grows", Says.BoundedAbove, n => n.GetBitLength() * 20), new Series("falls", Says.FallsWithoutBound, n => -n.GetBitLength()), new Series("shown", Says.Nothing, _ => 1))),
            Planted.Asymptotic(Verdict.Supported, () => new Trend("nothing is claimed")),
        ];
        List<Report> reports = [.. claims.Select(claim => claim.Check(1)), fix.Replay("0")];
        return Verify(string.Join("\n\n", [.. reports.Select(report => $"{report}\n  [{report.Cases} cases, {report.Statement.Source}]"), ReportTable.Text(reports), ReportTable.Text(reports[6..8], Window.Weighted(1, 2))]));
    }

    private static (T Value, string Source) WithSource<T>(T value, [CallerArgumentExpression(nameof(value))] string source = "") => (value, source);
}
