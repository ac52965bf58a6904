using System.Numerics;

namespace ReadCodes;

/// <summary>
/// An upper bound on redundancy. A burst is cheap if it costs at most 2t. Drop the words that somewhere fit one of the
/// H beginnings of cheap bursts with J + 1 nonzero digits. Among the other words, few differences are close, and greedy
/// checks tell them all from zero.
/// </summary>
internal sealed class BurstCountBound(BigInteger n, int t)
{
    private const int MostMoves = 1 << 20, MostSteps = 1 << 27, NegligibleLoss = -10;

    /// <summary>
    /// Without a trellis. A burst of J nonzero digits has at most J(ℓ−1) steps after its first. It leaves the free step,
    /// or else the digit 0, only at a paid step, and in two ways.
    /// </summary>
    public double ClosedForm(int windowLength, int freeDistance)
    {
        double LogPaths(long digits, int paid) => LogMath.Sum(
            LogMath.LogBinomials(digits * (windowLength - 1)).Take(paid + 1).Select((logPlaces, i) => logPlaces + i));
        var j = 1;
        while (LogLoss(j, LogPaths(j, (2 * t) - 1)) is > -4 and var logLoss)
        {
            j = (int)BigInteger.Min(n, j + (int)Math.Ceiling(logLoss + 4));
        }

        var logTuples = Enumerable.Range(1, 2 * t / freeDistance).Select(k => LogPaths((long)k * j, (2 * t) - k));
        return Bits([.. logTuples], LogLoss(j, LogPaths(j, (2 * t) - 1)));
    }

    /// <summary>The best bound over J = 1, 2, …, with the bursts counted. It is infinite if the budget gives none.</summary>
    public double Counted(Bursts bursts)
    {
        var (moves, endings) = Graph(bursts);
        var best = double.PositiveInfinity;
        var byCost = new double[(2 * t) + 1];

        // For each node, the beginnings that end there with their J-th nonzero digit.
        double[] paths = [1, .. new double[endings.Count - 1]];
        for (var j = 1; moves.Count <= MostMoves && (long)j * (moves.Count + endings.Count) <= MostSteps; j++)
        {
            for (var node = 0; node < endings.Count; node++)
            {
                if (endings[node] <= 2 * t)
                {
                    byCost[endings[node]] += paths[node];
                }
            }

            var longer = new double[endings.Count];
            foreach (var (from, to) in moves)
            {
                longer[to] += paths[from];
            }

            paths = longer;
            var logLoss = LogLoss(j, Math.Log2(paths.Sum()));
            best = logLoss < 0 ? Math.Min(best, Bits(LogTuples(byCost, bursts.FreeDistance), logLoss)) : best;
            if (logLoss is < NegligibleLoss or double.PositiveInfinity)
            {
                break;
            }
        }

        return best;
    }

    // A node is the state and the cost after a nonzero digit of a cheap burst, and a move leads to the next such digit.
    // The ending of a node is the cost if only zeros follow.
    private (List<(int From, int To)> Moves, List<int> Endings) Graph(Bursts bursts)
    {
        var trellis = bursts.Trellis;
        List<(int State, int Cost)> nodes = [(trellis.To(bursts.FirstStep), bursts.Cost(bursts.FirstStep))];
        Dictionary<(int, int), int> numbers = new() { [nodes[0]] = 0 };
        List<(int, int)> moves = [];
        List<int> endings = [];
        while (endings.Count < nodes.Count && moves.Count <= MostMoves)
        {
            var (state, cost) = nodes[endings.Count];
            while (state != 0)
            {
                for (var digit = Trellis.Plus; digit <= Trellis.Minus; digit++)
                {
                    var step = trellis.Step(state, digit);
                    var next = (State: trellis.To(step), Cost: cost + bursts.Cost(step));
                    if (next.Cost + bursts.CostToZero(next.State) <= 2 * t)
                    {
                        if (numbers.TryAdd(next, nodes.Count))
                        {
                            nodes.Add(next);
                        }

                        moves.Add((endings.Count, numbers[next]));
                    }
                }

                cost += bursts.Cost(trellis.Step(state, 0));
                state = trellis.To(trellis.Step(state, 0));
            }

            endings.Add(cost);
        }

        return (moves, endings);
    }

    // For k = 1, 2, …, log₂ of the number of k-tuples of bursts whose costs sum to at most 2t.
    private List<double> LogTuples(double[] byCost, int freeDistance)
    {
        List<double> logTuples = [];
        double[] tuples = [1, .. new double[2 * t]];
        for (var k = 1; k * freeDistance <= 2 * t; k++)
        {
            var longer = new double[tuples.Length];
            for (var cost = 0; cost <= 2 * t; cost++)
            {
                for (var last = 0; tuples[cost] > 0 && cost + last <= 2 * t; last++)
                {
                    longer[cost + last] += byCost[last] == 0 ? 0 : tuples[cost] * byCost[last];
                }
            }

            tuples = longer;
            logTuples.Add(Math.Log2(tuples.Sum()));
        }

        return logTuples;
    }

    // log₂ ε, where ε = (n − J)·H / 2^(J+1) is an upper bound on the share of the words that are dropped.
    private double LogLoss(int j, double logBeginnings) =>
        n <= j ? double.NegativeInfinity : LogMath.Log2(n - j) + logBeginnings - (j + 1);

    // With k bursts, M_k = C(n−1, k−1)·(tuples) differences end at a given place, up to the signs of the bursts. Each
    // forbids one binary column there. With signs, each forbids one coefficient of a single checksum.
    private double Bits(List<double> logTuples, double logLoss)
    {
        double[] logM = [.. LogMath.LogBinomials(n - 1).Zip(logTuples, (places, tuples) => places + tuples + 1e-6)];
        var binaryChecks = Math.Max(0, Math.Floor(LogMath.Sum([double.NegativeInfinity, .. logM])) + 1);
        var checksum = LogMath.Sum([0, .. logM.Select((log, kLess1) => log + kLess1)]);
        return Math.Min(binaryChecks, checksum) - Math.Log2(1 - Math.Pow(2, logLoss)) + LogMath.Margin;
    }
}
