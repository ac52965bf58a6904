using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>
/// The source of the choices that build one case, and their record. An <see cref="Odometer"/> enumerates them, a
/// <see cref="Sampler"/> draws them, a <see cref="Script"/> repeats them after an edit, and a <see cref="ReplayToken"/>
/// reads them. Whatever the source gives is in range, so it builds a valid case or is rejected.
/// </summary>
internal abstract class Choices
{
    public const string WordLength = "word length";

    public List<Choice> Made { get; } = [];

    public List<Quantity> Quantities { get; } = [];

    /// <summary>The sum of the size choices.</summary>
    public int Size { get; private set; }

    /// <summary>The most that enumeration lets these size choices add up to.</summary>
    public long LargestSize { get; private set; }

    public List<string> SizeNames { get; } = [];

    /// <summary>How many symbols and array items the case holds, which is the measure of what it costs.</summary>
    public long Items { get; set; }

    /// <summary>By a filter, an empty range or the size limit. Nothing is recorded after that.</summary>
    public bool Rejected { get; private set; }

    /// <summary>Whether some choice, of this case or an earlier one, has values that enumeration leaves out.</summary>
    public bool HasWiderRange { get; set; }

    public void Reject() => Rejected = true;

    /// <summary>A hash of the choices made, which is the same in every process.</summary>
    public ulong Hash()
    {
        ulong hash = 0;
        foreach (ref readonly var choice in CollectionsMarshal.AsSpan(Made))
        {
            hash = Dice.Mix(hash + (ulong)(choice.Word?.GetHashCode() ?? choice.Value) + 1);
        }

        return hash;
    }

    /// <summary>From least to most, or to sampledTo if larger. Only a sampler may be given a suggestion.</summary>
    public int Between(int least, int most, string? name = null, int sampledTo = int.MinValue, int? suggestion = null)
    {
        var count = (long)Math.Max(most, sampledTo) - least + 1;
        var enumerated = Math.Max(1, (long)most - least + 1);
        var value = (int)(least + Number(least, count, enumerated, suggestion - (long)least));
        if (enumerated < count)
        {
            Note(name ?? "unnamed integers", value, new Interval(least, least + enumerated - 1));
        }
        else if (name is not null)
        {
            Note(name, value);
        }

        return value;
    }

    /// <summary>From 0 to count − 1, of which enumeration takes the first few. The caller notes the scope.</summary>
    public long Below(long count, long enumerated = long.MaxValue, long? suggestion = null) =>
        Number(0, count, Math.Min(count, enumerated), suggestion);

    /// <summary>An integer from least to most that adds to the size.</summary>
    public int Sized(int least, int most, string name, int enumeratedTo = int.MaxValue)
    {
        Rejected |= most < least;
        var size = Rejected ? least : PickSize(least, most, enumeratedTo);
        Record(Chosen.Size, size - least, most - least + 1L, least);
        Note(name, size);
        Size += size;
        LargestSize += Math.Min(most, enumeratedTo);
        SizeNames.Add(name);
        return size;
    }

    /// <summary>A word of length n. Only a sampler or an odometer may be given a suggestion.</summary>
    public Word Bits(int n, Word? suggestion = null, bool nonzero = false)
    {
        var word = suggestion ?? PickWord(n, nonzero);
        Rejected |= nonzero && word.Weight == 0;
        Items += word.Length;
        Record(nonzero ? Chosen.NonzeroWord : Chosen.Word, word: word);
        return word;
    }

    /// <summary>Puts a fixed number into the token.</summary>
    public void Mark(int value) => Record(Chosen.Marker, value);

    /// <summary>Tells the scope the value of a quantity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(string name, long value, Interval? enumerated = null)
    {
        if (!Rejected)
        {
            NewItem(Quantities) = new Quantity(name, value, enumerated);
        }
    }

    /// <summary>Notes a fixed length, unless earlier choices may set it. A message's length need not be n.</summary>
    public void NoteLength(int length)
    {
        if (Made.Count == 0)
        {
            Note(WordLength, length);
        }
    }

    protected void Clear()
    {
        Made.Clear();
        Quantities.Clear();
        Size = 0;
        LargestSize = 0;
        SizeNames.Clear();
        Items = 0;
        Rejected = false;
    }

    /// <summary>How far past least the next integer lies: below count, and when enumerating below enumerated.</summary>
    protected abstract long PickNumber(int least, long count, long enumerated);

    protected abstract int PickSize(int least, int most, int enumeratedTo);

    protected abstract Word PickWord(int n, bool nonzero);

    private long Number(int least, long count, long enumerated, long? suggestion)
    {
        Rejected |= count <= 0;
        if (Rejected)
        {
            return 0;
        }

        var value = suggestion ?? PickNumber(least, count, enumerated);
        HasWiderRange |= enumerated < count;
        Record(Chosen.Number, value, count, least);
        return value;
    }

    // An item is written where it will stay. Adding it would copy it just after it was made, which stalls the processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T NewItem<T>(List<T> list)
    {
        CollectionsMarshal.SetCount(list, list.Count + 1);
        return ref CollectionsMarshal.AsSpan(list)[^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(Chosen kind, long value = 0, long count = 1, int least = 0, Word? word = null)
    {
        if (!Rejected)
        {
            NewItem(Made) = new Choice(kind, value, count, least, word);
        }
    }
}
