using System.Globalization;
using System.Numerics;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

internal static class BoundCommands
{
    public static Verb Cover() => new("cover", "Count the paper's cliques exactly, as in Lemma 3.", [Options.N, Options.Window, Options.P, Options.T], call =>
    {
        var (n, l, p, t) = (call.Integer("-n", 1, 1 << 20), call.WindowLength, call.Integer("-p", 1, 1 << 20), call.Integer("-t", 1, 256));
        var cover = new CliqueCover(n, l, p, t);
        var (cliques, blocks, redundancy) = (cover.Count.ToString(CultureInfo.InvariantCulture), cover.Permutation.Blocks, CoverBound.Redundancy(n, l, p, t));
        return call.Print(Call.Table(("cliques", cliques), ("blocks", blocks), ("redundancy", redundancy)), new { cliques, blocks, redundancy });
    });

    public static Verb Bounds() => new("bounds", "Print the best known bounds on redundancy, in bits. N may be written 2^64.", [Options.N, Options.Window, Options.T], call =>
    {
        var b = Compute(call.Number("-n", 1, BigInteger.One << 4096), call.WindowLength, call.Integer("-t", 1, 256));
        return call.Print(
            Call.Table(
                ("best lower bound", b.Lower), ($"  the paper's cover (p = {b.CoverP})", b.Cover), ("  swap bound", b.Swap), ("  flip bound", b.Flip),
                ("best upper bound", b.Upper), ("  Construction 1", b.Construction1), ("  burst bound", b.Burst), ("  burst code", b.BurstCode),
                ("t log₂ n (Theorem 3; no bound)", b.Claimed)),
            new { b.Cover, b.Lower, b.Upper, b.Construction1, b.CoverP, b.Swap, b.Flip, b.Burst, b.BurstCode, b.Claimed });
    });

    private static RedundancyBounds Compute(BigInteger n, int windowLength, int t)
    {
        var stage = "step 1 of 2: computing the bounds";
        using var progress = StatusLine.Show(() => stage);
        var bounds = new RedundancyBounds(n, windowLength, t);
        stage = "step 2 of 2: building the burst code";
        _ = bounds.BurstCode;
        return bounds;
    }
}
