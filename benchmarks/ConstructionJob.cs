using System.Runtime.InteropServices;

namespace ReadCodes.Benchmarks;

/// <summary>
/// <c>IsCode</c> at n = 20 beside a list of each class and <c>WordPair.Closest</c>, both with their labelling. Then the
/// false constructions, each on ten seeds.
/// </summary>
internal static class ConstructionJob
{
    private const int N = 20, Seeds = 10;

    private static readonly Window Three = Window.Uniform(3);
    private static readonly object Codeword = true;

    public static void Run()
    {
        var moment = Linear(i => i, (sum, term) => sum + term);
        Compare("Σ i·x_i ≡ 0 mod 13", t: 1, x => moment(x) % 13 == 0 ? Codeword : null);
        Compare("Σ i·x_i ≡ 0 mod 21", t: 1, x => moment(x) % 21 == 0 ? Codeword : null);
        foreach (var t in (int[])[2, 3])
        {
            var code = new Construction1(Three, N, t);
            var inner = new BchCode(N, t);
            int Column(Word u) => (int)(u ^ inner.Encode(inner.MessageOf(u))).Rank();
            var syndrome = Linear(i => Column(Three.FirstParities(Word.Zeros(N).Flip(i))), (sum, term) => sum ^ term);
            var sieve = new SieveCode(Three, N, t);
            HashSet<Word> listed = [.. Word.All(sieve.MessageBits).Select(sieve.Encode)];
            Compare("the sieve code, from a list", t, x => listed.Contains(x) ? Codeword : null);
            Compare("Construction 1, by its syndrome", t, x => syndrome(x) == 0 ? Codeword : null);
            Compare("Construction 1, by Contains", t, x => code.Contains(x) ? Codeword : null);
            Compare("all cosets of Construction 1", t, x => syndrome(x));
        }

        foreach (var claim in FalseConstructions.All)
        {
            var refuted = Enumerable.Range(1, Seeds).Count(seed => claim.Check((ulong)seed).Verdict == Verdict.Refuted);
            Console.WriteLine($"construction: refuted on {refuted} of {Seeds} seeds: {claim.Statement.Id}");
        }
    }

    private static Func<Word, int> Linear(Func<int, int> column, Func<int, int, int> add)
    {
        int[] columns = [.. Enumerable.Range(1, N).Select(column)];
        return x =>
        {
            var sum = 0;
            for (var i = 1; i <= N; i++)
            {
                sum = add(sum, x[i] * columns[i - 1]);
            }

            return sum;
        };
    }

    private static void Compare(string name, int t, Func<Word, object?> label)
    {
        var claim = Claim.Named(name, "").IsCode(Domain.Of(new ReadGraph(Three, N, t)), _ => label);
        var (ours, lists) = Race.Run(() => (long)claim.Assert().Sizes.Single().Size, () => LargestClassByLists(t, label));
        Console.WriteLine($"construction: {name}, t = {t}: ours {ours:F3} s; lists {lists:F3} s; {lists / ours:F2}×");
    }

    private static long LargestClassByLists(int t, Func<Word, object?> label)
    {
        Dictionary<object, List<Word>> classes = [];
        foreach (var x in Word.All(N))
        {
            if (label(x) is { } key)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(classes, key, out _) ??= []).Add(x);
            }
        }

        Peer.Agree(true, classes.Values.All(code => WordPair.Closest(Three, code)!.Distance > 2 * t));
        return classes.Values.Max(code => code.Count);
    }
}
