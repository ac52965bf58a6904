using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace ReadCodes.Claims;

/// <summary>The result of one part of a run, in either of the two stored formats. It prints as its text.</summary>
internal interface IShard
{
    /// <summary>What all shards of one run have in common.</summary>
    string JobName { get; }

    int Shard { get; }

    int Shards { get; }

    /// <summary>One shard may well hold no case to test. Only for the whole run is that a negative answer.</summary>
    bool IsPositive { get; }

    string ToJson();
}

/// <summary>How shards are read, and which sets of them make a whole run.</summary>
internal static partial class ShardFile
{
    private const int MostBytes = 1 << 25, MostShards = 100_000, MostMissingNamed = 10;

    // Tools that hold all numbers as doubles write 14 back as 14.0.
    private static readonly JsonSerializerOptions Lenient = new(Json.Options)
    {
        Converters = { new WholeNumber<int>(), new WholeNumber<long>() },
    };

    public static void RequireShard(int shard, int shards)
    {
        Require.InRange(shards, 1, MostShards, "The number of shards");
        Require.InRange(shard, 1, shards, "The shard");
    }

    /// <summary>Uses the JSON of a file, and puts its name in front of any complaint about it.</summary>
    public static T Load<T>(string path, Func<string, T> use) => TextInput.Load(path, input => Read(input, use));

    public static T Read<T>(TextInput input, Func<string, T> use)
    {
        try
        {
            static string Joined(IEnumerable<Line> lines) => string.Join('\n', lines.Select(line => line.Text));
            return use(input.Read(MostBytes, Joined, line => StringOrComment().Replace(line.Text, "$1")));
        }
        catch (NotSupportedException error)
        {
            throw new FormatException($"{input.Source} {error.Message}");
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException)
        {
            var isBadJson = error is JsonException;
            var cause = isBadJson ? "it is cut off, or not the JSON of a sweep" : error.Message.TrimEnd('.');
            throw new FormatException(
                $"{input.Source} is no complete shard: {cause}. Delete it, and run that shard again.");
        }
    }

    public static string FormatOf(string json) => Fields<Header>(json).Format;

    /// <summary>The version is read first, since another version may have other fields.</summary>
    public static TShape Parse<TShape>(string json, string format, int version)
    {
        var found = Fields<Header>(json);
        return found == new Header(format, version)
            ? Fields<TShape>(json)
            : throw new NotSupportedException(
                $"has the format {Notation.Quote(found.Format)}, version {found.Version}, and this run takes "
                + $"{format} version {version} only; keep the shards of each run in a folder of their own.");
    }

    /// <summary>Refuses the parts unless they are each shard of one run once.</summary>
    public static void RequireWholeJob<T>(IReadOnlyList<(string Source, T Result)> parts) where T : IShard
    {
        Require.AtLeast(parts.Count, 1, "The number of shards");
        var (firstSource, first) = parts[0];
        Dictionary<int, string> sources = [];
        foreach (var (source, part) in parts)
        {
            if (part.JobName != first.JobName || part.Shards != first.Shards)
            {
                throw new ArgumentException(
                    $"{source} ({part.JobName}, {part.Shards} shards) does not match "
                    + $"{firstSource} ({first.JobName}, {first.Shards} shards); merge one run at a time.");
            }

            if (!sources.TryAdd(part.Shard, source))
            {
                var earlier = sources[part.Shard];
                throw new ArgumentException(
                    $"{source} repeats shard {part.Shard}/{part.Shards} of {earlier}; give each shard once.");
            }
        }

        var missing = Enumerable.Range(1, first.Shards).Except(sources.Keys).ToList();
        if (missing.Count > 0)
        {
            var named = string.Join(", ", missing.Take(MostMissingNamed).Select(shard => $"{shard}/{first.Shards}"));
            var others = missing.Count > MostMissingNamed ? $" and {missing.Count - MostMissingNamed} more" : "";
            throw new ArgumentException($"Missing shard {named}{others}; run what is missing and merge again.");
        }
    }

    private static TShape Fields<TShape>(string json)
    {
        var fields = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json) ?? throw new JsonException();
        var properties = Lenient.GetTypeInfo(typeof(TShape)).Properties;
        foreach (var property in properties.Where(property => property.AssociatedParameter is not null))
        {
            if (!fields.ContainsKey(property.Name))
            {
                throw new FormatException($"it has no \"{property.Name}\"");
            }
        }

        try
        {
            return JsonSerializer.Deserialize<TShape>(json, Lenient)!;
        }
        catch (JsonException error)
        {
            throw new FormatException($"its \"{error.Path?.TrimStart('$', '.')}\" has the wrong kind of value");
        }
    }

    // A # inside a string starts no comment.
    [GeneratedRegex("""("(?>[^"\\]|\\.)*"?)|#.*""")]
    private static partial Regex StringOrComment();

    private sealed record Header(string Format, int Version);

    private sealed class WholeNumber<T> : JsonConverter<T> where T : System.Numerics.IBinaryInteger<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Number
            && reader.TryGetDecimal(out var value)
            && decimal.CreateChecked(T.CreateSaturating(value)) == value
                ? T.CreateSaturating(value)
                : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(long.CreateChecked(value));
    }
}
