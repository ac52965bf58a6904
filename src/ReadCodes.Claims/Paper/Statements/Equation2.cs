namespace ReadCodes.Claims;

internal static class Equation2
{
    private const string Where = "for m ≥ t.";

    private static readonly Domain<Parameters> Cases =
        from window in Domain.UniformWindows
        from p in Domain.Between(1, 4, "p", sampledTo: 8)
        from t in Domain.Between(2, 3, "t", sampledTo: 6)
        from n in Domain.Size(Domain.ShortestWith(t, window.Length, p), Domain.LongestWord)
        select new Parameters(n, window.Length, p, t);

    public static Claim Corrected { get; } = Claim
        .Named("equation-2-corrected", $"log₂ |Q_p| = n − (2p−1)t + log₂ S + log₂(1 + 2^((2p−1)t) A/S), {Where}")
        .OurFormOf("Equation (2), corrected")
        .Explaining(Terms.FirstSum, Terms.SecondSum)
        .ForAll(Cases)
        .Reaching("m = t", c => c.M == c.T)
        .Reaching("m > t", c => c.M > c.T)
        .Within(2000, 200)
        .Holds(c => Law(c, factor: Math.Pow(2, ((2 * c.P) - 1) * c.T)));

    public static Claim Printed { get; } = Claim
        .Named("equation-2", $"log₂ |Q_p| = n − (2p−1)t + log₂ S + log₂(1 + A/S), {Where}")
        .From("Equation (2)")
        .Explaining(
            Terms.FirstSum,
            Terms.SecondSum,
            "The check takes p ≥ 2, so that the counterexample is not a degenerate one.")
        .KnownFalse(Corrected)
        .Graded(Grade.Misprint, "the last fraction has lost a factor 2^((2p−1)t)")
        .ForAll(Cases.SearchedWhere(c => c.P >= 2))
        .Within(2000, 200)
        .Holds(c => Law(c, factor: 1));

    private static Outcome Law(Parameters c, double factor)
    {
        var (n, _, p, t) = c;
        var m = c.M;
        var lambda = 1 - (2 * p / Math.Pow(4, p));
        double TermOfA(int i) =>
            Math.Pow(2, i - (2 * p * i)) * (double)LogMath.Binomial(m, i) * Math.Pow(lambda, m - i);
        double TermOfS(int r) => (double)LogMath.Binomial(r + t - 1, t - 1) * Math.Pow(lambda, r);

        var a = Enumerable.Range(0, t).Sum(TermOfA);
        var s = Enumerable.Range(0, m - t + 1).Sum(TermOfS);
        var right = n - (((2 * p) - 1) * t) + Math.Log2(s) + Math.Log2(1 + (factor * a / s));
        return Sides.Close(LogMath.Log2(c.Cover.Count), right, "log₂ |Q_p|", "right side");
    }
}
