using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>A range for each of some named quantities, in the order in which they were first met.</summary>
internal sealed class Ranges
{
    // There are only a few, so a list is faster than a dictionary.
    private readonly List<(string Name, Interval Values)> ranges = [];

    public bool IsEmpty => ranges.Count == 0;

    public IReadOnlyList<(string Name, Interval Values)> All => ranges;

    public Interval? this[string name] => IndexOf(name) is >= 0 and var at ? ranges[at].Values : null;

    /// <summary>Widens the ranges to hold the quantities of one case.</summary>
    public void Widen(Choices choices)
    {
        foreach (ref readonly var quantity in CollectionsMarshal.AsSpan(choices.Quantities))
        {
            Widen(quantity.Name, new Interval(quantity.Value, quantity.Value));
        }
    }

    /// <summary>Widens the ranges to hold the other ones, and empties those.</summary>
    public void TakeOver(Ranges other)
    {
        foreach (var (name, values) in other.ranges)
        {
            Widen(name, values);
        }

        other.ranges.Clear();
    }

    /// <summary>Of the ranges given for one name, keeps the one that ends first.</summary>
    public void KeepLowest(string name, Interval values)
    {
        ref var range = ref Find(name, values);
        range = values.Most < range.Most ? values : range;
    }

    /// <summary>The ranges that pass a test.</summary>
    public Ranges Where(Func<string, Interval, bool> keep)
    {
        var kept = new Ranges();
        kept.ranges.AddRange(ranges.Where(range => keep(range.Name, range.Values)));
        return kept;
    }

    /// <summary>Such as "n 1–7, t = 2, weights −2 to 2".</summary>
    public override string ToString() => string.Join(", ", ranges.Select(range => Text(range.Name, range.Values)));

    public static string Text(string name, Interval values)
    {
        var least = Scope.Number(values.Least);
        var most = Scope.Number(values.Most);
        return values.Least == values.Most ? $"{name} = {least}" : $"{name} {least}{(values.Least < 0 ? " to " : "–")}{most}";
    }

    private void Widen(string name, Interval values)
    {
        ref var range = ref Find(name, values);
        range = range.Including(values.Least).Including(values.Most);
    }

    private ref Interval Find(string name, Interval ifNew)
    {
        var at = IndexOf(name);
        if (at < 0)
        {
            at = ranges.Count;
            ranges.Add((name, ifNew));
        }

        return ref CollectionsMarshal.AsSpan(ranges)[at].Values;
    }

    private int IndexOf(string name)
    {
        for (var at = 0; at < ranges.Count; at++)
        {
            if (ranges[at].Name == name)
            {
                return at;
            }
        }

        return -1;
    }
}
