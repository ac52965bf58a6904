using System.Diagnostics;

namespace ReadCodes;

/// <summary>The three standard streams, so that tests can run the tool in process.</summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan lastProgress;

    /// <summary>The exit code that the answer so far calls for. It is set before the answer is written, so a closed pipe cannot lose it.</summary>
    public int ExitCode { get; set; }

    /// <summary>The name in front of a refusal.</summary>
    public string Program { get; init; } = "readcodes";

    public bool IsProgressDue(double everySeconds) => (clock.Elapsed - lastProgress).TotalSeconds >= everySeconds;

    /// <summary>Writes a line of progress, given the time so far, if the last one is old enough.</summary>
    public void Progress(double everySeconds, Func<TimeSpan, string> line)
    {
        if (IsProgressDue(everySeconds))
        {
            lastProgress = clock.Elapsed;
            Error.WriteLine(line(lastProgress));
        }
    }

    /// <summary>Says in one line why there is no answer, and gives the exit code for that.</summary>
    public int Refuse(string why)
    {
        Error.WriteLine($"{Program}: {why.ReplaceLineEndings(" ")}");
        return 2;
    }
}
