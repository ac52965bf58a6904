using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ReadCodes.Claims;

/// <summary>A statement with its domain, waiting for its law. Its methods return changed copies.</summary>
public sealed partial record Quantified<T>
{
    internal Quantified(Statement statement, Domain<T> domain, string query)
    {
        Statement = statement;
        Domain = domain;
        Names = SelectedTuple().Match(query).Groups[1].Value.Split(',', StringSplitOptions.TrimEntries);
    }

    internal Statement Statement { get; }

    internal Domain<T> Domain { get; }

    /// <summary>The user's names for the items of a tuple.</summary>
    internal string[] Names { get; private init; }

    internal Regime<T>[] Regimes { get; private init; } = [];

    internal T[] Pins { get; private init; } = [];

    internal int Enumerated { get; private init; } = 50_000;

    /// <summary>The user's number of further cases, or null to take more of them the smaller they are.</summary>
    internal int? Sampled { get; private init; }

    private Func<SweepJob, Word, IEnumerable<T>>? CasesOfAWord { get; init; }

    /// <summary>Names a kind of case that must be met. If none is, the verdict is <c>inconclusive</c>.</summary>
    public Quantified<T> Reaching(string regime, Func<T, bool> test) => this with { Regimes = [.. Regimes, new(regime, test, IsCounted: false)] };

    /// <summary>
    /// Like <see cref="Reaching"/>, and the scope also says how many such cases there were, as in "2,216 with t free blocks".
    /// Use it where most cases satisfy the law trivially.
    /// </summary>
    public Quantified<T> Counting(string regime, Func<T, bool> test) => this with { Regimes = [.. Regimes, new(regime, test, IsCounted: true)] };

    /// <summary>Adds a case that is always tried first: a regression.</summary>
    public Quantified<T> Pinned(T example) => this with { Pins = [.. Pins, example] };

    /// <summary>
    /// Sets how many cases to enumerate, and how many more to take by sampling and climbing. Without this call the first is 50,000,
    /// and the second runs from a few hundred to about 100,000: the smaller the cases, the more.
    /// </summary>
    public Quantified<T> Within(int enumerated, int sampled) => this with
    {
        Enumerated = Require.AtLeast(enumerated, 0, "enumerated"),
        Sampled = Require.InRange(sampled, 0, 10_000_000, "sampled"),
    };

    /// <summary>Gives the law, as a <c>bool</c> or as a comparison from <see cref="Sides"/>. One check calls it from one thread.</summary>
    public Claim Holds(Func<T, Outcome> law) => new FiniteClaim<T>(this with { Names = NamesIn(law) ?? Names }, law)
    {
        OutcomesOfAWord = CasesOfAWord is { } cases ? (job, x) => cases(job, x).Select(law) : null,
    };

    /// <summary>Lets the claim be swept, by giving the cases that start from each word.</summary>
    internal Quantified<T> Swept(Func<SweepJob, Word, IEnumerable<T>> cases) => this with { CasesOfAWord = cases };

    // The compiler keeps the names of a tuple's items on the parameter of the law. Those of inner tuples come after them.
    private static string[]? NamesIn(Func<T, Outcome> law)
    {
        var items = typeof(T).IsAssignableTo(typeof(ITuple)) ? typeof(T).GetGenericArguments().Length : 0;
        var names = law.Method.GetParameters().LastOrDefault()?.GetCustomAttribute<TupleElementNamesAttribute>()?.TransformNames;
        return items is > 0 and < 8 && names is not null ? [.. names.Take(items).Select((name, at) => name ?? $"#{at + 1}")] : null;
    }

    [GeneratedRegex(@"select\s*\(([\w\s,]+)\)\s*$")]
    private static partial Regex SelectedTuple();
}

/// <summary>A kind of case that a check must meet.</summary>
internal sealed record Regime<T>(string Name, Func<T, bool> Test, bool IsCounted);
