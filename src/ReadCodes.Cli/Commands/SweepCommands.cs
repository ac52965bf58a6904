using System.CommandLine;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

internal static class SweepCommands
{
    private static Option<string> Output => Options.Value("--output", "FILE", "Also write the JSON to this file, whole or not at all.");

    public static Verb Sweep() => new("sweep", "Run one claim on every word of one length.",
        [
            Options.One("ID", "The claim."), Options.N, .. Options.Channel, Options.P, Options.T, Options.Value("--shard", "I/K", "Do part I of K, counting from 1."),
            Options.Value("--threads", "J", "The default is all cores."), Output, Options.Flag("--resume", "Do nothing if the output file already holds this shard."),
        ],
        call =>
        {
            int? p = call.Text("-p") is null ? null : call.Integer("-p", 1, SweepJob.MaxLength);
            var job = new SweepJob(call.Required("ID"), call.Integer("-n", 1, SweepJob.MaxLength), call.Channel, p, call.Integer("-t", 1, SweepJob.MaxLength));
            var (shard, shards) = (call.Text("--shard") ?? "1/1").Split('/') is [var i, var k] && int.TryParse(i, out var part) && int.TryParse(k, out var parts)
                ? (part, parts)
                : throw new FormatException($"--shard is {Notation.Quote(call.Required("--shard"))}; write it as I/K, such as 3/8.");
            var threads = call.Integer("--threads", 1, 4096, otherwise: Environment.ProcessorCount);
            if (call.Flag("--resume") && call.Required("--output") is var path && File.Exists(path))
            {
                var done = SweepResult.Load(path);
                return (done.Job, done.Shard, done.Shards) == (job, shard, shards)
                    ? Print(call, done)
                    : throw new ArgumentException($"{path} holds shard {done.Shard}/{done.Shards} of {done.Job}; move it away or choose another output.");
            }

            AtomicFile.RequireWritable(call.Text("--output"));
            return Save(call, Claims.Sweep.Run(job, shard, shards, threads, (words, all) =>
                call.Terminal.Progress(2, time => $"{100.0 * words / all,5:F1}% of {all} words, about {Duration(time.TotalSeconds * (all - words) / words)} left")));
        });

    public static Verb Merge() => new("merge", "Join the JSON of all shards into the result of the whole run.",
        [Options.Many("FILE", "The shard files, in any order.", ArgumentArity.OneOrMore), Output],
        call => Save(call, SweepResult.Merge([.. call.Texts("FILE").Select(path => (path, SweepResult.Load(path)))])));

    private static string Duration(double seconds) => seconds < 120 ? $"{seconds:F0} s" : seconds < 7200 ? $"{seconds / 60:F0} min" : $"{seconds / 3600:F0} h";

    private static int Save(Call call, SweepResult result)
    {
        if (call.Text("--output") is { } path)
        {
            AtomicFile.Write(path, writer => writer.WriteLine(Call.ToJson(result.ToJson())));
        }

        return Print(call, result);
    }

    // One shard may well hold no word that meets the hypotheses. Only for the whole run is that a negative answer.
    private static int Print(Call call, SweepResult result) =>
        call.Print(result, result.ToJson(), result.Verdict == Verdict.Holds || (result.Verdict == Verdict.Inconclusive && result.Shards > 1));
}
