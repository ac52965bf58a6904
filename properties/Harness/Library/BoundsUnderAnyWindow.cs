using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The bounds by cubes, by walls and by counting bursts.</summary>
[Trait("Claim", "order")]
public class BoundsUnderAnyWindow
{
    private static readonly BigInteger Huge = BigInteger.One << 4096;

    private static readonly Domain<BigInteger> Lengths = Cases.OneOf(
        Domain.Between(1, 120).Select(n => (BigInteger)n),
        Domain.Between(17, 4096).Select(bits => BigInteger.One << bits));

    [Theory]
    [InlineData("1,1", 1, 64, 5.931, 6.152)]
    [InlineData("1,1,1", 1, null, 1.583, 2.674)]
    [InlineData("1,1,1", 2, 64, 62.000, 75.001)]
    [InlineData("1,1,1", 3, 64, 66.678, 144.001)]
    [InlineData("1,2,1", 1, 64, 0, 0)]
    [InlineData("1,2,1", 2, 64, 5.931, 6.193)]
    [InlineData("1,2,1", 5, 64, 69.709, 136.001)]
    [InlineData("2,5,-2", 2, 64, 1.000, 2.322)]
    [InlineData("2,4,5,3,1", 3, 4096, 10.999, 11.006)]
    [InlineData("1,2,3,1,0,1", 4, 64, 1.000, 7.306)]
    [InlineData("8,0,4,4,2,0,-1,-1,-1", 5, 64, 1.000, 10.946)]
    [InlineData("32,48,16,24,-8,-12,4,6,-2,-3,2,3", 8, 64, 1.000, 11.978)]
    public void They_agree_with_a_separate_implementation(string weights, int t, int? bitsOfN, double lower, double upper)
    {
        var bounds = new RedundancyBounds(bitsOfN is { } bits ? BigInteger.One << bits : 255, Orders.Parse(weights), t);
        Assert.Equal(lower, Math.Max(bounds.Cube, bounds.Wall), precision: 3);
        Assert.Equal(upper, bounds.BurstCount, precision: 3);
        Assert.InRange(bounds.Lower, lower - 0.001, bounds.Upper);
        Assert.InRange(bounds.Upper, bounds.Lower, upper + 0.001);
    }

    [Property(cases: 150)]
    public Property Every_lower_bound_is_at_most_every_upper_bound() => (
        from n in Lengths
        from w in Orders.Any
        from t in Domain.Between(1, n < 200 ? 2 : 6)
        select (n, w, t, bounds: new RedundancyBounds(n, w, t)))
        .Needing(10, "the wall bound as the best", c => c.bounds.Wall > 0 && c.bounds.Wall == c.bounds.Lower)
        .Needing(5, "a sieve code", c => c.bounds.SieveCode > 0)
        .ForAll(c =>
        {
            var b = c.bounds;
            double[] lower = [b.Cover, b.Swap, b.Flip, b.Ball, b.Cube, b.Wall];
            double?[] upper = [b.Construction1, b.WholeRead, b.Burst, b.BurstCount, b.BurstCode, b.SieveCode, b.EquivalentCode];
            return AtMost(lower.Max(), upper.Min()!.Value) & Equal((b.Lower, b.Upper), (lower.Max(), upper.Min()!.Value));
        });

    [Property(cases: 80)]
    public Property Equivalent_windows_get_the_same_bounds() => (
        from n in Lengths
        from pair in Orders.Equivalent
        from t in Domain.Between(1, 2)
        select (a: new RedundancyBounds(n, pair.W, t), b: new RedundancyBounds(n, pair.Image, t)))
        .ForAll(c => Equal((c.a.Lower, c.a.Upper), (c.b.Lower, c.b.Upper)));

    [Property(cases: 60)]
    public Property At_a_huge_length_the_bounds_show_the_order() => (
        from w in Orders.Any
        let order = RedundancyOrder.Of(w)
        from t in Domain.Between(1, order.FreeDistance)
        select (order: order.At(t), bounds: new RedundancyBounds(Huge, w, t)))
        .Needing(5, "log log n", c => c.order == RedundancyOrder.LogLogN)
        .Needing(2, "bounded", c => c.order == RedundancyOrder.Bounded)
        .ForAll(c => c.order switch
        {
            RedundancyOrder.Zero => Equal(c.bounds.Upper, 0),
            RedundancyOrder.Bounded => AtMost(0.999, c.bounds.Lower) & AtMost(c.bounds.Lower, 3) & AtMost(c.bounds.Upper, 100),
            RedundancyOrder.LogLogN => AtMost(8, c.bounds.Lower) & AtMost(c.bounds.Upper, 100),
            _ => AtMost(4000, c.bounds.Lower),
        });

    [Property(cases: 100)]
    public Property The_bound_without_counting_is_no_better_than_the_count() => (
        from n in Lengths
        from w in Orders.Any.Select(NormalForm.Of)
        let bursts = Bursts.Of(w)!
        from t in Domain.Between((bursts.FreeDistance + 1) / 2, bursts.FreeDistance)
        let bound = new BurstCountBound(n, t)
        select (counted: bound.Counted(bursts), closed: bound.ClosedForm(w.Length, bursts.FreeDistance)))
        .ForAll(c => AtMost(c.counted, c.closed + 0.002));

    [Fact]
    public void A_window_too_long_for_the_trellis_still_saves_a_multiple_of_log_n()
    {
        var bounds = new RedundancyBounds(Huge, Window.Weighted(Span(1, 40)), t: 2);
        Assert.InRange(bounds.Upper, 4096, 4096 + 100);
    }

    // At ℓ = 3 the pairs are the blocks, and past 1,024 of them a tail bound replaces the sum.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void The_cube_bound_is_the_counted_swap_bound_and_its_form_for_huge_n_is_a_little_weaker(int t)
    {
        var summed = new RedundancyBounds(2048, 3, t).Cube;
        Assert.Equal(SwapBound.Counted(2048, t), summed, precision: 3);
        Assert.InRange(new RedundancyBounds(2050, 3, t).Cube, summed - 1, summed);
    }

    [Property]
    public Property The_logarithm_of_the_Hamming_bound_is_that_of_its_integer() => (
        from n in Domain.Between(0, 600)
        from d in Domain.Between(1, 513)
        select (n, d))
        .ForAll(c => AtMost(Math.Abs(HammingBound.LogShare(c.n, c.d) - BigInteger.Log(HammingBound.Share(c.n, c.d), 2)), 1e-9));
}
