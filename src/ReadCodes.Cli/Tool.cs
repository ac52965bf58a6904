using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace ReadCodes.Cli;

/// <summary>The <c>readcodes</c> tool. It exits with 0 on success, 1 on a negative answer, and 2 on bad input or when it has no answer.</summary>
internal static class Tool
{
    private const int BrokenPipe = 32;

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var invocation = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            var code = Parse(Root(terminal), args).Invoke(invocation);
            terminal.Out.Flush();
            return code;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return terminal.ExitCode;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or IOException or UnauthorizedAccessException)
        {
            return terminal.Refuse(error.Message);
        }
    }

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

    private static ParseResult Parse(Command root, string[] args)
    {
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command;
        if (parsed.Errors.Count > 0 && command == root)
        {
            var names = string.Join(", ", root.Subcommands.Select(known => known.Name));
            throw new ArgumentException($"There is no command {Notation.Quote(args[0])}; use one of {names}.");
        }

        if (parsed.Errors.Count > 0)
        {
            // Our own messages name the fix, after a semicolon. Those of the parser do not.
            var message = parsed.Errors[0].Message;
            var hasFix = message.Contains("; ", StringComparison.Ordinal);
            throw new ArgumentException(hasFix ? message : $"{message} See readcodes {command.Name} --help.");
        }

        // The parser takes a mistyped option for an argument, where the command has one.
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens);
        if (arguments.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            throw new ArgumentException($"There is no option {Notation.Quote(stray.Value)}; see readcodes {command.Name} --help.");
        }

        return parsed;
    }
}
