using System.CommandLine;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

/// <summary>A command whose answer is the result of a sweep.</summary>
internal abstract class SweepResultVerb(string name, string help) : Verb(name, help)
{
    protected Option<string> Output { get; } = Options.Text("--output", "FILE", "Also write the JSON to this file, whole or not at all.");

    protected static int Print(Call call, SweepResult result)
    {
        // One shard may well hold no word that meets the hypotheses. Only for the whole run is that a negative answer.
        var isEmptyShard = result.Verdict == Verdict.Inconclusive && result.Shards > 1;
        return call.PrintEither(result.ToString(), result.ToJson(), positive: result.Verdict == Verdict.Holds || isEmptyShard);
    }

    protected int SaveAndPrint(Call call, SweepResult result)
    {
        if (call.Get(Output) is { } path)
        {
            AtomicFile.Write(path, writer => writer.WriteLine(result.ToJson()));
        }

        return Print(call, result);
    }
}

internal sealed class SweepVerb() : SweepResultVerb("sweep", "Run one claim on every word of one length.")
{
    private readonly Argument<string> id = Options.One("ID", "The claim.");
    private readonly Option<int?> length = Options.N(Limits.SweepLength);
    private readonly ChannelOptions channel = new();
    private readonly Option<int?> pairs = Options.P(Limits.SweepLength);
    private readonly Option<int?> errors = Options.T(1, Limits.SweepLength);
    private readonly Option<(int, int)?> part = Options.Parsed("--shard", "I/K", "Do part I of K, counting from 1.", ParseShard);
    private readonly Option<int?> threads = Options.Integer("--threads", "J", "The default is all cores.", 1, 4096);
    private readonly Option<bool> resume = Options.Flag("--resume", "Do nothing if the output file already holds this shard.");

    protected override Symbol[] Accepts => [id, length, .. channel.Symbols, pairs, errors, part, threads, Output, resume];

    protected override int Run(Call call)
    {
        var job = new SweepJob(call.Get(id), call.Required(length), channel.Required(call), call.Get(pairs), call.Required(errors));
        var (shard, shards) = call.Get(part) ?? (1, 1);
        if (call.Get(resume) && File.Exists(call.Required(Output)))
        {
            return Print(call, Finished(call.Required(Output), job, shard, shards));
        }

        AtomicFile.RequireWritable(call.Get(Output));
        void Show(long done, long all) => call.Terminal.Progress(everySeconds: 2, soFar =>
        {
            var secondsLeft = soFar.TotalSeconds * (all - done) / done;
            return $"{100.0 * done / all,5:F1}% of {all} words, about {Duration(secondsLeft)} left";
        });
        return SaveAndPrint(call, job.Run(shard, shards, call.Get(threads) ?? Environment.ProcessorCount, Show));
    }

    private static (int, int)? ParseShard(string text)
    {
        if (text.Split('/') is [var i, var k] && int.TryParse(i, out var shard) && int.TryParse(k, out var shards))
        {
            return (shard, shards);
        }

        throw new FormatException($"--shard is {Notation.Quote(text)}; write it as I/K, such as 3/8.");
    }

    private static SweepResult Finished(string path, SweepJob job, int shard, int shards)
    {
        var done = SweepResult.Load(path);
        return done.Job == job && done.Shard == shard && done.Shards == shards
            ? done
            : throw new ArgumentException($"{path} holds shard {done.Shard}/{done.Shards} of {done.Job}; move it away or choose another output.");
    }

    private static string Duration(double seconds) => seconds switch
    {
        < 120 => $"{seconds:F0} s",
        < 7200 => $"{seconds / 60:F0} min",
        _ => $"{seconds / 3600:F0} h",
    };
}

internal sealed class MergeVerb() : SweepResultVerb("merge", "Join the JSON of all shards into the result of the whole run.")
{
    private readonly Argument<string[]> files = Options.Many("FILE", "The shard files, in any order.", ArgumentArity.OneOrMore);

    protected override Symbol[] Accepts => [files, Output];

    protected override int Run(Call call)
    {
        var parts = call.Get(files).Select(path => (path, SweepResult.Load(path))).ToList();
        return SaveAndPrint(call, SweepResult.Merge(parts));
    }
}
