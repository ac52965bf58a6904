namespace ReadCodes.Properties;

/// <summary>Each part gives one value in three ways: by its machine, by the library, and by the literal transcription.</summary>
[Trait("Claim", "proofs")]
public class ProofParts
{
    private static readonly Domain<(Word X, Word Y)> Words = Domain.Size(1, 70).SelectMany(Cases.TwoWordsOfLength, (_, words) => words);

    private static readonly Domain<(Word X, Word Y)> LongWords = Domain.Size(200, 1200).SelectMany(Cases.TwoWordsOfLength, (_, words) => words);

    public static TheoryData<string> Kinds => [.. Quantities.LargeParts.Keys];

    [Theory, MemberData(nameof(Kinds))]
    public void Each_part_agrees_at_large_parameters_and_on_long_words(string kind)
    {
        var cases = from measure in Quantities.LargeParts[kind] from c in LongWords select (measure, c.X, c.Y);
        var property = cases.ForAll(c => AllAgree(c.measure, c.X, c.Y));
        FsCheck.Check.One(OurDefaultsAttribute.Config(cases: 20), property);
    }

    [Property]
    public Property A_long_pattern_is_counted_in_the_words_that_it_was_cut_from()
    {
        var cases =
            from c in LongWords
            from length in Domain.Between(5, 150)
            from before in Domain.Between(0, c.X.Length - length)
            let symbols = $"{c.X}".Substring(before, length)
            let digits = Quantities.Difference($"{c.X}", $"{c.Y}").Substring(before, length)
            select (c.X, c.Y, symbols, digits);
        return cases.ForAll(c =>
            AllAgree(new("Count", Track.X.Count(c.symbols), (x, _) => Quantities.Count(c.symbols, x)), c.X, c.Y)
            & AllAgree(new("InDifference", Measure.InDifference(c.digits), (x, y) => Quantities.Count(c.digits, Quantities.Difference(x, y))), c.X, c.Y));
    }

    [Property]
    public Property A_remainder_agrees_for_large_factors_and_moduli()
    {
        var cases =
            from a in Quantities.AnyParts
            from factor in Domain.Between(int.MinValue, int.MaxValue)
            from constant in Domain.Between(int.MinValue, int.MaxValue)
            from m in Quantities.LargeModuli
            from c in LongWords
            select (a, factor, constant, m, c.X, c.Y);
        return cases.ForAll(c =>
        {
            long Remainder(string x, string y) => ((((c.factor * c.a.On(x, y)) + c.constant) % c.m) + c.m) % c.m;
            return AllAgree(new("remainder", ((c.factor * c.a.Built) + c.constant) % c.m, Remainder), c.X, c.Y);
        });
    }

    [Property(cases: 1500)]
    public Property Every_part_agrees_with_the_library_and_the_transcription() => Agrees(Quantities.AnyParts);

    [Property]
    public Property A_linear_combination_does() => Agrees(Quantities.Sums);

    [Property(cases: 300)]
    public Property A_remainder_does_also_where_the_value_is_negative() => Agrees(Quantities.Remainders);

    [Property]
    public Property The_read_distance_of_close_words_does_under_any_window() =>
        Cases.Pairs.ForAll(c => AllAgree(Quantities.ReadDistance(c.Window), c.X, c.Y));

    [Property]
    public Property The_read_distance_does_under_the_longest_windows_and_largest_weights() => Agrees(
        from l in Domain.Between(30, 32)
        from weights in Domain.Arrays(Domain.Of(int.MaxValue, int.MinValue, -int.MaxValue, 1), l)
        select Quantities.ReadDistance(Window.Weighted(weights)));

    [Property(cases: 300)]
    public Property A_condition_holds_just_when_one_of_its_ways_does()
    {
        var cases =
            from condition in Quantities.Conditions
            from n in Domain.Between(1, 6)
            from c in Cases.TwoWordsOfLength(n)
            select (condition, c.X, c.Y);
        return cases
            .Needing(25, "a condition that holds", c => c.condition.On($"{c.X}", $"{c.Y}"))
            .Needing(25, "one that fails", c => !c.condition.On($"{c.X}", $"{c.Y}"))
            .ForAll(c =>
            {
                var holds = c.condition.On($"{c.X}", $"{c.Y}");
                bool SomeWay(Condition condition) => condition.Formula.Ways(true).Any(way => way.All(demand => Quantities.ByMachine(demand, c.X, c.Y) >= 0));
                return Equal(c.condition.Built.Formula.HoldsOn(c.X, c.Y), holds)
                    & Equal(SomeWay(c.condition.Built), holds)
                    & Equal(SomeWay(!c.condition.Built), !holds);
            });
    }

    [Fact]
    public void Bad_parts_are_refused_with_the_cause()
    {
        Assert.Contains("is no difference", Refusal(() => Measure.InDifference("+1")));
        Assert.Contains("0 and 1 only", Refusal(() => Track.X.Count("012")));
        Assert.Contains("substring", Refusal(() => Track.X.Count("")));
        Assert.Contains("modulus", Refusal(() => Measure.Length % 0));
        Assert.Contains("from 1 to 32", Refusal(() => Measure.ReadDistance(Window.Uniform(33))));
        Assert.Contains("do not compare by value", Refusal(() => Track.X.Own("lists", new List<int>(), (list, _) => (list, 0))));
        Assert.Contains("can change", Refusal(() => Track.X.Own("an array inside", (new int[1], 0), (state, _) => (state, 0))));
    }

    private static Property Agrees(Domain<Twin<Measure, long>> measures) =>
        (from measure in measures from c in Words select (measure, c.X, c.Y)).ForAll(c => AllAgree(c.measure, c.X, c.Y));

    private static Outcome AllAgree(Twin<Measure, long> measure, Word x, Word y)
    {
        var literal = measure.On($"{x}", $"{y}");
        return Equal(Quantities.ByMachine(measure.Built, x, y), literal) & Equal(measure.Built.On(x, y), literal);
    }
}
