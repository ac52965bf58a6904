using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>The scope and the table of sizes of a claim about a construction.</summary>
internal static class SurveyText
{
    private const int MostRows = 48;

    public static string[] Scope(Survey s)
    {
        List<ReadGraph> enumerated = [.. s.Sizes.Select(size => size.Graph)];
        var rest = s.Graphs[enumerated.Count..];
        var whole = enumerated.Count == 0 ? null : $"every word {Enumerated(enumerated, rest)}";
        if (s.FaultLength is { } n)
        {
            var isShortest = rest[0].N == n;
            var found = s.Sampled.Count == 0 ? "enumeration" : $"sampling from seed {s.Seed}";
            var rank = isShortest ? "and none in the domain is shorter" : "which may not be the shortest";
            return Present($"{found} found this counterexample, {rank}", whole is null ? null : $"{whole} passed");
        }

        var sampled = s.Sampled.Count == 0 ? null : Sampled(s, rest);
        var noneShared = s.SawTwoInAClass || s.Graphs.Count == 0 ? null : "no class with two words was seen";
        var caveat = s.Sampled.Count > 0 && s.IsConclusive ? "a rare bad difference can be missed" : null;
        return Present(Doubt(s), whole is null ? null : $"checked {whole}", sampled, s.IsConclusive ? noneShared : null, caveat);
    }

    /// <summary>A row for each enumerated graph, or for the last few if there are many.</summary>
    public static string? Table(Survey s)
    {
        if (s.Sizes.Count == 0)
        {
            return null;
        }

        var hasOneChannel = s.Graphs.DistinctBy(Channel).Count() == 1;
        string Line(string n, string size, string bits, string bounds, string channel) =>
            $"{n,4}{size,12}{bits,13}{bounds,14}  {(hasOneChannel ? "" : channel)}".TrimEnd();
        string Row((ReadGraph Graph, BigInteger Size) row) => Line(
            $"{row.Graph.N}", Numerals.Of((long)row.Size), Bits(Redundancy(row)), Known(row.Graph), Channel(row.Graph));
        var heading = Line("n", s.IsCover ? "cliques" : "size", s.IsCover ? "lower bound" : "redundancy", "known bounds", "");
        var more = s.Sizes.Count > MostRows
            ? $"These are the last {MostRows} of {s.Sizes.Count} rows; Report.Sizes has all."
            : null;
        return CaseText.Lines([heading, .. s.Sizes.TakeLast(MostRows).Select(Row), more]);
    }

    /// <summary>n − log₂ of the size. For a cover, that is a lower bound on the redundancy of every code.</summary>
    public static double Redundancy((ReadGraph Graph, BigInteger Size) row) => row.Graph.N - LogMath.Log2(row.Size);

    private static string[] Present(params string?[] clauses) => [.. clauses.OfType<string>()];

    private static string? Doubt(Survey s)
    {
        if (s.SawTooFewCodewords)
        {
            return $"sampling met too few codewords at n = {Numerals.Of(s.Sampled[^1].N)} to mean anything, since it needs "
                + $"{Survey.EnoughCodewords} uniformly random ones; give the syndrome as a label, or take shorter words";
        }

        var advice = s.IsCover ? "take longer words, or a label that more words share" : "take longer words";
        return s.IsConclusive ? null : s.Graphs.Count == 0 ? "the domain has no graph" : $"no class has two words; {advice}";
    }

    private static string Enumerated(List<ReadGraph> graphs, List<ReadGraph> rest)
    {
        var last = graphs[^1].N;
        var done = graphs.Count(graph => graph.N == last);
        var left = rest.Count(graph => graph.N == last);
        var butFor = left == 0 ? "" : $", but at n = {last} in only {done} of the {done + left} graphs";
        return $"with {Parameters(graphs)}{butFor}";
    }

    private static string Sampled(Survey s, List<ReadGraph> rest)
    {
        var which = s.Sampled.Count == rest.Count
            ? "words"
            : $"{Numerals.Of(s.Sampled.Count)} of the {Numerals.Of(rest.Count)} graphs";
        var uniform = Numerals.Counted(s.UniformCodewords, s.IsCover ? "uniform word" : "uniform codeword");
        return $"only sampled {which} with {Parameters(rest)}, from seed {s.Seed}: "
            + $"{Numerals.Counted(s.ClosePairs, "close pair")}, and {uniform} at n = {Numerals.Of(s.Sampled[^1].N)}";
    }

    private static string Parameters(List<ReadGraph> graphs) =>
        $"{new ParameterValues([.. graphs.Select(g => (object)(g.Window, g.T, g.N))], [CaseText.UnnamedWindow, "t", "n"])}";

    private static string Channel(ReadGraph graph) => CaseText.Parts([(CaseText.UnnamedWindow, graph.Window), ("t", graph.T)]);

    private static string Bits(double bits) => double.IsFinite(bits) ? FormattableString.Invariant($"{bits:F2}") : "∞";

    private static string Known(ReadGraph graph)
    {
        var bounds = graph is { N: > 0, T: > 0 and <= 256 } ? new RedundancyBounds(graph.N, graph.Window, graph.T) : null;
        return bounds is null ? "" : $"{Bits(bounds.Lower)}–{Bits(bounds.Upper)}";
    }
}
