namespace ReadCodes.Claims;

internal static class Equation1
{
    private const string Where = "for x, y as in Lemma 1 and r even (ℓ even) or r mod ℓ in {2, 4, …, ℓ−1} (ℓ odd).";

    public static Claim Printed(Setting setting) => Lemma1.Over(setting, leastS: 2, Claim
        .Named("equation-1", $"R(x)_{{r+ℓ−1}} − R(y)_{{r+ℓ−1}} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} − x_r + y_r, {Where}").From("Equation (1)").KnownFalse(Corrected(setting)))
        .Holds(c => Law(c, sign: -1));

    public static Claim Corrected(Setting setting) => Lemma1.Over(setting, leastS: 1, Claim
        .Named("equation-1-corrected", $"R(x)_{{r+ℓ−1}} − R(y)_{{r+ℓ−1}} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} + x_r − y_r, {Where}").From("Equation (1), corrected"))
        .Holds(c => Law(c, sign: 1));

    public static Outcome Law(CliquePair c, int sign)
    {
        var (l, readX, readY) = (c.Window.Length, c.Window.Read(c.X), c.Window.Read(c.Y));
        int D(int i) => c.X[i] - c.Y[i];
        return Sides.All(
            Enumerable.Range(2 - l, readX.Length).Where(r => (r + l) % l % 2 == 0 && (l % 2 == 0 || r % l != 0)),
            r => Sides.Equal(readX[r + l - 1] - readY[r + l - 1], D(r + l - 1) + (sign * D(r)), $"at r = {CaseText.Value(r)}, left side", "right side"));
    }
}
