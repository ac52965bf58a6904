namespace ReadCodes;

/// <summary>
/// The search for a rival of x: an earlier word y with the same syndrome, at read distance at most 2t. A nonzero digit of
/// x − y is +1 where x is 1 and −1 where it is 0, and y is earlier just when the first is +1. So the search follows the
/// close differences along x, and keeps for each node the syndromes of the prefixes that lead there. That is about two
/// bits for each cell of the design, whatever x is.
/// </summary>
/// <param name="graph">The close differences.</param>
/// <param name="columns">The check matrix, by place from 1.</param>
/// <param name="r">The number of its rows.</param>
/// <param name="x">The word.</param>
internal sealed class Rivals(CloseDifferences graph, int[] columns, int r, Word x)
{
    private readonly Stack<SyndromeSet> spare = [];

    // By node, before the current place and after it.
    private Dictionary<int, Prefixes> before = [], after = [];

    public bool Exist()
    {
        var ofNoFlip = EmptySet();
        ofNoFlip.Add(0);
        before[0] = new Prefixes(ofNoFlip, AreNegated: false);
        for (var place = 1; place <= x.Length; place++)
        {
            foreach (var (node, prefixes) in before)
            {
                var isPlus = (x[place] == 1) != prefixes.AreNegated;
                var flip = graph.EdgeFrom(node, isPlus ? Trellis.Plus : Trellis.Minus);
                if (flip.MayBeLast && prefixes.Syndromes.Contains(columns[place]))
                {
                    return true;
                }

                Follow(prefixes, flip, columns[place]);
                Follow(prefixes, graph.EdgeFrom(node, 0), column: 0);
                spare.Push(prefixes.Syndromes);
            }

            (before, after) = (after, before);
            after.Clear();
        }

        return false;
    }

    private void Follow(Prefixes prefixes, CloseDifferences.Edge edge, int column)
    {
        if (edge.To is not { } node)
        {
            return;
        }

        if (!after.TryGetValue(node, out var longer))
        {
            longer = new Prefixes(EmptySet(), prefixes.AreNegated != edge.Negates);
            after[node] = longer;
        }

        longer.Syndromes.AddAll(prefixes.Syndromes, column);
    }

    private SyndromeSet EmptySet()
    {
        var set = spare.TryPop(out var used) ? used : new SyndromeSet(r);
        set.Clear();
        return set;
    }

    // A node has its state only up to sign. Since x fixes the signs, all prefixes there end in the same digits.
    private readonly record struct Prefixes(SyndromeSet Syndromes, bool AreNegated);
}
