using System.Text.RegularExpressions;

namespace ReadCodes.Claims;

/// <summary>A statement with its domain, waiting for its law. Its methods return changed copies.</summary>
public sealed partial record Quantified<T>
{
    internal Quantified(Statement statement, Domain<T> domain, string query) =>
        (Statement, Domain, Names) = (statement, domain, SelectedTuple().Match(query).Groups[1].Value.Split(',', StringSplitOptions.TrimEntries));

    internal Statement Statement { get; }

    internal Domain<T> Domain { get; }

    internal string[] Names { get; }

    internal (string Name, Func<T, bool> Test)[] Regimes { get; private init; } = [];

    internal T[] Pins { get; private init; } = [];

    internal int Enumerated { get; private init; } = 50_000;

    internal int Sampled { get; private init; } = 200;

    /// <summary>Names a kind of case that must be met. If none is, the verdict is <c>inconclusive</c>.</summary>
    public Quantified<T> Reaching(string regime, Func<T, bool> test) => this with { Regimes = [.. Regimes, (regime, test)] };

    /// <summary>Adds a case that is always tried first: a regression.</summary>
    public Quantified<T> Pinned(T example) => this with { Pins = [.. Pins, example] };

    /// <summary>Sets how many cases to enumerate and then to sample. The defaults are 50,000 and 200.</summary>
    public Quantified<T> Within(int enumerated, int sampled) =>
        this with { Enumerated = Require.AtLeast(enumerated, 0, "enumerated"), Sampled = Require.InRange(sampled, 0, 10_000_000, "sampled") };

    /// <summary>Gives the law, as a <c>bool</c> or as a comparison from <see cref="Sides"/>.</summary>
    public Claim Holds(Func<T, Outcome> law) => new FiniteClaim<T>(this, law);

    [GeneratedRegex(@"select\s*\(([\w\s,]+)\)\s*$")]
    private static partial Regex SelectedTuple();
}
