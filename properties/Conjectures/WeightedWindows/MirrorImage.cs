namespace ReadCodes.Properties;

public sealed class MirrorImage : Conjecture
{
    public override Claim Claim => Claim
        .Named("mirror-image", "Reversing the window and both words keeps the read distance.")
        .ForAll(Domain.Pairs(Domain.Windows))
        .Holds(c => Sides.Equal(c.Window.Reverse().Distance(c.X.Reverse(), c.Y.Reverse()), c.Distance));
}
