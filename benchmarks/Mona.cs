using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ReadCodes.Benchmarks;

/// <summary>Statements about all lengths, decided here and by MONA. The verdicts and the shortest lengths must agree. It prints a Markdown table.</summary>
internal static partial class Mona
{
    private const string Source = $"{Peer.Folder}/statement.mona";
    private const int Runs = 5;

    private static readonly Statement Any = Claim.Named("benchmark", "A statement.");

    private static readonly string TwoGivesSix = $"({DAtMost(2)} & ~{DAtMost(1)}) => atmost6(X union Y)";

    // In the names, d is the read distance and h the Hamming distance.
    private static readonly Case[] Cases =
    [
        Bounded("ℓ = 3: d = 2 gives h ≤ 6", [1, 1, 1], (d, h) => (d != 2) | (h <= 6), TwoGivesSix),
        Bounded("ℓ = 8: d = 2 gives h ≤ 6", [1, 1, 1, 1, 1, 1, 1, 1], (d, h) => (d != 2) | (h <= 6), TwoGivesSix),
        Bounded("ℓ = 3: h ≥ 10 gives d ≥ 3", [1, 1, 1], (d, h) => (h < 10) | (d >= 3), $"{DAtMost(2)} => atmost9(X union Y)"),
        Bounded("1,0,0,1,1,0,0,1: d ≥ 3", [1, 0, 0, 1, 1, 0, 0, 1], (d, _) => d >= 3, $"~{DAtMost(2)}"),
        Bounded("ℓ = 7: d ≥ 2", [1, 1, 1, 1, 1, 1, 1], (d, _) => d >= 2, $"~{DAtMost(1)}"),
        Bounded("1,2,3,2,1: d ≥ 5", [1, 2, 3, 2, 1], (d, _) => d >= 5, $"~{DAtMost(4)}"),
        Bounded("1,2,3,2,1: d ≥ 6", [1, 2, 3, 2, 1], (d, _) => d >= 6, $"~{DAtMost(5)}"),
        Bounded("2,5,5,−1,1,1: d ≥ 5", [2, 5, 5, -1, 1, 1], (d, _) => d >= 5, $"~{DAtMost(4)}"),
    ];

    public static void Run()
    {
        Console.WriteLine("| statement | answer | ours | MONA | MONA's time over ours |");
        Console.WriteLine("|---|---|---|---|---|");
        foreach (var statement in Cases)
        {
            File.WriteAllText(Source, Program(statement));
            var theirs = Best(() => TheirAnswer(statement.Weights.Length));
            var ours = Best(() => OurAnswer(statement.Claim));
            Peer.Agree(ours.Answer, theirs.Answer);
            var ratio = theirs.Milliseconds / ours.Milliseconds;
            Console.WriteLine($"| {statement.Name} | {ours.Answer} | {ours.Milliseconds:F1} ms | {theirs.Milliseconds:F0} ms | {ratio:F1} |");
        }
    }

    private static Case Bounded(string name, int[] weights, Func<Measure, Measure, Condition> law, string formula) =>
        new(name, weights, Any.ForAllLengths().Holds(law(Measure.ReadDistance(Window.Weighted(weights)), Measure.Hamming)), formula);

    // Naming the few entries that differ is up to a hundred times faster for MONA than counting a set of them.
    private static string DAtMost(int count)
    {
        string[] places = [.. Enumerable.Range(1, count).Select(k => $"p{k}")];
        return $"(ex1 {string.Join(", ", places)}: all1 i: same(i) | {string.Join(" | ", places.Select(place => $"i = {place}"))})";
    }

    private static (string Answer, double Milliseconds) Best(Func<string> answer) => Enumerable.Range(0, Runs).Select(_ =>
    {
        var clock = Stopwatch.StartNew();
        return (Answer: answer(), Milliseconds: clock.Elapsed.TotalMilliseconds);
    }).MinBy(run => run.Milliseconds);

    private static string OurAnswer(Claim claim)
    {
        var report = claim.Check();
        return report.Counterexample?.Value is ITuple words
            ? $"refuted at n = {((Word)words[1]!).Length}"
            : $"{report.Verdict}".ToLowerInvariant();
    }

    private static string TheirAnswer(int l)
    {
        var run = Peer.Run("mona", $"-q {Source}");
        if (run.Out.Contains("Formula is valid"))
        {
            return "proved";
        }

        var last = LastPlace().Match(run.Out);
        var isRefuted = last.Success && run.Out.Contains("counter-example");
        return isRefuted ? $"refuted at n = {int.Parse(last.Groups[1].Value) - l + 2}" : run.Out + run.Error;
    }

    // The words lie on the places ℓ − 1 to last, and entry i sees the places i to i + ℓ − 1. As the law depends only on x − y, X and Y
    // are taken to be disjoint. An entry's sum is followed term by term, so the formula grows only with the sums that can occur.
    private static string Program(Case statement)
    {
        var l = statement.Weights.Length;
        List<string> lines = ["ws1s;", "var1 last;", "var2 X, Y;", "pred atmost0(var2 S) = S = empty;"];
        for (var count = 1; count <= 9; count++)
        {
            lines.Add($"pred atmost{count}(var2 S) = ex2 T: ex1 p: S sub T union {{p}} & atmost{count - 1}(T);");
        }

        HashSet<string> defined = [];
        string SumsTo(int h, int sum)
        {
            if (h == l || Math.Abs(sum) > statement.Weights.Skip(h).Sum(Math.Abs))
            {
                return sum == 0 ? "true" : "false";
            }

            var name = $"sum{h}_{sum}".Replace('-', 'm');
            if (defined.Add(name))
            {
                var w = statement.Weights[h];
                var plus = $"i+{h} in X & i+{h} notin Y & {SumsTo(h + 1, sum - w)}";
                var minus = $"i+{h} in Y & i+{h} notin X & {SumsTo(h + 1, sum + w)}";
                var zero = SumsTo(h + 1, sum);
                lines.Add($"pred {name}(var1 i) = {(w == 0 ? zero : $"({plus}) | ({minus}) | ((i+{h} in X <=> i+{h} in Y) & {zero})")};");
            }

            return $"{name}(i)";
        }

        var isSame = SumsTo(0, 0);
        lines.Add($"pred same(var1 i) = {isSame};");
        lines.Add($"(X inter Y = empty & X ~= Y & (all1 i: i in X union Y => {l - 1} <= i & i <= last)) => ({statement.Formula});");
        return string.Join('\n', lines);
    }

    [GeneratedRegex(@"last = (\d+)")]
    private static partial Regex LastPlace();

    private sealed record Case(string Name, int[] Weights, Claim Claim, string Formula);
}
