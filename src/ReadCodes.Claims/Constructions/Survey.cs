using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>An exact account of a check of a construction.</summary>
/// <param name="Graphs">The whole domain, by length.</param>
/// <param name="IsCover">Whether the classes must be cliques, and not codes.</param>
/// <param name="Seed">That of the sampling.</param>
internal sealed record Survey(List<ReadGraph> Graphs, bool IsCover, ulong Seed) : Grounds
{
    /// <summary>With fewer uniformly random codewords at the greatest length, sampling has not seen the code.</summary>
    public const int EnoughCodewords = 30;

    /// <summary>The first graphs, in which every word was checked.</summary>
    public List<(ReadGraph Graph, BigInteger Size)> Sizes { get; } = [];

    /// <summary>Those of the others that were sampled.</summary>
    public List<ReadGraph> Sampled { get; } = [];

    /// <summary>How many words were labelled for being near another.</summary>
    public long ClosePairs { get; set; }

    /// <summary>How many uniformly random words had a label, at the greatest length that was sampled.</summary>
    public long UniformCodewords { get; set; }

    public bool SawTwoInAClass { get; set; }

    /// <summary>The length of the counterexample, if there is one.</summary>
    public int? FaultLength { get; init; }

    public bool SawTooFewCodewords => Sampled.Count > 0 && UniformCodewords < EnoughCodewords;

    /// <summary>A true code may have so many classes that sampling never meets one twice.</summary>
    public bool IsConclusive => !SawTooFewCodewords && (SawTwoInAClass || (!IsCover && Sampled.Count > 0));
}
