namespace ReadCodes.Properties;

public sealed class AllParities : Conjecture
{
    public override Claim Claim => Claim
        .Named("all-parities", "The whole read mod 2 determines the word just when some weight is odd.")
        .ForAll(from n in Domain.Size(1, 7) from w in Domain.Windows select (w, n))
        .Within(3000, 5000)
        .Holds(c => Sides.Equal(Word.All(c.n).DistinctBy(x => c.w.Read(x).Parities()).Count() == 1 << c.n, c.w.Weights.Any(w => w % 2 != 0)));
}
