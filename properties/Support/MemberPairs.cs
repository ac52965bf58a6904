using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ReadCodes.Properties;

/// <summary>The loop over all pairs in a clique.</summary>
internal static class MemberPairs
{
    /// <summary>A law on the read distance of two members, and the number of blocks in which they differ.</summary>
    public static Outcome ForEveryTwoMembers(this CoverWord c, Func<int, int, bool> law)
    {
        var clique = c.Clique;
        int[][] choices = [.. Tuples.Power(Span(1, c.P), clique.FreeBlocks.Count)];
        Word[] members = [.. choices.Select(clique.Member)];
        var reads = Array.ConvertAll(members, member => InVectors(c.Window.Read(member)));
        for (var i = 0; i < members.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var s = DifferingBlocks(choices[i], choices[j]);
                if (!law(DifferingEntries(reads[i], reads[j]), s))
                {
                    return new Outcome($"These differ in {s} blocks:\n{new WordPair(c.Window, members[i], members[j])}");
                }
            }
        }

        return true;
    }

    // A clique has up to 1,296 members, so their reads are compared 32 entries at a time.
    private static Vector256<byte>[] InVectors(ReadVector read)
    {
        var entries = new byte[(read.Length + 31) / 32 * 32];
        for (var i = 1; i <= read.Length; i++)
        {
            entries[i - 1] = (byte)read[i];
        }

        return MemoryMarshal.Cast<byte, Vector256<byte>>(entries).ToArray();
    }

    private static int DifferingEntries(Vector256<byte>[] first, Vector256<byte>[] second)
    {
        var count = 0;
        for (var k = 0; k < first.Length; k++)
        {
            count += BitOperations.PopCount(~Vector256.Equals(first[k], second[k]).ExtractMostSignificantBits());
        }

        return count;
    }

    private static int DifferingBlocks(int[] first, int[] second)
    {
        var count = 0;
        for (var block = 0; block < first.Length; block++)
        {
            count += first[block] == second[block] ? 0 : 1;
        }

        return count;
    }
}
