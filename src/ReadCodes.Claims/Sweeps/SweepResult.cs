using System.Text.Json;
using System.Text.Json.Nodes;

namespace ReadCodes.Claims;

/// <summary>The result of one shard, or of a whole run, which is shard 1 of 1. Its JSON is the stored shard format.</summary>
internal sealed record SweepResult(SweepJob Job, int Shard, int Shards, Tally Tally)
{
    private const string Format = "readcodes-sweep";
    private const int Version = 1;

    public Verdict Verdict => Tally.Failures > 0 ? Verdict.Refuted : Tally.Tested > 0 ? Verdict.Holds : Verdict.Inconclusive;

    private Word? Smallest => Tally.First is { } rank ? Word.FromRank(Job.N, rank) : null;

    public static SweepResult Load(string path)
    {
        using var stream = TextInput.Open(path, 1 << 16);
        return Read(stream, path);
    }

    public static SweepResult Read(Stream stream, string source)
    {
        try
        {
            var json = JsonSerializer.Deserialize<JsonElement>(string.Join('\n', TextInput.Lines(stream, source).Select(line => line.Text)));
            JsonElement Field(string name) => json.TryGetProperty(name, out var field) ? field : throw new FormatException($"it has no \"{name}\"");
            if (Field("format").GetString() != Format || Field("version").GetInt32() != Version)
            {
                throw new FormatException($"this release reads {Format} version {Version} only");
            }

            var window = Window.Weighted(Field("weights").EnumerateArray().Select(weight => weight.GetInt32()));
            var job = new SweepJob(Field("claim").GetString() ?? "", Field("n").GetInt32(), window, Field("p").GetInt32(), Field("t").GetInt32());
            var first = Field("counterexample").GetString() is { } text ? Word.Parse(text) : null;
            Require.Length(first?.Length ?? job.N, job.N, "counterexample");
            var tally = new Tally(Field("words").GetInt64(), Field("tested").GetInt64(), Field("failures").GetInt64(), (long?)first?.Rank());
            var result = new SweepResult(job, Field("shard").GetInt32(), Field("shards").GetInt32(), tally);
            return result.AddsUp() && Field("verdict").GetString() == Report.Name(result.Verdict) ? result : throw new FormatException("its counts, verdict and counterexample do not fit together");
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException or InvalidOperationException)
        {
            var cause = error is JsonException or InvalidOperationException ? "it is cut off, or not the JSON of a sweep" : error.Message.TrimEnd('.');
            throw new FormatException($"{source} is no complete shard: {cause}. Run that shard again with --output.");
        }
    }

    /// <summary>The result of the whole run, exactly as an unsharded run gives it.</summary>
    public static SweepResult Merge(IReadOnlyList<(string Source, SweepResult Result)> parts)
    {
        var (firstSource, first) = parts[0];
        Dictionary<int, string> sources = [];
        foreach (var (source, part) in parts)
        {
            if (part.Job != first.Job || part.Shards != first.Shards)
            {
                throw new ArgumentException($"{source} ({part.Job}, {part.Shards} shards) does not match {firstSource} ({first.Job}, {first.Shards} shards); merge one run at a time.");
            }

            if (!sources.TryAdd(part.Shard, source))
            {
                throw new ArgumentException($"{source} repeats shard {part.Shard}/{part.Shards} of {sources[part.Shard]}; give each shard once.");
            }
        }

        var missing = Enumerable.Range(1, first.Shards).Except(sources.Keys).Select(shard => $"{shard}/{first.Shards}").ToList();
        return missing.Count == 0
            ? new SweepResult(first.Job, 1, 1, parts.Aggregate(default(Tally), (sum, part) => sum + part.Result.Tally))
            : throw new ArgumentException($"Missing shard {string.Join(", ", missing.Take(10))}{(missing.Count > 10 ? $" and {missing.Count - 10} more" : "")}; run what is missing and merge again.");
    }

    public JsonObject ToJson() => new()
    {
        ["format"] = Format,
        ["version"] = Version,
        ["claim"] = Job.Id,
        ["n"] = Job.N,
        ["weights"] = new JsonArray([.. Job.Window.Weights.Select(weight => (JsonNode)weight)]),
        ["p"] = Job.P,
        ["t"] = Job.T,
        ["shard"] = Shard,
        ["shards"] = Shards,
        ["verdict"] = Report.Name(Verdict),
        ["words"] = Tally.Words,
        ["tested"] = Tally.Tested,
        ["failures"] = Tally.Failures,
        ["counterexample"] = Smallest?.ToString(),
    };

    public override string ToString()
    {
        var shard = Shards > 1 ? $", shard {Shard}/{Shards}" : "";
        var summary = $"{Job}{shard}: {Report.Name(Verdict)}\n{Counts()}";
        return Smallest is { } x ? $"{summary}\nsmallest: {x}\n{Sides.All(Job.Outcomes(x), outcome => outcome)}" : summary;
    }

    private string Counts()
    {
        var counts = $"{Tally.Words} words, {Tally.Tested} meet the hypotheses, {Tally.Failures} fail";
        return Job.WordsWithAMate switch
        {
            null => counts,
            0 => $"{Tally.Words} words, but no word has a second one in its clique, so no distance was tested; "
                + "a clique has two words only if p ≥ 2, ℓ ≥ 2 and n ≥ pℓ",
            var mated => $"{counts}\n{mated} words{(Shards > 1 ? " of the whole run" : "")} have a second one in their clique",
        };
    }

    private bool AddsUp()
    {
        var (from, to) = Sweep.Range(Job.N, Shard, Shards);
        return Tally.Words == to - from && Tally.Tested <= Tally.Words && Tally.Failures <= Tally.Tested
            && (Tally.First is { } first ? Tally.Failures > 0 && first >= from && first < to : Tally.Failures == 0);
    }
}
