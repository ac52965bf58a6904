namespace ReadCodes.Claims;

/// <summary>The reports of one run, as a table and then the details of everything that did not simply hold.</summary>
internal static class ReportTable
{
    public static string Text(PaperCheck check, bool everyDetail)
    {
        var expected = check.Reports.Count(report => report.AsExpected);
        var skipped = check.NotApplicable.Count == 0 ? ""
            : $" These do not apply, as they read no word or are about the paper's own window: {string.Join(", ", check.NotApplicable)}.";
        var summary = check.Window is not null ? $"Window {check.Window}.{skipped}"
            : $"{expected} of {check.Reports.Count} verdicts are as expected, from seed {check.Seed}. \"holds\" is evidence over the stated scope, not proof.";
        return $"{Text(check.Reports, check.Window, everyDetail)}\n\n{summary}";
    }

    /// <summary>The text of <c>readcodes check</c>. Under a window of the user's choice the expectations do not apply, so they are left out.</summary>
    public static string Text(IReadOnlyList<Report> reports, Window? window = null, bool everyDetail = false)
    {
        string Mark(Report report) => window is not null || report.AsExpected ? "" : $" (expected {Report.Name(report.Statement.Expected)})";
        string[][] rows = [["statement", "verdict", "scope"], .. reports.Select(report => new[] { report.Statement.Id, Report.Name(report.Verdict) + Mark(report), report.Brief })];
        var (first, second) = (rows.Max(row => row[0].Length), rows.Max(row => row[1].Length));
        return string.Join("\n\n", [
            string.Join('\n', rows.Select(row => $"{row[0].PadRight(first)}  {row[1].PadRight(second)}  {row[2]}")),
            .. reports.Where(report => everyDetail || report.Verdict != Verdict.Holds).Select(report => report.Text(ReplayLine(report, window), window is null))]);
    }

    public static string? ReplayLine(Report report, Window? window) => report.Counterexample?.Token is { } token
        ? $"Replay: readcodes check {report.Statement.Id}{(window is null ? "" : $" --weights={window}")} --replay {token}"
        : null;
}
