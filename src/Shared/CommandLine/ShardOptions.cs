using System.CommandLine;

namespace ReadCodes;

/// <summary>The options of a run that is done in parts: <c>--shard</c>, <c>--output</c> and <c>--resume</c>.</summary>
internal sealed class ShardOptions
{
    private readonly Option<(int, int)?> part = Options.Parsed("--shard", "I/K", "Do part I of K, counting from 1.", ParseShard);
    private readonly Option<bool> resume = Options.Flag("--resume", "Do nothing if the output file already holds this shard.");

    public Option<string> Output { get; } = Options.Text("--output", "FILE", "Also write the JSON to this file, whole or not at all.");

    public Symbol[] Symbols => [part, Output, resume];

    public bool AreGiven(Call call) => call.Get(part) is not null || call.Get(Output) is not null || call.Get(resume);

    public (int Shard, int Shards) Part(Call call) => call.Get(part) ?? (1, 1);

    /// <summary>The output file, if it is to be taken in place of a run. Otherwise this makes sure that it can be written.</summary>
    public string? FinishedFile(Call call)
    {
        if (call.Get(resume) && File.Exists(call.Required(Output)))
        {
            return call.Required(Output);
        }

        AtomicFile.RequireWritable(call.Get(Output));
        return null;
    }

    public void Save(Call call, string json)
    {
        if (call.Get(Output) is { } path)
        {
            AtomicFile.Write(path, writer => writer.WriteLine(json));
        }
    }

    private static (int, int)? ParseShard(string text)
    {
        if (text.Split('/') is [var i, var k] && int.TryParse(i, out var shard) && int.TryParse(k, out var shards))
        {
            return (shard, shards);
        }

        throw new FormatException($"--shard is {Notation.Quote(text)}; write it as I/K, such as 3/8.");
    }
}
