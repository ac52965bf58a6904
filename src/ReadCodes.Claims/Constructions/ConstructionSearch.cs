namespace ReadCodes.Claims;

/// <summary>
/// One check of a construction: every word of the short graphs, and then samples of the others. Both go by increasing
/// length, and visit a graph once. A step is one symbol that is given to the user's function, or like work of ours.
/// </summary>
internal sealed class ConstructionSearch(Survey survey, Labels labels, bool deep)
{
    private const long StepsToEnumerate = 1L << 26, StepsToSample = 1L << 27;

    // The steps of sampling are dealt out in four times this many parts.
    private const int Rounds = 1024;

    private readonly long factor = deep ? 20 : 1;
    private readonly Dice dice = new(Dice.Mix(survey.Seed));

    /// <summary>Two words that must not share their label, or null. The labels are then still those of their graph.</summary>
    public WordPair? Run() => Enumerate() ?? Sample(survey.Graphs[survey.Sizes.Count..]);

    private WordPair? Enumerate()
    {
        var end = factor * StepsToEnumerate;
        foreach (var graph in survey.Graphs)
        {
            if (graph.N > LabelTable.LongestWord || labels.Steps + ((long)graph.N << graph.N) > end)
            {
                return null;
            }

            labels.Start(graph);
            var table = new LabelTable(labels);
            if (table.Faults(mostSteps: end - labels.Steps) is not { } faults)
            {
                return null;
            }

            if (faults.FirstOrDefault() is { } fault)
            {
                return fault;
            }

            survey.Sizes.Add((graph, survey.IsCover ? table.Classes : table.LargestClass));
            survey.SawTwoInAClass |= table.LargestClass > 1;
        }

        return null;
    }

    private WordPair? Sample(List<ReadGraph> graphs)
    {
        var end = labels.Steps;
        foreach (var (at, parts) in Parts(graphs).CountBy(at => at).OrderBy(share => share.Key))
        {
            // A very long word may cost more than its graph's share. The graphs after it then go without, but for the last.
            end += parts * factor * StepsToSample / (4 * Rounds);
            if (labels.Steps >= end && at < graphs.Count - 1)
            {
                continue;
            }

            var graph = graphs[at];
            survey.UniformCodewords = survey.Sampled is [.., var last] && last.N == graph.N ? survey.UniformCodewords : 0;
            survey.Sampled.Add(graph);
            labels.Start(graph);
            if (new ClassSampler(survey, labels, dice).Run(end) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    // The graph that gets each part. A quarter go to the greatest length, and a quarter evenly to all. Half go where words
    // are cheap: each doubling of a graph's place in the list halves its share.
    private IEnumerable<int> Parts(List<ReadGraph> graphs)
    {
        var longest = graphs.Count(graph => graph.N == graphs[^1].N);
        for (var round = 0; round < Rounds && graphs.Count > 0; round++)
        {
            int Spread(int count) => (int)((((long)round * count) + (count > Rounds ? dice.Below(count) : 0)) / Rounds);
            yield return graphs.Count - 1 - (round == 0 ? 0 : Spread(longest));
            yield return Spread(graphs.Count);
            yield return dice.Scaled(graphs.Count) - 1;
            yield return dice.Scaled(graphs.Count) - 1;
        }
    }
}
