using FsCheck;
using FsCheck.Fluent;
using Xunit.Sdk;

namespace ReadCodes.Properties;

/// <summary>The domains make valid cases, shrink to valid cases, and reach what they promise.</summary>
[Trait("Claim", "generators")]
public class Generators
{
    private static readonly Domain<CliquePair> CliquePairs = Domain.CliquePairs(Domain.UniformWindows, leastS: 2);

    [Property]
    public Property Clique_pairs_and_their_shrinks_meet_the_hypothesis_of_Lemma_1() => WithShrinks(CliquePairs, c =>
    {
        var x = Literal.Permute($"{c.X}", c.Window.Length, c.P);
        var y = Literal.Permute($"{c.Y}", c.Window.Length, c.P);
        var freeBlocks = Literal.SpecialPlaces($"{c.X}", c.Window.Length, c.P).Take(c.S).ToList();

        // Making each free block of x that of y, within its family, must give y.
        foreach (var block in freeBlocks)
        {
            var start = 2 * c.P * (block - 1);
            var ofX = x.Substring(start, 2 * c.P);
            var ofY = y.Substring(start, 2 * c.P);
            if (ofX == ofY || !Literal.Family(ofX[..2], c.P).Contains(ofY))
            {
                return false;
            }

            x = x.Remove(start, 2 * c.P).Insert(start, ofY);
        }

        return x == y && freeBlocks.Count == c.S && c.S >= 2;
    });

    [Property]
    public Property Pairs_and_their_shrinks_are_distinct_words_of_one_length() =>
        WithShrinks(Cases.Pairs, c => c.X.Length == c.Y.Length && c.X != c.Y);

    [Property]
    public Property Palindromic_windows_and_their_shrinks_are_palindromes() =>
        WithShrinks(Domain.PalindromicWindows, w => w.Weights.SequenceEqual(w.Weights.Reverse()));

    [Property]
    public Property Limited_pairs_and_their_shrinks_keep_the_run_limit() =>
        WithShrinks(LimitedPair.Cases, c => c.X != c.Y && !LimitedPair.ConstantFrom(c.X, c.Window.Length, c.K).Any());

    [Property]
    public Property Cube_pairs_and_their_shrinks_differ_by_swaps_inside_pairs() => WithShrinks(SwapArgument.Cubes, c =>
        Span(1, (c.X.Length + 1) / 2).All(pair => c.X[2 * pair] + c.X[(2 * pair) - 1] == c.Y[2 * pair] + c.Y[(2 * pair) - 1]));

    [Property]
    public Property A_filter_holds_for_samples_and_shrinks() => WithShrinks(Domain.Words.Where(x => x.Weight % 3 == 1), x => x.Weight % 3 == 1);

    [Property]
    public Property Ranges_hold_for_samples_and_shrinks() => WithShrinks(
        from n in Domain.Size(70, 128)
        from k in Domain.Between(-n, -3, sampledTo: 5)
        from wide in Domain.Between(int.MinValue, int.MaxValue)
        select (n, k),
        c => c.n is >= 70 and <= 128 && c.k >= -c.n && c.k <= 5);

    [Property]
    public Property A_shrink_is_never_longer_and_at_the_same_length_comes_earlier() => Prop.ForAll(Domain.Words.Arbitrary, sample =>
        Domain.Words.Shrink(sample).Take(200).All(smaller => smaller.Value < sample.Value));

    [Property]
    public Property A_case_is_rebuilt_from_its_choices() => Prop.ForAll(CliquePairs.Arbitrary, sample =>
        CliquePairs.TryBuild(new Script(sample.Choices))!.Value == sample.Value
        && CliquePairs.TryBuild(new ReplayToken(sample.Token))!.Value == sample.Value);

    [Property(cases: 10)]
    public Property Words_are_enumerated_by_length_and_then_in_order() => Domain.Between(1, 8).ForAll(n =>
        Same(Texts(Domain.Words.All().TakeWhile(x => x.Length <= n)), Span(1, n).SelectMany(Literal.Words)));

    [Property(cases: 30)]
    public Property Subsets_are_enumerated_once_each()
    {
        var cases =
            from m in Domain.Between(0, 8)
            from k in Domain.Between(0, 9)
            select (m, k);
        return cases.ForAll(c =>
        {
            var asWords = Domain.Subsets(c.m, c.k).All().Select(subset => $"{Word.Zeros(c.m).Flip(subset)}");
            var ofWeightK = Literal.Words(c.m).Where(x => x.Count(symbol => symbol == '1') == c.k);
            return Same(asWords.Reverse(), ofWeightK);
        });
    }

