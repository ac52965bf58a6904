namespace ReadCodes;

/// <summary>
/// The differences x − y whose reads differ in at most 2t entries, as paths in a graph. A node is a state of the trellis,
/// up to sign, with the cost so far. Node 0 is the empty prefix, which only the digit +1 may leave.
/// </summary>
internal sealed class CloseDifferences
{
    private const int MostNodes = 1 << 18, Digits = 3;

    // By node, and within that by digit.
    private readonly Edge[] edges;

    private CloseDifferences(Edge[] edges)
    {
        this.edges = edges;
        Moves = [.. MovesOf(edges)];
        Endings = [.. EndingsOf(edges)];
    }

    public int Nodes => edges.Length / Digits;

    /// <summary>The edges, each with whether its digit is nonzero. Every node can still lead to a difference.</summary>
    public (int From, int To, bool Flips)[] Moves { get; }

    /// <summary>For each nonzero digit that may be the last of a difference, the node before it.</summary>
    public int[] Endings { get; }

    /// <summary>The graph, or null if more than 2^18 nodes would have to be looked at.</summary>
    public static CloseDifferences? Of(Trellis trellis, int t)
    {
        List<(int State, int Cost)> nodes = [(0, 0)];
        Dictionary<(int, int), int> numbers = [];
        Edge After((int State, int Cost) from, int digit)
        {
            var step = trellis.Step(from.State, digit);
            var state = Math.Min(trellis.To(step), Negated(trellis.To(step)));
            var cost = from.Cost + trellis.Cost(step);
            if (cost > 2L * t)
            {
                return default;
            }

            if (numbers.TryAdd((state, cost), nodes.Count))
            {
                nodes.Add((state, cost));
            }

            var mayBeLast = digit != 0 && cost + trellis.Tail(state) <= 2L * t;
            return new Edge(numbers[(state, cost)], Negates: state != trellis.To(step), mayBeLast);
        }

        List<Edge> edges = [new Edge(To: 0, Negates: false, MayBeLast: false), After(nodes[0], Trellis.Plus), default];
        for (var from = 1; from < nodes.Count && nodes.Count <= MostNodes; from++)
        {
            for (var digit = 0; digit < Digits; digit++)
            {
                edges.Add(After(nodes[from], digit));
            }
        }

        return nodes.Count > MostNodes ? null : WithoutDeadEnds(edges);
    }

    public Edge EdgeFrom(int node, int digit) => edges[(Digits * node) + digit];

    // Doubling a digit mod 3 exchanges Plus and Minus.
    private static int Negated(int state) => state == 0 ? 0 : (3 * Negated(state / 3)) + (2 * state % 3);

    private static IEnumerable<(int From, int To, bool Flips)> MovesOf(IEnumerable<Edge> edges) =>
        from edge in edges.Index()
        where edge.Item.To is not null
        select (edge.Index / Digits, edge.Item.To!.Value, edge.Index % Digits != 0);

    private static IEnumerable<int> EndingsOf(IEnumerable<Edge> edges) =>
        from edge in edges.Index()
        where edge.Item.MayBeLast
        select edge.Index / Digits;

    private static CloseDifferences WithoutDeadEnds(List<Edge> edges)
    {
        var sources = MovesOf(edges).ToLookup(move => move.To, move => move.From);
        var numbers = new int?[edges.Count / Digits];
        List<Edge> kept = [];
        var waiting = new Queue<int>([0, .. EndingsOf(edges)]);
        while (waiting.TryDequeue(out var node))
        {
            if (numbers[node] is not null)
            {
                continue;
            }

            numbers[node] = kept.Count / Digits;
            kept.AddRange(edges.Slice(Digits * node, Digits));
            foreach (var source in sources[node])
            {
                waiting.Enqueue(source);
            }
        }

        return new CloseDifferences([.. kept.Select(edge => edge with { To = edge.To is { } to ? numbers[to] : null })]);
    }

    /// <summary>One digit after a node.</summary>
    /// <param name="To">The next node, or null if no nonzero digit can follow.</param>
    /// <param name="Negates">Whether that node has the negative of the state that the digit leads to.</param>
    /// <param name="MayBeLast">Whether the digit is nonzero, and completes a difference if only zeros follow.</param>
    public readonly record struct Edge(int? To, bool Negates, bool MayBeLast);
}
