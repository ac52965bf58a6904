using System.Numerics;

namespace ReadCodes;

/// <summary>
/// A read code for any window and any t. A rival of x is an earlier word with the same syndrome, at read distance at most
/// 2t, and a word without one survives. Codewords are survivors of syndrome 0, so any two are more than 2t apart. The
/// check matrix is designed so that more than half of the words of syndrome 0 survive. The same window, n and t always
/// give the same code.
/// </summary>
/// <example><c>new SieveCode(Window.Uniform(3), n: 255, t: 2)</c> has 11 redundant bits.</example>
public sealed class SieveCode : IReadCode
{
    private const int MostDepth = 64;

    private readonly Window core;
    private readonly CloseDifferences differences;
    private readonly FirstWord firstWord;

    // A slot is a number mod 2^m, for the m places that hold no check bits. It names one word of syndrome 0.
    private readonly int slotBits;
    private readonly BigInteger stride;
    private readonly Word mask;

    /// <summary>
    /// Designs the code, for n ≤ 65,535 and ℓ ≤ 16. A design that would pass 2^33 steps or a table of 512 MB is
    /// refused, with the largest n or t that fits.
    /// </summary>
    /// <param name="window">The window. Zeros at its ends do not count towards ℓ.</param>
    /// <param name="n">The word length.</param>
    /// <param name="t">The number of substitutions to correct.</param>
    /// <param name="progress">Is told the number of check bits that is being tried, and the places done.</param>
    public SieveCode(Window window, int n, int t, Action<int, int>? progress = null)
    {
        Window = window;
        Length = Require.InRange(n, 1, Limits.CodeLength, "n");
        Corrects = Require.InRange(t, 0, Limits.CodeLength, "t");
        (Design, differences) = SieveDesign.Required(window, n, t, SieveDesign.StepsForACode, progress);
        core = SieveDesign.Trimmed(window);
        firstWord = new FirstWord(core, Design.Columns);
        slotBits = n - Design.CheckBits;
        stride = Number(Word.Of(slotBits, i => (long)SplitMix(i))) | 1;
        mask = Word.Of(slotBits, i => (long)(SplitMix(i) >> 1));
    }

    /// <inheritdoc/>
    public Window Window { get; }

    /// <inheritdoc/>
    public int Length { get; }

    /// <inheritdoc/>
    public int MessageBits => Length - Redundancy;

    /// <inheritdoc/>
    public int Redundancy => Design.Redundancy;

    /// <inheritdoc/>
    public int Corrects { get; }

    internal SieveDesign Design { get; }

    /// <summary>The rows of a matrix H with Hx = 0 mod 2 for every codeword x.</summary>
    public IReadOnlyList<Word> CheckMatrix() =>
        [.. Enumerable.Range(0, Design.CheckBits).Select(row => Word.Of(Length, i => Design.Columns[i] >> row))];

    /// <inheritdoc/>
    public bool Contains(Word x) =>
        x.Length == Length && BinaryBasis.Syndrome(Design.Columns, x) == 0 && MessageOf(x) is not null;

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">
    /// The walk to a survivor was given up. No message is known for which it is, but that none exists is not proved.
    /// </exception>
    public Word Encode(Word message)
    {
        Require.Length(message.Length, MessageBits, "message");
        var slot = Design.Loss == 0
            ? Number(message)
            : Partner(2 * Number(message), stride, opens: slot => slot.IsEven, closes: SurvivesAt);
        return WordAt(slot ?? throw new ArgumentException(
            $"This message has no codeword, as the walk to one passed depth {MostDepth}; change one of its bits."));
    }

    /// <inheritdoc/>
    public Decoding Decode(ReadVector received)
    {
        Require.Length(received.Length, Length + Window.Length - 1, "read vector");

        // An earlier word within t would be a rival of the word that was sent.
        var delay = Window.Weights.Reverse().TakeWhile(weight => weight == 0).Count();
        var ofCore = ReadVector.Of(received.Entries.Skip(delay).Take(Length + core.Length - 1));
        var x = firstWord.Within(Corrects, ofCore);
        var isNear = x is not null && Window.Read(x).DistanceTo(received) <= Corrects;
        return isNear && MessageOf(x!) is { } message ? new Decoding(message, x) : Decoding.Failure;
    }

    internal bool Survives(Word x) => !new Rivals(differences, Design.Columns, Design.CheckBits, x).Exist();

    /// <summary>
    /// Going round the slots by an odd stride, read each even slot as "(" and then each survivor as ")". There are more
    /// of the second, so each message has a partner. This finds it in either direction, or gives up.
    /// </summary>
    internal BigInteger? Partner(
        BigInteger first, BigInteger step, Func<BigInteger, bool> opens, Func<BigInteger, bool> closes)
    {
        var lastSlot = (BigInteger.One << slotBits) - 1;
        var slot = first;
        var depth = 0;
        do
        {
            depth += opens(slot) ? 1 : 0;
            if (depth is 0 or > MostDepth)
            {
                return null;
            }

            depth -= closes(slot) ? 1 : 0;
            if (depth == 0)
            {
                return slot;
            }

            slot = (slot + step) & lastSlot;
        }
        while (slot != first);
        return null;
    }

    // The first symbol is the lowest bit.
    private static BigInteger Number(Word bits) => bits.Reverse().Rank();

    private static Word Bits(BigInteger number, int length) => Word.FromRank(length, number).Reverse();

    // Output i, from 1, of the generator SplitMix64 with seed 0.
    private static ulong SplitMix(int i)
    {
        var z = (ulong)i * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private Word WordAt(BigInteger slot)
    {
        var data = Bits(slot, slotBits) ^ mask;
        var syndrome = BinaryBasis.Syndrome(Design.Columns, Word.Concat(Word.Zeros(Design.CheckBits), data));
        return Word.Concat(Bits(syndrome, Design.CheckBits), data);
    }

    private bool SurvivesAt(BigInteger slot) => Survives(WordAt(slot));

    // The message of a word of syndrome 0, or null if it is no codeword.
    private Word? MessageOf(Word x)
    {
        var slot = Number(x.Slice(Design.CheckBits + 1, slotBits) ^ mask);
        var number = Design.Loss == 0 ? slot : Partner(slot, -stride, opens: SurvivesAt, closes: slot => slot.IsEven) / 2;
        return number is null ? null : Bits(number.Value, MessageBits);
    }
}
