using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>The states of a model, numbered breadth first from 0, as far as a number of states and a length of word allow.</summary>
internal sealed class StateGraph
{
    private readonly Model model;
    private readonly Dictionary<long[], int> numbers = new(Comparer);

    public StateGraph(Model model, int mostStates, int longest)
    {
        this.model = model;
        Number(model.Start);
        var layerEnd = 1;
        for (var state = 0; state < States.Count; state++)
        {
            if (state == layerEnd)
            {
                Covered++;
                layerEnd = States.Count;
            }

            if (States.Count > mostStates || Covered >= longest)
            {
                return;
            }

            for (var letter = 0; letter < model.Letters; letter++)
            {
                var (next, gain) = model.Step(States[state], letter);
                Edges.Add((next is null ? -1 : Number(next), gain));
            }
        }

        Covered = int.MaxValue;
    }

    public static IEqualityComparer<long[]> Comparer { get; } = EqualityComparer<long[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), Hash);

    public List<long[]> States { get; } = [];

    /// <summary>For each state in turn, an edge for each letter. It leads to −1 if the model has no next state.</summary>
    public List<(int To, long Gain)> Edges { get; } = [];

    /// <summary>Every word up to this length has its path in the graph.</summary>
    public int Covered { get; }

    public bool IsClosed => Covered == int.MaxValue;

    /// <summary>The two slots of the state that took the most values.</summary>
    public string WhatGrew()
    {
        var slots = model.SlotNames.Select((name, slot) => (Name: name, Values: States.Select(state => state[slot]).Distinct().Count()));
        var largest = slots.Where(slot => slot.Values > 2).OrderByDescending(slot => slot.Values).DistinctBy(slot => slot.Name).Take(2);
        var texts = largest.Select(slot => $"{slot.Name} took {Scope.Number(slot.Values)} values");
        return string.Join(", and ", texts.DefaultIfEmpty("no one part grew, but their states multiply"));
    }

    /// <summary>For each state, whether some path leads from it to a goal.</summary>
    public bool[] Reaches(Func<int, bool> isGoal)
    {
        // The edges into each state, as linked lists.
        int[] firstInto = [.. Enumerable.Repeat(-1, States.Count)];
        var nextInto = new int[Edges.Count];
        foreach (var (edge, (to, _)) in Edges.Index().Where(edge => edge.Item.To >= 0))
        {
            nextInto[edge] = firstInto[to];
            firstInto[to] = edge;
        }

        bool[] reaches = [.. Enumerable.Range(0, States.Count).Select(isGoal)];
        var open = new Stack<int>(Enumerable.Range(0, States.Count).Where(isGoal));
        while (open.TryPop(out var state))
        {
            for (var edge = firstInto[state]; edge >= 0; edge = nextInto[edge])
            {
                var from = edge / model.Letters;
                if (!reaches[from])
                {
                    reaches[from] = true;
                    open.Push(from);
                }
            }
        }

        return reaches;
    }

    private static int Hash(long[] state)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(state.AsSpan()));
        return hash.ToHashCode();
    }

    private int Number(long[] state)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, state, out var isKnown);
        if (!isKnown)
        {
            number = States.Count;
            States.Add(state);
        }

        return number;
    }
}
