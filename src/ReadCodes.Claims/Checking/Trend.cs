using System.Globalization;
using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>What an asymptotic statement says about a quantity.</summary>
internal enum Says
{
    /// <summary>Nothing: the row is shown for comparison.</summary>
    Nothing,
    BoundedAbove,
    FallsWithoutBound,
}

/// <summary>A quantity at n = 2^8, 2^16, …, 2^1024.</summary>
internal sealed class Series(string name, Says says, Func<BigInteger, double> quantity)
{
    public static readonly int[] Exponents = [8, 16, 32, 64, 128, 256, 512, 1024];

    public string Name => name;

    public Says Says => says;

    public double[] Values { get; } = [.. Exponents.Select(exponent => quantity(BigInteger.One << exponent))];

    /// <summary>
    /// Judged on the last three steps, in each of which log n doubles. The quantity runs away if each step goes the same way, by
    /// at least 1/2 and at least 3/4 of the step before. It has settled if each step is below 1/100.
    /// </summary>
    public Verdict Verdict
    {
        get
        {
            double[] steps = [.. Values.Zip(Values.Skip(1), (before, after) => after - before).TakeLast(3)];
            bool RunsAway(int sign) => steps.All(step => sign * step >= 0.5) && steps.Zip(steps.Skip(1)).All(pair => pair.Second / pair.First >= 0.75);
            return RunsAway(-1) ? Verdict.Supported
                : RunsAway(1) ? Verdict.Contradicted
                : !steps.All(step => Math.Abs(step) < 0.01) ? Verdict.Inconclusive
                : says == Says.BoundedAbove ? Verdict.Supported : Verdict.Contradicted;
        }
    }
}

/// <summary>The evidence on an asymptotic statement, and where the argument is. No finite run decides such a statement.</summary>
internal sealed record Trend(string Argument, params Series[] Rows)
{
    public Verdict Verdict => Rows.Where(row => row.Says != Says.Nothing).Select(row => row.Verdict).ToList() switch
    {
        var verdicts when verdicts.Contains(Verdict.Contradicted) => Verdict.Contradicted,
        var verdicts when verdicts.Count == 0 || verdicts.Contains(Verdict.Inconclusive) => Verdict.Inconclusive,
        _ => Verdict.Supported,
    };

    public override string ToString()
    {
        static string Number(double value) => value.ToString(Math.Abs(value) < 1e4 ? "0.00" : "0.0e0", CultureInfo.InvariantCulture);
        string Label(Series row) => row.Name + row.Says switch { Says.BoundedAbove => " [claimed bounded]", Says.FallsWithoutBound => " [claimed → −∞]", _ => "" };
        string Line(string label, IEnumerable<string> cells) => string.Concat(cells.Select(cell => cell.PadLeft(9))) + "  " + label;
        return string.Join('\n', [
            Line("n", Series.Exponents.Select(exponent => $"2^{exponent}")),
            .. Rows.Select(row => Line(Label(row), row.Values.Select(Number))),
            $"Argument: {Argument}"]);
    }
}

/// <summary>A claim whose verdict comes from a trend.</summary>
internal sealed class TrendClaim(Statement statement, Func<Trend> compute) : Claim(statement)
{
    public override Report Check(ulong? seed = null, bool deep = false)
    {
        var trend = compute();
        return new Report(Statement, trend.Verdict, trend.Rows.Sum(row => row.Values.Length), $"trend from n = 2^{Series.Exponents[0]} to 2^{Series.Exponents[^1]}") { Trend = trend };
    }

    public override Report Replay(string token) => throw new ArgumentException($"{Statement.Id} is asymptotic and has no single case; check it without a token.");
}
