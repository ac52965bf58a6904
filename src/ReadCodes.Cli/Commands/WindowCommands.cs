using System.CommandLine;
using System.Globalization;

namespace ReadCodes.Cli;

internal sealed class WindowVerb()
    : Verb("window", "Print the free distance of a window, and the order of the least redundancy for each t.")
{
    private const int WordsShown = 4;

    private readonly ChannelOptions channel = new();

    protected override Symbol[] Accepts => channel.Symbols;

    protected override int Run(Call call)
    {
        var window = channel.Required(call);
        var pair = FreeDistance.Of(window);
        var corrects = (pair.Distance - 1) / 2;
        var (orders, text) = Orders(window);
        return call.Print(
            $"free distance {pair.Distance}, so t = {corrects} needs no redundancy\n{pair}\n\n{text}",
            new { freeDistance = pair.Distance, witness = new[] { $"{pair.X}", $"{pair.Y}" }, corrects, orders });
    }

    private static (string[]? Orders, string Text) Orders(Window window)
    {
        try
        {
            var order = RedundancyOrder.Of(window);
            string[] orders = [.. Enumerable.Range(1, order.FreeDistance).Select(order.At)];
            var reason = orders.Contains(RedundancyOrder.LogLogN) ? Reason(window, order) : null;
            var open = orders.Contains(RedundancyOrder.Open)
                ? "Where it is open, it is O(log log n), and we do not know whether it is bounded."
                : null;
            var bounded = orders.Contains(RedundancyOrder.Bounded)
                ? "That it is bounded rests on an argument that Lean has not checked."
                : null;
            const string Heading = "As n grows, the order of the least redundancy is";
            return (orders, CaseText.Lines(Heading, $"{order}", bounded, open, reason));
        }
        catch (ArgumentException pastBudget)
        {
            return (null, $"The order of the least redundancy is left out. {pastBudget.Message}");
        }
    }

    private static string Reason(Window window, RedundancyOrder order)
    {
        var words = order.Clique(WordsShown);
        var reads = words.Select(word => window.Read(word).Cells).ToList();
        int Width(int place) => reads.Max(read => read[place].Length);
        string Aligned(string[] read) => string.Join(' ', read.Select((cell, place) => cell.PadLeft(Width(place))));
        return "\nThe reason for log log n: for every p, there are p words of length O(p)\nwhose reads differ pairwise "
            + $"in at most {2 * order.WallCost} entries. For p = {WordsShown}:\n"
            + string.Join('\n', words.Zip(reads, (word, read) => $"R({word}) = {Aligned(read)}"));
    }
}

internal sealed class FitVerb() : Verb("fit", "Fit a linear binary window to a k-mer level table.")
{
    private const string Caveat =
        "A linear binary window is an approximation: a real pore has four bases and is not linear in them.";

    private const string AsStored = "as stored: a k-mer's last letter enters the pore last, as DNA does from 5′ to 3′.";
    private const string Reversed = "reversed: a k-mer's first letter enters the pore last.";

    private const string OnRna =
        "RNA enters from 3′ to 5′, so an RNA table needs --reverse if and only if it is stored from 5′ to 3′. "
        + "Both kinds exist.\nTo tell, see the notes of its source, or fit a table of the same pore whose direction "
        + "you know: the weights must not be mirrored.";

    private readonly Argument<string> file = Common.One("FILE", "An Oxford Nanopore k-mer table.");
    private readonly Option<string> bases = Options.Text("--bases", "AG", "The two bases to keep; the first is 0.");

    private readonly Option<int?> levels =
        Options.Integer("--levels", "Q", "Scale the largest integer weight to size Q. The default is 5.", 1, 1_000_000);

    private readonly Option<string> column =
        Options.Text("--column", "NAME", "The column of the levels, by its heading or its number from 1.");
    private readonly Option<bool> reverse =
        Options.Flag("--reverse", "Read each k-mer backwards, as for RNA that is stored from 5′ to 3′.");

    private readonly Option<double?> resolution = Options.Parsed<double?>(
        "--resolution", "R", "Also give the table's free distance, if levels within R are equal.", ParseResolution);

    protected override Symbol[] Accepts => [file, bases, levels, column, reverse, resolution];

    protected override int Run(Call call)
    {
        var twoBases = call.Required(bases);
        var reversed = call.Get(reverse);
        var chosen = call.Get(column);
        var (kmers, read) = call.Read(call.Get(file), input => (KmerTable.Read(input, chosen), input.Reading));
        var inOrder = reversed ? kmers.Reverse() : kmers;
        var fit = new PoreFit(inOrder, twoBases);
        var closest = call.Get(resolution) is { } apart ? TableDistance.Of(inOrder, twoBases, apart) : null;
        var window = fit.IntegerWindow(call.Get(levels) ?? 5);
        var integerR2 = fit.R2Of(window);
        var table = Table.Of(
            ("weights", string.Join(", ", fit.Weights.Select(weight => Table.Cell(weight)))),
            ("offset", fit.Offset),
            ("R²", fit.R2),
            ("integer weights", $"--weights={window}"),
            ("their R²", integerR2),
            ("levels from", kmers.LevelColumn),
            ("direction", reversed ? Reversed : AsStored));
        var fields = new
        {
            fit.Weights,
            r2 = fit.R2,
            integerWeights = window.Weights,
            integerR2,
            fit.Offset,
            kmers.LevelColumn,
            reversed,
            tableDistance = closest?.Distance,
            tableWitness = closest is null ? null : new[] { closest.X, closest.Y },
            read,
        };
        var whatWasRead = read.Lines("k-mer", data: "levels", labels: "k-mers");
        var distances = closest is null ? null : Compared(closest, call.Required(resolution), window);
        return call.Print(CaseText.Lines(table, distances, whatWasRead, OnRna, Caveat), fields);
    }

    private static string Compared(TableDistance closest, double resolution, Window fitted) =>
        $"The table itself has free distance {closest.Distance} at a resolution of {Table.Cell(resolution)}, "
        + $"attained by\n  {closest.X}\n  {closest.Y}\n"
        + $"A fitted window's free distance can be much larger. Here it is {FreeDistance.Of(fitted).Distance}.";

    private static double? ParseResolution(string text)
    {
        var isANumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        var refusal = $"--resolution is {Notation.Quote(text)}; give a number of 0 or more, such as 1.5.";
        return isANumber && value is >= 0 and < 1e100 ? value : throw new FormatException(refusal);
    }
}
