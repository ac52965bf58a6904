using System.Security.Cryptography;
using System.Text;

namespace ReadCodes.Claims;

/// <summary>A user's law on every enumerated case of one size, or on one shard of those. It runs on one thread.</summary>
internal interface ISizeSweep
{
    /// <summary>
    /// The result before any case. Its fingerprint tells apart two claims with one id,
    /// if their sentences, or the source text or first cases of their domains, differ.
    /// </summary>
    ClaimShard Empty(int size, Share share);

    /// <summary>Runs the shard. It calls <paramref name="progress"/> often, with the cases so far and the failures among them.</summary>
    ClaimShard Run(int size, Share share, Action<long, long> progress);
}

internal sealed class SizeSweep<T>(Quantified<T> claim, Func<T, Outcome> law) : ISizeSweep, IRunning
{
    private const int ChoicesInAFingerprint = 128;

    private readonly Trial<T> trial = new(law, regimes: [], claim.Names);

    /// <summary>The cases built so far, smaller ones included, so that passing over those is not taken for a hang.</summary>
    public long Calls { get; private set; }

    public string Advice => "choose a smaller --size";

    public string? RunningCase() => trial.RunningCase();

    public ClaimShard Empty(int size, Share share)
    {
        return new ClaimShard(
            ClaimShard.OurFormat,
            ClaimShard.OurVersion,
            claim.Statement.Id,
            Fingerprint(),
            size,
            share.Shard,
            share.Shards,
            Verdict: "",
            Cases: 0,
            Failures: 0,
            Undecided: 0,
            Counterexample: null,
            Problem: null,
            Replay: null,
            Order: [],
            Ranges: [],
            Proviso: null);
    }

    public ClaimShard Run(int size, Share share, Action<long, long> progress)
    {
        using var watch = Watch.Start(claim.Statement.Id, this, isMeantToBeLong: true);
        var odometer = new Odometer(size, share);
        var result = Empty(size, share);
        var ranges = new Ranges();
        long cases = 0, failures = 0, undecided = 0;
        while (odometer.Advance())
        {
            var value = claim.Domain.BuildOrExplain(odometer);
            Calls++;
            progress(cases, failures);
            if (!odometer.BuiltACase)
            {
                continue;
            }

            cases++;
            ranges.Widen(odometer);
            var outcome = trial.Run(value);
            if (outcome.Holds)
            {
                continue;
            }

            // Only the first failure is run again and written out.
            var refutes = !outcome.Threw && !outcome.IsUndecided;
            if (failures == 0 && (refutes || undecided == 0))
            {
                var found = Described(result, new Sample<T>(value, odometer), outcome) with { Order = odometer.Positions() };
                refutes = found.Counterexample is not null;
                result = refutes || undecided == 0 ? found : result;
            }

            failures += refutes ? 1 : 0;
            undecided += refutes ? 0 : 1;
        }

        var counted = result with
        {
            Cases = cases,
            Failures = failures,
            Undecided = undecided,
            Ranges = [.. ranges.All.Select(range => new ClaimShard.Range(range.Name, range.Values.Least, range.Values.Most))],
            Proviso = odometer.Proviso is { } proviso ? $"{proviso.Noun} ({proviso.How})" : null,
        };
        return counted.Completed();
    }

    // The first cases show a parameter that the source text only names. Stored shards rest on this hash.
    private string Fingerprint()
    {
        var text = new StringBuilder(claim.Statement.Sentence + claim.Query);
        var odometer = new Odometer();
        for (var built = 0; built < ChoicesInAFingerprint && odometer.Advance(); built++)
        {
            var value = claim.Domain.BuildOrExplain(odometer);
            text.Append(odometer.BuiltACase ? CaseText.Parts(value, names: null) : "|");
        }

        var squeezed = string.Concat(text.ToString().Where(c => !char.IsWhiteSpace(c)));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(squeezed)), 0, 4);
    }

    private ClaimShard Described(ClaimShard result, Sample<T> sample, Outcome outcome)
    {
        var report = outcome.IsUndecided ? null : new Failure<T>(claim, trial, outcome, cases: 1).AsItIs(sample, how: "");
        var text = report is null
            ? $"{CaseText.Parts(sample.Value, claim.Names)}\n{outcome}"
            : report.Counterexample?.ToString() ?? report.Scope;
        var refutes = report?.Verdict == Verdict.Refuted;
        return result with { Counterexample = refutes ? text : null, Problem = refutes ? null : text, Replay = sample.Token };
    }
}
