namespace ReadCodes.Properties;

/// <summary>The machines behind the proofs of the paper's statements, against the library and the literal transcription.</summary>
[Trait("Claim", "proofs")]
public class PaperModels
{
    private static readonly Statement Any = Claim.Named("any", "Any.");

    // Clique mates with up to two symbols of y flipped, and perhaps cut short.
    private static readonly Domain<(int L, int P, Word X, Word Y)> NearMates =
        from l in Domain.Between(2, 9)
        from p in Domain.Between(2, 6)
        from bands in Domain.Between(1, 3)
        from tail in Domain.Between(0, (p * l) - 1)
        let pi = new Permutation((bands * p * l) + tail, l, p)
        from h in Domain.Arrays(Domain.Between(1, p), 2 * pi.Blocks)
        from families in Domain.Arrays(Domain.Of("01", "10"), pi.Blocks)
        from count in Domain.Between(0, 2)
        from first in Domain.Between(1, pi.N - 1)
        from cut in Domain.Of(0, 0, 0, tail + 1)
        let x = Member(pi, families, h[..pi.Blocks])
        let y = Member(pi, families, h[pi.Blocks..]).Flip([.. Span(first, first + count - 1)])
        select (l, p, x.Slice(1, pi.N - cut), y.Slice(1, pi.N - cut));

    private static readonly Domain<(Window W, int K, int G, Word X, Word Y)> BurstCases =
        from c in Domain.Pairs(Cases.OneOf(Domain.UniformWindows, Domain.BoundedWindows(1, 3, -1, 1)))
        from k in Domain.Between(2, 4)
        from g in Domain.Between(2, 8)
        let n = Math.Min(c.X.Length, 100)
        select (c.Window, k, g, c.X.Slice(1, n), c.Y.Slice(1, n));

    [Property]
    public Property Every_two_members_of_a_literal_clique_fit_and_differ_in_s_blocks() => Cases.WordsWithMates.Where(c => c.X.Length <= 300).ForAll(c =>
    {
        var model = new CliqueModel(c.Window.Length, c.P);
        var members = Literal.CliqueOf($"{c.X}", c.Window.Length, c.P, c.T);
        return All(members.Take(30), member =>
        {
            var y = Word.Parse(member);
            var s = LiteralBlocks(c).Zip(LiteralBlocks(c with { X = y })).Count(pair => pair.First != pair.Second);
            return Equal(Quantities.ByMachine(model.Misfits, c.X, y), 0)
                & Equal(Quantities.ByMachine(model.S, c.X, y), s)
                & Equal(model.S.On(c.X, y), s);
        });
    });

    [Property(cases: 500)]
    public Property A_pair_fits_just_when_its_difference_is_that_of_two_blocks_of_one_family_in_each_block() => NearMates
        .Needing(15, "a pair that fits", c => Fits(c.L, c.P, $"{c.X}", $"{c.Y}"))
        .Needing(30, "one that does not", c => !Fits(c.L, c.P, $"{c.X}", $"{c.Y}"))
        .ForAll(c => Equal(Quantities.ByMachine(new CliqueModel(c.L, c.P).Misfits, c.X, c.Y) == 0, Fits(c.L, c.P, $"{c.X}", $"{c.Y}")));

    [Theory]
    [InlineData(2, 2, 9)]
    [InlineData(2, 4, 8)]
    [InlineData(3, 3, 9)]
    [InlineData(4, 2, 9)]
    public void The_differences_that_fit_are_just_those_within_the_cliques_of_the_literal_cover(int l, int p, int n)
    {
        var expected =
            from clique in Literal.Cover(n, l, p, t: 2)
            from x in clique
            from y in clique
            select Quantities.Difference(x, y);
        var misfits = new CliqueModel(l, p).Misfits;
        var fitting = Literal.Power(["+", "-", "0"], n).Where(d =>
            Quantities.ByMachine(misfits, Word.Of(n, i => d[i - 1] == '+' ? 1 : 0), Word.Of(n, i => d[i - 1] == '-' ? 1 : 0)) == 0);
        Assert.Equal(InOrder(expected.Distinct()), InOrder(fitting));
    }

