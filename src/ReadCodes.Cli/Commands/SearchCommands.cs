using System.Globalization;
using System.Runtime.InteropServices;
using ReadCodes.Claims;
using ReadCodes.Search;

namespace ReadCodes.Cli;

internal static class SearchCommands
{
    public static Verb Optimum() => new("optimum", "Find the largest code, or a range for its size. Ctrl-C prints the best so far.",
        [
            Options.N, .. Options.Channel, Options.T, Options.Value("--seconds", "S", "How long to search. The default is 60."),
            Options.Value("--dimacs", "FILE", "First write the graph whose largest clique is a largest code."),
        ],
        call =>
        {
            var graph = new ReadGraph(call.Channel, call.Integer("-n", 1, LargestCode.MaxLength), call.Integer("-t", 0, Call.MaxWord));
            Require.InRange(graph.Window.Length, 1, 64, "ℓ");
            var text = call.Text("--seconds") ?? "60";
            var seconds = double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) && value is >= 0 and <= 2_592_000
                ? value
                : throw new ArgumentException($"--seconds is {Notation.Quote(text)}; use a number from 0 to 2592000.");
            if (call.Text("--dimacs") is { } path)
            {
                AtomicFile.Write(path, writer => LargestCode.WriteDimacs(graph, writer));
            }

            using var stop = new CancellationTokenSource();
            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            {
                // A second Ctrl-C ends the process at once.
                signal.Cancel = !stop.IsCancellationRequested;
                stop.Cancel();
            });
            var found = LargestCode.Find(graph, TimeSpan.FromSeconds(seconds), (lower, upper) => call.Terminal.Progress(0, time => $"{time.TotalSeconds,7:F1} s  {lower} to {upper}"), stop.Token);
            var size = found.Lower == found.Upper ? $"{found.Lower}, proved" : $"from {found.Lower} to {found.Upper}";
            return call.Print(
                $"# weights {graph.Window}, n = {graph.N}, t = {graph.T}: the largest size is {size}\n{string.Join('\n', found.Code)}",
                new { found.Lower, found.Upper, code = found.Code.Select(word => word.ToString()) });
        });

    public static Verb Verify() => new("verify", "Check that a list of words is a code. If it is not, print a closest pair and exit with 1.",
        [Options.One("FILE", "One word on each line, or - for standard input."), .. Options.Channel, Options.T],
        call =>
        {
            var (window, t, path) = (call.Channel, call.Integer("-t", 0, Call.MaxWord), call.Required("FILE"));
            var list = path == "-" ? WordList.Read(call.Terminal.In, "standard input") : WordList.Load(path);
            var closest = Closest(window, list.Words);
            var (size, isCode) = (list.Words.Count - list.Repeats.Count, closest is null || closest.Distance > 2 * t);
            string?[] lines =
            [
                $"{size} word{(size == 1 ? "" : "s")}{(closest is null ? "" : $", least read distance {closest.Distance}")}: {(isCode ? "a" : "not a")} {t}-substitution code",
                .. list.Repeats.Take(20).Select(repeat => $"{(path == "-" ? "standard input" : path)}, line {repeat.Line}: the word of line {repeat.FirstLine} is listed twice"),
                isCode ? null : closest?.ToString(),
            ];
            return call.Print(
                string.Join('\n', lines.OfType<string>()),
                new
                {
                    size,
                    minDistance = closest?.Distance,
                    isCode,
                    closest = closest is null ? null : new[] { closest.X.ToString(), closest.Y.ToString() },
                    repeats = list.Repeats.Select(repeat => new { repeat.Line, repeat.FirstLine }),
                },
                isCode);
        });

    private static WordPair? Closest(Window window, IReadOnlyList<Word> words)
    {
        var done = 0.0;
        using var progress = StatusLine.Show(() => $"compared {100 * done:F0}% of the pairs");
        return WordPair.Closest(window, words, share => done = share);
    }
}
