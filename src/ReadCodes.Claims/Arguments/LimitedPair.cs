namespace ReadCodes.Claims;

/// <summary>A K-limited word x and a word y near it, with the quantities of the burst argument.</summary>
internal sealed record LimitedPair(Window Window, int K, Word X, Word Y)
{
    /// <summary>
    /// x has runs as long as K allows wherever its choice of steps is sparse. Each edit of y flips one symbol, or two neighbours
    /// all the way down their runs, which changes two read entries however long the runs are.
    /// </summary>
    public static Domain<LimitedPair> Cases { get; } =
        from n in Domain.Size(2, Domain.LongestWord)
        from window in Domain.UniformWindows
        from k in Domain.Between(2, 3, "K", sampledTo: 14)
        from steps in Domain.WordsOfLength(n)
        let x = Limited(steps, window.Length, k)
        where n > 12 || IsUnforced(steps, x, window.Length)
        from count in Domain.Between(1, Math.Min(2, n), "edits", sampledTo: Math.Min(4, n))
        from places in Domain.Subsets(n, count)
        let y = places.Aggregate(x, (word, place) => Edit(word, place, window.Length))
        where x != y
        select new LimitedPair(window, k, x, y);

    public long G => BurstBound.Gap(K, Window.Length);

    /// <summary>The nonzero places of E = R(x) − R(y).</summary>
    public IReadOnlyList<int> Support => Window.Read(X).Differences(Window.Read(Y));

    /// <summary>Neighbouring nonzero places a &lt; b.</summary>
    public IEnumerable<(int A, int B)> Gaps
    {
        get
        {
            var support = Support;
            return support.Zip(support.Skip(1));
        }
    }

    /// <summary>The support, cut at gaps of G or more.</summary>
    public List<List<int>> Bursts
    {
        get
        {
            List<List<int>> bursts = [];
            foreach (var place in Support)
            {
                if (bursts.Count == 0 || place - bursts[^1][^1] >= G)
                {
                    bursts.Add([]);
                }

                bursts[^1].Add(place);
            }

            return bursts;
        }
    }

    public static bool IsLimited(Word x, int l, int k) =>
        !Enumerable.Range(1, Math.Max(0, x.Length - ((k - 1) * l))).Any(i => Enumerable.Range(1, k - 1).All(j => x[i + (j * l)] == x[i]));

    public int D(int i) => X[i] - Y[i];

    /// <summary>Whether D is zero on [a+2−ℓ, b−1].</summary>
    public bool IsZeroAcross((int A, int B) gap) => Enumerable.Range(gap.A + 2 - Window.Length, gap.B - gap.A - 2 + Window.Length).All(i => D(i) == 0);

    // x_i = x_{i−ℓ} + steps_i, except that a run of K − 1 must end.
    private static Word Limited(Word steps, int l, int k)
    {
        var (x, run) = (new int[steps.Length + 1], new int[steps.Length + 1]);
        return Word.Of(steps.Length, i =>
        {
            x[i] = i <= l ? steps[i] : x[i - l] ^ (run[i - l] == k - 1 ? 1 : steps[i]);
            run[i] = i > l && x[i] == x[i - l] ? run[i - l] + 1 : 1;
            return x[i];
        });
    }

    // Many choices of steps give one x. At the lengths that are enumerated, keep one of them.
    private static bool IsUnforced(Word steps, Word x, int l) => steps == Word.Of(x.Length, i => x[i] + x[i - l]);

    public static Word Edit(Word x, int place, int l)
    {
        var rows = Enumerable.Range(0, x.Length).Select(row => place + (row * l)).TakeWhile(i => i < x.Length && x[i] == x[place] && x[i + 1] != x[place]);
        return x.Flip([.. rows.SelectMany(i => new[] { i, i + 1 }).DefaultIfEmpty(place)]);
    }
}
