namespace ReadCodes.Claims;

/// <summary>The user's labelling, on one graph at a time. It counts the work, and sees that a word keeps its label.</summary>
internal sealed class Labels(Func<ReadGraph, Func<Word, object?>> construction, bool isCover)
{
    // In each graph, the first words are labelled again, and later ones at irregular intervals.
    private const int FirstConfirmed = 32, ConfirmedOneIn = 128;

    private Func<Word, object?> label = _ => null;
    private (Word X, Label? Label)? lastConfirmed;
    private long callsAtStart;
    private Word? running;

    public bool IsCover => isCover;

    public ReadGraph? Graph { get; private set; }

    public long Calls { get; private set; }

    public long Steps { get; set; }

    public static string Describe(ReadGraph graph) =>
        CaseText.Parts([(CaseText.UnnamedWindow, graph.Window), ("t", graph.T), ("n", graph.N)]);

    /// <summary>For another thread: what the user's function was last given.</summary>
    public string? Running() =>
        Graph is not { } graph ? null : running is { } x ? $"x = {CaseText.Value(x)}, with {Describe(graph)}" : Describe(graph);

    public void Start(ReadGraph graph)
    {
        if (graph == Graph)
        {
            return;
        }

        (Graph, running, lastConfirmed, callsAtStart) = (graph, null, null, Calls);
        try
        {
            label = construction(graph);
        }
        catch (Exception error)
        {
            throw new LabelException($"for {Describe(graph)}, the construction {CaseText.Threw(error)}", error);
        }
    }

    /// <summary>Whether these two words would break the claim if they had one label.</summary>
    public bool MayNotShare(Word x, Word y)
    {
        var areClose = Graph!.Window.Distance(x, y) <= 2L * Graph.T;
        return isCover ? !areClose : areClose && x != y;
    }

    /// <summary>The label of a word, or null if it is in no class.</summary>
    public Label? Of(Word x)
    {
        Calls++;
        Steps += Math.Max(1, x.Length);
        var isDue = Calls - callsAtStart <= FirstConfirmed || Dice.Mix((ulong)Calls) % ConfirmedOneIn == 0;
        return isDue ? Confirmed(x) : Ask(x);
    }

    /// <summary>The same, without counting the word.</summary>
    public Label? Ask(Word x)
    {
        running = x;
        try
        {
            if (label(x) is { } value)
            {
                return new Label(value);
            }
        }
        catch (Exception error)
        {
            throw new LabelException($"on {Running()}, the construction {CaseText.Threw(error)}", error);
        }

        return isCover ? throw new LabelException($"a cover must label every word, but gave null for {Running()}") : null;
    }

    /// <summary>The same, once this word and the last that was confirmed have got their labels a second time.</summary>
    public Label? Confirmed(Word x)
    {
        var first = Ask(x);
        Require(x, first);
        if (lastConfirmed is var (earlier, itsLabel))
        {
            Require(earlier, itsLabel);
        }

        lastConfirmed = (x, first);
        return first;
    }

    /// <summary>The label that two words were seen to share. They must still do so.</summary>
    public Label Shared(Word x, Word y) => Confirmed(x) is { } ofX && Confirmed(y) == ofX
        ? ofX
        : throw new LabelException(
            $"x = {CaseText.Value(x)} and y = {CaseText.Value(y)} had one label, but not when they were labelled again, "
            + $"with {Describe(Graph!)}. {LabelException.Advice}");

    private void Require(Word x, Label? expected)
    {
        var again = Ask(x);
        if (again != expected)
        {
            var both = $"{CaseText.Value(expected?.Value)} and {CaseText.Value(again?.Value)}";
            throw new LabelException($"one word got two labels, {both}: {Running()}. {LabelException.Advice}");
        }
    }
}

/// <summary>The user's function threw, or is no labelling. The message is a clause that names the word.</summary>
internal sealed class LabelException(string clause, Exception? cause = null) : InvalidOperationException(clause, cause)
{
    public const string Advice = "A label must depend on the word alone, and compare by value";
}
