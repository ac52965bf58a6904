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
        Noisy = [.. Messages.Select(message => code.Encode(message).Flip([.. Enumerable.Range(1, 1023).OrderBy(_ => random.Next()).Take(4)]))];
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
    private static readonly Dictionary<(string, int), IReadCode> Codes = [];

    private Func<object>[] calls = [];

    [Params("read", "permute", "clique", "bch encode", "bch decode", "burst encode", "burst decode", "burst encode zeros", "burst decode zeros")]
    public string Job { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var (window, random, words) = (Window.Uniform(3), new Random(1), Job.Split(' '));
        var n = Times * (words.Length == 1 ? 100_000 : 6_553);
        calls = [.. Enumerable.Range(0, 8).Select(_ => words.Length == 1 ? OnWord(Word.Random(n, random)) : OnCode(Code(words[0], n)))];

        // With p = 12 no block is special, so the search for the clique cannot stop early.
        Func<object> OnWord(Word x) => Job switch
        {
            "read" => () => window.Read(x),
            "permute" => () => new Permutation(n, 3, 4).Apply(x),
            _ => () => new CliqueCover(n, 3, 12, 2).CliqueOf(x),
        };

        Func<object> OnCode(IReadCode code)
        {
            var message = words.Length == 3 ? Word.Zeros(code.MessageBits) : Word.Random(code.MessageBits, random);
            var noisy = new SubstitutionChannel(window).Transmit(code.Encode(message), 2, random);
            Peer.Agree(code.Decode(noisy).Message, message);
            return words[1] == "encode" ? () => code.Encode(message) : () => code.Decode(noisy);
        }
    }

    [Benchmark]
    public int Run() => calls.Count(call => call() is not null);

    private static IReadCode Code(string kind, int n) => Codes.TryGetValue((kind, n), out var code) ? code
        : Codes[(kind, n)] = kind == "bch" ? new Construction1(Window.Uniform(3), n, 2) : new BurstCode(Window.Uniform(3), n, 2);
}
