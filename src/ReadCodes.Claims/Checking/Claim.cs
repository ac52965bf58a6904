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

    /// <summary>For a claim that can be swept, the outcomes of the cases that start from one word.</summary>
    internal Func<SweepJob, Word, IEnumerable<Outcome>>? OutcomesOfAWord { get; init; }

    /// <summary>For a claim made with <see cref="Statement.ForAll"/>, its run on every case of one size.</summary>
    internal virtual ISizeSweep? Sweep => null;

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

    /// <summary>
    /// Makes a program of the claim: end it in <c>return claim.Run(args);</c>. It checks and prints as <c>readcodes check</c> does, or with
    /// <c>--size N</c> runs every case of that size, in shards if asked. <c>--help</c> lists the options.
    /// </summary>
    /// <returns>0 if the verdict is the expected one, or with <c>--size</c> if no case fails; 1 if not; and 2 on bad input.</returns>
    public int Run(params string[] args) => new ClaimProgram(this).Run(args, Console.Out, Console.Error);

    /// <summary>A check whose caller may show progress in its place.</summary>
    internal virtual Report Check(ulong seed, bool deep, bool showProgress) => Check(seed, deep);
}

/// <summary>Thrown by <see cref="Claim.Assert"/>.</summary>
public sealed class UnexpectedVerdictException(string report) : Exception("\n" + report);
