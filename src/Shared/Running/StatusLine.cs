namespace ReadCodes;

/// <summary>One line of progress, rewritten every second and erased at the end. Work that takes under a second shows nothing.</summary>
internal sealed class StatusLine(TextWriter terminal, Func<string> text) : IDisposable
{
    /// <summary>Takes a terminal back to the start of an empty line.</summary>
    public const string Erase = "\r\e[K";

    private readonly Lock gate = new();
    private Timer? timer;
    private int seconds;
    private bool isOver;

    /// <summary>Shows the text on standard error, or gives null if that is no terminal.</summary>
    public static StatusLine? Show(Func<string> text)
    {
        if (Console.IsErrorRedirected)
        {
            return null;
        }

        var line = new StatusLine(Console.Error, text);
        line.timer = new Timer(_ => line.Tick(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
        return line;
    }

    /// <summary>One more second has passed.</summary>
    public void Tick()
    {
        lock (gate)
        {
            if (!isOver)
            {
                seconds++;
                terminal.Write($"{Erase}{text()} ({seconds} s)");
            }
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            isOver = true;
            if (seconds > 0)
            {
                terminal.Write(Erase);
            }
        }
    }
}
