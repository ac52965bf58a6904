using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>One of the paper's claims on every word of one length.</summary>
/// <example><c>new SweepJob("theorem-2", n: 20, Window.Uniform(3), p: 2, t: 2).Run()</c></example>
public sealed record SweepJob
{
    private readonly Func<SweepJob, Word, IEnumerable<Outcome>> outcomes;

    /// <summary>A sweep with n ≤ 40 and ℓ ≤ 16. For <c>construction-1</c>, n ≤ 20 and p is ignored.</summary>
    public SweepJob(string id, int n, Window window, int? p, int t)
    {
        outcomes = Paper.Find(id).OutcomesOfAWord ?? throw NotAboutWords(id);
        var isCode = id == "construction-1";
        Id = id;
        N = Require.InRange(n, 1, isCode ? 20 : Limits.SweepLength, "n");
        T = Require.InRange(t, 1, Limits.SweepLength, "t");
        Require.InRange(window.Length, 1, 16, "ℓ");
        Window = window;
        if (isCode)
        {
            // This refuses a t that leaves no code.
            _ = new BchCode(n, t);
            return;
        }

        P = Require.InRange(p ?? throw new ArgumentException($"{id} needs the block parameter; add -p P."), 1, Limits.SweepLength, "p");
    }

    internal string Id { get; }

    internal int N { get; }

    internal Window Window { get; }

    /// <summary>p, or 0 for the one claim that has none.</summary>
    internal int P { get; }

    internal int T { get; }

    internal Permutation Permutation => new(N, Window.Length, P);

    /// <summary>
    /// For a claim about cliques, how many of all the words that meet its hypotheses have a second one in their clique. On the others it
    /// is trivial. A word is alone just when p = 1 or all its blocks are plain.
    /// </summary>
    internal long? WordsWithAMate
    {
        get
        {
            if (Id is not ("theorem-2" or "lemma-2" or "lemma-2-literal"))
            {
                return null;
            }

            var inBlocks = 2 * P * Permutation.Blocks;
            var allPlain = (long)BigInteger.Pow(BigInteger.Pow(4, P) - (2 * P), Permutation.Blocks);
            var freeTail = Id == "theorem-2" ? N - inBlocks : 0;
            return P == 1 ? 0 : ((1L << inBlocks) - allPlain) << freeTail;
        }
    }

    /// <summary>Runs the sweep, or one of up to 100,000 shards of it.</summary>
    /// <param name="shard">Which shard, from 1.</param>
    /// <param name="shards">The number of shards.</param>
    /// <param name="threads">The most threads to use, or −1 for all cores.</param>
    /// <param name="progress">Gets the words done and the words in the shard, from one thread at a time.</param>
    public SweepResult Run(int shard = 1, int shards = 1, int threads = -1, Action<long, long>? progress = null)
    {
        var (from, to) = Ranks(shard, shards);
        var kernel = CoverKernel.For(this);
        var pieceSize = kernel is null ? 1L << 10 : 1L << 22;
        var pieces = (to - from + pieceSize - 1) / pieceSize;
        var total = default(Tally);
        var gate = new Lock();
        Parallel.For(0, pieces, new ParallelOptions { MaxDegreeOfParallelism = threads }, piece =>
        {
            var start = from + (piece * pieceSize);
            var end = Math.Min(to, start + pieceSize);
            var tally = kernel?.Run(start, end) ?? WordByWord(start, end);
            lock (gate)
            {
                total += tally;
                progress?.Invoke(total.Words, to - from);
            }
        });
        return new SweepResult(this, shard, shards, total);
    }

    /// <summary>The claim and its parameters.</summary>
    public override string ToString() => $"{Id}, n = {N}, weights {Window}{(P > 0 ? $", p = {P}" : "")}, t = {T}";

    /// <summary>Shard I of K is the words from rank ⌊(I−1) 2^n / K⌋ up to, and without, rank ⌊I 2^n / K⌋.</summary>
    internal (long From, long To) Ranks(int shard, int shards)
    {
        ShardFile.RequirePart(shard, shards);
        return (((long)(shard - 1) << N) / shards, ((long)shard << N) / shards);
    }

    /// <summary>One outcome for each case that starts from x, and none if x meets no hypothesis.</summary>
    internal IEnumerable<Outcome> Outcomes(Word x) => outcomes(this, x);

    internal Tally WordByWord(long from, long to)
    {
        Tally tally = default;
        for (var rank = from; rank < to; rank++)
        {
            var results = Outcomes(Word.FromRank(N, rank)).ToList();
            var failed = results.Exists(outcome => !outcome.Holds);
            tally += new Tally(Words: 1, Tested: results.Count > 0 ? 1 : 0, Failures: failed ? 1 : 0, First: failed ? rank : null);
        }

        return tally;
    }

    private static ArgumentException NotAboutWords(string id)
    {
        var ids = Paper.Claims.Where(claim => claim.OutcomesOfAWord is not null).Select(claim => claim.Statement.Id);
        return new ArgumentException($"{id} is not a statement about single words; sweep one of {string.Join(", ", ids)}.");
    }
}
