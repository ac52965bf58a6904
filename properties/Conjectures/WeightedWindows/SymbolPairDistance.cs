namespace ReadCodes.Properties;

public sealed class SymbolPairDistance : Conjecture
{
    public override Claim Claim => Claim
        .Named("symbol-pair", "Under two nonzero weights of different size, the read distance is the symbol-pair distance: differing symbols plus runs of them.")
        .ForAll(Domain.Pairs(from a in Domain.Of(1, -2, 5) from b in Domain.Of(1, 2, -3) where Math.Abs(a) != Math.Abs(b) select Window.Weighted(a, b)))
        .Holds(c => Sides.Equal(c.Distance, c.X.DistanceTo(c.Y) + $"{c.X ^ c.Y}".Split('0', StringSplitOptions.RemoveEmptyEntries).Length));
}
