using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace ReadCodes.Cli;

internal sealed class CoverVerb() : Verb("cover", "Count the paper's cliques exactly, as in Lemma 3.")
{
    private readonly Option<int?> length = Common.N(1 << 20);
    private readonly Option<int?> window = Common.WindowLength();
    private readonly Option<int?> pairs = Common.P(1 << 20);
    private readonly Option<int?> errors = Common.T(1, 256);

    protected override Symbol[] Accepts => [length, window, pairs, errors];

    protected override int Run(Call call)
    {
        var n = call.Required(length);
        var l = call.Required(window);
        var p = call.Required(pairs);
        var t = call.Required(errors);
        var cover = new CliqueCover(n, l, p, t);
        var cliques = cover.Count.ToString(CultureInfo.InvariantCulture);
        var blocks = cover.Permutation.Blocks;
        var redundancy = CoverBound.Redundancy(n, l, p, t);
        var table = Table.Of(("cliques", cliques), ("blocks", blocks), ("redundancy", redundancy));
        return call.Print(table, new { cliques, blocks, redundancy });
    }
}

internal sealed class BoundsVerb()
    : Verb("bounds", "Print the best known bounds on redundancy, in bits. N may be written 2**64.")
{
    private static readonly BigInteger LongestLength = BigInteger.One << 4096;

    private readonly Option<BigInteger?> length = Options.Parsed<BigInteger?>(
        "-n", "N", "The word length.", text => Options.WholeNumber("-n", text, 1, LongestLength));

    private readonly ChannelOptions channel = new();
    private readonly Option<int?> errors = Common.T(1, 256);

    protected override Symbol[] Accepts => [length, .. channel.Symbols, errors];

    protected override int Run(Call call)
    {
        var window = channel.Required(call);
        var b = Compute(call.Required(length), window, call.Required(errors));
        var n = call.Required(length).ToString(CultureInfo.InvariantCulture);
        var normal = NormalForm.Of(window);
        double? cover = normal.IsUniform ? b.Cover : null;
        int? coverP = normal.IsUniform ? b.CoverP : null;
        double? swap = normal.IsUniform ? b.Swap : null;
        double? construction1 = double.IsFinite(b.Construction1) ? b.Construction1 : null;
        var bestOwnCode = new double?[] { b.Construction1, b.BurstCode, b.SieveCode }.Min();
        var table = Table.Of(
            ("n", n),
            ("normal form of the window", normal == window ? null : normal),
            ("best lower bound", b.Lower),
            ($"  the paper's cover (p = {coverP})", cover),
            ("  swap bound", swap),
            ("  flip bound", b.Flip),
            ("  ball bound", b.Ball),
            ("  cube bound", b.Cube),
            ("  wall bound", b.Wall > 0 ? b.Wall : null),
            ("best upper bound", b.Upper),
            ("  Construction 1", construction1),
            ("  BCH on the whole read", b.WholeRead < b.Construction1 ? b.WholeRead : null),
            ("  burst bound", b.Burst),
            ("  counting bursts", b.BurstCount),
            ("  burst code", b.BurstCode),
            ("  sieve code", b.SieveCode),
            ("  a code for an equivalent window", b.EquivalentCode < bestOwnCode ? b.EquivalentCode : null),
            ("t log₂ n (Theorem 3; no bound)", b.Claimed));
        var fields = new
        {
            n,
            cover,
            b.Lower,
            b.Upper,
            construction1,
            coverP,
            swap,
            b.Flip,
            b.Ball,
            b.WholeRead,
            b.Burst,
            b.BurstCode,
            b.SieveCode,
            b.Claimed,
            b.Cube,
            b.Wall,
            b.BurstCount,
            b.EquivalentCode,
        };
        var leftOut = normal.Length > Bursts.LongestWindow
            ? $"Since ℓ > {Bursts.LongestWindow}, the wall bound is left out, and the count of bursts is a cruder formula."
            : null;
        return call.Print(CaseText.Lines(table, leftOut), fields);
    }

    private static RedundancyBounds Compute(BigInteger n, Window window, int t)
    {
        var stage = "step 1 of 2: computing the bounds";
        using var progress = Ticker.StatusLine(() => stage);
        var bounds = new RedundancyBounds(n, window, t);
        _ = bounds.Lower;
        stage = "step 2 of 2: building the codes";
        _ = bounds.Upper;
        return bounds;
    }
}

internal sealed class SpectrumVerb() : Verb("spectrum", "Count the pairs of words at each read distance, exactly.")
{
    private readonly Option<int?> length = Common.N(1 << 20);
    private readonly ChannelOptions channel = new();
    private readonly Option<int?> upTo = Options.Integer("--up-to", "D", "The largest distance.", 1, 1 << 16);

    protected override Symbol[] Accepts => [length, .. channel.Symbols, upTo];

    protected override int Run(Call call)
    {
        string[] pairs;
        using (Ticker.StatusLine(() => "counting pairs"))
        {
            var counts = Spectrum.Of(channel.Required(call), call.Required(length), call.Required(upTo));
            pairs = [.. counts.Select(count => count.ToString(CultureInfo.InvariantCulture))];
        }

        var rows = pairs.Select((count, at) => ($"{at + 1}", (object?)count));
        return call.Print(Table.Of([("distance", "pairs"), .. rows]), new { pairs });
    }
}
