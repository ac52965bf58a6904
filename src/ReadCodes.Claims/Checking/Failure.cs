namespace ReadCodes.Claims;

/// <summary>
/// Turns a failed case into a report. The case is first built afresh from its token and run again, several times, so what is
/// reported is what a replay or a pin will give.
/// </summary>
internal sealed class Failure<T>(Quantified<T> claim, Trial<T> trial, Outcome first, long cases)
{
    // A law that has been run on many cases is cheap enough to be run again more often.
    private readonly long reruns = Math.Clamp(cases / 5, 5, 100);

    public Report Pinned(T value) => Confirm(() => value, token: null, "a pinned case is a counterexample") ?? NotRepeatable(value);

    public Report AsItIs(Sample<T> sample, string how) => Confirm(sample, how) ?? NotRepeatable(sample.Value);

    public Report Shrunk(Sample<T> sample, Dice dice, string how)
    {
        if (Confirm(sample, how) is null)
        {
            return NotRepeatable(sample.Value);
        }

        var shrinker = new Shrinker<T>(claim.Domain, sample, value => FailsAlike(trial.Run(value, isRerun: true)));
        var smallest = shrinker.Run(dice);
        return Confirm(smallest, how) ?? NotRepeatable(smallest.Value);
    }

    // Shrinking must not trade a counterexample for a throw, or a throw for a counterexample.
    private bool FailsAlike(Outcome outcome) => !outcome.Holds && !outcome.IsUndecided && outcome.Threw == first.Threw;

    private Report? Confirm(Sample<T> sample, string how)
    {
        var token = sample.Token;
        T Rebuild() => (claim.Domain.Run(new ReplayToken(token)) ?? sample).Value;
        return Confirm(Rebuild, token, how);
    }

    // The report, or null if some rerun does not fail as the first run did.
    private Report? Confirm(Func<T> build, string? token, string how)
    {
        var outcome = first;
        for (var run = 0; run < reruns; run++)
        {
            outcome = trial.Run(build(), isRerun: true);
            if (!FailsAlike(outcome))
            {
                return null;
            }
        }

        var verdict = first.Threw ? Verdict.Inconclusive : Verdict.Refuted;
        var value = build();
        var pin = CaseSource.Of(value) is { } source ? $".Pinned({source})" : null;
        return new Report(claim.Statement, verdict, cases, first.Threw ? "the law threw" : how)
        {
            Counterexample = new Counterexample(value, claim.Describe(value, outcome), outcome.ToString(), token, pin),
        };
    }

    // The case is no counterexample, so it is shown in the scope.
    private Report NotRepeatable(T value)
    {
        var what = $"{(first.Threw ? "threw" : "failed")} on {CaseText.Parts(value, claim.Names)}";
        var scope = $"the law is not repeatable: it {what}, but not when run again. Look for state or random numbers in the law and its domain";
        return new Report(claim.Statement, Verdict.Inconclusive, cases, scope) { Brief = "the law is not repeatable" };
    }
}
