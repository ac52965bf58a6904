namespace ReadCodes.Properties;

public sealed class OddLastWeight : Conjecture
{
    public override Claim Claim => Claim
        .Named("odd-last-weight", "Construction 1 is a code under every window whose last weight is odd.")
        .ForAll(
            from n in Domain.Size(9, 11)
            from w in Domain.Windows
            where w.Weights[^1] % 2 != 0
            from t in Domain.Between(1, 2, "t")
            select (w, n, t))
        .Within(1000, 500)
        .Holds(c => WindowShapes.KeepsConstruction1(c.w, c.n, c.t));
}
