namespace ReadCodes.Properties;

public sealed class EvenWeightsAtTheEnd : Conjecture
{
    public override Claim Claim => Claim
        .Named(
            "even-weights-at-the-end",
            "If the window ends in exactly k even weights, Construction 1 is a code if and only if all words of length min(k, n) are one.")
        .ForAll(
            from w in Domain.Windows
            from code in Domain.Of((N: 3, T: 1), (N: 7, T: 1), (N: 7, T: 2), (N: 7, T: 3))
            select (w, n: code.N, t: code.T))
        .Within(1000, 1500)
        .Holds(c =>
        {
            // If all weights are even, k is infinite.
            var evenAtTheEnd = c.w.Weights.Reverse().TakeWhile(weight => weight % 2 == 0).Count();
            var length = evenAtTheEnd == c.w.Length ? c.n : Math.Min(evenAtTheEnd, c.n);
            var allAreApart = WordPair.Closest(c.w, [.. Word.All(length)]) is not { } closest || closest.Distance > 2 * c.t;
            return Sides.Equal(WindowShapes.KeepsConstruction1(c.w, c.n, c.t), allAreApart);
        });
}
