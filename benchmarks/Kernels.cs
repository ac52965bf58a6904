using BenchmarkDotNet.Attributes;

namespace ReadCodes.Benchmarks;

public class AllPairs
{
    private readonly ReadGraph graph = new(Window.Uniform(3), 15, 2);

    [Benchmark]
    public long Count() => graph.EdgeCount();
}

public class BchDecoding
{
    private readonly BchCode code = new(1023, 4);

    public BchDecoding()
    {
        var random = new Random(1);
        Messages = [.. Enumerable.Range(0, 1000).Select(_ => Word.Random(code.MessageBits, random))];
        int[] FourPlaces() => [.. Enumerable.Range(1, code.Length).OrderBy(_ => random.Next()).Take(4)];
        Noisy = [.. Messages.Select(message => code.Encode(message).Flip(FourPlaces()))];
    }

    public IReadOnlyList<Word> Messages { get; }

    public IReadOnlyList<Word> Noisy { get; }

    [Benchmark]
    public Word[] Decode() => [.. Noisy.Select(word => code.MessageOf(code.Correct(word)!))];
}

/// <summary>Each job at a length and at ten times that length, over several random inputs.</summary>
[MemoryDiagnoser]
public class Scaling
{
    public const int Inputs = 8;

    private static readonly Window Three = Window.Uniform(3);
    private static readonly Dictionary<(string Kind, int N), IReadCode> Codes = [];

    private Func<object>[] calls = [];

    [Params("read", "permute", "clique", "bch encode", "bch decode", "burst encode", "burst decode", "burst encode zeros", "burst decode zeros")]
    public string Job { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var isOnCode = Job.Contains("code", StringComparison.Ordinal);
        calls = new Func<object>[Inputs];
        for (var i = 0; i < Inputs; i++)
        {
            calls[i] = isOnCode ? OnCode(Code(Job.Split(' ')[0], Times * 6_553), random) : OnWord(Word.Random(Times * 100_000, random));
        }
    }

    [Benchmark]
    public int Run() => calls.Count(call => call() is not null);

    private static IReadCode Code(string kind, int n)
    {
        if (!Codes.TryGetValue((kind, n), out var code))
        {
            code = kind == "bch" ? new Construction1(Three, n, 2) : new BurstCode(Three, n, 2);
            Codes[(kind, n)] = code;
        }

        return code;
    }

    // With p = 12 no block is special, so the search for the clique cannot stop early.
    private Func<object> OnWord(Word x) => Job switch
    {
        "read" => () => Three.Read(x),
        "permute" => () => new Permutation(x.Length, 3, 4).Apply(x),
        _ => () => new CliqueCover(x.Length, 3, 12, 2).CliqueOf(x),
    };

    private Func<object> OnCode(IReadCode code, Random random)
    {
        var isZeros = Job.EndsWith("zeros", StringComparison.Ordinal);
        var message = isZeros ? Word.Zeros(code.MessageBits) : Word.Random(code.MessageBits, random);
        var noisy = new SubstitutionChannel(Three).Transmit(code.Encode(message), 2, random);
        Peer.Agree(code.Decode(noisy).Message, message);
        return Job.Contains("encode", StringComparison.Ordinal) ? () => code.Encode(message) : () => code.Decode(noisy);
    }
}
