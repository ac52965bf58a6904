using System.Diagnostics.Contracts;

namespace ReadCodes.Claims;

/// <summary>
/// A statement that can be checked: an id, a sentence, where it comes from and how to test it. The same object runs
/// under <c>dotnet test</c>, in <c>readcodes check</c>, in a notebook cell and in a one-file program.
/// </summary>
/// <example>
/// <c>Claim.Named("id", "Sentence.").ForAll(Domain.Words).Holds(x => x.Reverse().Weight == x.Weight).Check()</c>
/// </example>
public abstract partial class Claim
{
    private protected Claim(Statement statement) => Statement = statement;

    /// <summary>What is claimed, and the verdict that is expected.</summary>
    public Statement Statement { get; }

    /// <summary>Starts a claim, which is expected to hold unless you say otherwise.</summary>
    public static Statement Named(string id, string sentence) => new(id, sentence);

    /// <summary>
    /// Computes the verdict. The default seed comes from <c>READCODES_SEED</c>, or is 1. A deep check takes 20 times
    /// the cases.
    /// </summary>
    [Pure]
    public abstract Report Check(ulong? seed = null, bool deep = false);

    /// <summary>Runs the one case that a counterexample's <see cref="Counterexample.Token"/> names.</summary>
    [Pure]
    public abstract Report Replay(string token);

    internal virtual Report Check(ulong seed, bool deep, Shows shows) => Check(seed, deep);

    // The user's code runs all through a check, and a throw is no fact of mathematics.
    private protected Report Guarded(string thrower, Func<Report> check)
    {
        try
        {
            return check();
        }
        catch (Exception error)
        {
            var threw = new Threw($"{thrower} {CaseText.Threw(error)}", error);
            return new Report(Statement, Verdict.Inconclusive, 0, threw);
        }
    }
}
