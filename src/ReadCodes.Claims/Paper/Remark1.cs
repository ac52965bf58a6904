namespace ReadCodes.Claims;

internal static class Remark1
{
    public static Claim Corrected { get; } = Claim
        .Named("remark-1-corrected", "If a run α^m starts at an odd place c of π_p(x) and stays inside one block, then x_r + x_{r+ℓ−1} = 1 for r = f_π(c+2i−1), i < m.").From("Remark 1, corrected")
        .ForAll(Runs(insideOneBlock: true))
        .Reaching("odd ℓ", c => c.L % 2 == 1).Reaching("even ℓ", c => c.L % 2 == 0).Reaching("a run that starts mid-block", c => c.C % (2 * c.P) != 1)
        .Holds(Law);

    public static Claim Printed { get; } = Claim
        .Named("remark-1", "If a run α^m starts at the first place c of a block of π_p(x), then x_r + x_{r+ℓ−1} = 1 for r = f_π(c+2i−1), i < m.").From("Remark 1 (source counter 7)").KnownFalse(Corrected)
        .ForAll(Runs(insideOneBlock: false))
        .Holds(Law);

    public static Outcome Law(Run c) => Sides.All(
        Enumerable.Range(1, c.M - 1).Select(i => new Permutation(c.X.Length, c.L, c.P).Source(c.C + (2 * i) - 1)),
        r => Sides.Equal(c.X[r] + c.X[r + c.L - 1], 1, $"x_{r} + x_{r + c.L - 1}"));

    /// <summary>The most pairs that a run from pair <paramref name="pair"/>, counted from 0, may have. It is below 2 where none may start.</summary>
    public static int Room(Permutation pi, int pair, bool insideOneBlock) =>
        insideOneBlock ? pi.P - (pair % pi.P) : pair % pi.P == 0 ? (pi.Blocks * pi.P) - pair : 0;

    // Runs stay among the 2pm permuted places, so a refutation does not hang on the order of the unused ones, which the paper leaves open.
    private static Domain<Run> Runs(bool insideOneBlock) =>
        from n in Domain.Size(4, Domain.LongestWord)
        from window in Domain.UniformWindows
        from p in Domain.Between(insideOneBlock ? 2 : 1, 4, "p", sampledTo: 8)
        let pi = new Permutation(n, window.Length, p)
        from pair in Domain.Between(0, (pi.Blocks * p) - 2)
        from m in Domain.Between(2, Room(pi, pair, insideOneBlock))
        from alpha in Domain.Between(0, 1)
        from rest in Domain.WordsOfLength(n - (2 * m))
        let y = Word.Concat(rest.Slice(1, 2 * pair), Lambda.Block(m, alpha, m), rest.Slice((2 * pair) + 1, rest.Length - (2 * pair)))
        select new Run(window.Length, p, pi.Invert(y), (2 * pair) + 1, m);

    internal sealed record Run(int L, int P, Word X, int C, int M);
}
