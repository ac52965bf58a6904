using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>
/// Random numbers by SplitMix64, in integers only. <see cref="Random"/> may change its sequence between versions of
/// .NET, and a seed must give the same check on all of them.
/// </summary>
internal sealed class Dice(ulong seed)
{
    private ulong state = seed;

    /// <summary>Scrambles 64 bits, one to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        return Mix(state);
    }

    /// <summary>A uniform number from 0 to count − 1.</summary>
    public long Below(long count) => (long)Math.BigMul(Next(), (ulong)count, out _);

    public int Between(int least, int most) => (int)(least + Below((long)most - least + 1));

    public bool OneIn(int count) => Below(count) == 0;

    public T Pick<T>(params ReadOnlySpan<T> items) => items[(int)Below(items.Length)];

    /// <summary>A number from 1 to most, in which each count of binary digits is as likely as any other.</summary>
    public long Scaled(long most)
    {
        var least = 1L << Between(0, BitOperations.Log2((ulong)most));
        return least + Below(Math.Min(least, most - least + 1));
    }

    /// <inheritdoc cref="Scaled(long)"/>
    public int Scaled(int most) => (int)Scaled((long)most);
}
