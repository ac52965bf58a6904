using System.Globalization;
using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>An exact account of a check: what was enumerated in full, what in part, what was sampled and what was climbed over.</summary>
internal sealed class Scope(Type caseType, ulong seed)
{
    private readonly Stage whole = new(), partial = new(), sampled = new(), climbed = new();

    // The ranges at which enumeration stops short of the domain. Filtered cases count too, as they may hide all that lies beyond.
    private readonly Ranges limits = new();
    private readonly List<string> counts = [];
    private Odometer? odometer;
    private int passes;
    private bool isExhausted;
    private bool hasWiderRange;
    private long pinned;
    private long compared;
    private double leastMargin = double.PositiveInfinity;
    private string? sizeName;

    public long Cases => pinned + whole.Count + partial.Count + sampled.Count + climbed.Count;

    /// <summary>Whether enumeration met every case, so that sampling has nothing to add.</summary>
    public bool IsWhole => isExhausted && !hasWiderRange;

    /// <summary>The scope for a table: all that was covered in full, and a count of the rest.</summary>
    public string Brief
    {
        get
        {
            var others = Cases - whole.Count;
            var largest = sizeName is null ? null : new[] { partial, sampled, climbed }.Max(stage => stage.Ranges[sizeName]?.Most);
            var reach = largest is { } size ? $", to {sizeName} = {Number(size)}" : "";
            var rest = others > 0 ? Counted(others, whole.Count > 0 ? "more " : "") + reach : null;
            return Join([WholePart(), LimitsPart(), rest, .. Nontrivial()]);
        }
    }

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture).Replace('-', '−');

    public void AddPinned(Outcome outcome)
    {
        pinned++;
        AddOutcome(outcome);
    }

    /// <summary>Call this after each advance of the odometer.</summary>
    public void NoteProgress(Odometer advanced, bool isExhausted)
    {
        odometer = advanced;
        this.isExhausted = isExhausted;
        if (advanced.Passes > passes)
        {
            passes = advanced.Passes;
            whole.Ranges.TakeOver(partial.Ranges);
            whole.Count += partial.Count;
            partial.Count = 0;
        }
    }

    /// <summary>Call this for each case that the odometer builds, whether or not it is rejected.</summary>
    public void NoteLimits(Choices choices)
    {
        hasWiderRange |= choices.HasWiderRange;
        foreach (ref readonly var quantity in CollectionsMarshal.AsSpan(choices.Quantities))
        {
            if (quantity.Enumerated is { } range)
            {
                limits.KeepLowest(quantity.Name, range);
            }
        }
    }

    public void AddEnumerated(Choices choices, Outcome outcome) => Add(partial, choices, outcome);

    public void AddDrawn(Choices choices, Outcome outcome, bool isClimbing) => Add(isClimbing ? climbed : sampled, choices, outcome);

    public void AddCount(string regime, long cases) => counts.Add($"{Number(cases)} {regime}");

    public override string ToString()
    {
        var inOrder = whole.Count > 0
            ? $"the next {Counted(partial.Count)} in order"
            : $"the first {Counted(partial.Count)} in order{With(partial.Ranges, ",")}";
        var margin = CaseText.Rounded(leastMargin);
        string?[] parts =
        [
            pinned > 0 ? Counted(pinned, "pinned ") : null,
            WholePart(),
            partial.Count > 0 ? inOrder : null,
            sampled.Count > 0 ? $"{Counted(sampled.Count, "random ")} from seed {seed}{With(sampled.Ranges, ",")}" : null,
            climbed.Count > 0 ? $"{Counted(climbed.Count)} met while climbing on the margin, which never fell below {margin}" : null,
            LimitsPart(),
            .. Nontrivial(),
        ];
        return $"checked {Join(parts)}";
    }

    private static string Join(IEnumerable<string?> parts) => string.Join("; ", parts.OfType<string>());

    private static string With(Ranges ranges, string comma = "") => ranges.IsEmpty ? "" : $"{comma} with {ranges}";

    private void Add(Stage stage, Choices choices, Outcome outcome)
    {
        stage.Count++;
        stage.Ranges.Widen(choices);
        sizeName ??= choices.SizeName;
        AddOutcome(outcome);
    }

    private void AddOutcome(Outcome outcome)
    {
        compared += outcome.Compared ? 1 : 0;
        if (outcome.Margin is { } margin && margin.Least < leastMargin)
        {
            leastMargin = margin.Least;
        }
    }

    private string Counted(long count, string adjective = "")
    {
        var noun = caseType == typeof(Word) ? "word"
            : caseType == typeof(Window) ? "window"
            : caseType == typeof(WordPair) || caseType == typeof(CliquePair) ? "pair"
            : "case";
        return $"{Number(count)} {adjective}{noun}{(count == 1 ? "" : "s")}";
    }

    private string? WholePart()
    {
        if (whole.Count == 0)
        {
            return null;
        }

        if (IsWhole)
        {
            return whole.Count == 1 ? "its one case" : $"the whole domain, {Counted(whole.Count)}{With(whole.Ranges)}";
        }

        var sum = odometer!.AddsSizes && !isExhausted ? $", whose sizes add up to at most {Number(odometer.FinishedSize)}" : "";
        var proviso = odometer.Proviso is null ? "" : $", taking {odometer.Proviso}";
        return $"{(whole.Count == 1 ? "the" : "all")} {Counted(whole.Count)}{With(whole.Ranges)}{sum}{proviso}";
    }

    // The limits that the ranges of the cases do not show: one branch of a domain may stop before another, or be filtered out whole.
    private string? LimitsPart()
    {
        var hidden = limits.Where((name, limit) => whole.Ranges[name] is not { } seen || seen.Most > limit.Most);
        return whole.Count == 0 || hidden.IsEmpty ? null : $"in part of the domain, enumeration stops at {hidden}";
    }

    // A law that mostly gives a plain true, and now and then a comparison, mostly met no hypothesis.
    private IEnumerable<string> Nontrivial()
    {
        List<string> parts = [.. counts];
        if (counts.Count == 0 && compared > 0 && 2 * compared < Cases)
        {
            parts.Add($"{Number(compared)} in which the law had something to compare");
        }

        return parts.Count == 0 ? [] : [$"among these, {string.Join(" and ", parts)}"];
    }

    private sealed class Stage
    {
        public long Count { get; set; }

        public Ranges Ranges { get; } = new();
    }
}
