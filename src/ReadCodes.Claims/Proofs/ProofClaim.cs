namespace ReadCodes.Claims;

/// <summary>A law on all words, or on all pairs of distinct words, for each choice of some parameters.</summary>
internal sealed class ProofClaim<T>(AllLengths<T> claim, Func<T, Condition> law) : Claim(claim.Statement)
{
    private const int MostChoices = 10_000, DeepFactor = 5, LongestReplay = 100_000_000;

    public override Report Check(ulong? seed = null, bool deep = false) => Check(0, deep, showProgress: true);

    internal override Report Check(ulong seed, bool deep, bool showProgress) => Guarded(() =>
    {
        var choices = Choices();
        var run = new Run(at => ParameterText.Of([choices[at].Value], claim.Names));
        using var progress = showProgress ? StatusLine.Show(() => $"{Statement.Id}: {run.RunningCase()}") : null;
        using var watch = Watch.Start(Statement.Id, run, isMeantToBeLong: deep);
        return Decide(choices, claim.MostStates * (deep ? DeepFactor : 1), run);
    });

    public override Report Replay(string token)
    {
        var choices = Choices();
        var cases =
            from at in Domain.Between(0, choices.Count - 1)
            from n in Domain.Size(1, LongestReplay)
            from words in Domain.Arrays(Domain.WordsOfLength(n), 2)
            select (at, x: words[0], y: words[1]);
        var (chosen, x, y) = cases.Replay(token, Statement.Id).Value;
        return Guarded(() => Confirm(choices, chosen, x, y, cases: 1, "the replayed case is a counterexample")
            ?? new Report(Statement, Verdict.Holds, 1, "checked one replayed case"));
    }

    private static bool IsAboutPairs(List<Choice> choices)
    {
        HashSet<Machine> seen = [];
        bool ReadsY(Machine machine) => machine == Machine.Y || (seen.Add(machine) && machine.Inputs.Any(ReadsY));
        return choices.SelectMany(choice => choice.Failure.Parts).Any(part => ReadsY(part.Machine));
    }

    private List<Choice> Choices()
    {
        var values = claim.Parameters.Listed(MostChoices)
            ?? throw new ArgumentException($"{Statement.Id} has more than {Scope.Number(MostChoices)} choices of parameters; give a smaller domain");
        return values.ConvertAll(value => new Choice(value, claim.Hypothesis(value), law(value)));
    }

    private Report Decide(List<Choice> choices, int mostStates, Run run)
    {
        var isAboutPairs = IsAboutPairs(choices);
        var failure = new Decision(choices.ConvertAll(choice => choice.Failure), isAboutPairs, mostStates, run.Start);
        var states = failure.Certificates.Sum(count => (long)count);
        var parameters = ParameterText.Of(choices.ConvertAll(choice => choice.Value), claim.Names);
        var obstacle = failure.Obstacle is var (stuckAt, why) ? With(why, run.Describe(stuckAt), "with {1}, {0}") : null;
        if (failure.Witness is var (at, x, y))
        {
            var how = obstacle is null ? With("no counterexample is shorter", parameters) : $"there may be a shorter counterexample, since {obstacle}";
            (x, y) = claim.Realise(choices[at].Value, x, y);
            return Confirm(choices, at, x, y, states, how)
                ?? Inconclusive($"the model fails on x = {CaseText.Value(x)}, y = {CaseText.Value(y)}, but the real words do not");
        }

        if (obstacle is not null)
        {
            return Inconclusive(obstacle);
        }

        var noun = isAboutPairs ? "pair of distinct words" : "word";
        var met = Enumerable.Range(0, choices.Count).Count(at => IsMet(choices[at], isAboutPairs, mostStates, () => run.Start(at)));
        if (met == 0)
        {
            return Inconclusive(With($"no {noun} was found that meets the hypotheses", parameters));
        }

        var vacuous = met < choices.Count ? $"; the hypotheses were met under {met} of these {choices.Count} choices" : "";
        var count = failure.Certificates.Count;
        var certificates = $"{Scope.Number(count)} checked certificate{(count == 1 ? "" : "s")} of {Scope.Number(states)} states{(count == 1 ? "" : " in all")}";
        return new Report(Statement, Verdict.Proved, states, $"{With($"every {noun} of every length", parameters)}{vacuous}; {certificates}")
        {
            Brief = With("every length", parameters) + vacuous,
        };
    }

    // Whether real words meet the hypothesis.
    private bool IsMet(Choice choice, bool isAboutPairs, int mostStates, Action starting)
    {
        if (new Decision([choice.Hypothesis], isAboutPairs, mostStates, _ => starting()).Witness is not var (_, x, y))
        {
            return false;
        }

        (x, y) = claim.Realise(choice.Value, x, y);
        return choice.Hypothesis.HoldsOn(x, y);
    }

    // The report on real words, or null if the law does not fail on them.
    private Report? Confirm(List<Choice> choices, int at, Word x, Word y, long cases, string how)
    {
        var choice = choices[at];
        var isAboutPairs = IsAboutPairs(choices);
        if ((isAboutPairs && x == y) || !choice.Failure.HoldsOn(x, y))
        {
            return null;
        }

        List<(string, object?)> words = isAboutPairs ? [("x", x), ("y", y)] : [("x", x)];
        var input = CaseText.Describe([.. ParameterText.Parts(choice.Value, claim.Names), .. words]);
        var values = choice.Failure.Parts.Select(part => $"{part.Name} = {Scope.Number(part.OnWords(x, y))}").Distinct();
        var token = FormattableString.Invariant($"{at}.{x.Length - 1}.{x.Rank()}.{y.Rank()}");
        return new Report(Statement, Verdict.Refuted, Math.Max(1, cases), how)
        {
            Counterexample = new Counterexample(isAboutPairs ? (choice.Value, x, y) : (choice.Value, x), input, string.Join('\n', values), token, pin: null),
        };
    }

    private static string With(string text, string parameters, string layout = "{0}, with {1}") =>
        parameters.Length == 0 ? text : string.Format(null, layout, text, parameters);

    // The user's code runs all through a check, and a throw is no fact of mathematics.
    private Report Guarded(Func<Report> check)
    {
        try
        {
            return check();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return Inconclusive($"the claim threw {error.GetType().Name}: {error.Message.TrimEnd('.')}");
        }
    }

    private Report Inconclusive(string why) => new(Statement, Verdict.Inconclusive, 0, why);

    private sealed record Choice(T Value, Condition Hypothesis, Condition Law)
    {
        public Condition Failure { get; } = Hypothesis & !Law;
    }

    private sealed class Run(Func<int, string> describe) : IRunning
    {
        private int current;

        public long Calls { get; private set; }

        public string Advice => "narrow the parameters or lower the limit with .Within(states)";

        public Func<int, string> Describe => describe;

        public void Start(int at)
        {
            current = at;
            Calls++;
        }

        public string? RunningCase() => Calls == 0 ? null : With("all lengths", describe(current));
    }
}
