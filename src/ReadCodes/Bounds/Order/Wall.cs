using System.Numerics;

namespace ReadCodes;

/// <summary>
/// A wall F: it follows the digits P of a live cycle left of place 0, is zero from place R on, and never has the sign
/// opposite to P. Its shifts σ^j F(i − jQ) differ by two walls, so any number of them make a clique.
/// </summary>
internal sealed class Wall
{
    private const int Splits = 8;

    // P on one period from place 0, and F on the places 0 to R − 1.
    private readonly List<int> period = [];
    private readonly List<int> ending;
    private readonly int shift;
    private readonly int sign;

    private Wall(Bursts bursts, List<int> steps)
    {
        Cost = steps.Sum(bursts.Cost);
        ending = steps.ConvertAll(bursts.Value);
        ending = ending[..(ending.FindLastIndex(digit => digit != 0) + 1)];
        var start = bursts.Trellis.From(steps[0]);
        for (var state = start; state != start || period.Count == 0; state = bursts.Trellis.To(bursts.LiveStep(state)))
        {
            period.Add(bursts.Value(bursts.LiveStep(state)));
        }

        // Every multiple Q ≥ R of the period serves, with σ = 1.
        (shift, sign) = (
            from q in Enumerable.Range(1, ending.Count + period.Count)
            from sigma in (int[])[1, -1]
            where Enumerable.Range(0, period.Count).All(i => P(i + q) == sigma * P(i))
            where Enumerable.Range(0, q).Select(i => Class(i, q, sigma)).All(digits => digits.Min() * digits.Max() >= 0)
            select (q, sigma)).First();
    }

    /// <summary>τ, the number of nonzero entries in its read.</summary>
    public int Cost { get; }

    /// <summary>A cheapest wall, on a cycle with few nonzero digits; or null if none was found.</summary>
    public static (Wall? Wall, bool GaveUp) Cheapest(Bursts bursts)
    {
        // The memory is the state that P has reached.
        var starts =
            from cycle in bursts.LiveCycles
            let nonzeroDigits = cycle.Count(step => bursts.Value(step) != 0)
            from state in cycle.Select(bursts.Trellis.From)
            select (state, state, nonzeroDigits);
        int? Next(int stateOfP, int step, int cost) => bursts.Value(step) * bursts.Value(bursts.LiveStep(stateOfP)) >= 0
            ? bursts.Trellis.To(bursts.LiveStep(stateOfP))
            : null;
        var (steps, gaveUp) = bursts.Cheapest(starts, Next);
        return (steps is null ? null : new Wall(bursts, steps), gaveUp);
    }

    /// <summary>p words of length R + (p − 1)Q, any two of them within read distance 2τ.</summary>
    public List<Word> Clique(int p)
    {
        int Digit(int j, int i) => (j % 2 == 0 ? 1 : sign) * F(i - (j * shift));
        int Raised(int j, int i) => Digit(j, i) + (Enumerable.Range(0, p).Any(other => Digit(other, i) < 0) ? 1 : 0);
        return [.. Enumerable.Range(0, p).Select(j => Word.Of(BlockLength(p), i => Raised(j, i - 1)))];
    }

    /// <summary>
    /// A lower bound on redundancy for t ≥ τ. Cut the first h symbols into m blocks. Most words show a word of the clique
    /// on the f places of some block where a shift is nonzero, so a(n,t) ≤ a(n−h, t−τ)/p + exp(−mp/2^f).
    /// </summary>
    public double Redundancy(BigInteger n, int t, CubeBound cubes)
    {
        int Active(int places) => Enumerable.Range(0, places).Count(i => Class(i, shift, sign).Any(digit => digit != 0));
        var (activeInEnding, activeInShift) = (Active(ending.Count), Active(shift));
        var logShare = 0.0;
        for (var split = 0; split < Splits; split++)
        {
            var h = n >> split;
            var logSuffix = -cubes.Redundancy(n - h, t - Cost);
            for (var p = 2; p <= n.GetBitLength() + 1; p++)
            {
                var f = activeInEnding + ((p - 1) * activeInShift);
                var expected = Math.Pow(2, LogMath.Log2(h / BlockLength(p) * p) - f);
                logShare = Math.Min(logShare, LogMath.Sum([logSuffix - Math.Log2(p), -expected / Math.Log(2)]));
            }
        }

        return Math.Max(0, -logShare - LogMath.Margin);
    }

    private int BlockLength(int p) => ending.Count + ((p - 1) * shift);

    private int P(int i) => period[MathNet.Numerics.Euclid.Modulus(i, period.Count)];

    private int F(int i) => i < 0 ? P(i) : ending.ElementAtOrDefault(i);

    // The digits σ^j F(i + jQ) up to a common sign, from the last place before 0. Those further left repeat the first.
    private int[] Class(int i, int q, int sigma) =>
        [.. Enumerable.Range(0, (ending.Count / q) + 2).Select(j => (j % 2 == 0 ? 1 : sigma) * F((i % q) - q + (j * q)))];
}
