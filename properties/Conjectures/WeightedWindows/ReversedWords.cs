namespace ReadCodes.Properties;

public sealed class ReversedWords : Conjecture
{
    public override Claim Claim => Claim
        .Named("reversed-words", "Reversing both words alone keeps the read distance.")
        .KnownFalse()
        .ForAll(Domain.Pairs(Domain.Windows))
        .Holds(c => Sides.Equal(c.Window.Distance(c.X.Reverse(), c.Y.Reverse()), c.Distance));
}
