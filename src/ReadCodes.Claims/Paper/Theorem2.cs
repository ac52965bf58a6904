namespace ReadCodes.Claims;

internal static class Theorem2
{
    public static Claim Claim(Setting setting) => Regimes(setting, Claims.Claim
        .Named("theorem-2", "Q_p is a clique cover of G(n): every word is in a set of Q_p, all of whose members are within read distance 2t of it.").From("Theorem 2 (source counter 13)")
        .ForAll(Domain.CoverWords(setting.Windows)))
        .Within(270_000, 500)
        .Holds(Law);

    public static Outcome Law(CoverWord c) => IsCliqueAround(c.Window, c.T, c.X, [.. c.Clique.Members()]);

    public static Outcome IsCliqueAround(Window window, int t, Word x, List<Word> members) =>
        !members.Contains(x) ? new Outcome($"{x} is not in its own set")
        : members.Find(y => window.Distance(x, y) > 2 * t) is { } far ? new Outcome($"These words of length {x.Length} share a set, at distance {window.Distance(x, far)} > 2t = {2 * t}:\n{new WordPair(window, x, far)}")
        : true;

    public static Quantified<CoverWord> Regimes(Setting setting, Quantified<CoverWord> claim) => setting.OddAndEven(claim, c => c.Window)
        .Reaching("a tail past the matrix", c => c.X.Length % (c.P * c.Window.Length) != 0)
        .Reaching("no tail", c => c.X.Length % (c.P * c.Window.Length) == 0)
        .Reaching("no special block", c => c.P > 1 && c.Cover.Permutation.Blocks > 0 && c.SpecialBlocks == 0)
        .Reaching("fewer than t special blocks", c => c.P > 1 && c.SpecialBlocks > 0 && c.SpecialBlocks < c.T)
        .Reaching("more than t special blocks", c => c.P > 1 && c.SpecialBlocks > c.T)
        .Counting("with a second word in their clique", c => c.P > 1 && c.SpecialBlocks > 0)
        .Counting("with t free blocks", c => c.P > 1 && c.SpecialBlocks >= c.T);
}
