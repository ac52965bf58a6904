namespace ReadCodes.Claims;

/// <summary>
/// One check of a finite claim. It tries the pinned cases, enumerates, so that a first failure is a smallest one, then samples, and
/// last climbs on the law's margin. Sampling and climbing skip the cases that were tried before.
/// </summary>
internal sealed class Search<T>(Quantified<T> claim, Trial<T> trial, ulong seed, bool deep)
{
    // Without Within: samples of every size, and then the budgets of small cases for more sampling and for climbing.
    private const int LargeSamples = 200, SmallSamples = 50_000, SmallSteps = 100_000;

    private readonly long factor = deep ? 20 : 1;
    private readonly Scope scope = new(typeof(T), seed);
    private readonly Dice dice = new(Dice.Mix(seed));
    private readonly HashSet<ulong> tried = [];
    private readonly Climber climber = new();
    private long enumeratedSize = -1;
    private Report? failure;

    // The first failure, if the claim calls it degenerate. Enumeration then goes on, and this one is shown only if it finds no other.
    private Report? degenerateFailure;

    // What Sides.Exists came to: the cases that it left undecided, and the last enumerated case for which it found a witness.
    private readonly List<string> undecided = [];
    private Func<string>? witness;

    private bool IsOver => failure is not null || undecided.Count >= Seeking.MostUndecided;

    public Report Run()
    {
        try
        {
            TryPins();
            Enumerate();
            failure ??= degenerateFailure;
            if (!scope.IsWhole)
            {
                SampleAndClimb();
            }

            return failure ?? WithoutFailure();
        }
        catch (DomainException error)
        {
            return new Report(claim.Statement, Verdict.Inconclusive, scope.Cases, error.Message);
        }
    }

    private static ulong Fingerprint(Choices choices)
    {
        ulong print = 0;
        foreach (var choice in choices.Made)
        {
            print = Dice.Mix(print + (ulong)(choice.Word?.GetHashCode() ?? choice.Value) + 1);
        }

        return print;
    }

    private void TryPins()
    {
        for (var at = 0; at < claim.Pins.Length && failure is null; at++)
        {
            var outcome = RunLaw(claim.Pins[at]);
            scope.AddPinned(outcome);
            failure = outcome.Holds ? null : Failed(outcome).Pinned(claim.Pins[at]);
        }
    }

    private void Enumerate()
    {
        var odometer = new Odometer();
        var casesLeft = factor * claim.Enumerated;
        for (var attemptsLeft = casesLeft * Odometer.AttemptsPerCase; attemptsLeft > 0 && !IsOver; attemptsLeft--)
        {
            var more = odometer.Advance();
            scope.NoteProgress(odometer, isExhausted: !more);
            enumeratedSize = odometer.FinishedSize;
            if (!more)
            {
                return;
            }

            var value = claim.Domain.BuildOrExplain(odometer);
            scope.NoteLimits(odometer);
            if (!odometer.BuiltACase)
            {
                continue;
            }

            if (casesLeft-- <= 0)
            {
                return;
            }

            var outcome = RunLaw(value);
            casesLeft -= claim.Sampled is null ? Budget.PriceOfSeeking(outcome) : 0;
            KeepWitness(value, outcome);
            scope.AddEnumerated(odometer, outcome);
            if (!outcome.Holds)
            {
                KeepEnumerated(new Sample<T>(value, odometer), outcome);
            }
        }
    }

    // An undecided case is kept aside, and the check goes on as if it had passed.
    private Outcome RunLaw(T value)
    {
        var outcome = trial.Run(value);
        if (!outcome.IsUndecided)
        {
            return outcome;
        }

        undecided.Add($"for {CaseText.Parts(value, claim.Names)} {outcome}");
        return default(Outcome) with { Seeking = outcome.Seeking };
    }

    private void KeepWitness(T value, Outcome outcome)
    {
        if (outcome.Seeking?.Witness is { } found)
        {
            witness = Witness(value, found);
        }
    }

    private Func<string> Witness(T value, Func<string> found) =>
        () => $"; for {CaseText.Parts(value, claim.Names)}, a witness is {found()}";

