using System.Numerics;
using System.Runtime.InteropServices;

namespace ReadCodes;

/// <summary>
/// An immutable binary word x_1 … x_n. As in the paper, places count from 1 and x_i = 0 outside the word.
/// Words are ordered by length, then as in a dictionary.
/// </summary>
public sealed record Word : IComparable<Word>
{
    // x_i is bit i − 1 of the limbs, and every bit past x_n is 0.
    private readonly ulong[] limbs;

    internal Word(int length, ulong[] limbs)
    {
        Length = length;
        this.limbs = limbs;
    }

    /// <summary>The word of length 0.</summary>
    public static Word Empty { get; } = Zeros(0);

    /// <summary>n.</summary>
    public int Length { get; }

    /// <summary>wt(x), the number of ones.</summary>
    public int Weight => Packed.Ones(limbs);

    internal ReadOnlySpan<ulong> Limbs => limbs;

    /// <summary>
    /// x_i, which is 0 or 1. The first symbol is <c>x[1]</c>; <c>x[0]</c> lies outside the word, and is always 0.
    /// </summary>
    public int this[int i] => (uint)(i - 1) < (uint)Length ? (int)(limbs[(i - 1) >> 6] >> (i - 1)) & 1 : 0;

    /// <summary>The word of n zeros.</summary>
    public static Word Zeros(int n) => new(n, Packed.New(n));

    /// <summary>The word with x_i = <paramref name="symbol"/>(i) mod 2, called for i = 1, …, n in order.</summary>
    public static Word Of(int n, Func<int, long> symbol)
    {
        var limbs = Packed.New(n);
        for (var at = 0; at < n; at++)
        {
            limbs[at >> 6] |= (ulong)(symbol(at + 1) & 1) << at;
        }

        return new Word(n, limbs);
    }

    /// <summary>A uniformly random word of length n.</summary>
    public static Word Random(int n, Random random) => Of(n, _ => random.Next(2));

    /// <summary>All 2^n words of length n, lazily and in order.</summary>
    public static IEnumerable<Word> All(int n)
    {
        var count = BigInteger.One << Require.AtLeast(n, 0, "n");
        for (BigInteger rank = 0; rank < count; rank++)
        {
            yield return FromRank(n, rank);
        }
    }

    /// <summary>
    /// The word at this place of <see cref="All"/>, from 0: the rank in binary, with x_1 the highest of n digits.
    /// </summary>
    public static Word FromRank(int n, BigInteger rank)
    {
        if (rank.Sign < 0 || rank.GetBitLength() > Require.AtLeast(n, 0, "n"))
        {
            throw new ArgumentException($"The rank is out of range; use a value from 0 to 2^{n} − 1.");
        }

        if (n is > 0 and <= 64)
        {
            return FromShortRank(n, ulong.CreateTruncating(rank));
        }

        // The limbs of the reversed word are the bytes of its rank, lowest first.
        var limbs = Packed.New(n);
        rank.TryWriteBytes(MemoryMarshal.AsBytes(limbs.AsSpan()), out _, isUnsigned: true);
        return new Word(n, limbs).Reverse();
    }

    /// <summary>The inverse of <see cref="FromRank"/>.</summary>
    public BigInteger Rank() => new(MemoryMarshal.AsBytes(Reverse().Limbs), isUnsigned: true);

    /// <summary>Reads <c>011</c>, <c>0 1 1</c>, <c>(0,1,1)</c> or <c>[0, 1, 1]</c>.</summary>
    /// <exception cref="FormatException">The text is not a word.</exception>
    public static Word Parse(string text)
    {
        var digits = Notation.Symbols(text, "01");
        return Of(digits.Length, i => digits[i - 1] - '0');
    }

    /// <summary>The words one after another: the paper's ∘.</summary>
    public static Word Concat(params IEnumerable<Word> parts)
    {
        var words = parts as IReadOnlyList<Word> ?? [.. parts];
        var length = 0;
        for (var k = 0; k < words.Count; k++)
        {
            length = checked(length + words[k].Length);
        }

        var limbs = Packed.New(length);
        var written = 0;
        for (var k = 0; k < words.Count; k++)
        {
            var word = words[k];
            Packed.Write(limbs, written, word.limbs);
            written += word.Length;
        }

        return new Word(length, limbs);
    }

    /// <summary>The Hamming distance d_H to a word of the same length.</summary>
    public int DistanceTo(Word other)
    {
        Require.Length(other.Length, Length, "second word");
        var distance = 0;
        for (var k = 0; k < limbs.Length; k++)
        {
            distance += BitOperations.PopCount(limbs[k] ^ other.limbs[k]);
        }

        return distance;
    }

    /// <summary>
    /// The <paramref name="length"/> symbols from place <paramref name="first"/> on, with zeros outside the word.
    /// </summary>
    public Word Slice(int first, int length)
    {
        var slice = Packed.New(length);
        for (var k = 0; k < slice.Length; k++)
        {
            slice[k] = Packed.Read(limbs, first - 1L + (64L * k));
        }

        return Trimmed(length, slice);
    }

