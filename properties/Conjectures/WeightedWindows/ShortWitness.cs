namespace ReadCodes.Properties;

public sealed class ShortWitness : Conjecture
{
    public override Claim Claim => Claim
        .Named("short-witness", "The free distance is attained by words of length at most 2ℓ.")
        .Open()
        .ForAll(Domain.Windows)
        .Within(1000, 2000)
        .Holds(w => Sides.AtMost(FreeDistance.Of(w).X.Length, 2 * w.Length));
}
