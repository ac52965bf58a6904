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
            if (RunsAway(steps, direction: -1))
            {
                return Verdict.Supported;
            }

            if (RunsAway(steps, direction: 1))
            {
                return Verdict.Contradicted;
            }

            var hasSettled = steps.All(step => Math.Abs(step) < 0.01);
            if (!hasSettled)
            {
                return Verdict.Inconclusive;
            }

            return says == Says.BoundedAbove ? Verdict.Supported : Verdict.Contradicted;
        }
    }

    /// <summary>The name, and what the statement claims of the quantity.</summary>
    public string Label => says switch
    {
        Says.BoundedAbove => $"{name} [claimed bounded]",
        Says.FallsWithoutBound => $"{name} [claimed → −∞]",
        _ => name,
    };

    private static bool RunsAway(double[] steps, int direction) =>
        steps.All(step => direction * step >= 0.5) && steps.Zip(steps.Skip(1), (before, after) => after / before).All(ratio => ratio >= 0.75);
}

/// <summary>The evidence on an asymptotic statement, and where the argument is. No finite run decides such a statement.</summary>
internal sealed record Trend(string Argument, params Series[] Rows)
{
    public Verdict Verdict
    {
        get
        {
            var verdicts = Rows.Where(row => row.Says != Says.Nothing).Select(row => row.Verdict).ToList();
            if (verdicts.Contains(Verdict.Contradicted))
            {
                return Verdict.Contradicted;
            }

            return verdicts.Count == 0 || verdicts.Contains(Verdict.Inconclusive) ? Verdict.Inconclusive : Verdict.Supported;
        }
    }

    public override string ToString()
    {
        List<string> lines = [Line(Series.Exponents.Select(exponent => $"2^{exponent}"), "n")];
        lines.AddRange(Rows.Select(row => Line(row.Values.Select(Number), row.Label)));
        lines.Add($"Argument: {Argument}");
        return string.Join('\n', lines);
    }

    private static string Number(double value) => value.ToString(Math.Abs(value) < 1e4 ? "0.00" : "0.0e0", CultureInfo.InvariantCulture);

    private static string Line(IEnumerable<string> cells, string label) => $"{string.Concat(cells.Select(cell => cell.PadLeft(9)))}  {label}";
}

/// <summary>A claim whose verdict comes from a trend.</summary>
internal sealed class TrendClaim(Statement statement, Func<Trend> compute) : Claim(statement)
{
    public override Report Check(ulong? seed = null, bool deep = false)
    {
        var trend = compute();
        var points = trend.Rows.Sum(row => row.Values.Length);
        var scope = $"trend from n = 2^{Series.Exponents[0]} to 2^{Series.Exponents[^1]}";
        return new Report(Statement, trend.Verdict, points, scope) { Trend = trend };
    }

    public override Report Replay(string token) =>
        throw new ArgumentException($"{Statement.Id} is asymptotic and has no single case; check it without a token.");
}
