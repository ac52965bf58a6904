using System.Numerics;

namespace ReadCodes;

/// <summary>
/// An immutable binary word x_1 … x_n. As in the paper, places count from 1 and x_i = 0 outside the word.
/// Words are ordered by length, then as in a dictionary.
/// </summary>
public sealed class Word : IEquatable<Word>, IComparable<Word>
{
    // x_i is bit (i−1) mod 64 of limb ⌊(i−1)/64⌋, and every bit past x_n is 0.
    private readonly ulong[] limbs;

    internal Word(int length, ulong[] limbs) => (Length, this.limbs) = (length, limbs);

    /// <summary>The word of length 0.</summary>
    public static Word Empty { get; } = Zeros(0);

    /// <summary>n.</summary>
    public int Length { get; }

    /// <summary>wt(x), the number of ones.</summary>
    public int Weight => limbs.Sum(BitOperations.PopCount);

    internal ReadOnlySpan<ulong> Limbs => limbs;

    /// <summary>x_i, which is 0 or 1.</summary>
    public int this[int i] => (uint)(i - 1) < (uint)Length ? (int)(limbs[(i - 1) >> 6] >> (i - 1)) & 1 : 0;

    /// <summary>The word of n zeros.</summary>
    public static Word Zeros(int n) => new(n, NewLimbs(n));

    /// <summary>The word with x_i = <paramref name="symbol"/>(i) mod 2, called for i = 1, …, n in order.</summary>
    public static Word Of(int n, Func<int, long> symbol) => Unfold(n, (_, i) => symbol(i));

    /// <summary>A uniformly random word of length n.</summary>
    public static Word Random(int n, Random random) => Of(n, _ => random.Next(2));

    /// <summary>All 2^n words of length n, lazily and in order.</summary>
    public static IEnumerable<Word> All(int n)
    {
        for (BigInteger rank = 0; rank < BigInteger.One << Require.AtLeast(n, 0, "n"); rank++)
        {
            yield return FromRank(n, rank);
        }
    }

    /// <summary>Reads <c>011</c>, <c>0 1 1</c>, <c>(0,1,1)</c> or <c>[0, 1, 1]</c>.</summary>
    /// <exception cref="FormatException">The text is not a word.</exception>
    public static Word Parse(string text) => Notation.ParseWord(text);

    /// <summary>The words one after another: the paper's ∘.</summary>
    public static Word Concat(params IEnumerable<Word> parts)
    {
        var list = parts.ToList();
        var limbs = NewLimbs(list.Sum(part => part.Length));
        var at = 0;
        foreach (var part in list)
        {
            for (var i = 1; i <= part.Length; i++, at++)
            {
                limbs[at / 64] |= (ulong)part[i] << at;
            }
        }

        return new Word(at, limbs);
    }

    /// <summary>The Hamming distance d_H to a word of the same length.</summary>
    public int DistanceTo(Word other) => (this ^ other).Weight;

    /// <summary>The <paramref name="length"/> symbols from place <paramref name="first"/> on, with zeros outside the word.</summary>
    public Word Slice(int first, int length)
    {
        var slice = NewLimbs(length);
        var (skipped, shift) = ((first - 1) >> 6, (first - 1) & 63);
        for (var k = 0; k < slice.Length; k++)
        {
            slice[k] = (Limb(skipped + k) >> shift) | (Limb(skipped + k + 1) << 1 << (63 - shift));
        }

        if (length > 0)
        {
            slice[^1] &= ulong.MaxValue >> -length;
        }

        return new Word(length, slice);
    }

    /// <summary>x_n … x_1.</summary>
    public Word Reverse() => Of(Length, i => this[Length + 1 - i]);

    /// <summary>The word with every symbol flipped.</summary>
    public Word Complement() => Of(Length, i => 1 - this[i]);

    /// <summary>The word with the symbol at each given place flipped.</summary>
    public Word Flip(params ReadOnlySpan<int> places)
    {
        ulong[] flipped = [.. limbs];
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
        ulong[] sum = [.. x.limbs];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] ^= y.limbs[k];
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
        return k == limbs.Length ? 0 : (2 * this[(64 * k) + BitOperations.TrailingZeroCount(limbs[k] ^ other.limbs[k]) + 1]) - 1;
    }

    /// <inheritdoc/>
    public bool Equals(Word? other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Word);

    /// <inheritdoc/>
    public override int GetHashCode() => limbs.Aggregate(Length, HashCode.Combine);

    /// <summary>The symbols as a string of 0 and 1, x_1 first.</summary>
    public override string ToString() => string.Concat(Enumerable.Range(1, Length).Select(i => (char)('0' + this[i])));

    /// <summary>Equality of all symbols.</summary>
    public static bool operator ==(Word? x, Word? y) => Equals(x, y);

    /// <summary>Inequality.</summary>
    public static bool operator !=(Word? x, Word? y) => !Equals(x, y);

    /// <summary>Whether x comes before y.</summary>
    public static bool operator <(Word x, Word y) => x.CompareTo(y) < 0;

    /// <summary>Whether x comes after y.</summary>
    public static bool operator >(Word x, Word y) => y < x;

    /// <summary>Whether x does not come after y.</summary>
    public static bool operator <=(Word x, Word y) => !(y < x);

    /// <summary>Whether x does not come before y.</summary>
    public static bool operator >=(Word x, Word y) => !(x < y);

    /// <summary>Like <see cref="Of"/>, but each symbol may depend on the word so far, which is still 0 from that place on.</summary>
    internal static Word Unfold(int n, Func<Word, int, long> symbol)
    {
        var x = Zeros(n);
        for (var i = 0; i < n; i++)
        {
            x.limbs[i >> 6] |= (ulong)(symbol(x, i + 1) & 1) << i;
        }

        return x;
    }

    /// <summary>The word that is <paramref name="rank"/> in binary, with x_1 the highest of n digits.</summary>
    internal static Word FromRank(int n, BigInteger rank)
    {
        var bytes = rank.ToByteArray();
        return Of(n, i => (n - i) / 8 < bytes.Length ? bytes[(n - i) / 8] >> ((n - i) % 8) : 0);
    }

    /// <summary>The inverse of <see cref="FromRank"/>.</summary>
    internal BigInteger Rank() => Enumerable.Range(1, Length).Aggregate(BigInteger.Zero, (rank, i) => (2 * rank) + this[i]);

    private static ulong[] NewLimbs(int n) => new ulong[(Require.AtLeast(n, 0, "n") + 63L) / 64];

    private ulong Limb(int k) => (uint)k < (uint)limbs.Length ? limbs[k] : 0;
}
