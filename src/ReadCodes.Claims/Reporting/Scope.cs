using System.Globalization;

namespace ReadCodes.Claims;

/// <summary>An exact account of what a check covered: what was enumerated in full, what in part, and what was sampled.</summary>
internal sealed class Scope(ulong seed)
{
    private readonly OrderedDictionary<string, (long Least, long Most)> seen = [], sampledRanges = [];
    private string fullRanges = "";
    private long enumerated, full, sampled;
    private int fullSize, largestSampled;
    private bool wider;

    public ulong Seed => seed;

    public long Cases { get; set; }

    public bool Exhausted { get; set; }

    /// <summary>Whether enumeration met every case, so that sampling has nothing to add.</summary>
    public bool IsWhole => Exhausted && !wider;

    /// <summary>The scope in a few words, for a table.</summary>
    public string Brief => IsWhole ? ToString() : Join(
        full > 0 ? $"all {Number(full)}{(fullSize > 0 ? $" to size {fullSize}" : "")}" : enumerated > 0 ? $"the first {Number(enumerated)}" : "",
        sampled > 0 ? $"{Number(sampled)} random{(largestSampled > 0 ? $" to {Number(largestSampled)}" : "")}" : "");

    public void AddEnumerated(Choices choices)
    {
        enumerated++;
        wider |= choices.Wider;
        Widen(seen, choices);
    }

    public void FinishSize(int size) => (full, fullSize, fullRanges) = (enumerated, size, Ranges(seen));

    public void AddSampled(Choices choices)
    {
        (sampled, largestSampled) = (sampled + 1, Math.Max(largestSampled, choices.Size));
        Widen(sampledRanges, choices);
    }

    public override string ToString() => IsWhole ? (full == 1 ? "its one case" : $"the whole domain, {Number(full)} cases{fullRanges}") : Join(
        full > 0 ? $"all {Number(full)} cases{(fullSize > 0 ? $" to size {fullSize}" : "")}{fullRanges}" : "",
        enumerated > full ? $"the {(full > 0 ? "next" : "first")} {Number(enumerated - full)} in order" : "",
        sampled > 0 ? $"{Number(sampled)} random from seed {seed}{Ranges(sampledRanges)}" : "");

    private static string Join(params string[] parts) => string.Join("; ", parts.Where(part => part.Length > 0));

    private static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    private static string Ranges(OrderedDictionary<string, (long Least, long Most)> ranges) => ranges.Count == 0 ? ""
        : $" ({string.Join(", ", ranges.Select(range => range.Value.Least == range.Value.Most ? $"{range.Key} = {Number(range.Value.Most)}" : $"{range.Key} {Number(range.Value.Least)}–{Number(range.Value.Most)}"))})";

    private static void Widen(OrderedDictionary<string, (long Least, long Most)> ranges, Choices choices)
    {
        foreach (var choice in choices.Made)
        {
            if (choice.Name is { } name && choice.Least + (long)choice.Value is var value)
            {
                ranges[name] = ranges.TryGetValue(name, out var range) ? (Math.Min(range.Least, value), Math.Max(range.Most, value)) : (value, value);
            }
        }
    }
}
