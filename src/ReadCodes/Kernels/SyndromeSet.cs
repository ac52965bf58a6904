using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ReadCodes;

/// <summary>
/// Tuned kernel: a set of syndromes of r bits, with a bit for each. Adding a column to all of them exchanges the blocks
/// of 128 bits, the bytes of each block, and the bits of each byte.
/// </summary>
internal sealed class SyndromeSet(int r)
{
    private const int Block = 128;

    // For the last three bits of a column: what the low half of a byte becomes, by its value.
    private static readonly Vector128<byte>[] HalfBytes = [.. Enumerable.Range(0, 8).Select(HalfByteTable)];

    private readonly Vector128<byte>[] blocks = new Vector128<byte>[Math.Max(1, (1 << r) / Block)];

    private Span<byte> Bytes => MemoryMarshal.AsBytes(blocks.AsSpan());

    public bool Contains(int syndrome) => ((Bytes[syndrome / 8] >> (syndrome % 8)) & 1) == 1;

    public void Add(int syndrome) => Bytes[syndrome / 8] |= (byte)(1 << (syndrome % 8));

    public void Clear() => Array.Clear(blocks);

    /// <summary>Adds the sum of the column and each syndrome of another set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAll(SyndromeSet other, int column)
    {
        var (across, within) = Math.DivRem(column, Block);
        var order = Vector128<byte>.Indices ^ Vector128.Create((byte)(within / 8));
        var ofLow = HalfBytes[within % 8];
        var ofHigh = HalfBytes[(within % 8) ^ 4];
        var lowHalf = Vector128.Create((byte)15);
        var sums = blocks;
        var terms = other.blocks;
        for (var k = 0; k < sums.Length; k++)
        {
            var bytes = Vector128.ShuffleNative(terms[k ^ across], order);
            sums[k] |= Vector128.ShuffleNative(ofLow, bytes & lowHalf) | Vector128.ShuffleNative(ofHigh, bytes >>> 4);
        }
    }

    private static Vector128<byte> HalfByteTable(int column)
    {
        var table = new byte[16];
        for (var value = 0; value < table.Length; value++)
        {
            for (var bit = 0; bit < 4; bit++)
            {
                table[value] |= (byte)(((value >> bit) & 1) << (bit ^ column));
            }
        }

        return Vector128.Create(table);
    }
}