    [Property]
    public Property A_pair_that_fits_is_realised_by_a_pair_of_Lemma_1_with_its_difference() => Cases.Mates.Where(c => c.Y.Length <= 300).ForAll(c =>
    {
        var (l, p) = (c.Window.Length, c.P);
        var model = new CliqueModel(l, p);
        var differing = c.X ^ c.Y;
        var (x, y) = model.Realise(Word.Of(c.Y.Length, i => differing[i] * c.X[i]), Word.Of(c.Y.Length, i => differing[i] * c.Y[i]));
        var s = (int)model.S.On(x, y);
        return Equal(Quantities.Difference($"{x}", $"{y}"), Quantities.Difference($"{c.X}", $"{c.Y}"))
            & Equal(Literal.SpecialPlaces($"{x}", l, p).Count, s)
            & Literal.CliqueOf($"{x}", l, p, s).Contains($"{y}")
            & Equal(model.Misfits.On(x, y), 0)
            & Equal(model.Misfits.On(x, y.Flip(1)), 1);
    });

    [Property(cases: 300)]
    public Property The_repeats_of_Remark_1_are_those_in_the_blocks_of_the_permuted_word() => NearMates
        .Needing(50, "a repeat", c => new RowModel(c.L, c.P).Repeats.On(c.Y, c.Y) > 0)
        .ForAll(c =>
        {
            var model = new RowModel(c.L, c.P);
            var whole = c.Y.Slice(1, c.Y.Length - (c.Y.Length % (c.P * c.L)));
            int RepeatsIn(string block) => Span(0, c.P - 2).Count(k => block.Substring(2 * k, 4) is "0101" or "1010");
            var literal = Literal.Blocks($"{whole}", c.L, c.P).Sum(RepeatsIn);
            return Agree(c.Y, c.Y, model.Repeats, model.RepeatsWithSum(1), model.RepeatsWithSum(0))
                & Equal(Quantities.ByMachine(model.Repeats, whole, whole), literal);
        });

    [Property]
    public Property The_failures_of_equation_1_are_counted_as_on_the_reads() => Cases.Pairs
        .Needing(30, "a failure", c => Equation1.Failures(c.Window, 1).On(c.X, c.Y) > 0)
        .ForAll(c => Agree(c.X, c.Y, Equation1.Failures(c.Window, 1), Equation1.Failures(c.Window, -1)));

    [Property(cases: 400)]
    public Property The_quantities_of_the_burst_argument_are_counted_as_on_the_words() => BurstCases
        .Needing(3, "a gap that does not split", c => new BurstModel(c.W, c.K, c.G).UnsplitGaps.On(c.X, c.Y) > 0)
        .Needing(3, "a break of the period", c => new BurstModel(c.W, c.K, c.G).BreaksOfThePeriod.On(c.X, c.Y) > 0)
        .Needing(20, "two bursts", c => new BurstModel(c.W, c.K, c.G).Bursts.On(c.X, c.Y) > 1)
        .ForAll(c =>
        {
            var model = new BurstModel(c.W, c.K, c.G);
            Measure[] bursts = [model.Bursts, model.BurstsOfAtLeast(2), model.BurstsOfAtLeast(3)];
            return Agree(c.X, c.Y, [model.ConstantProgressions, model.BreaksOfThePeriod, model.UnsplitGaps, model.ParitiesOutside, .. bursts])
                & Equal(model.ConstantProgressions.On(c.X, c.Y) == 0,
                    !Span(1, c.X.Length - ((c.K - 1) * c.W.Length)).Any(i => Span(0, c.K - 1).DistinctBy(j => c.X[i + (j * c.W.Length)]).Count() == 1));
        });

    [Property]
    public Property Swaps_are_told_from_other_changes()
    {
        var cases =
            from cube in SwapArgument.Cubes
            from other in Domain.Between(1, cube.X.Length)
            select (cube.X, cube.Y, other);
        return cases.ForAll(c =>
            Equal(Quantities.ByMachine(SwapArgument.OtherChanges, c.X, c.Y), 0)
            & Equal(Quantities.ByMachine(SwapArgument.OtherChanges, c.X, c.Y.Flip(c.other)), 1)
            & Agree(c.X, c.Y.Reverse(), SwapArgument.OtherChanges));
    }

