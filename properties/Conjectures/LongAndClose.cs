namespace ReadCodes.Properties;

public sealed class LongAndClose : Conjecture
{
    public override Claim Claim => Claim
        .Named("long-and-close", "Under 1,2,1, some two words differ in 12 symbols but only in 4 entries.")
        .Exists(Domain.Pairs(Domain.Of(Window.Weighted(1, 2, 1))))
        .Holds(c => Sides.AtLeast(c.X.DistanceTo(c.Y), 12) & Sides.AtMost(c.Distance, 4));
}
