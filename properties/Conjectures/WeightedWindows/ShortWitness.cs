namespace ReadCodes.Properties;

public sealed class ShortWitness : Conjecture
{
    public override Claim Claim => Claim
        .Named("short-witness", "The free distance is attained by words of length at most 2ℓ.")
        .KnownFalse()
        .ForAll(Domain.BoundedWindows(leastLength: 1, mostLength: 8, leastWeight: -1, mostWeight: 1))
        .Holds(w => Sides.AtMost(FreeDistance.Of(w).X.Length, 2 * w.Length));
}
