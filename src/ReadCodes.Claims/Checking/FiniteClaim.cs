namespace ReadCodes.Claims;

/// <summary>A law on every case of a domain.</summary>
internal sealed class FiniteClaim<T>(Quantified<T> claim, Func<T, Outcome> law) : Claim(claim.Statement)
{
    public Domain<T> Domain => claim.Domain;

    internal override ISizeSweep Sweep => new SizeSweep<T>(claim, law);

    public override Report Check(ulong? seed = null, bool deep = false) => Check(seed ?? Seed.Default, deep, showProgress: true);

    internal override Report Check(ulong seed, bool deep, bool showProgress)
    {
        var trial = new Trial<T>(law, claim.Regimes, claim.Names);
        using var progress = showProgress ? StatusLine.Show(() => $"{Statement.Id}: {Scope.Number(trial.Calls)} cases") : null;
        using var watch = Watch.Start(Statement.Id, trial, isMeantToBeLong: deep);
        return new Search<T>(claim, trial, seed, deep).Run();
    }

    public override Report Replay(string token)
    {
        var trial = new Trial<T>(law, regimes: [], claim.Names);
        using var watch = Watch.Start(Statement.Id, trial, isMeantToBeLong: false);
        try
        {
            var sample = Domain.Replay(token, Statement.Id);
            var outcome = trial.Run(sample.Value);
            if (outcome.IsUndecided)
            {
                return new Report(Statement, Verdict.Inconclusive, 1, $"for the replayed case {outcome}");
            }

            return outcome.Holds
                ? new Report(Statement, Verdict.Holds, 1, "checked one replayed case")
                : new Failure<T>(claim, trial, outcome, cases: 1).AsItIs(sample, "the replayed case is a counterexample");
        }
        catch (DomainException error)
        {
            return new Report(Statement, Verdict.Inconclusive, 0, error.Message);
        }
    }
}
