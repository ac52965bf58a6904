using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ReadCodes;

/// <summary>
/// Tuned kernel: the reads of all words of one length, in bit planes. Levels are numbered, and plane b holds bit b of each
/// entry's number. Two entries differ when any plane does, so a distance is the population count of an OR of XORs.
/// </summary>
internal sealed class ReadPlanes
{
    private const int Lanes = 32;

    // bytes[g][b][u] holds entries 8g+1 … 8g+8 of word u in plane b, so one vector load serves 32 words.
    private readonly byte[][][] bytes;
    private readonly bool useAvx2;

    public ReadPlanes(Window window, int n, bool portable = false)
    {
        Count = 1 << Require.InRange(n, 0, 20, "n");
        var entries = Require.InRange(n + window.Length - 1, 0, 128, "n+ℓ−1");
        useAvx2 = Avx2.IsSupported && !portable && Count >= Lanes;
        var numbers = new Dictionary<long, int>();
        var groups = Enumerable.Range(0, (entries + 7) / 8).Select(_ => new List<byte[]>()).ToArray();
        foreach (var (u, x) in Word.All(n).Index())
        {
            var read = window.Read(x);
            for (var i = 0; i < entries; i++)
            {
                numbers.TryAdd(read[i + 1], numbers.Count);
                var planes = groups[i / 8];
                for (int number = numbers[read[i + 1]], b = 0; number != 0; number >>= 1, b++)
                {
                    if (b == planes.Count)
                    {
                        planes.Add(new byte[Count]);
                    }

                    planes[b][u] |= (byte)((number & 1) << (i % 8));
                }
            }
        }

        bytes = [.. groups.Select(planes => planes.ToArray())];
    }

    public int Count { get; }

    /// <summary>Sets row[v] to the read distance of words u and v, for every v > u.</summary>
    public void Distances(int u, Span<byte> row)
    {
        var from = u / Lanes * Lanes;
        row[from..].Clear();
        foreach (var planes in bytes)
        {
            if (useAvx2)
            {
                AddWithAvx2(planes, u, from, row);
                continue;
            }

            for (var v = from; v < Count; v++)
            {
                var differing = 0;
                foreach (var plane in planes)
                {
                    differing |= plane[u] ^ plane[v];
                }

                row[v] += (byte)BitOperations.PopCount((uint)differing);
            }
        }
    }

    public long PairsWithin(int distance)
    {
        var row = new byte[Count];
        var limit = Vector256.Create((byte)distance);
        long pairs = 0;
        for (var u = 0; u < Count; u++)
        {
            Distances(u, row);
            var v = u + 1;
            for (; useAvx2 && v + Lanes <= Count; v += Lanes)
            {
                pairs += BitOperations.PopCount(Vector256.LessThanOrEqual(Vector256.LoadUnsafe(ref row[v]), limit).ExtractMostSignificantBits());
            }

            for (; v < Count; v++)
            {
                pairs += row[v] <= distance ? 1 : 0;
            }
        }

        return pairs;
    }

    private static void AddWithAvx2(byte[][] planes, int u, int from, Span<byte> row)
    {
        var onesInNibble = Vector256.Create(Vector128.Create((byte)0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
        var nibble = Vector256.Create((byte)15);
        for (var v = from; v < row.Length; v += Lanes)
        {
            var differing = Vector256<byte>.Zero;
            foreach (var plane in planes)
            {
                differing |= Vector256.LoadUnsafe(ref plane[v]) ^ Vector256.Create(plane[u]);
            }

            var ones = Avx2.Shuffle(onesInNibble, differing & nibble) + Avx2.Shuffle(onesInNibble, (differing.AsUInt16() >>> 4).AsByte() & nibble);
            (Vector256.LoadUnsafe(ref row[v]) + ones).StoreUnsafe(ref row[v]);
        }
    }
}
