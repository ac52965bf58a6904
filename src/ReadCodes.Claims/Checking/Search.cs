namespace ReadCodes.Claims;

/// <summary>
/// One check of a finite claim: pinned cases, enumeration by size, sampling, then climbing. No case is tried twice.
/// </summary>
internal sealed class Search<T>(Quantified<T> claim, Trial<T> trial, ulong seed, bool deep)
{
    // Without Within: samples of every size, and then the budgets of small cases for more sampling and for climbing.
    private const int LargeSamples = 200, SmallSamples = 50_000, SmallSteps = 100_000;

    private const int SamplesPerRepeat = 3, LongestRepeated = 10, TriesToBuildAPin = 20_000;

    private readonly long factor = deep ? 20 : 1;
    private readonly Coverage coverage = new(typeof(T), seed, HasHypotheses: claim.Hypotheses.Length > 0);
    private readonly Dice dice = new(Dice.Mix(seed));
    private readonly Climber climber = new();

    // Enumeration repeats no case, so its hashes go into a set only if sampling follows.
    private readonly List<ulong> enumerated = [];

    // The pinned cases that the domain has not built so far.
    private readonly List<(T Value, Outcome Outcome)> pins = [];
    private Report? failure;

    private HashSet<ulong> Tried => field ??= [.. enumerated];

    private Odometer Odometer => coverage.Odometer;

    private bool IsOver => failure is not null || coverage.Undecided.Count >= Sides.MostUndecided;

    public Report Run()
    {
        TryPins();
        Enumerate();
        coverage.NoteFinishedSizes();
        if (!Odometer.SawWholeDomain && !IsOver)
        {
            SampleAndClimb();
            BuildAPinIfNothingElseCounts();
        }

        pins.ForEach(pin => coverage.Add(coverage.Pinned, choices: null, pin.Outcome));
        coverage.PinsAmongOthers = claim.Pins.Length - coverage.Pinned.Count;
        var regimes = claim.Regimes.Zip(trial.RegimeCounts, (regime, count) => (regime.Name, regime.IsCounted, count));
        coverage.Regimes.AddRange(regimes);
        var verdict = coverage.IsConclusive ? Verdict.Holds : Verdict.Inconclusive;
        return failure ?? new Report(claim.Statement, verdict, coverage.Cases, coverage);
    }

    private void TryPins()
    {
        foreach (var pin in claim.Pins.TakeWhile(_ => failure is null))
        {
            var outcome = RunLaw(pin, choices: null);
            pins.Add((pin, outcome));
            failure = outcome.FailedOrThrew ? Failed(outcome).Pinned(pin) : null;
        }
    }

    private void Enumerate()
    {
        var casesLeft = IsOver ? 0 : factor * claim.Enumerated;
        foreach (var value in Odometer.Cases(trial.Build, mostAttempts: casesLeft * Odometer.AttemptsPerCase))
        {
            coverage.NoteFinishedSizes();
            if (casesLeft-- <= 0)
            {
                return;
            }

            enumerated.Add(Odometer.Hash());
            var outcome = Count(coverage.Partial, value, Odometer);
            casesLeft -= claim.Sampled is null ? Budget.PriceOfSeeking(outcome) : 0;
            if (outcome.Seeking?.Witness is { } witness)
            {
                coverage.LastWitness = (Later(value), witness);
            }

            if (outcome.FailedOrThrew)
            {
                var isOnlyCase = Odometer.Made.TrueForAll(choice => choice.IsInteger && choice.Count == 1);
                NamedRange[] stops = [.. Odometer.Stops.All];
                var first = new Enumerated([.. Odometer.SizeNames], stops, Odometer.Proviso, coverage.Undecided.Count);
                Grounds how = isOnlyCase ? new OnlyCaseFailed() : first;
                failure = Failed(outcome).AsItIs(new Sample<T>(value, Odometer), how);
            }

            if (IsOver)
            {
                return;
            }
        }
    }

    private Func<string> Later(T value) => () => CaseText.Parts(value, claim.Names);

    // Counts a case that the domain has built. If it is a pinned one, the law has been run on it already.
    private Outcome Count(Stage stage, T value, Choices choices)
    {
        var outcome = pins.Count > 0 && TakePin(value) is { } pinned ? pinned : RunLaw(value, choices);
        coverage.Add(stage, choices, outcome);
        return outcome;
    }