    private void KeepEnumerated(Sample<T> sample, Outcome outcome)
    {
        if (!outcome.Threw && claim.Ordinary is { } ordinary && !ordinary.Test(sample.Value))
        {
            degenerateFailure ??= Failed(outcome).AsItIs(sample, scope.Smallest(condition: null));
            return;
        }

        var isOnlyCase = sample.Choices.All(choice => choice.IsInteger && choice.Count == 1);
        failure = Failed(outcome).AsItIs(sample, isOnlyCase ? "checked its one case" : scope.Smallest(claim.Ordinary?.Name));
    }

    private void SampleAndClimb()
    {
        if (claim.Sampled is { } given)
        {
            // The second half of a given budget goes to climbing, if the law has a margin.
            var cases = factor * given;
            Sample(Budget.OfCases(cases - (cases / 2)), Aim.Anywhere, firstAims: [Aim.Top, Aim.Zero, Aim.Bottom]);
            var rest = Budget.OfCases(cases / 2);
            Climb(rest);
            Sample(Budget.OfCases(rest.Left), Aim.Anywhere, firstAims: []);
            return;
        }

        Sample(Budget.OfCases(factor * LargeSamples), Aim.Anywhere, firstAims: [Aim.Top, Aim.Zero, Aim.Bottom]);

        // A short round of each comes first, so that what one of them finds easily does not wait for the other.
        foreach (var tenths in (int[])[1, 9])
        {
            Sample(Budget.OfSmallCases(factor * SmallSamples * tenths / 10), Aim.Small, firstAims: []);
            Climb(Budget.OfSmallCases(factor * SmallSteps * tenths / 10));
        }
    }

    private void Sample(Budget budget, Aim aim, Aim[] firstAims)
    {
        for (var draws = 0L; !budget.IsSpent && !IsOver; draws++)
        {
            var sampler = new Sampler(dice, draws < firstAims.Length ? firstAims[draws] : aim);
            climber.Offer(sampler, Try(sampler, budget, isClimbing: false));
        }
    }

    private void Climb(Budget budget)
    {
        if (!IsOver)
        {
            climber.Climb(dice, budget, choices => Try(choices, budget, isClimbing: true));
        }
    }

    // Runs the law on the case of these choices, unless they are rejected or were tried before. A failure ends the budget.
    private Margin? Try(Choices choices, Budget budget, bool isClimbing)
    {
        var value = claim.Domain.BuildOrExplain(choices);
        var wasEnumerated = !choices.IsBeyondEnumeration && choices.Size <= enumeratedSize;
        if (choices.Rejected || wasEnumerated || !tried.Add(Fingerprint(choices)))
        {
            budget.Miss(choices);
            return null;
        }

        var outcome = RunLaw(value);
        budget.Spend(choices, outcome);
        scope.AddDrawn(choices, outcome, isClimbing);
        if (!outcome.Holds)
        {
            var how = isClimbing ? "climbing on the margin" : "sampling";
            var sample = new Sample<T>(value, choices);
            failure = Failed(outcome).Shrunk(sample, dice, $"{how} from seed {seed} found a counterexample, which was then shrunk");
        }

        if (IsOver)
        {
            budget.End();
        }

        return outcome.Margin;
    }

    private Failure<T> Failed(Outcome outcome) => new(claim, trial, outcome, scope.Cases);

    private Report WithoutFailure()
    {
        if (scope.Cases == 0)
        {
            return new Report(claim.Statement, Verdict.Inconclusive, 0, "no case met the hypotheses");
        }

        if (undecided.Count > 0)
        {
            var others = undecided.Count > 1 ? $", and likewise for {undecided.Count - 1} more" : "";
            return new Report(claim.Statement, Verdict.Inconclusive, scope.Cases, $"{undecided[0]}{others}; {scope}");
        }

        List<string> missed = [];
        foreach (var (regime, met) in claim.Regimes.Zip(trial.Met))
        {
            if (met == 0)
            {
                missed.Add(regime.IsCounted ? $"a case {regime.Name}" : regime.Name);
            }
            else if (regime.IsCounted)
            {
                scope.AddCount(regime.Name, met);
            }
        }

        return missed.Count > 0
            ? new Report(claim.Statement, Verdict.Inconclusive, scope.Cases, $"never reached: {string.Join(", ", missed)}; {scope}")
            : new Report(claim.Statement, Verdict.Holds, scope.Cases, $"{scope}{witness?.Invoke()}")
            {
                Brief = scope.Brief,
                SawWholeDomain = scope.IsWhole,
            };
    }
}
