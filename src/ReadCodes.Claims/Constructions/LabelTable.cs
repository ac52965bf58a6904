using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>The class of every word of one graph, by its rank, and an exact check of those classes.</summary>
internal sealed class LabelTable
{
    public const int LongestWord = 24;

    private const int MostKept = 1 << 16;

    // What one step pays for: look-ups in the table, or pairs of reads in a code. A pair in a clique takes a whole step.
    private const int LookUpsPerStep = 64, PairsPerStep = 16;

    // WordPair.Closest is quick on a pair but first reads each word, which pays from about this many words.
    private const int LongList = 128;

    // Several ranks are looked up at once, so the table has room before the first and after the last.
    private static readonly int Lanes = Vector<int>.Count;

    private readonly Labels labels;
    private readonly ReadGraph graph;
    private readonly Dictionary<int, int> numbers = [];

    // By the number of a class. A label may be a large object, so those of later classes are asked for again.
    private readonly List<int> sizes = [], firstMembers = [];
    private readonly List<Label> kept = [];

    // A word that is in no class has a negative number of its own.
    private readonly int[] table;

    public LabelTable(Labels labels)
    {
        this.labels = labels;
        graph = labels.Graph!;
        table = new int[Words + (3 * Lanes)];
        for (var rank = 0; rank < Words; rank++)
        {
            table[Lanes + rank] = labels.Of(WordAt(rank)) is { } label ? Join(rank, label) : ~rank;
        }

        LargestClass = sizes.DefaultIfEmpty().Max();
    }

    public int Classes => sizes.Count;

    public int LargestClass { get; }

    private int Words => 1 << graph.N;

    /// <summary>Two words that must not share their class, lazily; or null if the search would take more steps.</summary>
    public IEnumerable<WordPair>? Faults(long mostSteps)
    {
        // A code has no close pair in a class. So either look at each close pair, or at each pair in a class.
        var pairs = sizes.Sum(size => size * (size - 1L) / 2);
        var forPairs = labels.IsCover ? pairs : pairs / PairsPerStep;
        if (!labels.IsCover && CloseDifferences(Math.Min(forPairs, mostSteps)) is { } differences)
        {
            return differences.Select(FaultWith).OfType<WordPair>();
        }

        if (forPairs > mostSteps)
        {
            return null;
        }

        labels.Steps += forPairs;
        return Members().Select(FaultIn).OfType<WordPair>();
    }

    private Word WordAt(int rank) => graph.N == 0 ? Word.Empty : Word.FromShortRank(graph.N, (ulong)rank);

    // Classes are found by the hash of their label. If another class has taken that, the next number serves.
    private int Join(int rank, Label label)
    {
        var key = label.GetHashCode();
        int number;
        while (numbers.TryGetValue(key, out number) && LabelOf(number) != label)
        {
            key++;
        }

        if (numbers.TryAdd(key, sizes.Count))
        {
            number = sizes.Count;
            sizes.Add(0);
            firstMembers.Add(rank);
            kept.AddRange(number < MostKept ? [label] : []);
        }

        sizes[number]++;
        return number;
    }

    private Label? LabelOf(int number) => number < MostKept ? kept[number] : labels.Ask(WordAt(firstMembers[number]));

    // Each as the bits of a rank at which it is +1 and −1, or null if looking at their pairs would take more steps.
    private List<(int Plus, int Minus)>? CloseDifferences(long mostSteps)
    {
        List<(int, int)> differences = [];
        var walk = new CloseWalk(graph.Window, graph.N) { StepsLeft = mostSteps };
        var fits = walk.Visit(2L * graph.T, offset: 0, _ =>
        {
            int plus = 0, minus = 0;
            foreach (var digit in walk.Digits)
            {
                plus |= digit > 0 ? 1 << (graph.N - digit) : 0;
                minus |= digit < 0 ? 1 << (graph.N + digit) : 0;
            }

            differences.Add((plus, minus));
            walk.StepsLeft -= 4 + ((Words >> walk.Digits.Count) / LookUpsPerStep);
            return walk.StepsLeft >= 0;
        });
        labels.Steps += fits ? mostSteps - walk.StepsLeft : 0;
        return fits ? differences : null;
    }

    // Fills the places where the difference is 0 in every way. The lanes of a vector take the last few places.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WordPair? FaultWith((int Plus, int Minus) difference)
    {
        var (plus, minus) = difference;
        var last = Lanes - 1;
        var lanes = Vector<int>.Indices;
        var isAnX = Vector.Equals(lanes & new Vector<int>(plus | minus | -Words), new Vector<int>(plus & last));
        var free = (Words - 1) & ~(plus | minus | last);
        var fill = 0;
        do
        {
            var firstX = fill | (plus & ~last);
            var ofX = new Vector<int>(table, Lanes + firstX);
            var ofY = new Vector<int>(table, Lanes + firstX - plus + minus);
            var share = Vector.Equals(ofX, ofY) & isAnX;
            if (share != Vector<int>.Zero)
            {
                var x = firstX + Vector.IndexOfWhereAllBitsSet(share);
                return new WordPair(graph.Window, WordAt(x - plus + minus), WordAt(x));
            }

            fill = (fill - free) & free;
        }
        while (fill != 0);
        return null;
    }

    // The classes of two words or more.
    private IEnumerable<List<Word>> Members()
    {
        var ranks = Enumerable.Range(0, Words).Where(rank => table[Lanes + rank] is >= 0 and var at && sizes[at] > 1);
        return ranks.GroupBy(rank => table[Lanes + rank]).Select(members => members.Select(WordAt).ToList());
    }

    private WordPair? FaultIn(List<Word> members)
    {
        if (!labels.IsCover && members.Count >= LongList)
        {
            return WordPair.Closest(graph.Window, members) is { } closest && closest.Distance <= 2L * graph.T ? closest : null;
        }

        for (var later = 1; later < members.Count; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                if (labels.MayNotShare(members[earlier], members[later]))
                {
                    return new WordPair(graph.Window, members[earlier], members[later]);
                }
            }
        }

        return null;
    }
}