    [Property(cases: 10)]
    public Property Planting_special_blocks_enumerates_every_word_once()
    {
        var cases =
            from w in Domain.UniformWindows
            from n in Domain.Between(4, 8)
            select (w, n);
        return cases.ForAll(c =>
        {
            var listed = OfLength(c.n, Domain.CoverWords(Domain.Of(c.w)), word => word.X);
            var expected =
                from p in Span(1, 4)
                from t in Span(2, 3)
                from x in Word.All(c.n)
                select (p, t, x);
            return Same(listed.Select(word => (word.P, word.T, word.X)).Order(), expected);
        });
    }

    [Property(cases: 10)]
    public Property Enumeration_reaches_every_pair_of_short_words_once() => Domain.Between(1, 5).ForAll(n =>
    {
        var listed = OfLength(n, Domain.Pairs(Domain.Of(Window.Uniform(2))), pair => pair.X);
        var expected =
            from x in Word.All(n)
            from y in Word.All(n)
            where x != y
            select (x, y);
        return Same(listed.Select(pair => (pair.X, pair.Y)).Order(), expected);
    });

    [Property(cases: 20)]
    public Property Two_sizes_are_enumerated_by_their_sum()
    {
        var cases =
            from a in Domain.Between(1, 6)
            from b in Domain.Between(2, 6)
            select (a, b);
        return cases.ForAll(c =>
        {
            var domain =
                from i in Domain.Size(1, c.a)
                from j in Domain.Size(2, c.b)
                select (i, j);
            var expected =
                from i in Span(1, c.a)
                from j in Span(2, c.b)
                orderby i + j, i
                select (i, j);
            return Same(domain.All(), expected);
        });
    }

    [Property(cases: 40)]
    public Property Cases_with_one_two_or_three_sizes_are_each_enumerated_once_by_their_sum() => Domain.Arrays(Domain.Between(0, 4), 3).ForAll(least =>
    {
        var domain =
            from count in Domain.Between(1, 3)
            from first in Domain.Size(least[0], least[0] + 2)
            from others in Domain.Arrays(Domain.Size(least[count - 1], first + 3), first % 2 == 0 ? count - 1 : 0)
            select (int[])[count, first, .. others];
        var expected =
            from count in Span(1, 3)
            from first in Span(least[0], least[0] + 2)
            from others in Tuples.Of([.. Enumerable.Repeat(Span(least[count - 1], first + 3), first % 2 == 0 ? count - 1 : 0)])
            orderby first + others.Sum()
            select (int[])[count, first, .. others];
        return Same(domain.All(), expected);
    });

    [Property(cases: 30)]
    public Property Bounded_windows_are_enumerated_once_each_and_the_plainest_first()
    {
        var cases =
            from low in Domain.Between(-3, 2)
            from high in Domain.Between(low + 1, 3)
            select (low, high);
        return cases.ForAll(c =>
        {
            var weights = Span(c.low, c.high).OrderBy(Math.Abs).ThenByDescending(weight => weight);
            var expected = Span(2, 3).SelectMany(l => Tuples.Power(weights, l)).Where(w => w.Any(weight => weight != 0));
            var listed = Domain.BoundedWindows(2, 3, c.low, c.high).All();
            return Same(listed.Select(w => w.Weights.ToArray()), expected);
        });
    }

    [Property]
    public Property Bounded_windows_and_their_shrinks_keep_their_bounds() => WithShrinks(Domain.BoundedWindows(5, 12, -2, 40), w =>
        w.Length is >= 5 and <= 12 && w.Weights.All(weight => weight is >= -2 and <= 40));

    [Property]
    public Property Subsets_and_their_shrinks_are_increasing_and_in_range() => WithShrinks(
        from m in Domain.Between(1, 300)
        from k in Domain.Between(0, m)
        from subset in Domain.Subsets(m, k)
        select (m, k, subset),
        c => c.subset.Length == c.k && c.subset.Prepend(0).Zip(c.subset.Append(c.m + 1)).All(step => step.First < step.Second));

    [Property(cases: 5)]
    public Property Subsets_spread_out_cluster_and_touch_both_ends() => Reaches(Domain.Subsets(1000, 20), 300,
        a => a[9] is > 400 and < 600 && a[0] < 100 && a[19] > 900,
        a => a[19] - a[0] < 100 && a[0] > 100,
        a => a[19] < 100,
        a => a[0] == 1,
        a => a[19] == 1000);

