using System.Numerics;

namespace ReadCodes;

/// <summary>
/// The parameters of a burst code and its greedy check matrix, which acts on u = the first n read entries mod 2.
/// Stored codewords depend on every choice made here, so none may change.
/// </summary>
/// <param name="Checks">The r places of z that hold check bits, evenly spaced down from n.</param>
/// <param name="Limiter">The run limit, or null where the word is so short that none is cheaper.</param>
/// <param name="Gap">The largest gap between neighbouring nonzero entries of one burst.</param>
/// <param name="Columns">The column of each read entry, as an r-bit number. It is 0 past place n.</param>
internal sealed record BurstLayout(int[] Checks, RunLimiter? Limiter, int Gap, int[] Columns)
{
    public const int MaxLength = 65_535, MaxWindow = 16;
    private const int MaxUnlimited = 64;

    public int Redundancy => Checks.Length + (Limiter is null ? 0 : 1);

    public static bool Covers(BigInteger n, int windowLength, int t) => n <= MaxLength && windowLength is >= 2 and <= MaxWindow && t <= 2;

    /// <summary>The layout of least redundancy at which the greedy choice gets through, or null if none leaves a message bit.</summary>
    public static BurstLayout? Find(int n, int l, int t) => Enumerable.Range(1, n - 1)
        .Select(bits => (n <= MaxUnlimited ? Try(n, l, t, bits, limited: false) : null) ?? (bits > 1 ? Try(n, l, t, bits - 1, limited: true) : null))
        .FirstOrDefault(layout => layout is not null);

    private static BurstLayout? Try(int n, int l, int t, int r, bool limited)
    {
        int[] checks = [.. Enumerable.Range(0, r).Select(k => n - (k * (n / r)))];
        var limiter = limited ? new RunLimiter(n, l, checks) : null;
        var (gap, last) = (limiter is null ? n + l : (limiter.Rows * l) + 1, n + l - 1);

        // A burst of two entries must have a nonzero syndrome. For t = 2 it must differ from every other such burst, too.
        int[] pairs = [.. Enumerable.Range(1, gap).Where(d => IsParityPattern(l, d))];
        if (t == 2 && pairs.Sum(d => Math.Clamp(last - d, 0, n)) >= 1 << r)
        {
            return null;
        }

        var shapes = t == 1 ? [] : LongerBursts(l, gap, last - 1);
        var taken = new bool[1 << r];
        taken[0] = true;

        var columns = new int[last + 1];
        var (basis, tail) = (new BinaryBasis(), 0);
        for (var a = n; a >= 1; a--)
        {
            int[] partners = [.. pairs.TakeWhile(d => a + d <= last).Select(d => columns[a + d])];
            var (isCheck, first, tried) = (checks.Contains(a), Scatter(a), 0);
            int column;
            do
            {
                if (tried == taken.Length)
                {
                    return null;
                }

                column = (first + tried++) & (taken.Length - 1);
            }
            while (HitsPair(column, partners, taken) || (isCheck && basis.Solve(tail ^ column) is not null) || HitsShape(column, columns.AsSpan(a), shapes));

            // z_a flips u from place a on, so its column is the sum of the tail. Those at check places must be independent.
            tail ^= columns[a] = column;
            if (isCheck)
            {
                basis.Add(tail);
            }

            foreach (var partner in partners)
            {
                taken[column ^ partner] |= t == 2;
            }
        }

        return new BurstLayout(checks, limiter, gap, columns);
    }

    private static bool HitsPair(int column, int[] partners, bool[] taken)
    {
        foreach (var partner in partners)
        {
            if (taken[column ^ partner])
            {
                return true;
            }
        }

        return false;
    }

    private static bool HitsShape(int column, ReadOnlySpan<int> ahead, (int B, int C, int D)[] shapes)
    {
        for (var k = 0; k < shapes.Length && shapes[k].D < ahead.Length; k++)
        {
            if (column == (ahead[shapes[k].B] ^ ahead[shapes[k].C] ^ ahead[shapes[k].D]))
            {
                return true;
            }
        }

        return false;
    }

    // The odd entries of one burst of up to four, as offsets from the first, shortest burst first. The first and the last are
    // odd. An even entry between them shows as offset 0, whose column is still 0, and lets its neighbours lie further apart.
    private static (int B, int C, int D)[] LongerBursts(int l, int gap, int most)
    {
        IEnumerable<int> After(int offset, int gaps) => Enumerable.Range(offset + 1, Math.Min(Math.Min(gaps * gap, (3 * gap) - offset), most - offset));
        var two = from d in After(0, 3) where IsParityPattern(l, d) select (0, 0, d);
        var three = from c in After(0, 2) from d in After(c, 2) where IsParityPattern(l, c, d) select (0, c, d);
        var four = from b in After(0, 1) from c in After(b, 1) from d in After(c, 1) where IsParityPattern(l, b, c, d) select (b, c, d);
        return [.. two.Concat(three).Concat(four).OrderBy(shape => shape.d)];
    }

    // Each residue class of a read sums to wt(x), so in a difference all classes hold equally many odd entries, mod 2.
    private static bool IsParityPattern(int l, params ReadOnlySpan<int> offsets)
    {
        var odd = 1;
        foreach (var offset in offsets)
        {
            odd ^= 1 << (offset % l);
        }

        return odd == 0 || odd == (1 << l) - 1;
    }

    // Where the search for a column starts: a fixed multiply-and-shift hash of its place.
    private static int Scatter(int place)
    {
        var mixed = (ulong)place * 0x9E3779B97F4A7C15;
        return (int)(((mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93) >> 34);
    }
}
