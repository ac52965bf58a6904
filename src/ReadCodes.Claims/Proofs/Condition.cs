namespace ReadCodes.Claims;

/// <summary>A comparison of two measures, or several joined by <c>&amp;</c>, <c>|</c> and <c>!</c>.</summary>
public sealed class Condition
{
    private Condition(IEnumerable<Measure[]> waysToHold, IEnumerable<Measure[]> waysToFail, Func<Word, Word, bool> holdsOn, Part[] parts)
    {
        WaysToHold = waysToHold;
        WaysToFail = waysToFail;
        HoldsOn = holdsOn;
        Parts = parts;
    }

    /// <summary>The disjunctive normal form, lazily. The condition holds just when, in one of these lists, every measure is 0 or more.</summary>
    internal IEnumerable<Measure[]> WaysToHold { get; }

    /// <summary>The condition on real words, without any machine or normal form.</summary>
    internal Func<Word, Word, bool> HoldsOn { get; }

    internal Part[] Parts { get; }

    private IEnumerable<Measure[]> WaysToFail { get; }

    /// <summary>A condition that depends only on the parameters.</summary>
    public static implicit operator Condition(bool holds) => new(holds ? [[]] : [], holds ? [] : [[]], (_, _) => holds, []);

    /// <summary>The opposite.</summary>
    public static Condition operator !(Condition a) => new(a.WaysToFail, a.WaysToHold, (x, y) => !a.HoldsOn(x, y), a.Parts);

    /// <summary>Both.</summary>
    public static Condition operator &(Condition a, Condition b) => new(
        from first in a.WaysToHold from second in b.WaysToHold select (Measure[])[.. first, .. second],
        a.WaysToFail.Concat(b.WaysToFail),
        (x, y) => a.HoldsOn(x, y) && b.HoldsOn(x, y),
        [.. a.Parts.Union(b.Parts)]);

    /// <summary>One or both.</summary>
    public static Condition operator |(Condition a, Condition b) => !(!a & !b);

    /// <summary>Both or neither.</summary>
    public Condition JustWhen(Condition other) => (this & other) | (!this & !other);

    internal static Condition AtLeastZero(Measure value) =>
        new([[value]], [[-1 - value]], (x, y) => value.On(x, y) >= 0, [.. value.Terms.Select(term => term.Part)]);
}
