using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>One bounded choice. Its value counts from 0, and enumeration visits the values below Count.</summary>
internal readonly record struct Choice(BigInteger Value, BigInteger Count, string? Name = null, int Least = 0);

/// <summary>
/// The choices that build one case. They come from a script, which is how cases are enumerated, shrunk and replayed, or from a
/// random source. Any script builds a valid case, because a value out of range is cut down to the range.
/// </summary>
internal sealed class Choices(IReadOnlyList<BigInteger> script, int sizeLimit = int.MaxValue, Random? random = null)
{
    private static readonly int[] LimbEdges = [63, 64, 65, 127, 128, 129];

    public List<Choice> Made { get; } = [];

    /// <summary>The sum of the size choices.</summary>
    public int Size { get; private set; }

    /// <summary>Whether a filter or the size limit turned the case down.</summary>
    public bool Rejected { get; private set; }

    /// <summary>Whether the size limit hid a value, so that larger cases exist.</summary>
    public bool Capped { get; private set; }

    /// <summary>Whether a choice has values that only sampling reaches.</summary>
    public bool Wider { get; private set; }

    public void Reject() => Rejected = true;

    public int Between(int least, int most, string? name = null, int sampledTo = int.MinValue)
    {
        Wider |= sampledTo > most;
        var (count, all) = ((long)most - least + 1, (long)Math.Max(most, sampledTo) - least + 1);
        Rejected |= all <= 0;
        var drawn = all <= 0 ? null : random?.Next(8) switch
        {
            null => (long?)null,
            0 => all - 1,
            1 or 2 => random.NextInt64(Math.Min(all, 4)),
            _ => random.NextInt64(all),
        };
        return (int)(least + (long)Record(new Choice(drawn ?? BigInteger.Min(Scripted(), all - 1), count, name, least)));
    }

    /// <summary>A choice that counts towards the size. Sampling favours small values and the edges of a 64-bit limb.</summary>
    public int Sized(int least, int most, string name)
    {
        var top = Math.Min(most, sizeLimit - Size);
        Capped |= top < most;
        Rejected |= top < least;
        var drawn = Rejected ? null : random?.Next(4) switch
        {
            null => (long?)null,
            0 => random.Next(24),
            1 when LimbEdges[random.Next(LimbEdges.Length)] is var edge && edge >= least && edge <= top => edge - least,
            _ => random.NextInt64(((long)top - least + 1 >> random.Next(6)) + 1),
        };
        var value = least + (int)Record(new Choice(BigInteger.Min(drawn ?? Scripted(), top - least), top - least + 1L, name, least));
        Size += value;
        return value;
    }

    /// <summary>A number below <paramref name="count"/>.</summary>
    public BigInteger Below(BigInteger count) =>
        Record(new Choice((random is null ? Scripted() : Pack(Word.Random((int)count.GetBitLength() + 8, random))) % count, count));

    /// <summary>A word, as one choice. Sampling mixes uniform words with sparse, dense and nearly periodic ones.</summary>
    public Word Bits(int n)
    {
        var count = BigInteger.One << n;
        return Word.FromRank(n, Record(new Choice(random is null ? Scripted() & (count - 1) : Pack(Textured(n, random)), count)));
    }

    private static Word Textured(int n, Random random)
    {
        if (random.Next(2) == 0)
        {
            return Word.Random(n, random);
        }

        var (period, rarity) = (Word.Random(random.Next(1, 5), random), 4 << random.Next(8));
        return Word.Of(n, i => period[(i % period.Length) + 1] + (random.Next(rarity) == 0 ? 1 : 0));
    }

    private static BigInteger Pack(Word x) => new(System.Runtime.InteropServices.MemoryMarshal.AsBytes(x.Limbs), isUnsigned: true);

    private BigInteger Scripted() => Made.Count < script.Count ? script[Made.Count] : 0;

    // After a rejection nothing is recorded, so enumeration skips every case that would extend this one.
    private BigInteger Record(Choice choice)
    {
        if (Rejected)
        {
            return 0;
        }

        Made.Add(choice);
        return choice.Value;
    }
}
