namespace ReadCodes.Properties;

public sealed class SymbolPairProved : Conjecture
{
    public override Claim Claim => Claim
        .Named(
            "symbol-pair-all-lengths",
            "Under two nonzero weights of different size, the read distance is the differing symbols plus the runs of them.")
        .ForAllLengths(Domain.BoundedWindows(2, 2, -9, 9).Where(w => !w.Weights.Contains(0) && Math.Abs(w.Weights[0]) != Math.Abs(w.Weights[1])))
        .Holds(w => Measure.ReadDistance(w) == Measure.Hamming + (Track.X ^ Track.Y).RunsOfOnes);
}