    private Outcome? TakePin(T value)
    {
        var at = pins.FindIndex(pin => ByValue.AreEqual(pin.Value, value));
        if (at < 0)
        {
            return null;
        }

        var outcome = pins[at].Outcome;
        pins.RemoveAt(at);
        return outcome;
    }

    // An undecided case is kept aside, and the check goes on.
    private Outcome RunLaw(T value, Choices? choices)
    {
        var outcome = trial.Run(value, choices);
        if (outcome.Status == Status.Undecided)
        {
            coverage.Undecided.Add((CaseText.Parts(value, claim.Names), outcome));
        }

        return outcome;
    }

    // A pinned case shows that the hypotheses can be met only if it is in the domain, and only building it shows that.
    private void BuildAPinIfNothingElseCounts()
    {
        foreach (var (pin, _) in pins.FindAll(pin => coverage.HasHypotheses && pin.Outcome.Status != Status.Unmet))
        {
            var parts = CaseText.Named(pin, names: null).ConvertAll(part => part.Value);
            for (var tries = 0; tries < TriesToBuildAPin && coverage.Tested == 0 && !IsOver; tries++)
            {
                var choices = new Imitator(parts, dice);
                if (claim.Domain.TryBuild(choices) is { } built && ByValue.AreEqual(built.Value, pin))
                {
                    Count(coverage.Pinned, built.Value, choices);
                }
            }
        }
    }

    private void SampleAndClimb()
    {
        if (claim.Sampled is { } given)
        {
            // The second half of a given budget goes to climbing, if the law has a margin.
            var cases = factor * given;
            Draw(Budget.OfCases(cases - (cases / 2)), Aim.Anywhere, firstAims: [Aim.Top, Aim.Zero, Aim.Bottom]);
            var rest = Budget.OfCases(cases / 2);
            Climb(rest);
            Draw(Budget.OfCases(rest.Left), Aim.Anywhere, firstAims: []);
            return;
        }

        Draw(Budget.OfCases(factor * LargeSamples), Aim.Anywhere, firstAims: [Aim.Top, Aim.Zero, Aim.Bottom]);

        // A short round of each comes first, so that what one of them finds easily does not wait for the other.
        foreach (var tenths in (int[])[1, 9])
        {
            Draw(Budget.OfSmallCases(factor * SmallSamples * tenths / 10), Aim.Small, firstAims: []);
            Climb(Budget.OfSmallCases(factor * SmallSteps * tenths / 10));
        }
    }

    private void Draw(Budget budget, Aim aim, Aim[] firstAims)
    {
        for (var draws = 0L; !budget.IsSpent; draws++)
        {
            var isRepeat = aim == Aim.Small && coverage.SizeNames.Length > 0 && draws % SamplesPerRepeat == 0;
            Choices? choices = isRepeat ? SmallCaseRepeated() : null;
            choices ??= new Sampler(dice, draws < firstAims.Length ? firstAims[draws] : aim) { Widenings = budget.Widenings };
            climber.Offer(choices, Try(choices, budget, isClimbing: false));
        }
    }

    // A short pattern often meets a constraint that a long random case almost never does, and still does if repeated.
    private Script? SmallCaseRepeated()
    {
        var small = claim.Domain.TryBuild(new Sampler(dice, Aim.Small, largestSize: LongestRepeated));
        var repeated = small is { Size: <= LongestRepeated } ? Moves.Repeated(small.Choices, dice) : null;
        return repeated is null ? null : new Script(repeated);
    }

    private void Climb(Budget budget) => climber.Climb(dice, budget, choices => Try(choices, budget, isClimbing: true));

    // Runs the law, unless the choices are rejected or were tried before. A failure ends the budget.
    private Margin? Try(Choices choices, Budget budget, bool isClimbing)
    {
        if (IsOver)
        {
            budget.End();
            return null;
        }

        var value = trial.Build(choices);
        if (choices.Rejected || !Tried.Add(choices.Hash()))
        {
            budget.Miss(choices);
            return null;
        }

        var outcome = Count(isClimbing ? coverage.Climbed : coverage.Sampled, value, choices);
        budget.Spend(choices, outcome);
        if (outcome.FailedOrThrew)
        {
            failure = Failed(outcome).Shrunk(new Sample<T>(value, choices), new Shrunk(isClimbing, seed));
        }

        return outcome.Margin;
    }

    private Failure<T> Failed(Outcome outcome) => new(claim, trial, outcome, trial.Cases);
}
