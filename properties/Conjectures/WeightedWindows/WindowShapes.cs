namespace ReadCodes.Properties;

/// <summary>Kinds of window that several conjectures speak of.</summary>
internal static class WindowShapes
{
    /// <summary>The windows under which the conjectures are proved, one by one.</summary>
    public static Domain<Window> Small { get; } =
        Domain.BoundedWindows(leastLength: 1, mostLength: 4, leastWeight: -2, mostWeight: 2);

    /// <summary>Equal nonzero weights side by side, with zeros around them.</summary>
    public static Domain<Window> Flat { get; } =
        from l in Domain.Between(2, 3, "ℓ", sampledTo: 8)
        from ends in Domain.Subsets(l + 1, 2)
        from weight in Domain.Between(-3, 3, "weight", sampledTo: 9)
        where weight != 0
        select Window.Weighted(Enumerable.Range(1, l).Select(h => h >= ends[0] && h < ends[1] ? weight : 0));

    /// <summary>The weights 1, 2, 4, …, 2^(ℓ−1).</summary>
    public static Window PowersOfTwo(int l) => Window.Weighted(Enumerable.Range(0, l).Select(h => 1 << h));

    /// <summary>The windows and values of p for which docs/weighted-windows.md argues that Lemma 1 survives.</summary>
    public static bool KeepsLemma1(Window w, int p) => p <= 2
        ? w.Weights.Prepend(0).Zip(w.Weights.Append(0)).Count(step => step.First != step.Second) == 2
        : w.Weights.Distinct().Count() == 1;

    /// <summary>
    /// The windows of b places that hold a differing symbol. The state is how many more of them hold the last one.
    /// </summary>
    public static Measure BSymbolDistance(int b) => (Track.X ^ Track.Y).Own(
        "the b-symbol distance",
        start: 0,
        (left, differs) => differs == 1 ? (b - 1, 1) : (Math.Max(0, left - 1), Math.Min(left, 1)),
        end: left => left);

    /// <summary>Whether the words whose first parities are in the BCH code are all more than 2t apart.</summary>
    public static bool KeepsConstruction1(Window w, int n, int t)
    {
        var inner = new BchCode(n, t);
        var codewords = Word.All(n).Where(x => inner.Correct(w.FirstParities(x)) == w.FirstParities(x));
        return WordPair.Closest(w, [.. codewords]) is not { } closest || closest.Distance > 2 * t;
    }
}