    [Fact]
    public void Slightly_false_forms_of_the_proved_statements_are_refuted()
    {
        var three = Window.Uniform(3);
        var cliques = Any.ForAllCliquePairs(new Setting(three));
        var narrow = new BurstModel(three, k: 3, g: (int)BurstCounts.Gap(3, 3) - 2);
        var rows = new RowModel(3, 4);
        Claim[] claims =
        [
            cliques.Given(c => CliqueModel.Of(c).S >= 5).Holds(c => Measure.ReadDistance(three) < 2 * CliqueModel.Of(c).S),
            cliques.Holds(Measure.ReadDistance(three) <= 40),
            cliques.Holds(Equation1.Failures(three, sign: -1) <= 0),
            Any.ForAllLengths().Holds(rows.RepeatsWithSum(0) >= rows.Repeats),
            Any.ForAllLengths().Holds(Construction.ParityDistance(three) >= 2),
            Any.ForAllLengths().Holds(new BurstModel(Window.Weighted(1, 2, 1), k: 2, g: 2).BreaksOfThePeriod <= 0),
            Any.ForAllLengths().Given(narrow.ConstantProgressions <= 0).Holds(narrow.UnsplitGaps <= 0),
            Any.ForAllLengths().Given(narrow.ConstantProgressions <= 0).Holds(narrow.BurstsOfAtLeast(2) >= narrow.Bursts),
            Any.ForAllLengths().Given(SwapArgument.OtherChanges <= 1).Holds(Measure.ReadDistance(three) <= Measure.Hamming),
        ];
        Assert.All(claims, claim => Assert.Equal(Verdict.Refuted, claim.Check().Verdict));
    }

    [Fact, Trait("Speed", "slow")]
    public void Lemma_1_and_Theorem_2_are_proved_under_just_the_small_windows_that_the_argument_names()
    {
        var cases =
            from w in Domain.BoundedWindows(leastLength: 2, mostLength: 4, leastWeight: -2, mostWeight: 2).All()
            from p in Span(2, 3)
            select (w, p);
        Assert.All(cases, c =>
        {
            var setting = new Setting(c.w) { PsOfProofs = Domain.Of(c.p) };

            // For p = 2 the nonzero weights must be equal and adjacent, and for larger p all weights must be equal.
            int[] weights = [.. c.w.Weights];
            var mustBeEqual = c.p == 2 ? weights.AsSpan().Trim(0).ToArray() : weights;
            var expected = mustBeEqual.Distinct().Count() == 1 ? Verdict.Proved : Verdict.Refuted;
            Assert.Equal(expected, Lemma1.AllLengths(setting).Check().Verdict);
            Assert.Equal(expected, Theorem2.AllLengths(setting).Check().Verdict);
        });
    }

    [Fact]
    public void A_window_with_no_block_proves_nothing()
    {
        var setting = new Setting(Window.Uniform(1));
        Assert.Equal(Verdict.Inconclusive, Lemma1.AllLengths(setting).Check().Verdict);
        Assert.Equal(Verdict.Inconclusive, Theorem2.AllLengths(setting).Check().Verdict);
    }

    private static Outcome Agree(Word x, Word y, params Measure[] measures) =>
        All(measures, measure => Equal(Quantities.ByMachine(measure, x, y), measure.On(x, y), $"{measure} by machine", "on the words"));

    private static Word Member(Permutation pi, string[] families, int[] h)
    {
        var blocks = string.Concat(families.Zip(h, (alpha, value) => Literal.Family(alpha, pi.P)[value - 1]));
        return Word.Parse(Literal.Unpermute(blocks.PadRight(pi.N, '1'), pi.WindowLength, pi.P));
    }

    private static bool Fits(int l, int p, string x, string y)
    {
        var inOneFamily =
            from alpha in Literal.Words(2).Where(pair => pair[0] != pair[1])
            from a in Literal.Family(alpha, p)
            from b in Literal.Family(alpha, p)
            select Quantities.Difference(a, b);
        var inBlocks = 2 * p * Literal.M(x.Length, l, p);
        return Literal.Blocks(x, l, p).Zip(Literal.Blocks(y, l, p), Quantities.Difference).All(inOneFamily.Contains)
            && Literal.Permute(x, l, p)[inBlocks..] == Literal.Permute(y, l, p)[inBlocks..];
    }
}
