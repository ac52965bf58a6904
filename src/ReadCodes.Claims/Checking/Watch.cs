namespace ReadCodes.Claims;

/// <summary>
/// Looks at a running check once a second, and names a law that is stuck or slow, with its running case. Each notice waits three
/// times as long as the last. It only writes, so no verdict depends on time.
/// </summary>
internal sealed class Watch(string id, IRunning check, bool isMeantToBeLong, Action<string> say) : IDisposable
{
    private const int StuckAfter = 3, SlowAfter = 5;

    private readonly Lock gate = new();
    private Timer? timer;
    private int seconds;
    private int secondsOnThisCase;
    private int nextNotice;
    private long lastCalls;
    private bool isOver;

    /// <summary>Watches a check on standard error.</summary>
    public static Watch Start(string id, IRunning check, bool isMeantToBeLong)
    {
        var watch = new Watch(id, check, isMeantToBeLong, notice => Console.Error.WriteLine(Console.IsErrorRedirected ? notice : StatusLine.Erase + notice));
        watch.timer = new Timer(_ => watch.Tick(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
        return watch;
    }

    /// <summary>One more second has passed.</summary>
    public void Tick()
    {
        lock (gate)
        {
            var calls = check.Calls;
            seconds++;
            secondsOnThisCase = calls == lastCalls ? secondsOnThisCase + 1 : 0;
            lastCalls = calls;

            var isStuck = secondsOnThisCase >= StuckAfter;
            var isSlow = seconds >= SlowAfter && !isMeantToBeLong;
            if (!isOver && (isStuck || isSlow) && seconds >= nextNotice)
            {
                say(Notice(isStuck));
                nextNotice = 3 * seconds;
            }
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            isOver = true;
        }
    }

    private string Notice(bool isStuck)
    {
        var what = isStuck
            ? $"has spent over {secondsOnThisCase} s on one case"
            : $"is still running after {seconds} s and {Scope.Number(lastCalls)} cases";
        var where = check.RunningCase() is { } running ? $"The law is running on {running}." : "The domain is building a case.";
        return $"{id} {what}. {where}\n  If that is not what you meant, {check.Advice}.";
    }
}
