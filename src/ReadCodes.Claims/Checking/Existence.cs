namespace ReadCodes.Claims;

/// <summary>What the searches for a witness inside one call of a law came to.</summary>
/// <param name="Cases">How many cases they tried.</param>
/// <param name="IsUndecided">Whether one ended with neither a witness nor the whole domain seen.</param>
/// <param name="Witness">The last witness, as text.</param>
internal sealed record Seeking(long Cases, bool IsUndecided, Func<string>? Witness)
{
    /// <summary>A search that is cut off is dear, so this many end the check or the search around them.</summary>
    public const int MostUndecided = 10;

    public static Seeking? Both(Seeking? first, Seeking? second) => first is null || second is null
        ? first ?? second
        : new Seeking(first.Cases + second.Cases, IsUndecided: false, second.Witness ?? first.Witness);

    /// <summary>Enumerates a domain until a case passes the test.</summary>
    public static Outcome Seek<T>(Domain<T> domain, Func<T, Outcome> test, int within)
    {
        var odometer = new Odometer();
        long cases = 0, work = 0, undecided = 0;
        var isAllSeen = true;
        for (var attemptsLeft = Odometer.AttemptsPerCase * (long)within; odometer.Advance(); attemptsLeft--)
        {
            var value = domain.BuildOrExplain(odometer);
            isAllSeen &= !odometer.HasWiderRange;
            if (attemptsLeft == 0 || undecided == MostUndecided || (odometer.BuiltACase && cases == within))
            {
                return NoWitness($"among the first {Scope.Number(cases)} cases of a larger domain", work, isUndecided: true);
            }

            if (!odometer.BuiltACase)
            {
                continue;
            }

            var outcome = test(value);
            cases++;
            work += 1 + (outcome.Seeking?.Cases ?? 0);
            undecided += outcome.IsUndecided ? 1 : 0;
            isAllSeen &= !outcome.IsUndecided;
            if (outcome.Holds)
            {
                return Outcome.Agreed with { Seeking = new(work, false, () => CaseText.Parts(value, CaseNames.InParameter<T>(test))) };
            }
        }

        var where = isAllSeen ? "in the whole domain" : "in the part of the domain that could be searched";
        return NoWitness($"{where}, which has {Scope.NumberOf(cases, "case")}", work, isUndecided: !isAllSeen);
    }

    private static Outcome NoWitness(string where, long work, bool isUndecided) =>
        new($"there is no witness {where}") { Seeking = new(work, isUndecided, null) };
}

/// <summary>A claim that some case passes a test. Its witness is a counterexample to the opposite claim, so it is found and shrunk as one.</summary>
internal sealed class ExistenceClaim<T>(Quantified<T> claim, Func<T, Outcome> test) : Claim(claim.Statement)
{
    private readonly FiniteClaim<T> opposite = new(claim, value => Opposite(test(value)));

    public override Report Check(ulong? seed = null, bool deep = false) => Turned(opposite.Check(seed, deep));

    public override Report Replay(string token) => Turned(opposite.Replay(token));

    // How far the test is from passing is the margin to climb on.
    private static Outcome Opposite(Outcome outcome)
    {
        if (outcome.Holds || outcome.IsUndecided)
        {
            return outcome.Holds ? new Outcome($"{outcome}") : outcome;
        }

        var margin = outcome.Margin is { } shortfall ? new Margin(-shortfall.Least, -shortfall.Total) : (Margin?)null;
        return default(Outcome) with { Margin = margin, Seeking = outcome.Seeking };
    }

    private Report Turned(Report report) => report switch
    {
        { Verdict: Verdict.Refuted } => new Report(Statement, Verdict.Holds, report.Cases, report.Scope.Replace("counterexample", "witness"))
        {
            Example = report.Counterexample,
        },
        { Verdict: Verdict.Holds, SawWholeDomain: true } =>
            new Report(Statement, Verdict.Refuted, report.Cases, $"there is no witness; {report.Scope}"),
        { Verdict: Verdict.Holds } =>
            new Report(Statement, Verdict.Inconclusive, report.Cases, $"no witness was found in part of the domain; {report.Scope}"),
        _ => report,
    };
}
