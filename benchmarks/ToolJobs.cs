using System.Text.Json.Nodes;

namespace ReadCodes.Benchmarks;

/// <summary>The jobs that time the whole tool, start-up included, since cores and memory belong to the process.</summary>
internal static class ToolJobs
{
    private const string Tool = $"{Peer.Folder}/tool/ReadCodes.Cli";
    private const string Graph = $"{Peer.Folder}/graph.clq";

    private static readonly (int L, int T, int N)[] Cells =
        [(2, 2, 8), (2, 1, 9), (2, 1, 10), (2, 1, 11), (2, 1, 12), (3, 1, 9), (3, 1, 10), (3, 1, 12), (3, 3, 9)];

    public static void Sweep()
    {
        // The paper's window has no failure to count, so the two sides must also agree on one that has.
        var weighted = Peer.Timed(Peer.Python, "benchmarks/peers/sweep.py 20 1,2,1");
        Peer.Agree(SweepOnce(20, "1,2,1", threads: 1).Failures, weighted.Answer);

        var peer = Peer.Timed(Peer.Python, "benchmarks/peers/sweep.py 26 1,1,1");
        Peer.Agree(SweepOnce(26, "1,1,1", threads: 1).Failures, peer.Answer);
        var theirs = peer.Seconds * 1e9 / (1 << 26);

        foreach (var n in new[] { 30, 34 })
        {
            var one = BestOfThree(n, threads: 1);
            var two = BestOfThree(n, threads: 2);
            var ours = one.Seconds * 1e9 / (1L << n);
            Console.Write($"sweep n = {n}: ours {one.Seconds:F2} s, {ours:F2} ns a word; NumPy {theirs:F1} ns; {theirs / ours:F1}×; ");
            Console.WriteLine($"two threads {one.Seconds / two.Seconds:F2}× more; {two.Megabytes} MB");
        }
    }

    public static void Optimum()
    {
        foreach (var (l, t, n) in Cells)
        {
            var command = $"optimum -n {n} --window {l} -t {t} --json";
            Peer.Run(Tool, $"{command} --seconds 0 --dimacs {Graph}");

            var ours = Peer.Run(Tool, $"{command} --seconds 60");
            var range = JsonNode.Parse(ours.Out)!;
            var lower = (int)range["lower"]!;
            var upper = (int)range["upper"]!;

            var peer = Peer.Run("timeout", $"60 cliquer -q -q -u {Graph}");
            int? size = peer.Out.StartsWith("size=", StringComparison.Ordinal) ? int.Parse(peer.Out.Split('=', ',')[1]) : null;
            Peer.Agree(true, size is null ? peer.Seconds >= 60 : lower <= size && size <= upper);

            Console.Write($"optimum ℓ = {l}, t = {t}, n = {n}: ours {lower} to {upper} in {ours.Seconds:F1} s; ");
            Console.WriteLine($"cliquer {(size is null ? "no answer" : size)} in {peer.Seconds:F1} s");
        }
    }

    private static Swept BestOfThree(int n, int threads) =>
        Enumerable.Range(0, 3).Select(_ => SweepOnce(n, "1,1,1", threads)).MinBy(run => run.Seconds)!;

    private static Swept SweepOnce(int n, string weights, int threads)
    {
        var run = Peer.Run("/usr/bin/time", $"-f %M {Tool} sweep theorem-2 -n {n} --weights {weights} -p 2 -t 2 --threads {threads} --json");
        var failures = (long)JsonNode.Parse(run.Out)!["failures"]!;
        var kilobytes = int.Parse(run.Error.Trim().Split('\n')[^1]);
        return new Swept(failures, run.Seconds, kilobytes / 1024);
    }

    private sealed record Swept(long Failures, double Seconds, int Megabytes);
}
