namespace ReadCodes.Properties;

public sealed class BSymbolProved : Conjecture
{
    public override Claim Claim => Claim
        .Named(
            "b-symbol-all-lengths",
            "Under weights 1, 2, 4, … the read distance is the b-symbol distance, with b = ℓ, of the padded words.")
        .ForAllLengths(Domain.Between(1, 8))
        .Holds(ℓ => Measure.ReadDistance(Window.Weighted(Enumerable.Range(0, ℓ).Select(h => 1 << h))) == WindowShapes.BSymbolDistance(ℓ));
}
