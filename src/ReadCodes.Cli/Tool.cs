using System.CommandLine;
using System.CommandLine.Help;

namespace ReadCodes.Cli;

/// <summary>The <c>readcodes</c> tool.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal) =>
        CommandRunner.Run(Root(terminal), args.Length == 0 ? ["--help"] : args, terminal);

    private static Command Root(Terminal terminal)
    {
        var root = new Command("readcodes", "Checks \"Correcting Multiple Substitutions in Nanopore-Sequencing Reads\" (arXiv:2505.02447).")
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };
        Verb[] verbs =
        [
            new CheckVerb(), new ReadVerb(), new PermuteVerb(), new CliqueVerb(), new CoverVerb(),
            new CodeVerb(), new EncodeVerb(), new DecodeVerb(), new BoundsVerb(), new WindowVerb(), new FitVerb(),
            new OptimumVerb(), new VerifyVerb(), new SweepVerb(), new MergeVerb(),
        ];
        foreach (var verb in verbs)
        {
            root.Add(verb.ToCommand(terminal));
        }

        return root;
    }
}
