using Path = System.Collections.Immutable.ImmutableStack<int>;

namespace ReadCodes;

/// <summary>
/// The trellis of differences, with what is needed to search it. A burst is a path that leaves state 0 and ends at its
/// first return. A step is free if its entry is 0. A live cycle is a cycle of free steps, other than the loop at 0.
/// The window must have no zero at an end, so that a state has at most one free step in and one out.
/// </summary>
internal sealed class Bursts
{
    public const int LongestWindow = 12;

    private const int MostNodes = 1 << 18;

    // A table over n asks about one window many times.
    private static Bursts? latest;

    private readonly Window window;
    private readonly long[] entries;
    private readonly int[] costToZero;
    private readonly int[] liveSteps;

    private Bursts(Window window)
    {
        this.window = window;
        Trellis = Trellis.OfDifferences(window);
        entries = Trellis.Entries();
        costToZero = CostsToZero();
        liveSteps = new int[Trellis.States];
        LiveCycles = FindLiveCycles();
        foreach (var step in LiveCycles.SelectMany(cycle => cycle))
        {
            liveSteps[Trellis.From(step)] = step;
        }
    }

    public Trellis Trellis { get; }

    /// <summary>Each as its steps.</summary>
    public List<List<int>> LiveCycles { get; }

    /// <summary>D and −D cost the same, so every burst may be taken to start with +1.</summary>
    public int FirstStep => Trellis.Step(0, Trellis.Plus);

    public int FreeDistance => Cost(FirstStep) + CostToZero(Trellis.To(FirstStep));

    /// <summary>Null if the window is too long.</summary>
    public static Bursts? Of(Window window) => window.Length > LongestWindow ? null
        : latest is { } known && known.window == window ? known
        : latest = new Bursts(window);

    public long Entry(int step) => entries[step];

    public int Cost(int step) => entries[step] == 0 ? 0 : 1;

    public int CostToZero(int state) => costToZero[state];

    /// <summary>The digit of a step as −1, 0 or 1.</summary>
    public int Value(int step) => Trellis.Digit(step) == Trellis.Minus ? -1 : Trellis.Digit(step);

    /// <summary>The step that goes on along a live cycle, or 0 if the state is on none.</summary>
    public int LiveStep(int state) => liveSteps[state];

    /// <summary>
    /// A cheapest path from one of the starts to state 0. Among those it takes the first start in rank, then the fewest
    /// nonzero digits, and then the fewest steps. A path carries a memory, and may take a step only if that gives it a
    /// new one. This is A*, with the cost to state 0 as its estimate. The steps are null if there is no such path, or if
    /// the search gave up at its budget.
    /// </summary>
    public (List<int>? Steps, bool GaveUp) Cheapest<TMemory>(
        IEnumerable<(int State, TMemory Memory, int Rank)> starts,
        Func<TMemory, int, int, TMemory?> afterStepAndCost,
        int mostCost = int.MaxValue)
        where TMemory : struct
    {
        HashSet<(int State, TMemory Memory)> seen = [];
        PriorityQueue<(int State, TMemory Memory, Path Path), (int Bound, int Rank, int Weight, int Length)> queue = new();
        foreach (var (state, memory, rank) in starts)
        {
            queue.Enqueue((state, memory, Path.Empty), (CostToZero(state), rank, 0, 0));
        }

        while (seen.Count < MostNodes && queue.TryDequeue(out var node, out var key))
        {
            if (node.State == 0 && !node.Path.IsEmpty)
            {
                return ([.. node.Path.Reverse()], GaveUp: false);
            }

            if (!seen.Add((node.State, node.Memory)))
            {
                continue;
            }

            for (var digit = 0; digit < 3; digit++)
            {
                var step = Trellis.Step(node.State, digit);
                var cost = key.Bound - CostToZero(node.State) + Cost(step);
                var bound = cost + CostToZero(Trellis.To(step));
                if (bound <= mostCost && afterStepAndCost(node.Memory, step, cost) is { } memory)
                {
                    var nextKey = (bound, key.Rank, key.Weight + Math.Abs(Value(step)), key.Length + 1);
                    queue.Enqueue((Trellis.To(step), memory, node.Path.Push(step)), nextKey);
                }
            }
        }

        return (Steps: null, GaveUp: queue.Count > 0);
    }

    // Dijkstra's search, backwards from state 0.
    private int[] CostsToZero()
    {
        int[] costs = [0, .. Enumerable.Repeat(int.MaxValue, Trellis.States - 1)];
        var queue = new PriorityQueue<int, int>([(0, 0)]);
        while (queue.TryDequeue(out var state, out _))
        {
            for (var step = state; step < Trellis.Steps; step += Trellis.States)
            {
                var cost = costs[state] + Cost(step);
                if (cost < costs[Trellis.From(step)])
                {
                    costs[Trellis.From(step)] = cost;
                    queue.Enqueue(Trellis.From(step), cost);
                }
            }
        }

        return costs;
    }

    // Free steps form paths and cycles that do not meet, so no state needs a second visit.
    private List<List<int>> FindLiveCycles()
    {
        List<List<int>> cycles = [];
        var isSeen = new bool[Trellis.States];
        for (var start = 1; start < Trellis.States; start++)
        {
            List<int> steps = [];
            var state = start;
            while (!isSeen[state] && entries.AsSpan(Trellis.Step(state, 0), 3).IndexOf(0) is >= 0 and var digit)
            {
                isSeen[state] = true;
                steps.Add(Trellis.Step(state, digit));
                state = Trellis.To(steps[^1]);
            }

            if (state == start && steps.Count > 0)
            {
                cycles.Add(steps);
            }
        }

        return cycles;
    }
}
