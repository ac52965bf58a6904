namespace ReadCodes.Properties;

public sealed class AlternatingSignsProved : Conjecture
{
    public override Claim Claim => Claim
        .Named("alternating-signs-all-lengths", "Negating every second weight and flipping every second symbol keeps the read distance.")
        .ForAllLengths(WindowShapes.Small)
        .Holds(w =>
        {
            var signs = Window.Weighted(w.Weights.Select((weight, h) => h % 2 == 0 ? weight : -weight));
            var odd = Track.Places(1, 2);
            return (Track.X ^ odd).ReadDistance(signs, Track.Y ^ odd) == Measure.ReadDistance(w);
        });
}
