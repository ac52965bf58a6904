namespace ReadCodes.Properties;

public sealed class BSymbolIsBestProved : Conjecture
{
    public override Claim Claim => Claim
        .Named("b-symbol-is-best-all-lengths", "No read distance is above the b-symbol distance, with b = ℓ.")
        .ForAllLengths(WindowShapes.Small)
        .Holds(w => Measure.ReadDistance(w) <= WindowShapes.BSymbolDistance(w.Length));
}
