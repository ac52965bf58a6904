using System.Text.Json;

namespace ReadCodes.Claims;

/// <summary>The fields of a shard file. Users keep these files, so version 1 must stay readable.</summary>
internal sealed record StoredShard(
    string Format,
    int Version,
    string Claim,
    int N,
    IReadOnlyList<int> Weights,
    int P,
    int T,
    int Shard,
    int Shards,
    string Verdict,
    long Words,
    long Tested,
    long Failures,
    string? Counterexample)
{
    public const string OurFormat = "readcodes-sweep";
    public const int OurVersion = 1;

    /// <exception cref="FormatException">A field is missing, or the format is another one.</exception>
    /// <exception cref="JsonException">The text is not JSON of this shape.</exception>
    public static StoredShard Parse(string json)
    {
        // Another version may have other fields, so the version is read first.
        if (Deserialize<Header>(json) is not (OurFormat, OurVersion))
        {
            throw new FormatException($"this release reads {OurFormat} version {OurVersion} only");
        }

        return Deserialize<StoredShard>(json);
    }

    private static TShape Deserialize<TShape>(string json)
    {
        var fields = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json) ?? throw new JsonException();
        foreach (var property in Json.Options.GetTypeInfo(typeof(TShape)).Properties)
        {
            if (!fields.ContainsKey(property.Name))
            {
                throw new FormatException($"it has no \"{property.Name}\"");
            }
        }

        return JsonSerializer.Deserialize<TShape>(json, Json.Options)!;
    }

    private sealed record Header(string Format, int Version);
}
