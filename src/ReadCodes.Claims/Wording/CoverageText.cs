namespace ReadCodes.Claims;

/// <summary>What a search covered, as clauses.</summary>
internal sealed class CoverageText(Coverage c)
{
    /// <summary>Such as " with n 1–7, t = 2", or nothing if there is no range.</summary>
    public static string With(IReadOnlyList<NamedRange> ranges, string comma = "") =>
        ranges.Count == 0 ? "" : $"{comma} with {List(ranges)}";

    public string[] Whole()
    {
        if (c.Cases == 0)
        {
            return ["no case met the hypotheses"];
        }

        var inOrder = c.Whole.Count > 0
            ? $"the next {Counted(c.Partial.Count)} in order"
            : $"the first {Counted(c.Partial.Count)} in order{With(c.Partial.Ranges.All, ",")}";
        var random = $"{Counted(c.Sampled.Count, "random ")} from seed {c.Seed}{With(c.Sampled.Ranges.All, ",")}";
        var enumeratedInVain = c.Odometer.Attempts > 0 && c.Whole.Count + c.Partial.Count == 0;
        var stages = Present(
            c.Pinned.Count > 0 ? Counted(c.Pinned.Count, "pinned ") : null,
            InFull(),
            c.Partial.Count > 0 ? inOrder : null,
            c.Sampled.Count > 0 ? random : null,
            c.Climbed.Count > 0 ? $"{Counted(c.Climbed.Count)} met while climbing {Climb()}" : null,
            c.PinsAmongOthers > 0 ? $"these include {Counted(c.PinsAmongOthers, "pinned ")}" : null,
            HiddenStops(),
            enumeratedInVain ? "no enumerated case met the hypotheses" : null,
            Nontrivial(),
            NothingCompared());
        var last = c.IsConclusive ? c.LastWitness : null;
        var witness = last is { } found ? $"for {found.Case()}, a witness is {found.Witness()}" : null;
        return Present([Doubt(), FewMet(), $"checked {stages[0]}", .. stages[1..], witness]);
    }

    /// <summary>All that was covered in full, and a count of the rest.</summary>
    public string[] Brief()
    {
        var others = c.Cases - c.Whole.Count;
        Stage[] later = [c.Partial, c.Sampled, c.Climbed];
        var largest = c.SizeNames is [var name, ..] ? later.Max(stage => stage.Ranges.Most(name)) : null;
        var reach = largest is { } size ? $" to {c.SizeNames[0]} = {Numerals.Of(size)}" : "";
        var rest = c.Whole.Count > 0 ? $"{Numerals.Of(others)} more" : Counted(others);
        var more = others > 0 ? rest + reach : null;
        return Present(FewMet(), InFull(), HiddenStops(), more, Nontrivial(), NothingCompared());
    }

    private static string[] Present(params string?[] clauses) => [.. clauses.OfType<string>()];

    private static string List(IEnumerable<NamedRange> ranges) =>
        string.Join(", ", ranges.Select(range => Numerals.Range(range.Name, range.Least, range.Most)));

    private string? Doubt()
    {
        if (c.Undecided is [var first, .. var others])
        {
            var likewise = others.Count > 0 ? $", and likewise for {others.Count} more" : "";
            return $"for {first.Case} {first.Outcome}{likewise}";
        }

        if (c.Tested == 0)
        {
            var among = c.Pinned.Count == 0 ? "" : ", among those that the domain built";
            return $"no case met the hypotheses{among}";
        }

        var unmet = c.Regimes.Where(regime => regime.Count == 0);
        var missed = unmet.Select(regime => regime.IsCounted ? $"a case {regime.Name}" : regime.Name);
        return c.IsConclusive ? null : $"never reached: {string.Join(", ", missed)}";
    }

    private string? FewMet() => c.HasHypotheses && c.Tested > 0 && 2 * c.Tested < c.Cases
        ? $"only {Counted(c.Tested)} met the hypotheses{With(c.TestedRanges.All, ",")}"
        : null;

    private string Climb()
    {
        var least = CaseText.Rounded(c.LeastMargin);
        return double.IsInfinity(c.LeastMargin) ? "towards the hypotheses"
            : c.MarginChanged ? $"on the margin, which never fell below {least}"
            : $"on the margin, which was constant at {least}, so climbing had nothing to follow";
    }

    private string Counted(long count, string adjective = "")
    {
        Type[] pairs = [typeof(WordPair), typeof(CliquePair), typeof(StrandPair)];
        var noun = c.CaseType == typeof(Word) || c.CaseType == typeof(Strand) ? "word"
            : c.CaseType == typeof(Window) ? "window"
            : pairs.Contains(c.CaseType) ? "pair"
            : "case";
        return Numerals.Counted(count, adjective + noun);
    }

    private string? InFull()
    {
        var count = c.Whole.Count;
        var ranges = With(c.Whole.Ranges.All);
        if (count == 0)
        {
            return null;
        }

        if (c.Odometer.SawWholeDomain)
        {
            return count == 1 ? "its one case" : $"the whole domain, {Counted(count)}{ranges}";
        }

        if (c.SizeNames.Length > 1 && !c.Odometer.IsExhausted)
        {
            ranges += $" and {string.Join(" + ", c.SizeNames)} ≤ {Numerals.Of(c.Odometer.FinishedSize)}";
        }

        return c.Odometer.Proviso is var (noun, how)
            ? $"all {Numerals.Of(count)} {noun}{ranges}, {how}"
            : $"{(count == 1 ? "the" : "all")} {Counted(count)}{ranges}";
    }

    // The limits that the cases' ranges do not show: a branch of a domain may stop early, or be filtered out whole.
    private string? HiddenStops()
    {
        bool IsHidden(NamedRange limit) => c.Whole.Ranges.Most(limit.Name) is not { } seen || seen > limit.Most;
        var hidden = c.Odometer.Stops.All.Where(IsHidden).ToList();
        var hidesNothing = c.Whole.Count == 0 || hidden.Count == 0;
        return hidesNothing ? null : $"in part of the domain, enumeration stops at {List(hidden)}";
    }

    private string? NothingCompared() => c is { Tested: > 0, Compared: 0, Undecided: [] }
        ? "no case reached a comparison from Sides, since the law gave a plain true on each"
        : null;

    // A law that mostly gives a plain true, and now and then a comparison, mostly met no hypothesis.
    private string? Nontrivial()
    {
        var reached = c.Regimes.Where(regime => regime.IsCounted && regime.Count > 0);
        var counted = reached.Select(regime => $"{Numerals.Of(regime.Count)} {regime.Name}");
        var mostMet = c.HasHypotheses && c.Tested > 0 && FewMet() is null;
        var met = mostMet ? $"{Numerals.Of(c.Tested)} that met the hypotheses" : null;
        var counts = Present([met, .. counted]);
        if (counts.Length > 0 && c.Undecided.Count == 0)
        {
            return $"in all, {string.Join(" and ", counts)}";
        }

        // Climbing keeps to the cases with a comparison, so its own are left out.
        var compared = c.Compared - c.Climbed.Compared;
        var isMostlyTrivial = !c.HasHypotheses && compared > 0 && 2 * compared < c.Cases - c.Climbed.Count;
        var before = c.Climbed.Count > 0 ? "before climbing" : "in all";
        return isMostlyTrivial ? $"{before}, {Counted(compared)} on which the law had something to compare" : null;
    }
}
