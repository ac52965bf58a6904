using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>One claim on every word of one length. A word gives one outcome for each case that it starts, and none if it meets no hypothesis.</summary>
internal sealed record SweepJob
{
    public const int MaxLength = 40;

    private static readonly Dictionary<string, Func<SweepJob, Word, IEnumerable<Outcome>>> Laws = new()
    {
        ["remark-1"] = (job, x) => job.Runs(x, insideOneBlock: false).Select(Remark1.Law),
        ["remark-1-corrected"] = (job, x) => job.Runs(x, insideOneBlock: true).Select(Remark1.Law),
        ["lemma-1"] = (job, x) => job.Pairs(x, leastS: 2).Select(Lemma1.AtMost),
        ["lemma-1-exact"] = (job, x) => job.Pairs(x, leastS: 1).Select(Lemma1.Exactly),
        ["equation-1"] = (job, x) => job.Pairs(x, leastS: 2).Select(pair => Equation1.Law(pair, sign: -1)),
        ["equation-1-corrected"] = (job, x) => job.Pairs(x, leastS: 1).Select(pair => Equation1.Law(pair, sign: 1)),
        ["lemma-2"] = (job, x) => job.WithoutTail(x).Select(word => Lemma2.Law(word, literal: false)),
        ["lemma-2-literal"] = (job, x) => job.WithoutTail(x).Select(word => Lemma2.Law(word, literal: true)),
        ["theorem-2"] = (job, x) => [Theorem2.Law(new CoverWord(job.Window, job.P, job.T, x))],
        ["construction-1"] = (job, x) => job.Codewords.Contains(x) ? job.Codewords.Where(y => y != x).Select(y => Construction.Law(new(job.Window, job.T, x, y))) : [],
    };

    private static readonly System.Collections.Concurrent.ConcurrentDictionary<SweepJob, Lazy<SortedSet<Word>>> Codes = [];

    /// <summary>p is ignored, and kept as 0, for the one claim that has none.</summary>
    public SweepJob(string id, int n, Window window, int? p, int t)
    {
        Id = Laws.ContainsKey(id) ? id : throw new ArgumentException($"{Paper.Find(id).Statement.Id} is not a statement about single words; sweep one of {string.Join(", ", Laws.Keys)}.");
        var isCode = id == "construction-1";
        (N, T, Window) = (Require.InRange(n, 1, isCode ? 20 : MaxLength, "n"), Require.InRange(t, 1, MaxLength, "t"), window);
        Require.InRange(window.Length, 1, 16, "ℓ");
        P = isCode ? 0 : Require.InRange(p ?? throw new ArgumentException($"{id} needs the block parameter; add -p P."), 1, MaxLength, "p");
        if (isCode)
        {
            _ = new BchCode(n, t);
        }
    }

    public string Id { get; }

    public int N { get; }

    public Window Window { get; }

    public int P { get; }

    public int T { get; }

    /// <summary>
    /// For a claim about cliques, how many of all the words that meet its hypotheses have a second one in their clique. On the others it
    /// is trivial. A word is alone just when p = 1 or all its blocks are plain.
    /// </summary>
    public long? WordsWithAMate
    {
        get
        {
            if (Id is not ("theorem-2" or "lemma-2" or "lemma-2-literal"))
            {
                return null;
            }

            var inBlocks = 2 * P * Pi.Blocks;
            var allPlain = (long)BigInteger.Pow(BigInteger.Pow(4, P) - (2 * P), Pi.Blocks);
            var freeTail = Id == "theorem-2" ? N - inBlocks : 0;
            return P == 1 ? 0 : ((1L << inBlocks) - allPlain) << freeTail;
        }
    }

    private Permutation Pi => new(N, Window.Length, P);

    private SortedSet<Word> Codewords => Codes.GetOrAdd(this, _ => new(() => [.. Word.All(N).Where(x => Construction.Contains(Window, T, x))])).Value;

    public IEnumerable<Outcome> Outcomes(Word x) => Laws[Id](this, x);

    public override string ToString() => $"{Id}, n = {N}, weights {Window}{(P > 0 ? $", p = {P}" : "")}, t = {T}";

    private IEnumerable<CliquePair> Pairs(Word x, int leastS) =>
        from s in Enumerable.Range(1, Math.Min(T, new CoverWord(Window, P, T, x).SpecialBlocks))
        where s >= leastS
        from turns in Tuples.Of([.. Enumerable.Repeat(Enumerable.Range(1, P - 1), s)])
        select new CliquePair(Window, P, s, x, Domain.Turn(Pi, x, turns));

    private IEnumerable<Remark1.Run> Runs(Word x, bool insideOneBlock) =>
        from y in new[] { Pi.Apply(x) }
        from pair in Enumerable.Range(0, Pi.Blocks * P)
        from m in Enumerable.Range(1, Remark1.Room(Pi, pair, insideOneBlock))
        where m >= 2 && y.Slice((2 * pair) + 1, 2 * m) == Lambda.Block(m, y[(2 * pair) + 1], m)
        select new Remark1.Run(Window.Length, P, x, (2 * pair) + 1, m);

    private IEnumerable<CoverWord> WithoutTail(Word x) => Pi.Apply(x).Slice((2 * P * Pi.Blocks) + 1, N).Weight == 0 ? [new CoverWord(Window, P, T, x)] : [];
}
