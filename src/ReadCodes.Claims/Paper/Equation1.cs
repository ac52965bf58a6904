namespace ReadCodes.Claims;

internal static class Equation1
{
    private const string LeftSide = "R(x)_{r+ℓ−1} − R(y)_{r+ℓ−1}";
    private const string Where = "for x, y as in Lemma 1 and r even (ℓ even) or r mod ℓ in {2, 4, …, ℓ−1} (ℓ odd).";

    public static Claim Printed(Setting setting) => Claim
        .Named("equation-1", $"{LeftSide} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} − x_r + y_r, {Where}")
        .From("Equation (1)")
        .KnownFalse(Corrected(setting))
        .ForPairsOfLemma1(setting, leastS: 2)
        .Holds(c => Law(c, sign: -1));

    public static Claim Corrected(Setting setting) => Claim
        .Named("equation-1-corrected", $"{LeftSide} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} + x_r − y_r, {Where}")
        .From("Equation (1), corrected")
        .ForPairsOfLemma1(setting, leastS: 1)
        .Holds(c => Law(c, sign: 1));

    private static Outcome Law(CliquePair c, int sign)
    {
        var l = c.Window.Length;
        var readX = c.Window.Read(c.X);
        var readY = c.Window.Read(c.Y);
        int D(int i) => c.X[i] - c.Y[i];
        for (var r = 2 - l; r <= c.X.Length; r++)
        {
            var column = ((r + l - 1) % l) + 1;
            var left = readX[r + l - 1] - readY[r + l - 1];
            var right = D(r + l - 1) + (sign * D(r));
            if (column % 2 == 0 && left != right)
            {
                return Sides.Equal(left, right, $"at r = {CaseText.Value(r)}, left side", "right side");
            }
        }

        return true;
    }
}
