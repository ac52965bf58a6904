namespace ReadCodes.Search;

/// <summary>
/// Local search for a large code that is a union of orbits of a symmetry group. A step puts in the orbit that gains most and
/// takes out those it clashes with, which may then not return for a few steps.
/// </summary>
internal sealed class TabuSearch
{
    private const int Barred = 1 << 20, LongestBan = 12;

    private readonly int[][] orbits, clashes;
    private readonly int largestOrbit;

    // What putting an orbit in would gain, less Barred while it is in the code or banned. So the best move is found by a vector search.
    private readonly int[] score;
    private readonly bool[] chosen;
    private readonly List<int>[] freedAt = [.. Enumerable.Range(0, LongestBan).Select(_ => new List<int>())];
    private readonly Random random = new(1);
    private long step;
    private int size;

    /// <summary>The group is a list of maps on words, and must map the graph to itself.</summary>
    public TabuSearch(Graph graph, IReadOnlyList<Func<int, int>> group)
    {
        orbits = [.. graph.Words
            .Select(word => group.Select(map => Array.BinarySearch(graph.Words, map(word))).Distinct().Order().ToArray())
            .Where((orbit, v) => orbit[0] == v && !orbit.Intersect(graph.Neighbours[v]).Any())];
        var orbitOf = orbits.SelectMany((orbit, k) => orbit.Select(v => (v, k))).ToDictionary();
        clashes = [.. orbits.Select(orbit => graph.Neighbours[orbit[0]].Where(orbitOf.ContainsKey).Select(v => orbitOf[v]).Distinct().ToArray())];
        (score, chosen, largestOrbit) = ([.. orbits.Select(orbit => orbit.Length)], new bool[orbits.Length], orbits.Select(orbit => orbit.Length).DefaultIfEmpty().Max());
    }

    /// <summary>Goes on from this code, which must be a union of orbits.</summary>
    public void StartFrom(int[] vertices)
    {
        var wanted = vertices.ToHashSet();
        foreach (var k in Enumerable.Range(0, orbits.Length).Where(k => !chosen[k] && wanted.Contains(orbits[k][0])))
        {
            PutIn(k);
        }
    }

    /// <summary>Goes on for some steps, and gives the vertices of the best code met.</summary>
    public int[] Run(int steps, CancellationToken stop)
    {
        int[] best = [];
        for (var end = step + steps; step < end && orbits.Length > 0 && !stop.IsCancellationRequested; step++)
        {
            var freed = freedAt[step % LongestBan];
            freed.ForEach(k => score[k] += Barred);
            freed.Clear();
            var pick = random.Next(1000) == 0 ? random.Next(orbits.Length) : BestMove();
            if (pick >= 0 && !chosen[pick])
            {
                PutIn(pick);
            }

            if (size > best.Length)
            {
                best = [.. orbits.Where((_, k) => chosen[k]).SelectMany(orbit => orbit)];
            }
        }

        return best;
    }

    // The first orbit of the highest score, from a random place on.
    private int BestMove()
    {
        var from = random.Next(score.Length);
        for (var gain = largestOrbit; gain >= -2 * largestOrbit; gain--)
        {
            if ((Array.IndexOf(score, gain, from) is var later and >= 0 ? later : Array.IndexOf(score, gain, 0, from)) is var pick and >= 0)
            {
                return pick;
            }
        }

        return -1;
    }

    private void PutIn(int k)
    {
        foreach (var other in clashes[k])
        {
            score[other] -= orbits[k].Length;
            if (chosen[other])
            {
                TakeOut(other);
            }
        }

        (chosen[k], size, score[k]) = (true, size + orbits[k].Length, score[k] - Barred);
    }

    private void TakeOut(int k)
    {
        (chosen[k], size) = (false, size - orbits[k].Length);
        freedAt[(step + random.Next(2, LongestBan)) % LongestBan].Add(k);
        foreach (var other in clashes[k])
        {
            score[other] += orbits[k].Length;
        }
    }
}
