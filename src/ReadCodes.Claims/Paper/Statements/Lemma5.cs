using System.Numerics;

namespace ReadCodes.Claims;

internal static class Lemma5
{
    private const string Inequality = "C(r+t−1,t−1) ≤ (e² r/(t−1))^(t−1)";

    public static Claim Printed { get; } = Claim
        .Named("lemma-5", "For fixed 0 < λ < 1, S = Σ_{r≤n} C(r+t−1,t−1) λ^r stays bounded. Shown: log₂ S.")
        .From("Lemma 5 (source counter 16)")
        .Asymptotic(Verdict.Supported, () => new TrendTable(
            "docs/theorem-3.md#lemmas-4-and-5",
            Trend.BoundedAbove("λ = 0.75, t = 2", n => FixedLambda(n, 0.75, 2)),
            Trend.BoundedAbove("λ = 0.999, t = 3", n => FixedLambda(n, 0.999, 3))));

    public static Claim AsApplied { get; } = Claim
        .Named(
            "lemma-5-as-applied",
            "S stays bounded for λ = 1 − 2p/4^p with the paper's p, as Theorem 3 needs. "
            + "Shown: log₂ S for ℓ = 3, t = 2.")
        .From("Lemma 5, as Theorem 3 uses it")
        .Explaining(Terms.SecondSum)
        .Graded(Grade.Gap, "Lemma 5 is for a fixed λ, but here λ tends to 1")
        .Asymptotic(Verdict.Contradicted, () => new TrendTable(
            "docs/theorem-3.md#the-step-that-fails",
            Trend.BoundedAbove("ε = 0.5", n => OwnLambda(n, 3, Lemma4.P(n, 0.5), 2)),
            Trend.BoundedAbove("ε = 0.05", n => OwnLambda(n, 3, Lemma4.P(n, 0.05), 2))));

    public static Claim BinomialCorrected { get; } = Claim
        .Named("lemma-5-binomial-corrected", $"{Inequality} for r ≥ t − 1, which is all that the proof needs.")
        .OurFormOf("Lemma 5, proof, corrected")
        .ForAll(Indices(leastR: t => t - 1))
        .Within(500, 200)
        .Holds(BinomialBound);

    public static Claim Binomial { get; } = Claim
        .Named("lemma-5-binomial", $"{Inequality} for every r ≥ 0.")
        .From("Lemma 5, proof")
        .Explaining("The check takes r ≥ 1, since the bound is 0 at r = 0.")
        .KnownFalse(BinomialCorrected)
        .Graded(Grade.TooWide, "an inequality in the proof fails for small r", "the lemma stands")
        .ForAll(Indices(leastR: _ => 0).SearchedWhere(c => c.r >= 1))
        .Within(500, 200)
        .Holds(BinomialBound);

    /// <summary>
    /// log₂ S by the identity S = P(at least t of n+t trials succeed) / (1−λ)^t, where each fails with chance λ.
    /// </summary>
    public static double FixedLambda(BigInteger n, double lambda, int t)
    {
        var trials = n + t;
        var logSuccess = Math.Log2(1 - lambda);
        double LogChance(double logWays, int successes)
        {
            var failures = Math.Pow(2, LogMath.Log2(trials - successes));
            return logWays + (successes * logSuccess) + (failures * Math.Log2(lambda));
        }

        return LogS(LogMath.LogBinomials(trials).Select(LogChance), logSuccess, t);
    }

    /// <summary>The same for the sum of Lemma 3, which runs to m − t.</summary>
    public static double OwnLambda(BigInteger n, int windowLength, int p, int t)
    {
        var m = BlockOdds.Blocks(n, windowLength, p);
        return LogS(BlockOdds.LogChances(m, p), BlockOdds.LogSpecial(p), t);
    }

    private static double LogS(IEnumerable<double> logChances, double logSuccess, int t)
    {
        var fewerThanT = logChances.Take(t).Sum(logChance => Math.Pow(2, logChance));
        return Math.Log2(1 - fewerThanT) - (t * logSuccess);
    }

    private static Domain<(int r, int t)> Indices(Func<int, int> leastR) =>
        from t in Domain.Between(2, 12, "t", sampledTo: 40)
        from r in Domain.Size(leastR(t), 100_000, "r")
        select (r, t);

    private static Outcome BinomialBound((int r, int t) c)
    {
        var binomial = (double)LogMath.Binomial(c.r + c.t - 1, c.t - 1);
        var bound = Math.Pow(Math.E * Math.E * c.r / (c.t - 1), c.t - 1);
        return Sides.AtMost(binomial, bound, "C(r+t−1,t−1)", "the bound");
    }
}
