using System.Diagnostics.Contracts;

namespace ReadCodes.Claims;

public sealed partial record Statement
{
    /// <summary>
    /// An asymptotic claim, which is expected to be <c>supported</c>, or <c>contradicted</c> if it is known to be
    /// false. A trend is evidence: no finite run decides such a claim.
    /// </summary>
    [Pure]
    public Claim AsNGrows(params Trend[] trends)
    {
        var expected = Expected switch
        {
            Verdict.Holds => Verdict.Supported,
            Verdict.Refuted => Verdict.Contradicted,
            _ => Expected,
        };
        return Asymptotic(expected, () => new TrendTable(Argument: null, trends));
    }

    internal Claim Asymptotic(Verdict? expected, Func<TrendTable> trend) =>
        new TrendClaim(this with { Expected = expected }, trend);
}

/// <summary>The evidence on an asymptotic statement, and where the argument is.</summary>
internal sealed record TrendTable(string? Argument, params Trend[] Rows) : Grounds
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

            var isUnclear = verdicts.Count == 0 || verdicts.Contains(Verdict.Inconclusive);
            return isUnclear ? Verdict.Inconclusive : Verdict.Supported;
        }
    }
}

internal sealed class TrendClaim(Statement statement, Func<TrendTable> compute) : Claim(statement)
{
    public override Report Check(ulong? seed = null, bool deep = false) => Guarded("a quantity", () =>
    {
        var table = compute();
        return new Report(Statement, table.Verdict, cases: table.Rows.Sum(row => row.Values.Length), table);
    });

    public override Report Replay(string token) =>
        throw new ArgumentException($"{Statement.Id} is asymptotic and has no single case; check it without a token.");
}