    [Property(cases: 5)]
    public Property Integers_come_at_every_scale_and_at_both_ends() => Reaches(Domain.Between(-1_000_000, 1_000_000), 2000,
        i => i == -1_000_000,
        i => i == 1_000_000,
        i => i == 0,
        i => i == -1,
        i => i is > 10 and < 100,
        i => i is < -1000 and > -10_000,
        i => i is > 300_000 and < 500_000);

    [Property(cases: 5)]
    public Property Long_windows_come_with_small_weights_only_and_with_equal_ones() => Reaches(Domain.Windows.Where(w => w.Length == 6), 2000,
        w => w.Weights.All(weight => Math.Abs(weight) <= 1),
        w => w.Weights.All(weight => Math.Abs(weight) >= 5),
        w => w.Weights.Distinct().Count() <= 2);

    [Property(cases: 5)]
    public Property Two_long_words_come_equal_near_and_unrelated() => Reaches(Cases.TwoWordsOfLength(200), 600,
        c => c.X == c.Y && c.X.Weight is > 50 and < 150,
        c => c.X.DistanceTo(c.Y) is 1 or 2,
        c => c.X.DistanceTo(c.Y) is > 80 and < 120);

    [Property(cases: 5)]
    public Property Lengths_cross_the_limb_edges_and_reach_the_thousands() => Reaches(Domain.Words, 1000,
        x => x.Length < 8,
        x => x.Length == 63,
        x => x.Length == 64,
        x => x.Length == 65,
        x => x.Length == 127,
        x => x.Length == 128,
        x => x.Length == 129,
        x => x.Length is > 2000 and < 2900);

    [Property(cases: 5)]
    public Property Long_words_come_sparse_dense_periodic_and_uniform() => Reaches(Domain.WordsOfLength(500), 400,
        x => x.Weight is > 0 and < 25,
        x => x.Weight > 475,
        x => x.DistanceTo(x.Slice(2, 500)) > 475,
        x => Span(1, 4).All(k => x.DistanceTo(x.Slice(1 + k, 500)) is > 220 and < 280));

    [Property(cases: 3)]
    public Property Cover_words_reach_every_regime_at_lengths_past_enumeration() => Reaches(Cases.CoverWords.Where(c => c.X.Length > 60 && c.P > 2), 300,
        c => c.Window.Length % 2 == 0,
        c => c.Window.Length % 2 == 1,
        c => c.X.Length % (c.P * c.Window.Length) == 0,
        c => c.SpecialBlocks == 0,
        c => c.SpecialBlocks == c.T - 1,
        c => c.SpecialBlocks == c.T,
        c => c.SpecialBlocks > c.T,
        c => c.P == 5 && c.T == 4);

    [Property(cases: 5)]
    public Property Windows_come_with_zero_negative_and_large_weights() => Reaches(Domain.Windows, 400,
        w => w.Weights[0] == 0,
        w => w.Weights[^1] == 0,
        w => w.Weights.Contains(-9),
        w => w.Weights.Contains(9),
        w => w.Length == 1,
        w => w.Length == 6);

    [Property(cases: 5)]
    public Property Long_pairs_come_close_and_with_distant_differences() => Reaches(Cases.UniformPairs.Where(c => c.X.Length > 100), 600,
        c => c.Distance == 2,
        c => c.X.DistanceTo(c.Y) > 8,
        c => Reach(c.Window.Read(c.X).Differences(c.Window.Read(c.Y))) > 60);

    [Property(cases: 60)]
    public Property The_shortest_word_with_s_blocks_has_them_and_no_shorter_one_does()
    {
        var cases =
            from s in Domain.Between(1, 9)
            from l in Domain.Between(2, 9)
            from p in Domain.Between(1, 9)
            select (s, l, p);
        return cases.ForAll(c => Equal(Domain.ShortestWith(c.s, c.l, c.p), Span(1, 1000).First(n => Literal.M(n, c.l, c.p) >= c.s)));
    }

    [Property(cases: 15)]
    public Property Enumeration_reaches_every_pair_of_Lemma_1_once()
    {
        var cases =
            from l in Domain.Between(2, 3)
            from n in Domain.Between(6, 7)
            select (l, n);
        return cases.ForAll(c =>
        {
            var listed =
                from pair in OfLength(c.n, Domain.CliquePairs(Domain.Of(Window.Uniform(c.l))), pair => pair.X)
                select $"{pair.P} {pair.X} {pair.Y}";
            var expected =
                from p in Span(2, 3)
                from x in Literal.Words(c.n)
                from y in Literal.CliqueOf(x, c.l, p, 1)
                where x != y
                select $"{p} {x} {y}";
            return Same(InOrder(listed), InOrder(expected));
        });
    }

