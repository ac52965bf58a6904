using System.CommandLine;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

/// <summary>A command whose answer is the result of a sweep.</summary>
internal abstract class SweepResultVerb(string name, string help) : Verb(name, help)
{
    protected ShardOptions Shards { get; } = new();

    protected static int Print(Call call, SweepResult result)
    {
        // One shard may well hold no word that meets the hypotheses. Only for the whole run is that a negative answer.
        var isEmptyShard = result.Verdict == Verdict.Inconclusive && result.Shards > 1;
        return call.PrintEither(result.ToString(), result.ToJson(), positive: result.Verdict == Verdict.Holds || isEmptyShard);
    }

    protected int SaveAndPrint(Call call, SweepResult result)
    {
        Shards.Save(call, result.ToJson());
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
    private readonly Option<int?> threads = Options.Integer("--threads", "J", "The default is all cores.", 1, 4096);

    protected override Symbol[] Accepts => [id, length, .. channel.Symbols, pairs, errors, threads, .. Shards.Symbols];

    protected override int Run(Call call)
    {
        var job = new SweepJob(call.Get(id), call.Required(length), channel.Required(call), call.Get(pairs), call.Required(errors));
        var (shard, shards) = Shards.Part(call);
        if (Shards.FinishedFile(call) is { } path)
        {
            return Print(call, Finished(path, job, shard, shards));
        }

        void Show(long done, long all) => call.Terminal.Progress(everySeconds: 2, soFar =>
        {
            var secondsLeft = soFar.TotalSeconds * (all - done) / done;
            return $"{100.0 * done / all,5:F1}% of {all} words, about {Duration(secondsLeft)} left";
        });
        return SaveAndPrint(call, job.Run(shard, shards, call.Get(threads) ?? Environment.ProcessorCount, Show));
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
    private readonly Argument<string[]> files =
        Options.Many("FILE", "The shard files, in any order, or a folder that holds them as *.json.", ArgumentArity.OneOrMore);

    protected override Symbol[] Accepts => [files, Shards.Output];

    protected override int Run(Call call)
    {
        var paths = call.Get(files).SelectMany(path => Directory.Exists(path) ? FilesIn(path, call.Get(Shards.Output)) : [path]).ToList();
        var areOfAProgram = paths.ToLookup(path => ShardFile.Load(path, ShardFile.FormatOf) == ClaimShard.OurFormat);
        if (areOfAProgram.Count > 1)
        {
            throw new ArgumentException(
                $"{areOfAProgram[true].First()} is from a program, and {areOfAProgram[false].First()} is not; merge one run at a time.");
        }

        if (areOfAProgram.Contains(false))
        {
            return SaveAndPrint(call, SweepResult.Merge(paths.ConvertAll(path => (path, SweepResult.Load(path)))));
        }

        var whole = ClaimShard.Merge(paths.ConvertAll(path => (path, ShardFile.Load(path, ClaimShard.Parse))));
        Shards.Save(call, Json.Write(whole));
        return call.Print($"{whole}", whole, whole.IsPositive);
    }

    // Hidden files are left out, as a shell would, and so is the output of an earlier merge.
    private static List<string> FilesIn(string folder, string? output)
    {
        var outputPath = string.IsNullOrEmpty(output) ? null : Path.GetFullPath(output);
        var found = Directory.EnumerateFiles(folder, "*.json", new EnumerationOptions { IgnoreInaccessible = false });
        var paths = found.Where(path => Path.GetFullPath(path) != outputPath).Order(StringComparer.Ordinal).ToList();
        return paths.Count > 0 ? paths : throw new IOException($"{folder} holds no .json file; give the folder of the shards.");
    }
}
