using System.Collections.Immutable;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace ReadCodes.Benchmarks;

/// <summary>The jobs that time calls of the library.</summary>
internal static class Jobs
{
    public static void LawCalls()
    {
        foreach (var job in Measure<Calls>().GroupBy(JobName))
        {
            PrintCalls(job.Key, job, Calls.Count);
        }
    }

    public static void Pairs()
    {
        var ours = Seconds(Measure<AllPairs>()[0]);
        void Compare(string name, string program, string arguments)
        {
            var peer = Peer.Timed(program, arguments);
            Peer.Agree(new AllPairs().Count(), peer.Answer);
            Console.WriteLine($"pairs: ours {ours:F3} s; {name} {peer.Seconds:F3} s; {peer.Seconds / ours:F1}×");
        }

        Compare("NumPy, a read to a row", Peer.Python, "benchmarks/peers/pairs.py 15 4 rows");
        Compare("NumPy, a read to a column", Peer.Python, "benchmarks/peers/pairs.py 15 4 columns");
        Compare("C", $"{Peer.Folder}/pairs", "15 4");
    }

    public static void Bch()
    {
        const string Noisy = $"{Peer.Folder}/noisy.txt";
        const string Decoded = $"{Peer.Folder}/decoded.txt";
        var ours = Seconds(Measure<BchDecoding>()[0]);
        var inputs = new BchDecoding();
        File.WriteAllLines(Noisy, inputs.Noisy.Select(word => $"{word}"));
        var (words, theirs) = Peer.Timed($"{Peer.Folder}/bch", $"{Noisy} {Decoded}");
        Peer.Agree(true, inputs.Decode().SequenceEqual(inputs.Messages));
        Peer.Agree(true, WordList.Load(Decoded).Words.SequenceEqual(inputs.Messages));
        Console.WriteLine($"bch: ours {ours * 1e6 / words:F2} µs a word; IT++ {theirs * 1e6 / words:F0} µs; {theirs / ours:F0}×");
    }

    public static void Lengths()
    {
        foreach (var job in Measure<Scaling>().GroupBy(JobName))
        {
            var shorter = job.MinBy(Bytes)!;
            var longer = job.MaxBy(Bytes)!;
            var milliseconds = Seconds(longer) * 1e3 / Scaling.Inputs;
            var time = Seconds(longer) / Seconds(shorter);
            var memory = Bytes(longer) / Bytes(shorter);
            Console.WriteLine($"scaling {job.Key}: {milliseconds:F2} ms; {time:F1}× the time, {memory:F1}× the memory");
        }
    }

    private static void PrintCalls(string job, IEnumerable<BenchmarkReport> reports, int calls)
    {
        var secondsOf = reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, Seconds);
        var ours = secondsOf[nameof(Calls.Ours)] * 1e9 / calls;
        var loop = secondsOf[nameof(Calls.Loop)] * 1e9 / calls;
        Console.WriteLine($"calls {job}: ours {ours:F1} ns; the loop {loop:F1} ns; {ours / loop:F3} of its time");
    }

    private static ImmutableArray<BenchmarkReport> Measure<T>()
    {
        var job = Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithWarmupCount(5)
            .WithIterationCount(11);
        var config = ManualConfig.CreateEmpty().AddLogger(NullLogger.Instance).WithArtifactsPath(Peer.Folder).AddJob(job);
        return BenchmarkRunner.Run<T>(config).Reports;
    }

    private static string JobName(BenchmarkReport report) => $"{report.BenchmarkCase.Parameters["Job"]}";

    private static double Seconds(BenchmarkReport report) => report.ResultStatistics!.Median / 1e9;

    private static double Bytes(BenchmarkReport report) => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value;
}
