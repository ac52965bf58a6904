using System.CommandLine;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

internal static class CheckCommand
{
    public static Verb Check() => new("check", "Compute a verdict on each statement of the paper.",
        [
            Options.Many("ID", "The claims to check. The default is all.", ArgumentArity.ZeroOrMore), Options.Seed, .. Options.Channel,
            Options.Flag("--deep", "Take 20 times as many cases."), Options.Value("--replay", "TOKEN", "Run only the case that a report printed."),
        ],
        call =>
        {
            var (window, named) = (call.OptionalChannel, call.Texts("ID").Distinct().Select(Paper.Find).ToList());
            var available = (window is null ? Paper.Claims : Paper.Under(window)).ToDictionary(claim => claim.Statement.Id);
            var ids = (named.Count > 0 ? named : Paper.Claims).Select(claim => claim.Statement.Id).ToList();
            var (claims, skipped) = (ids.Where(available.ContainsKey).Select(id => available[id]).ToList(), ids.Except(available.Keys).ToList());
            var reports = call.Text("--replay") is not { } token ? Paper.Check(claims, call.Seed, call.Flag("--deep"))
                : named.Count == 1 && claims is [var claim] ? [claim.Replay(token)]
                : throw new ArgumentException("--replay needs exactly one claim id; paste the whole line from the report.");

            // The expectations are about the paper's windows as a whole. One of them alone can still refute a claim that should hold.
            var surprises = reports.Count(report => window is null ? !report.AsExpected
                : call.Text("--window") is not null && window.Length > 1 && report.Statement.Expected == Verdict.Holds && report.Verdict == Verdict.Refuted);
            var summary = window is null ? $"{reports.Count - surprises} of {reports.Count} verdicts are as expected, from seed {call.Seed}. \"holds\" is evidence over the stated scope, not proof."
                : $"Window {window}.{(skipped.Count > 0 ? $" These do not apply, as they read no word or are about the paper's own window: {string.Join(", ", skipped)}." : "")}";
            return call.Print(
                $"{ReportTable.Text(reports, window, everyDetail: named.Count > 0)}\n\n{summary}",
                new
                {
                    claims = reports.Select(report => new
                    {
                        id = report.Statement.Id,
                        verdict = Report.Name(report.Verdict),
                        expected = Report.Name(report.Statement.Expected),
                        cases = report.Cases,
                        counterexample = report.Counterexample?.ToString(),
                        scope = report.Scope,
                        trend = report.Trend?.Rows.Select(row => new { row.Name, Series.Exponents, row.Values }),
                        replay = report.Counterexample?.Token,
                    }),
                    notApplicable = skipped,
                },
                positive: surprises == 0);
        });
}
