namespace ReadCodes.Cli;

internal static class WindowCommands
{
    public static Verb Window() => new("window", "Print the free distance of a window, with two words that attain it.", Options.Channel, call =>
    {
        var pair = FreeDistance.Of(call.Channel);
        var corrects = (pair.Distance - 1) / 2;
        return call.Print(
            $"free distance {pair.Distance}, so t = {corrects} needs no redundancy\n{pair}",
            new { freeDistance = pair.Distance, witness = new[] { pair.X.ToString(), pair.Y.ToString() }, corrects });
    });

    public static Verb Fit() => new("fit", "Fit a linear binary window to a k-mer level table.",
        [
            Options.One("FILE", "An Oxford Nanopore k-mer table."), Options.Value("--bases", "AG", "The two bases to keep; the first is 0."),
            Options.Value("--levels", "Q", "Scale the largest integer weight to size Q. The default is 5."),
        ],
        call =>
        {
            var (bases, levels) = (call.Required("--bases"), call.Integer("--levels", 1, 1_000_000, otherwise: 5));
            var fit = new PoreFit(KmerTable.Load(call.Required("FILE")), bases);
            var window = fit.IntegerWindow(levels);
            return call.Print(
                Call.Table(
                    ("weights", string.Join(", ", fit.Weights.Select(weight => Call.Cell(weight)))), ("offset", fit.Offset), ("R²", fit.R2),
                    ("integer weights", $"--weights={window}"), ("their R²", fit.R2Of(window)))
                + "\nA linear binary window is an approximation: a real pore has four bases and is not linear in them.",
                new { fit.Weights, r2 = fit.R2, integerWeights = window.Weights, integerR2 = fit.R2Of(window), fit.Offset });
        });
}
