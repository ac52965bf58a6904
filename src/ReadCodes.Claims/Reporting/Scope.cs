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

    // Climbing keeps to the cases on which the law compares, so its own are left out of this count.
    private long compared;
    private string[] sizeNames = [];
    private double leastMargin = double.PositiveInfinity;

    public long Cases => pinned + whole.Count + partial.Count + sampled.Count + climbed.Count;

    /// <summary>Whether enumeration met every case, so that sampling has nothing to add.</summary>
    public bool IsWhole => isExhausted && !hasWiderRange;

    /// <summary>The scope for a table: all that was covered in full, and a count of the rest.</summary>
    public string Brief
    {
        get
        {
            var others = Cases - whole.Count;
            var largest = sizeNames is [var name, ..] ? new[] { partial, sampled, climbed }.Max(stage => stage.Ranges[name]?.Most) : null;
            var reach = largest is { } size ? $" to {sizeNames[0]} = {Number(size)}" : "";
            var rest = whole.Count > 0 ? $"{Number(others)} more" : Counted(others);
            return Join([WholePart(), LimitsPart(), others > 0 ? rest + reach : null, NontrivialPart()]);
        }
    }

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>Such as "1 case" or "2,000 cases".</summary>
    public static string NumberOf(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>What a user's code threw, as a part of a sentence.</summary>
    public static string Threw(Exception error) => $"threw {error.GetType().Name}: {error.Message.TrimEnd('.')}";

    public void AddPinned(Outcome outcome)
    {
        pinned++;
        AddOutcome(outcome, isClimbing: false);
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

    /// <summary>What makes the first failure of enumeration the smallest.</summary>
    public string Smallest(string? condition)
    {
        var own = condition is null ? "" : $" with {condition},";
        var noun = odometer!.Proviso?.Noun ?? "cases";
        var among = limits.IsEmpty && odometer.Proviso is null ? "" : $" among the {noun}{With(limits)}";
        return $"this counterexample is the smallest{own}{among}".TrimEnd(',');
    }

    public override string ToString()
    {
        var inOrder = whole.Count > 0
            ? $"the next {Counted(partial.Count)} in order"
            : $"the first {Counted(partial.Count)} in order{With(partial.Ranges, ",")}";
        var hasEnumerated = odometer is not null;
        var margin = CaseText.Rounded(leastMargin);
        string?[] parts =
        [
            pinned > 0 ? Counted(pinned, "pinned ") : null,
            WholePart(),
            partial.Count > 0 ? inOrder : null,
            sampled.Count > 0 ? $"{Counted(sampled.Count, "random ")} from seed {seed}{With(sampled.Ranges, ",")}" : null,
            climbed.Count > 0 ? $"{Counted(climbed.Count)} met while climbing on the margin, which never fell below {margin}" : null,
            LimitsPart(),
            hasEnumerated && whole.Count + partial.Count == 0 ? "no enumerated case met the hypotheses" : null,
            NontrivialPart(),
        ];
        return $"checked {Join(parts)}";
    }

    private static string Join(IEnumerable<string?> parts) => string.Join("; ", parts.OfType<string>());

    private static string With(Ranges ranges, string comma = "") => ranges.IsEmpty ? "" : $"{comma} with {ranges}";

    private void Add(Stage stage, Choices choices, Outcome outcome)
    {
        stage.Count++;
        stage.Ranges.Widen(choices);
        if (choices.SizeNames.Count > sizeNames.Length)
        {
            sizeNames = [.. choices.SizeNames];
        }

        AddOutcome(outcome, isClimbing: stage == climbed);
    }

    private void AddOutcome(Outcome outcome, bool isClimbing)
    {
        compared += outcome.Compared && !isClimbing ? 1 : 0;
        if (outcome.Margin is { } margin && margin.Least < leastMargin)
        {
            leastMargin = margin.Least;
        }
    }

    private string Counted(long count, string adjective = "")
    {
        var noun = caseType == typeof(Word) || caseType == typeof(Strand) ? "word"
            : caseType == typeof(Window) ? "window"
            : caseType == typeof(WordPair) || caseType == typeof(CliquePair) || caseType == typeof(StrandPair) ? "pair"
            : "case";
        return NumberOf(count, adjective + noun);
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

        var ranges = With(whole.Ranges);
        if (sizeNames.Length > 1 && !isExhausted)
        {
            ranges += $" and {string.Join(" + ", sizeNames)} ≤ {Number(odometer!.FinishedSize)}";
        }

        if (odometer!.Proviso is { } proviso)
        {
            var (noun, how) = proviso;
            return $"all {Number(whole.Count)} {noun}{ranges}, {how}";
        }

        return $"{(whole.Count == 1 ? "the" : "all")} {Counted(whole.Count)}{ranges}";
    }

    // The limits that the ranges of the cases do not show: one branch of a domain may stop before another, or be filtered out whole.
    private string? LimitsPart()
    {
        var hidden = limits.Where((name, limit) => whole.Ranges[name] is not { } seen || seen.Most > limit.Most);
        return whole.Count == 0 || hidden.IsEmpty ? null : $"in part of the domain, enumeration stops at {hidden}";
    }

    // A law that mostly gives a plain true, and now and then a comparison, mostly met no hypothesis.
    private string? NontrivialPart()
    {
        if (counts.Count > 0)
        {
            return $"in all, {string.Join(" and ", counts)}";
        }

        var isMostlyTrivial = compared > 0 && 2 * compared < Cases - climbed.Count;
        var before = climbed.Count > 0 ? "before climbing" : "in all";
        return isMostlyTrivial ? $"{before}, {Counted(compared)} on which the law had something to compare" : null;
    }

    private sealed class Stage
    {
        public long Count { get; set; }

        public Ranges Ranges { get; } = new();
    }
}
