using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

public sealed partial record Statement
{
    /// <summary>
    /// Starts a claim about words of every length, which is expected to be proved. It is decided for each of the
    /// parameters that the domain enumerates, such as some windows. There may be up to 10,000.
    /// </summary>
    public AllLengths<T> ForAllLengths<T>(
        Domain<T> parameters, [CallerArgumentExpression(nameof(parameters))] string query = "") =>
        new(this, parameters, query);

    /// <summary>The same without parameters.</summary>
    public AllLengths<ValueTuple> ForAllLengths() => new(this, Domain.Of(default(ValueTuple)), query: "");
}

/// <summary>A statement about all lengths, waiting for its law. Its methods return changed copies.</summary>
public sealed record AllLengths<T>
{
    internal AllLengths(Statement statement, Domain<T> parameters, string query)
    {
        Statement = statement.Expected == Verdict.Holds ? statement with { Expected = Verdict.Proved } : statement;
        Parameters = parameters;
        Names = CaseNames.InQuery(query);
    }

    internal Statement Statement { get; }

    internal Domain<T> Parameters { get; }

    internal string[] Names { get; private init; }

    internal Func<T, Condition>[] Hypotheses { get; private init; } = [];

    internal int MostStates { get; private init; } = 1_000_000;

    internal Func<T, Word, Word, (Word X, Word Y)> Realise { get; private init; } = (_, x, y) => (x, y);

    /// <summary>Adds a hypothesis. If no words meet it, the verdict is <c>inconclusive</c>.</summary>
    [Pure]
    public AllLengths<T> Given(Func<T, Condition> hypothesis) => this with
    {
        Hypotheses = [.. Hypotheses, hypothesis],
        Names = CaseNames.InParameter<T>(hypothesis) ?? Names,
    };

    /// <summary>Adds a hypothesis that is the same for all parameters.</summary>
    [Pure]
    public AllLengths<T> Given(Condition hypothesis) => Given(Always(hypothesis));

    /// <summary>
    /// Sets the most states of one search, up to 4,000,000. The default is 1,000,000, and a deep check takes five times
    /// as many.
    /// </summary>
    [Pure]
    public AllLengths<T> Within(int states) =>
        this with { MostStates = Require.InRange(states, 1, Effort.MostWithin, "states") };

    /// <summary>Gives the law. It is proved, refuted with a shortest counterexample, or inconclusive.</summary>
    [Pure]
    public Claim Holds(Func<T, Condition> law)
    {
        var named = this with { Names = CaseNames.InParameter<T>(law) ?? Names };
        return new ProofClaim<T>(named, law);
    }

    /// <summary>Gives a law that is the same for all parameters.</summary>
    [Pure]
    public Claim Holds(Condition law) => Holds(Always(law));

    /// <summary>For a model that knows only x − y: gives words with that difference that the claim is about.</summary>
    internal AllLengths<T> RealisedBy(Func<T, Word, Word, (Word X, Word Y)> realise) => this with { Realise = realise };

    private static Func<T, Condition> Always(Condition condition)
    {
        var received = condition.Tabulated();
        return _ => received;
    }
}
