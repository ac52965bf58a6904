using FsCheck;

namespace ReadCodes.Properties;

[Trait("Claim", "definition-1")]
public class FreeDistances
{
    // Few windows need long words to attain their free distance. Scaling the weights or negating every second one keeps
    // that so.
    private static readonly Domain<Window> WithLongWitness =
        from w in Domain.Of(
            Window.Weighted(1, 0, 0, 1, 1, 0, 0, 1),
            Window.Weighted(1, 0, 1, 0, 0, 1, 0, 1),
            Window.Weighted(1, 0, 0, 1, 0, 1, 0, 0, 1),
            Window.Weighted(1, 0, 0, 0, 1, 0, 0, 0, 1))
        from scale in Domain.Of(1, -2)
        from sign in Domain.Of(1, -1)
        select Window.Weighted(w.Weights.Select((weight, h) => scale * (h % 2 == 0 ? weight : sign * weight)));

    public static Arbitrary<Window> Windows =>
        Cases.OneOf(Cases.AnyWindows.Where(w => w.Length <= 6), Domain.BoundedWindows(5, 8, -1, 1)).ToArbitrary();

    [Property(cases: 200, Arbitrary = [typeof(FreeDistances)])]
    public Property The_distance_and_the_length_of_its_witness_are_those_of_a_search_length_by_length(Window w) =>
        AgreesWithLiteral(w);

    [EveryCase]
    public void They_are_so_too_where_only_long_words_attain_it() => WithLongWitness.ForEvery(AgreesWithLiteral);

    [Property(cases: 40)]
    public Property No_two_short_words_are_closer_than_the_free_distance(Window w) =>
        AtMost(FreeDistance.Of(w).Distance, WordPair.Closest(w, [.. Word.All(7)])!.Distance);

    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(2, 1, 2)]
    [InlineData(2, 1, 1, 1)]
    [InlineData(2, 1, 0, 1)]
    [InlineData(3, 1, 2, 1)]
    [InlineData(3, 1, 2, 4)]
    [InlineData(4, 1, 2, 2, 1)]
    [InlineData(5, 1, 2, 3, 2, 1)]
    [InlineData(2, 1, 0, 0, 1, 1, 0, 0, 1)]
    public void Free_distances_agree_with_a_separate_implementation(int expected, params int[] weights) =>
        Assert.Equal(expected, FreeDistance.Of(Window.Weighted(weights)).Distance);

    private static Outcome AgreesWithLiteral(Window w)
    {
        var pair = FreeDistance.Of(w);
        return Equal((pair.Distance, pair.X.Length), Literal.FreeDistance(w.Weights)) & (pair.X < pair.Y);
    }
}
