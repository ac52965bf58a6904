using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReadCodes.Claims;

/// <summary>
/// Tuned kernel for sweeping Theorem 2. A word is an integer with x_1 as its highest bit. A read is a vector of bytes, summed from
/// one table for each byte of the word. Every word's clique is found, and every other member's read is compared with the word's own.
/// </summary>
internal sealed class CoverKernel
{
    private const int Lanes = 32, WordBytes = SweepJob.MaxLength / 8;

    private readonly int p, t, parts, largestClique;

    // For each block: the bits that start its pairs, and for each h those of the last p − h pairs.
    private readonly ulong[] starts, tails;

    // reads[(part × WordBytes + k) × 256 + b] holds 32 entries of the read of the word whose only nonzero byte, byte k, is b.
    private readonly Vector256<byte>[] reads;

    private CoverKernel(SweepJob job)
    {
        var pi = new Permutation(job.N, job.Window.Length, job.P);
        (p, t, parts) = (job.P, job.T, (job.N + job.Window.Length - 2 + Lanes) / Lanes);
        largestClique = (int)BigInteger.Pow(p, Math.Min(t, pi.Blocks));
        ulong Starts(int block, int skipped) => Enumerable.Range((block * p) + skipped, p - skipped).Aggregate(0UL, (mask, pair) => mask | (1UL << (job.N - pi.Source((2 * pair) + 1))));
        starts = [.. Enumerable.Range(0, pi.Blocks).Select(block => Starts(block, 0))];
        tails = [.. from block in Enumerable.Range(0, pi.Blocks) from h in Enumerable.Range(1, p) select Starts(block, h)];
        reads =
        [
            .. from part in Enumerable.Range(0, parts)
               from k in Enumerable.Range(0, WordBytes)
               from b in Enumerable.Range(0, 256)
               let read = job.Window.Read(Word.FromRank(job.N, (long)b << (8 * k)))
               select Vector256.Create([.. Enumerable.Range((part * Lanes) + 1, Lanes).Select(i => (byte)read[i])]),
        ];
    }

    /// <summary>The kernel, or null where it does not apply: two levels must not agree mod 256.</summary>
    public static CoverKernel? For(SweepJob job) =>
        job.Id == "theorem-2" && job.Window.Weights.Sum(weight => Math.Abs((long)weight)) < 256 ? new CoverKernel(job) : null;

    public Tally Run(long from, long to)
    {
        var members = new ulong[largestClique];
        var (failures, first) = (0L, (long?)null);
        for (var x = from; x < to; x++)
        {
            var size = Clique((ulong)x, members);
            if (size > 1 && !AllNear(members.AsSpan(0, size)))
            {
                (failures, first) = (failures + 1, first ?? x);
            }
        }

        return new Tally(to - from, to - from, failures, first);
    }

    // Lists the clique of x, with x first, and gives its size.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Clique(ulong x, ulong[] members)
    {
        members[0] = x;
        var (size, free, mixed) = (1, 0, x ^ (x << 1));
        for (var block = 0; block < starts.Length && free < t; block++)
        {
            var mask = starts[block];
            if ((mixed & mask) != mask)
            {
                continue;
            }

            // The pairs unlike the first must be a tail of the block.
            var unlike = (x & mask) > (~x & mask) ? ~x & mask : x & mask;
            var own = p - 1 - BitOperations.PopCount(unlike);
            if (unlike != tails[(block * p) + own])
            {
                continue;
            }

            var before = size;
            free++;
            for (var h = 0; h < p; h++)
            {
                var swapped = unlike ^ tails[(block * p) + h];
                for (var k = 0; k < before && h != own; k++)
                {
                    members[size++] = members[k] ^ swapped ^ (swapped >> 1);
                }
            }
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AllNear(ReadOnlySpan<ulong> members)
    {
        var own = Read(members[0], 0);
        foreach (var y in members[1..])
        {
            var distance = Differences(own, Read(y, 0));
            for (var part = 1; part < parts; part++)
            {
                distance += Differences(Read(members[0], part), Read(y, part));
            }

            if (distance > 2 * t)
            {
                return false;
            }
        }

        return true;
    }

    private static int Differences(Vector256<byte> a, Vector256<byte> b) => BitOperations.PopCount(~Vector256.Equals(a, b).ExtractMostSignificantBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<byte> Read(ulong x, int part)
    {
        var table = reads.AsSpan(part * WordBytes * 256, WordBytes * 256);
        return table[(byte)x] + table[256 + (byte)(x >> 8)] + table[512 + (byte)(x >> 16)] + table[768 + (byte)(x >> 24)] + table[1024 + (byte)(x >> 32)];
    }
}
