using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using ReadCodes.Search;

namespace ReadCodes.Cli;

/// <summary>The <c>readcodes</c> tool. It exits with 0 on success, 1 on a negative answer and 2 on bad input, or when it has no answer.</summary>
internal static class Tool
{
    private const int BrokenPipe = 32;

    public static int Run(string[] args, Terminal terminal)
    {
        Verb[] verbs =
        [
            CheckCommand.Check(), WordCommands.Read(), WordCommands.Permute(), WordCommands.Clique(), BoundCommands.Cover(),
            CodeCommands.Code(), CodeCommands.Encode(), CodeCommands.Decode(), BoundCommands.Bounds(), WindowCommands.Window(), WindowCommands.Fit(),
            SearchCommands.Optimum(), SearchCommands.Verify(), SweepCommands.Sweep(), SweepCommands.Merge(),
        ];
        var root = new Command("readcodes", "Checks \"Correcting Multiple Substitutions in Nanopore-Sequencing Reads\" (arXiv:2505.02447).")
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };
        foreach (var verb in verbs)
        {
            root.Add(verb.ToCommand(terminal));
        }

        try
        {
            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                var command = parsed.CommandResult.Command;
                throw new ArgumentException(command == root
                    ? $"There is no command {Notation.Quote(args[0])}; use one of {string.Join(", ", verbs.Select(verb => verb.Name))}."
                    : $"{parsed.Errors[0].Message} See readcodes {command.Name} --help.");
            }

            if (parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens).FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } stray)
            {
                throw new ArgumentException($"There is no option {Notation.Quote(stray.Value)}; see readcodes {parsed.CommandResult.Command.Name} --help.");
            }

            var code = parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            terminal.Out.Flush();
            return code;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return terminal.ExitCode;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or IOException or UnauthorizedAccessException or SearchFailure)
        {
            terminal.Error.WriteLine($"readcodes: {error.Message.ReplaceLineEndings(" ")}");
            return 2;
        }
    }
}
