using System.Globalization;

namespace ReadCodes.Claims;

/// <summary>The evidence on an asymptotic statement, and where the argument is. No finite run decides such a statement.</summary>
internal sealed record TrendTable(string? Argument, params Trend[] Rows)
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
        List<string> lines = [Line(Trend.Exponents.Select(exponent => $"2^{exponent}"), "n")];
        lines.AddRange(Rows.Select(row => Line(row.Values.Select(Number), row.Label)));
        return string.Join('\n', Argument is null ? lines : [.. lines, $"Argument: {Argument}"]);
    }

    private static string Number(double value) => value.ToString(Math.Abs(value) < 1e4 ? "0.00" : "0.0e0", CultureInfo.InvariantCulture);

    private static string Line(IEnumerable<string> cells, string label) => $"{string.Concat(cells.Select(cell => cell.PadLeft(9)))}  {label}";
}

/// <summary>A claim whose verdict comes from a trend.</summary>
internal sealed class TrendClaim(Statement statement, Func<TrendTable> compute) : Claim(statement)
{
    public override Report Check(ulong? seed = null, bool deep = false)
    {
        try
        {
            var table = compute();
            var points = table.Rows.Sum(row => row.Values.Length);
            var scope = $"trend from n = 2^{Trend.Exponents[0]} to 2^{Trend.Exponents[^1]}";
            return new Report(Statement, table.Verdict, points, scope + Doubt(table)) { TrendTable = table };
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new Report(Statement, Verdict.Inconclusive, 0, $"a quantity {Scope.Threw(error)}");
        }
    }

    public override Report Replay(string token) =>
        throw new ArgumentException($"{Statement.Id} is asymptotic and has no single case; check it without a token.");

    private static string Doubt(TrendTable table) => table.Verdict == Verdict.Inconclusive && table.Rows.Any(row => !row.Values.All(double.IsFinite))
        ? "; some values are not finite, so work with logarithms such as BigInteger.Log(n, 2)"
        : "";
}
