namespace ReadCodes.Claims;

/// <summary>Runs a user's law, with its hypotheses and the tests of its regimes, on one case at a time.</summary>
internal sealed class Trial<T>(Quantified<T> claim, Func<T, Outcome> law, Regime<T>[] regimes) : IDisposable
{
    private readonly CutOffs cutOffs = new();
    private readonly bool needsAGuard = CaseGuard.IsNeededFor<T>();
    private T? running;
    private volatile bool isRunning;
    private long passes;
    private long nextPassKept = 1;

    /// <summary>How often the law has been called.</summary>
    public long Calls { get; private set; }

    /// <summary>The same without reruns.</summary>
    public long Cases { get; private set; }

    /// <summary>For each regime, its cases so far. One that is not counted stops at 1.</summary>
    public long[] RegimeCounts { get; } = new long[regimes.Length];

    /// <summary>Ways to build again some cases that passed: the first few, and then ever fewer.</summary>
    public List<Func<T>> Passed { get; } = [];

    /// <summary>Builds the case that is to be run next.</summary>
    public T Build(Choices choices)
    {
        cutOffs.Forget();
        return claim.Domain.BuildOrExplain(choices);
    }

    /// <summary>The outcome on a new case. A pinned one has no choices.</summary>
    public Outcome Run(T value, Choices? choices = null)
    {
        Cases++;
        var outcome = Call(value, isRerun: false);
        if (outcome.Status <= Status.Agreed && ++passes == nextPassKept)
        {
            nextPassKept += 1 + (passes / 4);
            Passed.Add(choices is null ? Always(value) : claim.Domain.Rebuilder(new Sample<T>(value, choices)));
        }

        return outcome;
    }

    /// <summary>The outcome on a case that is not to be counted.</summary>
    public Outcome Rerun(Func<T> build)
    {
        cutOffs.Forget();
        return Call(build(), isRerun: true);
    }

    /// <summary>For another thread: the case that the law is running on, or null between two cases.</summary>
    public string? RunningCase() => isRunning ? CaseText.Parts(running, claim.Names) : null;

    public void Dispose() => cutOffs.Dispose();

    private static Func<T> Always(T value) => () => value;

    private static Outcome Missed(Outcome hypothesis, int hypothesesLeft)
    {
        var shortfall = Math.Abs(hypothesis.Margin?.Least ?? 0);
        var margin = new Margin(shortfall, shortfall) { HypothesesLeft = hypothesesLeft };
        Margin? known = hypothesis.Margin is null ? null : margin;
        return new Outcome(Status.Unmet, reason: null, known, hypothesis.Seeking);
    }

    // The arrays and collections of the case are left as they were.
    private Outcome Call(T value, bool isRerun)
    {
        running = value;
        isRunning = true;
        Calls++;
        using var guard = needsAGuard ? CaseGuard.Protect(value) : null;
        try
        {
            return cutOffs.Judge(UnderHypotheses(value, isRerun));
        }
        catch (Exception error)
        {
            var cause = (error as TypeInitializationException)?.InnerException ?? error;
            var text = $"threw {cause.GetType().Name}: {CaseText.Cut(cause.Message, CaseText.MostOfAMessage)}";
            return new Outcome(Status.Threw, new Reason(text, Error: error));
        }
        finally
        {
            isRunning = false;
            cutOffs.Forget();
        }
    }

    private Outcome UnderHypotheses(T value, bool isRerun)
    {
        Outcome given = true;
        for (var at = 0; at < claim.Hypotheses.Length; at++)
        {
            given &= claim.Hypotheses[at](value);
            if (!given.Passed)
            {
                var hypothesesLeft = claim.Hypotheses.Length - at;
                return given.Status == Status.Fails ? Missed(given, hypothesesLeft) : given;
            }
        }

        for (var at = 0; at < regimes.Length; at++)
        {
            var isWanted = regimes[at].IsCounted || RegimeCounts[at] == 0;
            if (isWanted && regimes[at].Test(value) && !isRerun)
            {
                RegimeCounts[at]++;
            }
        }

        // A climb that has reached the hypotheses stays among the cases that meet them, even if the law has no margin.
        var outcome = law(value);
        var needsAMargin = given.Margin is not null && outcome.Margin is null;
        return needsAMargin ? new Outcome(outcome.Status, outcome.Reason, Margin.None, outcome.Seeking) : outcome;
    }
}
