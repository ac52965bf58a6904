using System.Diagnostics.Contracts;
using System.Numerics;

namespace ReadCodes.Claims;

public sealed partial record Statement
{
    private static readonly object Codeword = true;

    /// <summary>In each graph, the words that pass form a code: any two are at read distance above 2t.</summary>
    /// <param name="graphs">The windows, lengths and t. Only the enumerated cases of the domain are taken.</param>
    /// <param name="contains">Gives the test of membership. It is called once for each graph that is checked.</param>
    [Pure]
    public Claim IsCode(Domain<ReadGraph> graphs, Func<ReadGraph, Func<Word, bool>> contains) => IsCode(graphs, graph =>
    {
        var isCodeword = contains(graph);
        return x => isCodeword(x) ? Codeword : null;
    });

    /// <summary>In each graph, the words that share a label form a code. A word whose label is null is in none.</summary>
    /// <param name="graphs">The windows, lengths and t. Only the enumerated cases of the domain are taken.</param>
    /// <param name="label">Gives the labelling, such as a syndrome. Labels are compared by value.</param>
    /// <example><c>.IsCode(graphs, g => x => Checksum(x) % (g.N + 1))</c></example>
    [Pure]
    public Claim IsCode(Domain<ReadGraph> graphs, Func<ReadGraph, Func<Word, object?>> label) =>
        new ConstructionClaim(this, graphs, label, isCover: false);

    /// <summary>In each graph, the words that share a label form a clique: any two are within read distance 2t.</summary>
    /// <param name="graphs">The windows, lengths and t. Only the enumerated cases of the domain are taken.</param>
    /// <param name="label">Gives the labelling, which must label every word. Labels are compared by value.</param>
    [Pure]
    public Claim IsCover(Domain<ReadGraph> graphs, Func<ReadGraph, Func<Word, object>> label) =>
        new ConstructionClaim(this, graphs, label, isCover: true);
}

public sealed partial class Report
{
    /// <summary>
    /// For a claim made with <c>IsCode</c> or <c>IsCover</c>: each graph on which every word was checked and passed, with
    /// the size of its largest class, or the number of its cliques. It is empty for any other claim.
    /// </summary>
    public IReadOnlyList<(ReadGraph Graph, BigInteger Size)> Sizes => (Grounds as Survey)?.Sizes.AsReadOnly() ?? [];
}

/// <summary>Every class of words with one label is a code, or for a cover a clique, in each graph of a domain.</summary>
internal sealed class ConstructionClaim(
    Statement statement, Domain<ReadGraph> domain, Func<ReadGraph, Func<Word, object?>> construction, bool isCover)
    : Claim(statement)
{
    private const int MostGraphs = 1_000_000;

    public override Report Check(ulong? seed = null, bool deep = false) => Check(seed ?? Seed.Default, deep, Shows.Notices);

    internal override Report Check(ulong seed, bool deep, Shows shows) => Guarded("the claim", () =>
    {
        var graphs = Graphs();
        var labels = new Labels(construction, isCover);
        string SoFar() => $"{Statement.Id}: {Numerals.Of(labels.Calls)} words, now at n = {labels.Graph?.N}";
        using var progress = shows == Shows.Nothing ? null : Ticker.StatusLine(SoFar);
        var watch = new Watch(Statement.Id, () => labels.Calls, labels.Running, "take fewer lengths", deep);
        using var notices = shows == Shows.Notices ? watch.Start() : null;
        var survey = new Survey([.. graphs.OrderBy(graph => graph.N)], isCover, seed);
        return UnlessMislabelled(labels, () =>
        {
            var fault = new ConstructionSearch(survey, labels, deep).Run();
            var verdict = survey.IsConclusive ? Verdict.Holds : Verdict.Inconclusive;
            return fault is null
                ? new Report(Statement, verdict, labels.Calls, survey)
                : Refutation(labels, graphs, fault, survey with { FaultLength = fault.X.Length });
        });
    });

    public override Report Replay(string token)
    {
        var graphs = Graphs();
        var cases =
            from graph in Domain.Of([.. graphs])
            from words in Domain.Arrays(Domain.WordsOfLength(graph.N), 2)
            select (graph, pair: new WordPair(graph.Window, words[0], words[1]));
        var (chosen, pair) = cases.Replay(token, Statement.Id).Value;
        var labels = new Labels(construction, isCover);
        return UnlessMislabelled(labels, () =>
        {
            labels.Start(chosen);
            var shareALabel = labels.Confirmed(pair.X) is { } label && label == labels.Confirmed(pair.Y);
            return shareALabel && labels.MayNotShare(pair.X, pair.Y)
                ? Refutation(labels, graphs, pair, new Replayed())
                : new Report(Statement, Verdict.Holds, 1, new Replayed());
        });
    }

    private List<ReadGraph> Graphs() => domain.Listed(MostGraphs)
        ?? throw new ArgumentException($"{Statement.Id} has more than {Numerals.Of(MostGraphs)} graphs; give a smaller domain");

    private Report UnlessMislabelled(Labels labels, Func<Report> check)
    {
        try
        {
            return check();
        }
        catch (LabelException error)
        {
            return new Report(Statement, Verdict.Inconclusive, labels.Calls, new Threw(error.Message, error));
        }
    }

    private Report Refutation(Labels labels, List<ReadGraph> graphs, WordPair pair, Grounds how)
    {
        var (window, x, y) = pair;
        var graph = labels.Graph!;
        var label = labels.Shared(x, y).Value;
        List<(string, object?)> words = [("x", x), ("y", y)];
        var line = $"{Labels.Describe(graph)}, {CaseText.Parts(words)}";

        // Long reads are named by the places where they differ, and shown from the first of those.
        var reads = CaseText.Reads(window, words, "R");
        var stretch = reads?.Contains('\n') == true ? null : SidesText.Unequal(window.Read(x), window.Read(y), "R(x)", "R(y)");
        var both = !isCover && label is true ? "Both are codewords" : $"Both have the label {CaseText.Value(label)}";
        var why = $"{both}, but their read distance is {pair.Distance} {(isCover ? ">" : "≤")} 2t.";
        var token = FormattableString.Invariant($"{graphs.IndexOf(graph)}.{x.Rank()}.{y.Rank()}");
        var found = new Counterexample(pair, line, [reads, stretch, why], token, pin: null);
        return new Report(Statement, Verdict.Refuted, labels.Calls, how, found);
    }
}
