namespace ReadCodes.Claims;

/// <summary>A law on all words, or on all pairs of distinct words, for each choice of some parameters.</summary>
internal sealed class ProofClaim<T>(AllLengths<T> claim, Func<T, Condition> law) : Claim(claim.Statement)
{
    private const int MostChoices = 10_000, DeepFactor = 5, LongestReplay = 100_000_000;

    public override Report Check(ulong? seed = null, bool deep = false) => Check(0, deep, showProgress: true);

    internal override Report Check(ulong seed, bool deep, bool showProgress) => Guarded(() =>
    {
        var choices = Choices();
        var run = new Running(at => ParameterText.Of([choices[at].Value], claim.Names));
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
            where words[0] != words[1] || !IsAboutPairs(choices)
            select (at, x: words[0], y: words[1]);
        var (chosen, x, y) = cases.Replay(token, Statement.Id).Value;

        // One case proves nothing, so all that is expected of it is to hold.
        var ofOneCase = Statement.Expected == Verdict.Proved ? Statement with { Expected = Verdict.Holds } : Statement;
        return Guarded(() => Confirm(choices, chosen, x, y, "the replayed case is a counterexample")
            ?? new Report(ofOneCase, Verdict.Holds, 1, "checked one replayed case"));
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
            ?? throw new ArgumentException(
                $"{Statement.Id} has more than {Scope.Number(MostChoices)} choices of parameters; give a smaller domain");
        return values.ConvertAll(value => new Choice(value, claim.Hypothesis(value), law(value)));
    }

    private Report Decide(List<Choice> choices, int mostStates, Running run)
    {
        var failure = new Decision(choices.ConvertAll(choice => choice.Failure), IsAboutPairs(choices), mostStates, run.Start);
        var obstacle = failure.Obstacle is { } stuck ? Under(run.Describe(stuck.At), stuck.Why) : null;
        if (failure.Witness is not { } witness)
        {
            return obstacle is null ? ProvedUnlessVacuous(choices, failure.Certificates, mostStates, run) : Inconclusive(obstacle);
        }

        var how = obstacle is null
            ? With("no counterexample is shorter", Parameters(choices))
            : $"there may be a shorter counterexample, since {obstacle}";
        var (x, y) = claim.Realise(choices[witness.At].Value, witness.X, witness.Y);
        return Confirm(choices, witness.At, x, y, how)
            ?? Inconclusive($"the model fails on x = {CaseText.Value(x)}, y = {CaseText.Value(y)}, but the real words do not");
    }

    private Report ProvedUnlessVacuous(List<Choice> choices, List<int> certificates, int mostStates, Running run)
    {
        var isAboutPairs = IsAboutPairs(choices);
        var noun = isAboutPairs ? "pair of distinct words" : "word";
        var met = 0;
        string? doubt = null;
        foreach (var (at, choice) in choices.Index())
        {
            var example = new Decision([choice.Hypothesis], isAboutPairs, mostStates, _ => run.Start(at));
            if (example.Witness is { } witness)
            {
                var (x, y) = claim.Realise(choice.Value, witness.X, witness.Y);
                met += choice.Hypothesis.HoldsOn(x, y) ? 1 : 0;
            }

            if (doubt is null && example.Obstacle is { } obstacle)
            {
                doubt = $"it is not known whether any {noun} meets the hypotheses, since {Under(run.Describe(at), obstacle.Why)}";
            }
        }

        if (met == 0)
        {
            return Inconclusive(doubt ?? With($"no {noun} meets the hypotheses", Parameters(choices)));
        }

        var states = certificates.Sum(count => (long)count);
        var vacuous = met < choices.Count ? $"; the hypotheses were met under {met} of these {choices.Count} choices" : "";
        var inAll = certificates.Count == 1 ? "" : " in all";
        var size = $"{Scope.NumberOf(certificates.Count, "checked certificate")} of {Scope.NumberOf(states, "state")}{inAll}";
        return new Report(Statement, Verdict.Proved, states, $"{With($"every {noun} of every length", Parameters(choices))}{vacuous}; {size}")
        {
            Brief = With("every length", Parameters(choices)) + vacuous,
        };
    }

    // The report on real words, or null if the law does not fail on them.
    private Report? Confirm(List<Choice> choices, int at, Word x, Word y, string how)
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
        object value = isAboutPairs ? (choice.Value, x, y) : (choice.Value, x);
        return new Report(Statement, Verdict.Refuted, cases: 1, how)
        {
            Counterexample = new Counterexample(value, input, string.Join('\n', values), token, pin: null),
        };
    }

    private string Parameters(List<Choice> choices) => ParameterText.Of(choices.ConvertAll(choice => choice.Value), claim.Names);

    private static string With(string text, string parameters) => parameters.Length == 0 ? text : $"{text}, with {parameters}";

    private static string Under(string parameters, string text) => parameters.Length == 0 ? text : $"with {parameters}, {text}";

    // The user's code runs all through a check, and a throw is no fact of mathematics.
    private Report Guarded(Func<Report> check)
    {
        try
        {
            return check();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return Inconclusive($"the claim {Scope.Threw(error)}");
        }
    }

    private Report Inconclusive(string why) => new(Statement, Verdict.Inconclusive, 0, why);

    private sealed record Choice(T Value, Condition Hypothesis, Condition Law)
    {
        public Condition Failure { get; } = Hypothesis & !Law;
    }

    private sealed class Running(Func<int, string> describe) : IRunning
    {
        private int current;

        public long Calls { get; private set; }

        public string Advice => "narrow the parameters";

        public Func<int, string> Describe => describe;

        public void Start(int at)
        {
            current = at;
            Calls++;
        }

        public string? RunningCase() => Calls == 0 ? null : With("all lengths", describe(current));
    }
}
