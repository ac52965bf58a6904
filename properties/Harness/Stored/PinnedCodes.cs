using System.Security.Cryptography;
using System.Text;

namespace ReadCodes.Properties;

/// <summary>The generators and codewords that must never change.</summary>
[Trait("Claim", "snapshots")]
public class PinnedCodes
{
    [Fact, Trait("Claim", "construction-1")]
    public Task BchTable() => Lines(
        from n in new[] { 7, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 16383, 32767, 65535 }
        from t in Span(1, n <= 63 ? 5 : 3)
        where BchCode.CheckBits(n, t) < n
        let code = new BchCode(n, t)
        select $"n = {n}, k = {code.MessageBits}, t = {t}, generator {Bch.Octal(code.Generator)}");

    // People keep what they encoded. If this snapshot changes, the change is wrong.
    [Fact, Trait("Claim", "burst-code"), Trait("Claim", "construction-1")]
    public Task Codewords() => Lines(
        from size in new (int N, int L)[] { (12, 2), (20, 3), (64, 4), (65, 3), (100, 8), (255, 3), (255, 5), (511, 2) }
        from t in Span(1, 2)
        from code in new IReadCode[] { new Construction1(Window.Uniform(size.L), size.N, t), new BurstCode(Window.Uniform(size.L), size.N, t) }
        select Pin(code));

    [Fact, Trait("Claim", "burst-code"), Trait("Speed", "slow")]
    public Task LongCodewords() => Lines(
        from size in new (int N, int L)[] { (255, 16), (1023, 2), (1023, 4), (4095, 3), (65_535, 3) }
        from t in Span(1, 2)
        from code in new IReadCode[] { new Construction1(Window.Uniform(size.L), size.N, t), Burst.Code(size.N, size.L, t) }
        select Pin(code));

    [Fact, Trait("Claim", "sieve-code")]
    public Task SieveCodewords() => Lines(
        from c in new (int N, int T, int[] Weights)[]
        {
            (16, 2, [1, 1, 1]), (65, 3, [1, 1, 1]), (255, 2, [1, 1, 1]), (30, 4, [1, 1, 1]), (129, 2, [1, 1]), (255, 2, [1, 2]),
            (100, 4, [2, 5, -2]), (127, 1, [0, 1, 0]), (20, 1, [1, 2, 1]), (4095, 1, [1, 1, 1]), (255, 3, [-2, -5, -5, 1, -1, -1]),
        }
        let window = Window.Weighted(c.Weights)
        select $"weights {window}: {Pin(Sieve.Code(window, c.N, c.T)!)}");

    private static string Pin(IReadCode code)
    {
        Word[] messages = [Word.Zeros(code.MessageBits), Word.Of(code.MessageBits, i => (long)i * i / 7)];
        var heading = $"{code.GetType().Name} n = {code.Length}, ℓ = {code.Window.Length}, t = {code.Corrects}, k = {code.MessageBits}";
        return string.Join("\n  ", [heading, .. messages.Select(code.Encode).Select(TextOrHash)]);
    }

    private static string TextOrHash(Word x) =>
        x.Length <= 255 ? $"{x}" : "SHA-256 " + Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes($"{x}")));

    private static SettingsTask Lines(IEnumerable<string> lines) =>
        Verify(string.Join('\n', lines)).UseTypeName("Snapshots");
}
