using System.Numerics;
using FsCheck;

namespace ReadCodes.Properties;

/// <summary>The paper's definitions on arguments that are huge, or that they must refuse.</summary>
[Trait("Claim", "definition-1"), Trait("Claim", "definition-3"), Trait("Claim", "definition-4")]
public class ExtremeArguments
{
    [Property(Arbitrary = [typeof(LargestWeights)])]
    public Property The_largest_weights_do_not_overflow(Window w, Word x) =>
        Same(w.Read(x).Entries, LiteralRead(w, x)) & Equal(w.Invert(w.Read(x)).Word, x);

    [Property(cases: 300, Arbitrary = [typeof(ExtremeWindows)])]
    public Property Reads_and_distances_are_exact_for_long_windows_and_weights_of_every_size(WordPair c) =>
        (Same(c.Window.Read(c.X).Entries, LiteralRead(c.Window, c.X))
            & Equal(c.Distance, LiteralDistance(c.Window, c.X, c.Y)))
        .Needing(10, "ℓ > 64", c.Window.Length > 64)
        .Needing(10, "a weight past 2^8", c.Window.Weights.Any(weight => weight is > 256 or < -256));

    // The kernel keeps entries modulo a power of two, so the sums at which it takes another bit must count as nonzero.
    [EveryCase]
    public void An_entry_that_is_a_power_of_two_is_not_taken_for_zero() => (
        from bits in Domain.Between(0, 30)
        from l in Domain.Of(1, 2, 4)
        select Window.Weighted(Enumerable.Repeat(1 << bits, l)))
        .ForEvery(w => Equal(w.Distance(Word.Zeros(9), Word.Zeros(9).Complement()), 9 + w.Length - 1));

    [Property]
    public Property An_even_weight_at_the_end_is_refused_by_name(Window start, Word x)
    {
        var w = Window.Weighted([.. start.Weights, -2]);
        return Refuses(() => w.FromFirstParities(x), "The last weight is even, so the first n")
            & Refuses(() => w.Reverse().FromLastParities(x), "The first weight is even, so the last n");
    }

    [Property]
    public Property A_huge_p_leaves_no_block_and_moves_nothing(Window w, Word x) =>
        Domain.Between(1 << 20, int.MaxValue).ForAll(p =>
        {
            var cover = new CliqueCover(x.Length, w.Length, p, t: 2);
            return Equal(cover.Permutation.Apply(x), x)
                & Same(cover.CliqueOf(x).Members(), [x])
                & Equal(cover.Count, BigInteger.One << x.Length);
        });

    [Property]
    public Property A_tuple_with_a_special_block_in_a_plain_part_is_refused() => (
        from p in Domain.Size(1, 130)
        from block in Domain.Of([.. Literal.Special(p)])
        select (p, block: Word.Parse(block)))
        .ForAll(c => Refuses(() => new BlockCover(2, c.p, 2).Q([c.block, Word.Empty], 0), "not in Γ_1"));

    [Property(cases: 30)]
    public Property Covers_far_too_large_to_list_give_their_first_sets_at_once() => (
        from n in Domain.Between(500, 3000)
        from p in Domain.Between(2, 40)
        select new CoverSize(n, L: 3, p, T: 2))
        .ForAll(c => Equal(c.Cover.Cliques().Take(3).Distinct().Count(), 3)
            & Equal(c.Cover.BlockCover.Gamma(2).First().Sum(part => part.Length), 2 * c.P * (c.M - 2)));

    private static class LargestWeights
    {
        public static Arbitrary<Window> Windows =>
            Domain.Arrays(Domain.Of(int.MaxValue, int.MinValue), 4).Select(Window.Weighted).ToArbitrary();
    }

    // Long windows of small weights, with ℓ on both sides of a limb; and short windows of large ones.
    private static class ExtremeWindows
    {
        private static readonly Domain<Window> Windows =
            from w in Cases.OneOf(
                Domain.BoundedWindows(7, 140, -1, 1),
                Domain.BoundedWindows(1, 4, -200, 200),
                Domain.BoundedWindows(1, 20, int.MinValue, int.MaxValue))
            from zeros in Domain.Of(0, 0, 50, 60)
            select Window.Weighted([.. w.Weights, .. new int[zeros]]);

        public static Arbitrary<WordPair> Pairs => Domain.Pairs(Windows).Where(c => c.X.Length < 300).ToArbitrary();
    }
}
