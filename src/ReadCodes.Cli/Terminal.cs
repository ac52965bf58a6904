using System.Diagnostics;

namespace ReadCodes.Cli;

/// <summary>The three standard streams, so that tests can run the tool in process.</summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan lastProgress;

    /// <summary>The exit code that the answer so far calls for. It is set before the answer is written, so a closed pipe cannot lose it.</summary>
    public int ExitCode { get; set; }

    /// <summary>Writes a line of progress, given the time so far, if the last one is old enough.</summary>
    public void Progress(double everySeconds, Func<TimeSpan, string> line)
    {
        if ((clock.Elapsed - lastProgress).TotalSeconds >= everySeconds)
        {
            lastProgress = clock.Elapsed;
            Error.WriteLine(line(lastProgress));
        }
    }

    /// <summary>Says in one line why there is no answer, and gives the exit code for that.</summary>
    public int Refuse(string why)
    {
        Error.WriteLine($"readcodes: {why.ReplaceLineEndings(" ")}");
        return 2;
    }
}
