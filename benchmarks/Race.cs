using System.Diagnostics;

namespace ReadCodes.Benchmarks;

/// <summary>Two jobs that must give one answer. They take turns, so a drift in the machine's speed slows both alike.</summary>
/// <param name="Ours">The median of our times, in seconds.</param>
/// <param name="Theirs">That of the peer's.</param>
internal sealed record Race(double Ours, double Theirs)
{
    // The first round also compiles the code, so the median needs two more.
    private const int LeastRounds = 3, Seconds = 10;

    public static Race Run(Func<long> ours, Func<long> theirs)
    {
        List<(double Ours, double Theirs)> rounds = [];
        while (rounds.Count < LeastRounds || rounds.Sum(round => round.Ours + round.Theirs) < Seconds)
        {
            var first = Timed(ours);
            var second = Timed(theirs);
            Peer.Agree(first.Answer, second.Answer);
            rounds.Add((first.Seconds, second.Seconds));
        }

        return new Race(Median(rounds.Select(round => round.Ours)), Median(rounds.Select(round => round.Theirs)));
    }

    private static (long Answer, double Seconds) Timed(Func<long> job)
    {
        var clock = Stopwatch.StartNew();
        return (job(), clock.Elapsed.TotalSeconds);
    }

    private static double Median(IEnumerable<double> times) => MathNet.Numerics.Statistics.Statistics.Median(times);
}
