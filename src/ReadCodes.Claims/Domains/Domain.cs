namespace ReadCodes.Claims;

/// <summary>The vocabulary for building domains: numbers, words and windows.</summary>
public static partial class Domain
{
    internal const int LongestWord = 3000;

    /// <summary>Words of length 1 to 3,000.</summary>
    public static Domain<Word> Words { get; } = from n in Size(1, LongestWord) from x in WordsOfLength(n) select x;

    /// <summary>The paper's windows. Enumeration takes ℓ from 2 to 5, and sampling goes up to 9.</summary>
    public static Domain<Window> UniformWindows { get; } = Between(2, 5, "ℓ", sampledTo: 9).Select(Window.Uniform);

    /// <summary>Weighted windows. Enumeration takes ℓ ≤ 3 and weights from −2 to 2, and sampling goes up to ℓ = 6 and ±9.</summary>
    public static Domain<Window> Windows { get; } =
        from l in Between(1, 3, "ℓ", sampledTo: 6) from weights in Weights(l) select Window.Weighted(weights);

    /// <summary>The windows with w_h = w_{ℓ+1−h}. Enumeration takes ℓ ≤ 4, and sampling goes up to 8.</summary>
    public static Domain<Window> PalindromicWindows { get; } =
        from l in Between(1, 4, "ℓ", sampledTo: 8)
        from half in Weights((l + 1) / 2)
        select Window.Weighted([.. half, .. half.Reverse().Skip(l % 2)]);

    /// <summary>Exactly these values.</summary>
    public static Domain<T> Of<T>(params T[] values) => Between(0, values.Length - 1).Select(i => values[i]);

    /// <summary>The integers from least to most. Sampling goes on to <paramref name="sampledTo"/>. A named range shows in the scope of a verdict.</summary>
    public static Domain<int> Between(int least, int most, string? name = null, int sampledTo = int.MinValue) =>
        new(choices => choices.Between(least, most, name, sampledTo));

    /// <summary>An integer from least to most that is the size of the case, or adds to it. Enumeration raises the size one step at a time.</summary>
    public static Domain<int> Size(int least, int most, string name = "n")
    {
        Require.AtLeast(least, 0, "The least size");
        return new(choices => choices.Sized(least, most, name));
    }

    /// <summary>The words of length n.</summary>
    public static Domain<Word> WordsOfLength(int n)
    {
        Require.AtLeast(n, 0, "n");
        return new(choices => choices.Bits(n));
    }

    /// <summary>Arrays of this many cases.</summary>
    public static Domain<T[]> Arrays<T>(Domain<T> items, int count) =>
        new(choices => [.. Enumerable.Range(0, count).TakeWhile(_ => !choices.Rejected).Select(_ => items.Build(choices))]);

    /// <summary>The k-element subsets of 1, …, m, each in increasing order.</summary>
    public static Domain<int[]> Subsets(int m, int k) => new(choices =>
    {
        var last = 0;
        return [.. Enumerable.Range(1, k).Select(i => last = choices.Between(last + 1, m - k + i))];
    });

    /// <summary>
    /// Two distinct words of one length. Enumeration reaches every pair. Two uniform words are never close, so sampling
    /// confines the difference to up to three short stretches.
    /// </summary>
    public static Domain<WordPair> Pairs(Domain<Window> windows) => new(choices =>
    {
        const int Stretch = 12;
        var (n, window) = (choices.Sized(1, LongestWord, "n"), windows.Build(choices));
        var (x, width) = (choices.Bits(n), Math.Min(n, Stretch));
        var difference = Word.Zeros(n);
        for (var left = n > Stretch ? choices.Between(1, 3) : 1; left > 0; left--)
        {
            var span = n > Stretch ? choices.Between(1, Stretch) : width;
            var (before, pattern) = (choices.Between(0, n - span), Word.FromRank(span, 1 + choices.Below((1 << span) - 1)));
            difference ^= pattern.Slice(1 - before, n);
        }

        if (difference.Weight == 0)
        {
            choices.Reject();
        }

        return new WordPair(window, x, x ^ difference);
    });

    // Weights in the order 0, 1, −1, 2, −2, …, so that the smallest counterexample has the plainest weights.
    private static Domain<int[]> Weights(int count) =>
        Arrays(Between(0, 4, sampledTo: 18).Select(k => k % 2 == 1 ? (k + 1) / 2 : -k / 2), count).Where(weights => weights.Any(weight => weight != 0));
}
