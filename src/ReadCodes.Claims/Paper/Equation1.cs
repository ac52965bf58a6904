namespace ReadCodes.Claims;

internal static class Equation1
{
    private const string LeftSide = "R(x)_{r+ℓ−1} − R(y)_{r+ℓ−1}";
    private const string Where = "for x, y as in Lemma 1 and r even (ℓ even) or r mod ℓ in {2, 4, …, ℓ−1} (ℓ odd).";

    public static Claim Printed(Setting setting) => Claim
        .Named("equation-1", $"{LeftSide} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} − x_r + y_r, {Where}")
        .From("Equation (1)")
        .KnownFalse(Corrected(setting))
        .Graded(Grade.Misprint, "x_r and y_r have the wrong signs; Lemma 1 stands")
        .ForPairsOfLemma1(setting, leastS: 2)
        .ShownAs(c => CaseText.Parts(c, names: null))
        .Holds(c => Law(c, sign: -1));

    public static Claim Corrected(Setting setting) => Claim
        .Named("equation-1-corrected", $"{LeftSide} = x_{{r+ℓ−1}} − y_{{r+ℓ−1}} + x_r − y_r, {Where}")
        .OurFormOf("Equation (1), corrected")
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
                return Unequal(c, r, sign);
            }
        }

        return true;
    }

    // Both sides at one r, with their terms filled in.
    private static Outcome Unequal(CliquePair c, int r, int sign)
    {
        var i = r + c.Window.Length - 1;
        var entryX = c.Window.Read(c.X)[i];
        var entryY = c.Window.Read(c.Y)[i];
        var (signOfX, signOfY) = sign > 0 ? ('+', '−') : ('−', '+');
        var right = c.X[i] - c.Y[i] + (sign * (c.X[r] - c.Y[r]));
        var leftText = $"{CaseText.Value(entryX)} − {CaseText.Value(entryY)} = {CaseText.Value(entryX - entryY)}";
        var rightText = $"{c.X[i]} − {c.Y[i]} {signOfX} {c.X[r]} {signOfY} {c.Y[r]} = {CaseText.Value(right)}";
        return new Outcome($"at r = {CaseText.Value(r)}, the left side is {leftText}, but the right side is {rightText}");
    }
}
