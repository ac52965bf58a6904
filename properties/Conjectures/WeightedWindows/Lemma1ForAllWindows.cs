namespace ReadCodes.Properties;

public sealed class Lemma1ForAllWindows : Conjecture
{
    public override Claim Claim => Claim
        .Named("lemma-1-all-windows", "Lemma 1 holds under every window.")
        .KnownFalse()
        .ForAll(Domain.CliquePairs(Domain.Windows, leastS: 2))
        .Holds(c => Sides.AtMost(c.Window.Distance(c.X, c.Y), 2 * c.S));
}
