namespace ReadCodes.Claims;

/// <summary>Lemma 2 lets π_p act on words of length 2pm without saying how. There are two readings, and they differ for odd ℓ.</summary>
internal static class Lemma2
{
    public static Claim InPlace(Setting setting) => Over(setting, Claim
        .Named("lemma-2", "Q(m,p) covers all words of 2pm symbols, and its sets are cliques when those symbols keep their places in a word of length n.").From("Lemma 2 (source counter 12)"))
        .Holds(c => Law(c, literal: false));

    public static Claim Literal(Setting setting) => Over(setting, Claim
        .Named("lemma-2-literal", "The sets of Q(m,p) are cliques of G(2pm) when Definition 3 is applied at length 2pm.").From("Lemma 2, read literally").KnownFalse(InPlace(setting)))
        .Holds(c => Law(c, literal: true));

    public static Outcome Law(CoverWord c, bool literal)
    {
        var cover = c.Cover;
        var blocks = cover.Permutation.Apply(c.X).Slice(1, 2 * c.P * cover.Permutation.Blocks);
        var pi = literal ? new Permutation(blocks.Length, c.Window.Length, c.P) : cover.Permutation;
        Word Place(Word q) => pi.Invert(q.Slice(1, pi.N));
        return Theorem2.IsCliqueAround(c.Window, c.T, Place(blocks), [.. cover.BlockCover.CliqueOf(blocks).Members().Select(Place)]);
    }

    private static Quantified<CoverWord> Over(Setting setting, Statement statement) =>
        Theorem2.Regimes(setting, statement.ForAll(Domain.CoverWords(setting.Windows, freeTail: false))).Within(80_000, 400);
}
