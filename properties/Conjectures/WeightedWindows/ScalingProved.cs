namespace ReadCodes.Properties;

public sealed class ScalingProved : Conjecture
{
    public override Claim Claim => Claim
        .Named("scaling-all-lengths", "Multiplying all weights by one nonzero integer keeps every read distance.")
        .ForAllLengths(from w in WindowShapes.Small from factor in Domain.Of(-1, 2, -3) select (w, factor))
        .Holds(c => Measure.ReadDistance(Window.Weighted(c.w.Weights.Select(weight => c.factor * weight))) == Measure.ReadDistance(c.w));
}
