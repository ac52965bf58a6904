using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>The least and the greatest value of a quantity. A stored shard has these fields too.</summary>
internal readonly record struct NamedRange(string Name, long Least, long Most);

/// <summary>A range for each of some named quantities, in the order in which they were first met.</summary>
internal sealed class Ranges
{
    // There are only a few, so a list is faster than a dictionary.
    private readonly List<NamedRange> ranges = [];

    public IReadOnlyList<NamedRange> All => ranges;

    /// <summary>The greatest value of a quantity, if it was met.</summary>
    public long? Most(string name) => ranges.Where(range => range.Name == name).Max(range => (long?)range.Most);

    /// <summary>Widens the ranges to hold the quantities of one case.</summary>
    public void Widen(Choices choices)
    {
        foreach (ref readonly var quantity in CollectionsMarshal.AsSpan(choices.Quantities))
        {
            Widen(new NamedRange(quantity.Name, quantity.Value, quantity.Value));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Widen(NamedRange other)
    {
        ref var range = ref Named(other.Name, other.Least, other.Most);
        if (other.Least < range.Least || other.Most > range.Most)
        {
            range = new NamedRange(other.Name, Math.Min(range.Least, other.Least), Math.Max(range.Most, other.Most));
        }
    }

    /// <summary>Of the ranges given for one name, keeps the one that ends first.</summary>
    public void KeepLowest(NamedRange other)
    {
        ref var range = ref Named(other.Name, other.Least, other.Most);
        if (other.Most < range.Most)
        {
            range = other;
        }
    }

    // The range of that name, which gets these ends if there was none.
    private ref NamedRange Named(string name, long least, long most)
    {
        foreach (ref var range in CollectionsMarshal.AsSpan(ranges))
        {
            if (range.Name == name)
            {
                return ref range;
            }
        }

        ranges.Add(new NamedRange(name, least, most));
        return ref CollectionsMarshal.AsSpan(ranges)[^1];
    }
}
