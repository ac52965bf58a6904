using BenchmarkDotNet.Attributes;

namespace ReadCodes.Benchmarks;

/// <summary>One law on all words of length 18: under the checker, and as a plain loop. Each counts the words that pass.</summary>
public class WholeCheck
{
    public const int Count = 1 << N;

    private const int N = 18;

    private readonly int[] weights = [1, 1, 1];
    private readonly Window window = Window.Uniform(3);

    [Benchmark]
    public long Ours() => Claim
        .Named("reverse", "No word is at read distance 1 from its reverse.")
        .ForAll(Domain.WordsOfLength(N))
        .Within(Count, 0)
        .Holds(x => window.Distance(x, x.Reverse()) != 1)
        .Assert()
        .Cases;

    [Benchmark]
    public long Loop()
    {
        var x = new byte[N];
        var y = new byte[N];
        var passed = 0;
        for (var rank = 0; rank < Count; rank++)
        {
            for (var i = 0; i < N; i++)
            {
                x[i] = (byte)((rank >> (N - 1 - i)) & 1);
                y[N - 1 - i] = x[i];
            }

            passed += PlainLoops.Distance(weights, x, y) != 1 ? 1 : 0;
        }

        return passed;
    }
}
