using BenchmarkDotNet.Attributes;

namespace ReadCodes.Benchmarks;

/// <summary>The calls that laws make, each beside a plain loop over byte arrays, on the same random words.</summary>
public class Calls
{
    /// <summary>Each benchmark makes this many calls, on different words, so that no branch is learnt by heart.</summary>
    public const int Count = 64;

    private Func<long> ours = () => 0;
    private Func<long> loop = () => 0;

    [Params(
        "Distance 16 1,1,1",
        "Distance 3000 1,1,1",
        "Distance 16 2,5,5,-1,1,1",
        "Distance 3000 2,5,5,-1,1,1",
        "Distance 3000 9,-7,8,3,-6,5",
        "Read 16 1,1,1",
        "Read 3000 1,1,1",
        "Read 3000 2,5,5,-1,1,1",
        "Reverse 16",
        "Reverse 3000",
        "Complement 16",
        "Complement 3000",
        "Weight 16",
        "Weight 3000",
        "DistanceTo 16",
        "DistanceTo 3000",
        "Concat 16",
        "Concat 3000")]
    public string Job { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var parts = Job.Split(' ');
        var n = int.Parse(parts[1]);
        int[] weights = parts.Length > 2 ? [.. parts[2].Split(',').Select(int.Parse)] : [1];
        var window = Window.Weighted(weights);
        var random = new Random(1);
        Word[] words = [.. Enumerable.Range(0, Count + 1).Select(_ => Word.Random(n, random))];
        byte[][] arrays = [.. words.Select(PlainLoops.Bytes)];

        // A call that makes a word or a read is summed up by its second place.
        (Func<Word, Word, long> Ours, Func<byte[], byte[], long> Loop) call = parts[0] switch
        {
            "Distance" => ((x, y) => window.Distance(x, y), (x, y) => PlainLoops.Distance(weights, x, y)),
            "Read" => ((x, _) => window.Read(x)[2], (x, _) => PlainLoops.Read(weights, x)[1]),
            "Reverse" => ((x, _) => x.Reverse()[2], (x, _) => PlainLoops.Reverse(x)[1]),
            "Complement" => ((x, _) => x.Complement()[2], (x, _) => PlainLoops.Complement(x)[1]),
            "Weight" => ((x, _) => x.Weight, (x, _) => PlainLoops.Weight(x)),
            "DistanceTo" => ((x, y) => x.DistanceTo(y), (x, y) => PlainLoops.Hamming(x, y)),
            _ => ((x, y) => Word.Concat(x, y)[2], (x, y) => PlainLoops.Concat(x, y)[1]),
        };
        ours = () => Sum(words, call.Ours);
        loop = () => Sum(arrays, call.Loop);
        Peer.Agree(ours(), loop());
    }

    [Benchmark]
    public long Ours() => ours();

    [Benchmark]
    public long Loop() => loop();

    private static long Sum<T>(T[] words, Func<T, T, long> call)
    {
        var sum = 0L;
        for (var k = 0; k < Count; k++)
        {
            sum += call(words[k], words[k + 1]);
        }

        return sum;
    }
}
