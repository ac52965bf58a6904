namespace ReadCodes.Properties;

public sealed class NoRedundancyProved : Conjecture
{
    public override Claim Claim => Claim
        .Named(
            "no-redundancy-all-lengths",
            "No two words are closer than the computed free distance d. So for d > 2t, all words of a length form a code.")
        .ForAllLengths(WindowShapes.Small)
        .Holds(w => Measure.ReadDistance(w) >= FreeDistance.Of(w).Distance);
}
