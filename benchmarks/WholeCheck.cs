namespace ReadCodes.Benchmarks;

/// <summary>One law on all words of length 18: under the checker, and as a plain loop. Each counts the words that pass.</summary>
internal static class WholeCheck
{
    private const int N = 18, Count = 1 << N;

    private static readonly int[] Weights = [1, 1, 1];
    private static readonly Window Window = Window.Uniform(3);

    public static void Run()
    {
        var (ours, loop) = Race.Run(Ours, Loop);
        Console.WriteLine($"check: ours {ours * 1e9 / Count:F0} ns a word; the loop {loop * 1e9 / Count:F0} ns; {ours / loop:F2} of its time");
    }

    private static long Ours() => Claim
        .Named("reverse", "No word is at read distance 1 from its reverse.")
        .ForAll(Domain.WordsOfLength(N))
        .Within(Count, 0)
        .Holds(x => Window.Distance(x, x.Reverse()) != 1)
        .Assert()
        .Cases;

    private static long Loop()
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

            passed += PlainLoops.Distance(Weights, x, y) != 1 ? 1 : 0;
        }

        return passed;
    }
}
