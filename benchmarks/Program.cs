using System.Text.Json.Nodes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using ReadCodes;
using ReadCodes.Benchmarks;

const string Tool = $"{Peer.Folder}/tool/ReadCodes.Cli";
Dictionary<string, Action> jobs = new()
{
    ["calls"] = LawCalls,
    ["refute"] = Refute.Run,
    ["pairs"] = Pairs,
    ["sweep"] = Sweep,
    ["bch"] = Bch,
    ["scaling"] = Lengths,
    ["optimum"] = Optimum,
};
if (args.Except(jobs.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no job '{unknown}'; use any of {string.Join(", ", jobs.Keys)}.");
    return 2;
}

foreach (var name in args.Length > 0 ? args : [.. jobs.Keys])
{
    jobs[name]();
}

return 0;

static IReadOnlyList<BenchmarkReport> Measure<T>() => BenchmarkRunner.Run<T>(ManualConfig.CreateEmpty().AddLogger(NullLogger.Instance).WithArtifactsPath(Peer.Folder)
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(5).WithIterationCount(11))).Reports;

static double Seconds(BenchmarkReport report) => report.ResultStatistics!.Median / 1e9;

static void LawCalls()
{
    static void Print(string job, IEnumerable<BenchmarkReport> reports, int calls)
    {
        var nanoseconds = reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => Seconds(report) * 1e9 / calls);
        var ours = nanoseconds[nameof(Calls.Ours)];
        var loop = nanoseconds[nameof(Calls.Loop)];
        Console.WriteLine($"calls {job}: ours {ours:F1} ns; the loop {loop:F1} ns; {ours / loop:F3} of its time");
    }

    foreach (var job in Measure<Calls>().GroupBy(report => report.BenchmarkCase.Parameters[nameof(Calls.Job)]))
    {
        Print($"{job.Key}", job, Calls.Count);
    }

    Peer.Agree(new WholeCheck().Ours(), new WholeCheck().Loop());
    Print("a check of all words of length 18", Measure<WholeCheck>(), WholeCheck.Count);
}

static void Pairs()
{
    var ours = Seconds(Measure<AllPairs>()[0]);
    foreach (var (name, program, arguments) in new[]
    {
        ("NumPy, a read to a row", Peer.Python, "benchmarks/peers/pairs.py 15 4 rows"),
        ("NumPy, a read to a column", Peer.Python, "benchmarks/peers/pairs.py 15 4 columns"),
        ("C", $"{Peer.Folder}/pairs", "15 4"),
    })
    {
        var peer = Peer.Timed(program, arguments);
        Peer.Agree(new AllPairs().Count(), peer.Answer);
        Console.WriteLine($"pairs: ours {ours:F3} s; {name} {peer.Seconds:F3} s; {peer.Seconds / ours:F1}×");
    }
}

// The whole tool is timed here, start-up included, since cores and memory belong to the process.
static void Sweep()
{
    static (long Failures, double Seconds, int Megabytes) Ours(int n, string weights, int threads) => Enumerable.Range(0, 3).Select(_ =>
    {
        var run = Peer.Run("/usr/bin/time", $"-f %M {Tool} sweep theorem-2 -n {n} --weights {weights} -p 2 -t 2 --threads {threads} --json");
        return (Failures: (long)JsonNode.Parse(run.Out)!["failures"]!, run.Seconds, int.Parse(run.Error.Trim().Split('\n')[^1]) / 1024);
    }).MinBy(run => run.Seconds);

    // The paper's window has no failure to count, so the two sides must also agree on one that has.
    Peer.Agree(Ours(20, "1,2,1", 1).Failures, Peer.Timed(Peer.Python, "benchmarks/peers/sweep.py 20 1,2,1").Answer);
    var peer = Peer.Timed(Peer.Python, "benchmarks/peers/sweep.py 26 1,1,1");
    Peer.Agree(Ours(26, "1,1,1", 1).Failures, peer.Answer);
    foreach (var n in new[] { 30, 34 })
    {
        var (one, two) = (Ours(n, "1,1,1", 1), Ours(n, "1,1,1", 2));
        var (ours, theirs) = (one.Seconds * 1e9 / (1L << n), peer.Seconds * 1e9 / (1 << 26));
        Console.WriteLine($"sweep n = {n}: ours {one.Seconds:F2} s, {ours:F2} ns a word; NumPy {theirs:F1} ns; {theirs / ours:F1}×; two threads {one.Seconds / two.Seconds:F2}× more; {two.Megabytes} MB");
    }
}

static void Bch()
{
    var (ours, inputs) = (Seconds(Measure<BchDecoding>()[0]), new BchDecoding());
    File.WriteAllLines($"{Peer.Folder}/noisy.txt", inputs.Noisy.Select(word => $"{word}"));
    var peer = Peer.Timed($"{Peer.Folder}/bch", $"{Peer.Folder}/noisy.txt {Peer.Folder}/decoded.txt");
    Peer.Agree(true, inputs.Decode().SequenceEqual(inputs.Messages) && WordList.Load($"{Peer.Folder}/decoded.txt").Words.SequenceEqual(inputs.Messages));
    Console.WriteLine($"bch: ours {ours * 1e6 / peer.Answer:F2} µs a word; IT++ {peer.Seconds * 1e6 / peer.Answer:F0} µs; {peer.Seconds / ours:F0}×");
}

static void Lengths()
{
    static double Bytes(BenchmarkReport report) => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value;
    foreach (var job in Measure<Scaling>().GroupBy(report => report.BenchmarkCase.Parameters["Job"]))
    {
        var (shorter, longer) = (job.MinBy(Bytes)!, job.MaxBy(Bytes)!);
        Console.WriteLine($"scaling {job.Key}: {Seconds(longer) * 1e3 / 8:F2} ms; {Seconds(longer) / Seconds(shorter):F1}× the time, {Bytes(longer) / Bytes(shorter):F1}× the memory");
    }
}

static void Optimum()
{
    foreach (var (l, t, n) in new[] { (2, 2, 8), (2, 1, 9), (2, 1, 10), (2, 1, 11), (2, 1, 12), (3, 1, 9), (3, 1, 10), (3, 1, 12), (3, 3, 9) })
    {
        var cell = $"optimum -n {n} --window {l} -t {t} --json --seconds";
        Peer.Run(Tool, $"{cell} 0 --dimacs {Peer.Folder}/graph.clq");
        var (ours, peer) = (Peer.Run(Tool, $"{cell} 60"), Peer.Run("timeout", $"60 cliquer -q -q -u {Peer.Folder}/graph.clq"));
        var (lower, upper) = ((int)JsonNode.Parse(ours.Out)!["lower"]!, (int)JsonNode.Parse(ours.Out)!["upper"]!);
        int? size = peer.Out.StartsWith("size=", StringComparison.Ordinal) ? int.Parse(peer.Out.Split('=', ',')[1]) : null;
        Peer.Agree(true, size is null ? peer.Seconds >= 60 : lower <= size && size <= upper);
        Console.WriteLine($"optimum ℓ = {l}, t = {t}, n = {n}: ours {lower} to {upper} in {ours.Seconds:F1} s; cliquer {(size is null ? "no answer" : size)} in {peer.Seconds:F1} s");
    }
}
