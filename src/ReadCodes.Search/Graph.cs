namespace ReadCodes.Search;

/// <summary>A piece of G(n), with its vertices numbered from 0.</summary>
/// <param name="Words">The word at each vertex, as its place in <see cref="Word.All"/>.</param>
/// <param name="Neighbours">The sorted neighbours of each vertex.</param>
internal sealed record Graph(int[] Words, int[][] Neighbours)
{
    public int Count => Words.Length;

    public static Graph Of(ReadGraph graph)
    {
        List<int>[] lists = [.. Enumerable.Range(0, 1 << graph.N).Select(_ => new List<int>())];
        foreach (var (u, v) in graph.Edges())
        {
            lists[u].Add(v);
            lists[v].Add(u);
        }

        return new Graph([.. Enumerable.Range(0, lists.Length)], [.. lists.Select(list => list.ToArray())]);
    }

    /// <summary>The subgraph on these vertices, which come in increasing order.</summary>
    public Graph On(IReadOnlyList<int> vertices)
    {
        var number = vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        return new Graph([.. vertices.Select(v => Words[v])], [.. vertices.Select(v => Neighbours[v].Where(number.ContainsKey).Select(u => number[u]).ToArray())]);
    }

    public IEnumerable<Graph> Components()
    {
        var seen = new bool[Count];
        foreach (var root in Enumerable.Range(0, Count).Where(v => !seen[v]))
        {
            List<int> found = [root];
            seen[root] = true;
            for (var next = 0; next < found.Count; next++)
            {
                foreach (var v in Neighbours[found[next]].Where(v => !seen[v]))
                {
                    seen[v] = true;
                    found.Add(v);
                }
            }

            yield return On([.. found.Order()]);
        }
    }

    /// <summary>
    /// Drops each v that has a neighbour u whose other neighbours are all neighbours of v. A code can use u in place of v,
    /// so the largest size stays the same.
    /// </summary>
    public Graph WithoutDominated(CancellationToken stop)
    {
        var (dropped, near) = (new bool[Count], new int[Count]);
        for (var changed = true; changed && !stop.IsCancellationRequested;)
        {
            changed = false;
            for (var v = 0; v < Count && !stop.IsCancellationRequested; v++)
            {
                Array.ForEach([v, .. Neighbours[v]], u => near[u] = v + 1);
                if (!dropped[v] && Neighbours[v].Any(u => !dropped[u] && Neighbours[u].All(w => dropped[w] || near[w] == v + 1)))
                {
                    changed = dropped[v] = true;
                }
            }
        }

        return On([.. Enumerable.Range(0, Count).Where(v => !dropped[v])]);
    }
}
