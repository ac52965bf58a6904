namespace ReadCodes.Properties;

/// <summary>A window, a word and one of its places.</summary>
public sealed record Place(Window W, Word X, int I) : Case;

/// <summary>The read of x, with exactly t entries changed by the channel.</summary>
public sealed record NoisyRead(Window W, Word X, int T, ReadVector Received) : Case;

/// <summary>A case that starts from a word with the parameters of a cover, and has the members of that.</summary>
public abstract record CaseWithAClique(CoverWord C) : Case
{
    public Window Window => C.Window;

    public int P => C.P;

    public int T => C.T;

    public Word X => C.X;

    public CliqueCover Cover => C.Cover;

    public Clique Clique => C.Clique;

    public int SpecialBlocks => C.SpecialBlocks;
}

/// <summary>A word x with the parameters of a cover, and another member y of its clique.</summary>
public sealed record Mates(CoverWord C, Word Y) : CaseWithAClique(C);

/// <summary>The parameters of the cover Q_p, t = 1 and ℓ = 1 included.</summary>
public sealed record CoverSize(int N, int L, int P, int T) : Case
{
    public static Domain<CoverSize> Any => Cases.Covers;

    public CliqueCover Cover => new(N, L, P, T);

    public int M => Cover.Permutation.Blocks;
}
