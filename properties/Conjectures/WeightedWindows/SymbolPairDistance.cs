namespace ReadCodes.Properties;

public sealed class SymbolPairDistance : Conjecture
{
    public override Claim Claim => Claim
        .Named("symbol-pair", "Under two nonzero weights of different size, the read distance is the symbol-pair distance: differing symbols plus runs of them.")
        .ForAll(Domain.Pairs(Domain.Windows.Where(w => w.Weights is [not 0 and var a, not 0 and var b] && Math.Abs(a) != Math.Abs(b))))
        .Holds(c => Sides.Equal(c.Distance, c.X.DistanceTo(c.Y) + $"{c.X ^ c.Y}".Split('0', StringSplitOptions.RemoveEmptyEntries).Length));
}
