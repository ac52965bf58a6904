namespace ReadCodes.Properties;

/// <summary>The number of words that meet a condition.</summary>
[Trait("Claim", "proofs")]
public class Counts
{
    private static readonly Statement Any = Claim.Named("any", "Any.");

    [Property(cases: 300)]
    public Property The_count_is_that_of_enumeration() =>
        (from condition in Quantities.Conditions from n in Domain.Between(1, 5) select (condition, n)).ForAll(c =>
        {
            // With this, every condition uses y.
            var onPairs = c.condition.Built & (Measure.Hamming >= 0);
            var words = Literal.Words(c.n);
            var expected = words.Sum(x => words.Count(y => x != y && c.condition.On(x, y)));
            return Equal(onPairs.Count(c.n), expected)
                .Needing(20, "some pairs but not all", expected > 0 && expected < words.Count * (words.Count - 1));
        });

    [EveryCase]
    public void The_classes_of_a_checksum_have_the_sizes_of_enumeration_from_the_empty_word_on() =>
        (from n in Domain.Size(0, 8) from m in Domain.Between(1, 5) from runs in Domain.Between(0, 4) select (n, m, runs)).ForEvery(c =>
        {
            bool Meets(string x) => Span(1, c.n).Sum(i => i * Literal.At(x, i)) % c.m == 0
                || Span(1, c.n).Count(i => i == 1 || x[i - 1] != x[i - 2]) == c.runs;
            return Equal(((Track.X.Checksum(c.m) == 0) | (Track.X.Runs == c.runs)).Count(c.n), Literal.Words(c.n).Count(Meets));
        });

    [Fact]
    public void Counts_agree_with_a_separate_implementation_and_reach_length_1000()
    {
        Assert.Equal(240_563, ((Track.X.Count("000") == 0) | (Track.X.Count("11") == 0)).Count(20));
        Assert.Equal(20_043_182_080, (Measure.ReadDistance(Window.Uniform(3)) == 2).Count(30));
        Assert.Equal(Literal.Choose(1000, 500), (2 * Track.X.Weight == Measure.Length).Count(1000));
    }

    [Fact]
    public void A_count_that_is_out_of_reach_is_refused()
    {
        var endless = Track.X.Own("the word", 1L, (rank, symbol) => ((2 * rank) + symbol, 0));
        Assert.Contains("needs more than 1,000,000 states", Refusal(() => (endless == 0).Count(25)));
        Assert.Contains("n", Refusal(() => (Track.X.Weight == 0).Count(-1)));
    }

    [Property(cases: 200)]
    public Property Two_remainders_are_equal_just_when_their_values_are() => (
        from a in Quantities.Sums
        from b in Quantities.Sums
        from m in Domain.Between(1, 5)
        from other in Domain.Of(m, m, m, m + 1)
        select (a, b, m, other)).ForAll(c =>
        {
            static long Residue(long value, int m) => ((value % m) + m) % m;
            var words = Literal.Words(3);
            var expected = words.Sum(x => words.Count(y => x != y && Residue(c.a.On(x, y), c.m) == Residue(c.b.On(x, y), c.other)));
            var (left, right) = (c.a.Built % c.m, c.b.Built % c.other);
            return Equal(((left == right) & (Measure.Hamming >= 0)).Count(3), expected)
                & Equal(((left != right) & (Measure.Hamming >= 0)).Count(3), (8 * 7) - expected);
        });

    // A chain of k swaps, three places apart, moves the checksum by k, and x then has that pattern k times.
    [Theory]
    [InlineData(11, Verdict.Proved)]
    [InlineData(12, Verdict.Refuted)]
    public void A_code_that_limits_its_chains_is_proved_mod_11(int forbidden, Verdict verdict)
    {
        var isLimited = !Track.X.Matches($".*((01.){{{forbidden - 1}}}01|(10.){{{forbidden - 1}}}10).*");
        var claim = Any.ForAllLengths()
            .Given(isLimited & (Track.X.Checksum(11) == Track.Y.Checksum(11)))
            .Holds(Measure.ReadDistance(Window.Uniform(3)) > 2);
        Assert.Equal(verdict, claim.Check().Verdict);
    }
}
