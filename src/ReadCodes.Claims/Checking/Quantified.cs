using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

public sealed partial record Statement
{
    /// <summary>Gives the cases. If the query ends in <c>select (w, x)</c>, a report uses those names.</summary>
    public Quantified<T> ForAll<T>(Domain<T> domain, [CallerArgumentExpression(nameof(domain))] string query = "") =>
        new(this, domain, query);

    /// <summary>
    /// Like <see cref="ForAll"/>, but one case must pass. The claim holds if the check finds such a witness, and is
    /// refuted if it sees the whole domain without one. Otherwise it is inconclusive. Inside a law, use
    /// <see cref="Sides.Exists"/>.
    /// </summary>
    public Quantified<T> Exists<T>(Domain<T> domain, [CallerArgumentExpression(nameof(domain))] string query = "") =>
        new(this, domain, query) { NeedsOneCase = true };
}

/// <summary>A statement with its domain, waiting for its law. Its methods return changed copies.</summary>
public sealed record Quantified<T>
{
    internal Quantified(Statement statement, Domain<T> domain, string query)
    {
        Statement = statement;
        Domain = domain;
        Query = query;
        Names = CaseNames.InQuery(query);
    }

    internal Statement Statement { get; init; }

    internal Domain<T> Domain { get; }

    /// <summary>The source text of the domain.</summary>
    internal string Query { get; }

    /// <summary>Whether the claim is that some case passes, and not that all do.</summary>
    internal bool NeedsOneCase { get; init; }

    /// <summary>The user's name for the case, or for each item if it is a tuple.</summary>
    internal string[] Names { get; private init; }

    internal Func<T, Outcome>[] Hypotheses { get; private init; } = [];

    internal Regime<T>[] Regimes { get; private init; } = [];

    internal T[] Pins { get; init; } = [];

    internal int Enumerated { get; private init; } = 50_000;

    /// <summary>The user's number of further cases, or null to take more of them the smaller they are.</summary>
    internal int? Sampled { get; private init; }

    private Func<T, (string, string?)>? OwnText { get; init; }

    /// <summary>
    /// Adds a hypothesis: the law is run only on the cases that meet it. The scope counts those, and if there is none
    /// the verdict is <c>inconclusive</c>. Give a <c>bool</c>, or an inequality from <see cref="Sides"/>, towards which
    /// the checker then climbs.
    /// </summary>
    [Pure]
    public Quantified<T> Given(Func<T, Outcome> hypothesis) => this with { Hypotheses = [.. Hypotheses, hypothesis] };

    /// <inheritdoc cref="Given(Func{T, Outcome})"/>
    [Pure]
    public Quantified<T> Given(Func<T, bool> hypothesis) => Given(value => (Outcome)hypothesis(value));

    /// <summary>Names a kind of case that must be met. If none is, the verdict is <c>inconclusive</c>.</summary>
    [Pure]
    public Quantified<T> Reaching(string regime, Func<T, bool> test) =>
        this with { Regimes = [.. Regimes, new(regime, test, IsCounted: false)] };

    /// <summary>
    /// Like <see cref="Reaching"/>, and the scope also says how many such cases there were, as in "2,216 with d = 2".
    /// Use it where most cases satisfy the law trivially.
    /// </summary>
    [Pure]
    public Quantified<T> Counting(string regime, Func<T, bool> test) =>
        this with { Regimes = [.. Regimes, new(regime, test, IsCounted: true)] };

    /// <summary>Adds a case that is always tried first: a regression.</summary>
    [Pure]
    public Quantified<T> Pinned(T example) =>
        Array.Exists(Pins, pin => ByValue.AreEqual(pin, example)) ? this : this with { Pins = [.. Pins, example] };

    /// <summary>
    /// Sets how many cases to enumerate, and how many more to take by sampling and climbing. Without this call the
    /// first is 50,000, and the second runs from a few hundred to about 100,000: the smaller the cases, the more.
    /// </summary>
    [Pure]
    public Quantified<T> Within(int enumerated, int sampled) => this with
    {
        Enumerated = Require.AtLeast(enumerated, 0, "enumerated"),
        Sampled = Require.InRange(sampled, 0, 10_000_000, "sampled"),
    };

    /// <summary>Gives the law, as a comparison from <see cref="Sides"/>. One check calls it from one thread.</summary>
    [Pure]
    public Claim Holds(Func<T, Outcome> law) => WithLaw(law, written: law);

    /// <summary>Gives the law, as a <c>bool</c>.</summary>
    [Pure]
    public Claim Holds(Func<T, bool> law) => WithLaw(value => Outcome.OfPlainLaw(law(value)), written: law);

    /// <summary>Shows a counterexample as these lines, where the whole case says more than bears on it.</summary>
    internal Quantified<T> ShownAs(Func<T, string> line, Func<T, string>? more = null) =>
        this with { OwnText = c => (line(c), more?.Invoke(c)) };

    /// <summary>The reads of the case are left out if the outcome shows reads of its own.</summary>
    internal (string Line, string? More) Describe(T value, Outcome outcome)
    {
        string? Reads() => outcome.Reason?.ShowsReads == true ? null : CaseText.Reads(CaseText.Named(value, Names));
        return OwnText?.Invoke(value) ?? (CaseText.Parts(value, Names), Reads());
    }

    private Claim WithLaw(Func<T, Outcome> law, Delegate written)
    {
        var named = this with { Names = CaseNames.InParameter<T>(written) ?? Names };
        return NeedsOneCase ? new ExistenceClaim<T>(named, law) : new FiniteClaim<T>(named, law);
    }
}

/// <summary>A kind of case that a check must meet.</summary>
internal sealed record Regime<T>(string Name, Func<T, bool> Test, bool IsCounted);