    /// <summary>x_n … x_1.</summary>
    public Word Reverse()
    {
        var reversed = Packed.New(Length);
        for (var k = 0; k < reversed.Length; k++)
        {
            reversed[k] = Packed.Mirror(Packed.Read(limbs, Length - (64L * (k + 1))));
        }

        return new Word(Length, reversed);
    }

    /// <summary>The word with every symbol flipped.</summary>
    public Word Complement()
    {
        var flipped = Packed.New(Length);
        for (var k = 0; k < flipped.Length; k++)
        {
            flipped[k] = ~limbs[k];
        }

        return Trimmed(Length, flipped);
    }

    /// <summary>The word with the symbol at each given place flipped.</summary>
    public Word Flip(params ReadOnlySpan<int> places)
    {
        var flipped = Limbs.ToArray();
        foreach (var place in places)
        {
            var i = Require.InRange(place, 1, Length, "place") - 1;
            flipped[i / 64] ^= 1UL << i;
        }

        return new Word(Length, flipped);
    }

    /// <summary>The sum mod 2 of two words of one length.</summary>
    public static Word operator ^(Word x, Word y)
    {
        Require.Length(y.Length, x.Length, "second word");
        var sum = Packed.New(x.Length);
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = x.limbs[k] ^ y.limbs[k];
        }

        return new Word(x.Length, sum);
    }

    /// <inheritdoc/>
    public int CompareTo(Word? other)
    {
        if (other is null || other.Length != Length)
        {
            return Length.CompareTo(other?.Length ?? -1);
        }

        var k = Limbs.CommonPrefixLength(other.limbs);
        if (k == limbs.Length)
        {
            return 0;
        }

        var firstDifference = (64 * k) + BitOperations.TrailingZeroCount(limbs[k] ^ other.limbs[k]) + 1;
        return this[firstDifference] - other[firstDifference];
    }

    /// <inheritdoc/>
    public bool Equals(Word? other) => other is not null && Length == other.Length && Limbs.SequenceEqual(other.limbs);

    /// <summary>A hash of the symbols, which is the same in every process.</summary>
    public override int GetHashCode() => Packed.Hash(Length, limbs);

    /// <summary>The symbols as a string of 0 and 1, x_1 first.</summary>
    public override string ToString() => string.Create(Length, this, (text, x) =>
    {
        for (var at = 0; at < text.Length; at++)
        {
            text[at] = (char)('0' + x[at + 1]);
        }
    });

    /// <summary>Whether x comes before y.</summary>
    public static bool operator <(Word x, Word y) => x.CompareTo(y) < 0;

    /// <summary>Whether x comes after y.</summary>
    public static bool operator >(Word x, Word y) => y < x;

    /// <summary>Whether x does not come after y.</summary>
    public static bool operator <=(Word x, Word y) => !(y < x);

    /// <summary>Whether x does not come before y.</summary>
    public static bool operator >=(Word x, Word y) => !(x < y);

    /// <summary><see cref="FromRank"/> for n from 1 to 64, and a rank that is in range.</summary>
    internal static Word FromShortRank(int n, ulong rank) => new(n, [Packed.Mirror(rank << (64 - n))]);

    /// <summary>This word, but with the symbols of another where a third has ones. All have one length.</summary>
    internal Word With(Word symbols, Word at)
    {
        var mixed = Packed.New(Length);
        for (var k = 0; k < mixed.Length; k++)
        {
            mixed[k] = (limbs[k] & ~at.limbs[k]) | (symbols.limbs[k] & at.limbs[k]);
        }

        return new Word(Length, mixed);
    }

    /// <summary>The symbols at these places.</summary>
    internal Word At(int[] places) => Of(places.Length, k => this[places[k - 1]]);

    /// <summary>The word of length n that has this one at these places, and 0 elsewhere.</summary>
    internal Word SpreadOver(int[] places, int n) => Slice(1, places.Length).SpreadOver(i => places[i - 1], n);

    /// <summary>The same, where symbol i goes to this function of i.</summary>
    internal Word SpreadOver(Func<int, int> place, int n)
    {
        var spread = Packed.New(n);
        for (var i = 1; i <= Length; i++)
        {
            if (this[i] == 1)
            {
                var at = place(i) - 1;
                spread[at >> 6] ^= 1UL << at;
            }
        }

        return new Word(n, spread);
    }

    /// <summary>
    /// Like <see cref="Of"/>, but each symbol may depend on the word so far, which is still 0 from that place on.
    /// </summary>
    internal static Word Unfold(int n, Func<Word, int, long> symbol)
    {
        var x = Zeros(n);
        for (var i = 0; i < n; i++)
        {
            x.limbs[i >> 6] |= (ulong)(symbol(x, i + 1) & 1) << i;
        }

        return x;
    }

    /// <summary>The word with these limbs, once their bits past its length are cleared.</summary>
    internal static Word Trimmed(int length, ulong[] limbs)
    {
        if (length > 0)
        {
            limbs[^1] &= ulong.MaxValue >> -length;
        }

        return new Word(length, limbs);
    }
}
