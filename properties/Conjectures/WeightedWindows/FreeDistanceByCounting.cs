namespace ReadCodes.Properties;

public sealed class FreeDistanceByCounting : Conjecture
{
    public override Claim Claim => Claim
        .Named("free-distance-by-counting", "The free distance is the number of nonzero weights.")
        .KnownFalse()
        .ForAll(Domain.Windows)
        .Holds(w => Sides.Equal(FreeDistance.Of(w).Distance, w.Weights.Count(weight => weight != 0)));
}
