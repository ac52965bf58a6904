using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Numerics.Vector<ulong>;

namespace ReadCodes.Claims;

/// <summary>
/// Tuned kernel for sweeping Theorem 2. It is bit-sliced: one vector holds one symbol of a batch of consecutive words, a word to
/// a bit. For every word x and every member y of its clique, it works out R(x) − R(y) entry by entry and counts the nonzero ones.
/// </summary>
internal sealed class CoverKernel
{
    private static int Batch => 64 * Lanes.Count;

    private readonly int n, l, p, t;

    // The place in x where each pair of π_p(x) starts.
    private readonly int[] pairs;

    // Entry i less entry i−1 is a sum of terms ±D_{i−Age}. The paper's window has two.
    private readonly (int Age, bool Minus)[] terms;

    private CoverKernel(SweepJob job)
    {
        (n, l, p, t) = (job.N, job.Window.Length, job.P, job.T);
        var (pi, response) = (new Permutation(n, l, p), job.Window.Read(Word.Parse("1")));
        pairs = [.. Enumerable.Range(0, pi.Blocks * p).Select(pair => pi.Source((2 * pair) + 1))];
        terms = [.. from age in Enumerable.Range(0, l + 1) let step = (int)(response[age + 1] - response[age]) from _ in Enumerable.Range(0, Math.Abs(step)) select (age, step < 0)];
    }

    /// <summary>The kernel, or null where an entry or a distance would not fit its four bits.</summary>
    public static CoverKernel? For(SweepJob job) =>
        job.Id == "theorem-2" && job.T < 8 && job.Window.Weights.Sum(weight => Math.Abs((long)weight)) < 16 ? new CoverKernel(job) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tally Run(long from, long to)
    {
        // x[l + i] is symbol i, and flips[l + i] says where y differs from it. Both are padded with a window of zeros on each side.
        var (x, flips) = (new Lanes[n + (2 * l)], new Lanes[n + (2 * l)]);
        var (free, h) = (new List<(int Block, int Rank, Lanes Words)>(), new int[t]);
        var varying = Math.Min(n, BitOperations.Log2((uint)Batch));
        for (var bit = 0; bit < varying; bit++)
        {
            x[l + n - bit] = new Lanes([.. Word.Of(Batch, lane => (lane - 1) >> bit).Limbs]);
        }

        var (failures, first) = (0L, (long?)null);
        for (var start = from / Batch * Batch; start < to; start += Batch)
        {
            for (var bit = varying; bit < n; bit++)
            {
                x[l + n - bit] = new Lanes((ulong)-((start >> bit) & 1));
            }

            var (deepest, far) = (FindFreeBlocks(x, free), Lanes.Zero);
            for (var more = deepest > 0; more; more = Advance(h.AsSpan(0, deepest)))
            {
                far |= TooFar(x, flips, SetFlips(x, flips, free, h));
            }

            for (var lane = 0; lane < Batch && far != Lanes.Zero; lane++)
            {
                if (((far[lane / 64] >> lane) & 1) == 1 && start + lane >= from && start + lane < to)
                {
                    (failures, first) = (failures + 1, first ?? start + lane);
                }
            }
        }

        return new Tally(to - from, to - from, failures, first);
    }

    // Lists, for each block and rank below t, the words in which it is the special block of that rank. Gives the number of ranks met.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindFreeBlocks(Lanes[] x, List<(int Block, int Rank, Lanes Words)> free)
    {
        Span<Lanes> seen = stackalloc Lanes[t + 1];
        seen[0] = Lanes.AllBitsSet;
        free.Clear();
        var deepest = 0;
        for (var block = 0; block < pairs.Length; block += p)
        {
            Lanes special = Lanes.AllBitsSet, changed = Lanes.Zero;
            for (var k = block; k < block + p; k++)
            {
                var unlike = x[l + pairs[k]] ^ x[l + pairs[block]];
                special &= (x[l + pairs[k]] ^ x[l + pairs[k] + 1]) & (unlike | ~changed);
                changed = unlike;
            }

            for (var rank = Math.Min(deepest, t - 1); rank >= 0 && special != Lanes.Zero; rank--)
            {
                var words = seen[rank] & special;
                if (words != Lanes.Zero)
                {
                    (seen[rank], seen[rank + 1], deepest) = (seen[rank] ^ words, seen[rank + 1] | words, Math.Max(deepest, rank + 1));
                    free.Add((block, rank, words));
                }
            }
        }

        return deepest;
    }

    private bool Advance(Span<int> h)
    {
        var digit = h.IndexOfAnyExcept(p - 1);
        (digit < 0 ? h : h[..digit]).Clear();
        return digit >= 0 && ++h[digit] > 0;
    }

    // Makes y the member with h[rank] + 1 leading pairs alike in each free block. Gives the places where some word has a flip, as bits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong SetFlips(Lanes[] x, Lanes[] flips, List<(int Block, int Rank, Lanes Words)> free, int[] h)
    {
        ulong active = 0;
        foreach (var (block, rank, words) in CollectionsMarshal.AsSpan(free))
        {
            for (var k = 1; k < p; k++)
            {
                var place = pairs[block + k];
                var unlike = x[l + place] ^ x[l + pairs[block]];
                var flip = (k > h[rank] ? ~unlike : unlike) & words;
                if (flip != Lanes.Zero)
                {
                    flips[l + place + 1] = flips[l + place] = ((active >> place) & 1) == 1 ? flips[l + place] | flip : flip;
                    active |= 3UL << place;
                }
            }
        }

        return active;
    }

    // The words whose read differs from that of y in more than 2t entries.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes TooFar(Lanes[] x, Lanes[] flips, ulong active)
    {
        static Lanes Bit(int value, int bit) => new((ulong)-((value >> bit) & 1));

        // e is the current entry of R(x) − R(y), mod 16. c starts at 15 − 2t, so it overflows at the first entry too many.
        Lanes e0 = default, e1 = default, e2 = default, e3 = default, far = default;
        Lanes c0 = Bit(15 - (2 * t), 0), c1 = Bit(15 - (2 * t), 1), c2 = Bit(15 - (2 * t), 2), c3 = Bit(15 - (2 * t), 3);

        // Only an entry whose window holds a flip can be nonzero, and the entry after it takes e back to zero.
        ulong entries = 0;
        for (var age = 0; age <= l; age++)
        {
            entries |= active << age;
        }

        for (; entries != 0; entries &= entries - 1)
        {
            var i = BitOperations.TrailingZeroCount(entries);
            foreach (var (age, minus) in terms)
            {
                if (((active << age >> i) & 1) == 1)
                {
                    // D is +1 where x is 1 and −1 where it is 0. A borrow ripples like a carry through the complement.
                    var (carry, down) = (flips[l + i - age], minus ? x[l + i - age] : ~x[l + i - age]);
                    (e0, carry) = (e0 ^ carry, carry & (e0 ^ down));
                    (e1, carry) = (e1 ^ carry, carry & (e1 ^ down));
                    (e2, carry) = (e2 ^ carry, carry & (e2 ^ down));
                    e3 ^= carry;
                }
            }

            var count = e0 | e1 | e2 | e3;
            (c0, count) = (c0 ^ count, c0 & count);
            (c1, count) = (c1 ^ count, c1 & count);
            (c2, count) = (c2 ^ count, c2 & count);
            (c3, far) = (c3 ^ count, far | (c3 & count));
        }

        return far;
    }
}