    [Property]
    public Property Words_without_a_tail_and_their_shrinks_are_zero_outside_the_blocks() => WithShrinks(Domain.CoverWords(Domain.UniformWindows, freeTail: false), c =>
    {
        var permuted = Literal.Permute($"{c.X}", c.Window.Length, c.P);
        var inBlocks = 2 * c.P * Literal.M(c.X.Length, c.Window.Length, c.P);
        return !permuted[inBlocks..].Contains('1');
    });

    [Property]
    public Property Samples_are_ordered_strictly_by_size_and_then_by_their_choices() => Domain.Arrays(Domain.Between(0, 1), 4).ForAll(v =>
    {
        var domain =
            from k in Domain.Between(0, 1)
            from n in Domain.Size(0, 1)
            select (n, k);
        var a = domain.TryBuild(new ReplayToken($"{v[0]}.{v[1]}"))!;
        var b = domain.TryBuild(new ReplayToken($"{v[2]}.{v[3]}"))!;
        return Equal(a.IsBefore(b), a.Value.CompareTo(b.Value) < 0);
    });

    [Fact]
    public void Small_windows_are_enumerated_with_the_plainest_weights_first()
    {
        Assert.Equal("1 -1 2 -2 0,1 0,-1", string.Join(' ', Domain.Windows.All().Take(6)));
        Assert.Equal(4 + 24 + 124, Domain.Windows.All().Distinct().Count());
        Assert.Equal(4 + 4 + 24 + 24, Domain.PalindromicWindows.All().Distinct().Count());
    }

    [Fact]
    public void A_false_law_fails_its_property_with_a_shrunk_case_and_both_sides()
    {
        var law = Domain.Words.ForAll(x => AtMost(x.Weight, 2));
        var failure = Assert.ThrowsAny<Exception>(() => law.Check(Config.QuickThrowOnFailure.WithReplay(1, 3)));
        Assert.Contains("x.Weight = 3  >  2", failure.Message);
        Assert.Matches("Shrunk:\\s+x = 0*10*10*1\\s", failure.Message);
    }

    [Fact]
    public void A_property_over_an_empty_domain_fails()
    {
        var law = Domain.Between(1, 9).Where(k => k > 9).ForAll(_ => true);
        Assert.Contains("turned down", $"{Assert.ThrowsAny<Exception>(law.QuickCheckThrowOnFailure)}");
    }

    // An async method keeps the counts that it starts from those of the framework.
    [Fact]
    public async Task A_property_fails_if_too_few_of_its_cases_are_of_the_kind_that_it_needs()
    {
        await Task.Yield();
        object? reported = null;
        using var shares = new Shares(message => (reported = message) is not null);
        var type = Reflector.Wrap(typeof(Generators));
        var collection = new TestCollection(new TestAssembly(type.Assembly), null, "");
        var method = new TestMethod(new TestClass(collection, type), type.GetMethods(false).First());
        var test = new XunitTest(new XunitTestCase(new NullMessageSink(), default, default, method), "");
        object? Result(int percent)
        {
            var ones = Domain.Of(0, 1).Needing(percent, "a one", k => k == 1);
            ones.ForAll(_ => true).Check(Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(1, 3));
            shares.QueueMessage(new TestPassed(test, 0, ""));
            return reported;
        }

        Assert.Equal(OurDefaultsAttribute.IsFullEffort, Result(percent: 80) is TestFailed);
        Assert.IsType<TestPassed>(Result(percent: 20));
    }

    private static int Reach(IReadOnlyList<int> places) => places[^1] - places[0];

    private static IEnumerable<T> OfLength<T>(int n, Domain<T> domain, Func<T, Word> wordOf) =>
        domain.All().SkipWhile(c => wordOf(c).Length < n).TakeWhile(c => wordOf(c).Length == n);

    private static Property WithShrinks<T>(Domain<T> domain, Func<T, bool> valid) =>
        Prop.ForAll(domain.Arbitrary, sample => domain.Shrink(sample).Take(12).Prepend(sample).All(each => valid(each.Value)));

    private static Property Reaches<T>(Domain<T> domain, int samples, params Func<T, bool>[] regimes) => Prop.ForAll(
        domain.Arbitrary.Generator.ArrayOf(samples).ToArbitrary(),
        drawn => regimes.All(regime => drawn.Any(sample => regime(sample.Value))));
}
