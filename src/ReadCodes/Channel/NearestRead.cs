using System.Numerics;

namespace ReadCodes;

/// <summary>A word whose read is nearest to a received vector, among all words. It needs no code.</summary>
/// <param name="Word">The first such word, in dictionary order.</param>
/// <param name="Distance">The number of entries in which its read differs from the vector.</param>
/// <param name="Ties">How many words are that near, this one included.</param>
public sealed record NearestRead(Word Word, int Distance, BigInteger Ties)
{
    private const int LongestWindow = 16;
    private const long MostChoices = 1L << 32;

    /// <summary>
    /// Viterbi's algorithm, for ℓ ≤ 16 and n·2^(ℓ−1) ≤ 2^32. It takes n·2^ℓ steps, and keeps n·2^(ℓ−1) bits. Ties
    /// are counted exactly, so if their number has b bits, a step adds numbers of that length, and 2^ℓ of them are kept.
    /// </summary>
    public static NearestRead Of(Window window, ReadVector received)
    {
        var l = Require.InRange(window.Length, 1, LongestWindow, "ℓ");
        var n = Require.AtLeast(received.Length, l, "The read's length") - (l - 1);
        Require.InRange(n, 1, (int)Math.Min(MostChoices >> (l - 1), int.MaxValue), $"At ℓ = {l}, n");
        var trellis = Trellis.OfWords(window);
        var entries = trellis.Entries();

        // From the end backwards: for each state, the least distance of the entries still to come, the number of ways
        // to attain it, and whether the first of those goes on with a 1.
        var later = new (int Distance, BigInteger Ways)[trellis.States];
        var now = new (int Distance, BigInteger Ways)[trellis.States];
        Array.Fill(later, (0, 1));
        var takesOne = new ulong[((long)n * trellis.States / 64) + 1];
        long Bit(int i, int state) => ((i - 1L) * trellis.States) + state;
        for (var i = received.Length; i >= 1; i--)
        {
            (int Distance, BigInteger Ways) After(int step)
            {
                var (distance, ways) = later[trellis.To(step)];
                return (entries[step] == received[i] ? distance : distance + 1, ways);
            }

            for (var state = 0; state < trellis.States; state++)
            {
                var zero = After(trellis.Step(state, 0));
                var one = i <= n ? After(trellis.Step(state, 1)) : (Distance: int.MaxValue, Ways: 0);
                now[state] = zero.Distance == one.Distance ? (zero.Distance, zero.Ways + one.Ways) : zero;
                if (one.Distance < zero.Distance)
                {
                    now[state] = one;
                    takesOne[Bit(i, state) / 64] |= 1UL << (int)(Bit(i, state) % 64);
                }
            }

            (later, now) = (now, later);
        }

        var reached = 0;
        long Symbol(int i)
        {
            var symbol = (int)(Packed.Read(takesOne, Bit(i, reached)) & 1);
            reached = trellis.To(trellis.Step(reached, symbol));
            return symbol;
        }

        return new NearestRead(Word.Of(n, Symbol), later[0].Distance, later[0].Ways);
    }

    /// <summary>The word, with its distance and the ties as a comment, so that a list of these is a word list.</summary>
    public override string ToString() =>
        $"{Word}  # distance {Distance}, {(Ties == 1 ? "no tie" : $"{Ties} words tie")}";
}
