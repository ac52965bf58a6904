namespace ReadCodes.Claims;

/// <summary>A user's machine, whose states get their numbers as they are met.</summary>
internal sealed class OwnMachine<TState>(string name, TState start, Func<TState, int, int, (TState Next, int Add)> step, Func<TState, int>? end)
    where TState : notnull
{
    private readonly Lock gate = new();
    private readonly List<TState> states = [start];
    private readonly Dictionary<TState, int> numbers = new() { [start] = 0 };

    public Measure On(Track first, Track second)
    {
        if (start is not (ValueType or IEquatable<TState>))
        {
            throw new ArgumentException($"The states of {name} do not compare by value; use a number, an enum, a tuple, a string or a record.");
        }

        var symbols = first.Machine.Zip(second.Machine, (a, b) => (2 * a) + b);
        return Measure.Of(name, symbols.Scan(Next, End), (x, y) => Total(first.OnWords(x, y), second.OnWords(x, y)));
    }

    private (long, long) Next(long number, long symbols)
    {
        lock (gate)
        {
            var (next, add) = step(states[(int)number], (int)symbols / 2, (int)symbols % 2);
            if (numbers.TryAdd(next, states.Count))
            {
                states.Add(next);
            }

            return (numbers[next], NotNegative(add));
        }
    }

    private long End(long number)
    {
        lock (gate)
        {
            return NotNegative(end?.Invoke(states[(int)number]) ?? 0);
        }
    }

    private long Total(Word first, Word second)
    {
        var state = start;
        long total = 0;
        for (var i = 1; i <= first.Length; i++)
        {
            (state, var add) = step(state, first[i], second[i]);
            total += add;
        }

        return total + (end?.Invoke(state) ?? 0);
    }

    private int NotNegative(int add) =>
        add >= 0 ? add : throw new ArgumentException($"{name} adds {Scope.Number(add)}; add only 0 or more, and subtract a second measure");
}
