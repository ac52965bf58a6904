using System.Numerics;

namespace ReadCodes.Properties;

public sealed class SwapBoundGrows : Conjecture
{
    public override Claim Claim => Claim
        .Named("swap-bound-grows", "For t = 4 the swap bound is at least 2 log₂ n − O(1).")
        .AsNGrows(Trend.BoundedBelow("swap bound − 2 log₂ n", n => SwapBound.ClosedForm(n, t: 4) - (2 * BigInteger.Log(n, 2))));
}
