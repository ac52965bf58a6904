namespace ReadCodes.Properties;

public sealed class EvenLastWeight : Conjecture
{
    public override Claim Claim => Claim
        .Named("even-last-weight", "Construction 1 is never a code if the last weight is even.")
        .KnownFalse()
        .ForAll(
            from w in Domain.Windows
            where w.Weights[^1] % 2 == 0
            from n in Domain.Size(7, 8)
            from t in Domain.Of(1)
            select (w, n, t))
        .Holds(c => !WindowShapes.KeepsConstruction1(c.w, c.n, c.t));
}
