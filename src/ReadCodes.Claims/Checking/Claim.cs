using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>
/// A statement that can be checked: an id, a sentence, where it comes from and how to test it. The same object runs under
/// <c>dotnet test</c>, in <c>readcodes check</c>, in a notebook cell and in a one-file program.
/// </summary>
/// <example><c>Claim.Named("id", "Sentence.").ForAll(Domain.Words).Holds(x => x.Reverse().Weight == x.Weight).Check()</c></example>
public abstract class Claim
{
    private protected Claim(Statement statement) => Statement = statement;

    /// <summary>What is claimed, and the verdict that is expected.</summary>
    public Statement Statement { get; }

    /// <summary>Starts a claim, which is expected to hold unless you say otherwise.</summary>
    public static Statement Named(string id, string sentence) => new(id, sentence);

    /// <summary>Computes the verdict. The default seed comes from <c>READCODES_SEED</c>, or is 1. A deep check takes 20 times the cases.</summary>
    public abstract Report Check(ulong? seed = null, bool deep = false);

    /// <summary>Runs the one case that a counterexample's <see cref="Counterexample.Token"/> names.</summary>
    public abstract Report Replay(string token);

    /// <summary>Checks the claim and throws unless the verdict is the expected one.</summary>
    /// <exception cref="UnexpectedVerdictException">It is not. The message is the report.</exception>
    public Report Assert(ulong? seed = null, bool deep = false)
    {
        var report = Check(seed, deep);
        return report.AsExpected ? report : throw new UnexpectedVerdictException(report.ToString());
    }

    /// <summary>A check whose caller may show progress in its place.</summary>
    internal virtual Report Check(ulong seed, bool deep, bool showProgress) => Check(seed, deep);
}

/// <summary>Thrown by <see cref="Claim.Assert"/>.</summary>
public sealed class UnexpectedVerdictException(string report) : Exception("\n" + report);

/// <summary>The prose side of a claim. Its methods return changed copies.</summary>
public sealed record Statement
{
    internal Statement(string id, string sentence)
    {
        Id = id;
        Sentence = sentence;
    }

    /// <summary>A short name such as <c>lemma-1</c>.</summary>
    public string Id { get; }

    /// <summary>The claim in words.</summary>
    public string Sentence { get; }

    /// <summary>Where it comes from.</summary>
    public string Source { get; private init; } = "conjecture";

    /// <summary>The expected verdict, or null for an open question.</summary>
    public Verdict? Expected { get; internal init; } = Verdict.Holds;

    /// <summary>The form that replaces a false statement, if there is one.</summary>
    public Statement? Correction { get; private init; }

    /// <summary>Says where the claim comes from.</summary>
    public Statement From(string source) => this with { Source = source };

    /// <summary>Expects a counterexample, so that the test passes only while one is found.</summary>
    public Statement KnownFalse(Claim? correction = null) => this with { Expected = Verdict.Refuted, Correction = correction?.Statement };

    /// <summary>Expects nothing: <c>holds</c> and <c>refuted</c> both pass.</summary>
    public Statement Open() => this with { Expected = null };

    /// <summary>Gives the cases. If the query ends in <c>select (w, x)</c>, a counterexample uses those names.</summary>
    public Quantified<T> ForAll<T>(Domain<T> domain, [CallerArgumentExpression(nameof(domain))] string query = "") => new(this, domain, query);

    internal Claim Asymptotic(Verdict expected, Func<Trend> trend) => new TrendClaim(this with { Expected = expected }, trend);
}
