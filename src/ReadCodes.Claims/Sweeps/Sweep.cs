namespace ReadCodes.Claims;

/// <summary>Counts over a range of words. Adding the tallies of disjoint ranges, in any order, gives that of their union.</summary>
/// <param name="Words">The words in the range.</param>
/// <param name="Tested">Those that met the hypotheses.</param>
/// <param name="Failures">Those on which the claim failed.</param>
/// <param name="First">The least of those, as its place in <see cref="Word.All"/>.</param>
internal readonly record struct Tally(long Words, long Tested, long Failures, long? First)
{
    public static Tally operator +(Tally a, Tally b) =>
        new(a.Words + b.Words, a.Tested + b.Tested, a.Failures + b.Failures, a.First is null || b.First < a.First ? b.First : a.First);
}

/// <summary>Runs a <see cref="SweepJob"/> on all cores.</summary>
internal static class Sweep
{
    public const int MaxShards = 100_000;

    /// <summary>Shard I of K is the words from place ⌊(I−1) 2^n / K⌋ up to, and without, place ⌊I 2^n / K⌋.</summary>
    public static (long From, long To) Range(int n, int shard, int shards)
    {
        Require.InRange(shard, 1, Require.InRange(shards, 1, MaxShards, "The number of shards"), "The shard");
        return (((long)(shard - 1) << n) / shards, ((long)shard << n) / shards);
    }

    /// <summary>Progress gets the words done and the words in all, from one thread at a time.</summary>
    public static SweepResult Run(SweepJob job, int shard = 1, int shards = 1, int threads = -1, Action<long, long>? progress = null)
    {
        var (from, to) = Range(job.N, shard, shards);
        var kernel = CoverKernel.For(job);
        var piece = kernel is null ? 1L << 10 : 1L << 22;
        var (total, gate) = (default(Tally), new Lock());
        Parallel.For(0, (to - from + piece - 1) / piece, new ParallelOptions { MaxDegreeOfParallelism = threads }, k =>
        {
            var (start, end) = (from + (k * piece), Math.Min(to, from + ((k + 1) * piece)));
            var tally = kernel?.Run(start, end) ?? WordByWord(job, start, end);
            lock (gate)
            {
                total += tally;
                progress?.Invoke(total.Words, to - from);
            }
        });
        return new SweepResult(job, shard, shards, total);
    }

    public static Tally WordByWord(SweepJob job, long from, long to)
    {
        Tally tally = default;
        for (var rank = from; rank < to; rank++)
        {
            var outcomes = job.Outcomes(Word.FromRank(job.N, rank)).ToList();
            var failed = !outcomes.TrueForAll(outcome => outcome.Holds);
            tally += new Tally(1, Math.Min(1, outcomes.Count), failed ? 1 : 0, failed ? rank : null);
        }

        return tally;
    }
}
