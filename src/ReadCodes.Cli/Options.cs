using System.CommandLine;

namespace ReadCodes.Cli;

/// <summary>The options that commands share. Values stay text here, and <see cref="Call"/> reads them, so that every error has one form.</summary>
internal static class Options
{
    public static Option<string> N => Value("-n", "N", "The word length.");

    public static Option<string> P => Value("-p", "P", "The number of pairs in a block.");

    public static Option<string> T => Value("-t", "T", "The number of substitutions.");

    public static Option<string> Window => Value("--window", "L", "The paper's window, of length L.");

    public static Symbol[] Channel => [Window, Value("--weights", "W1,…,WL", "A weighted window; WL multiplies the newest symbol.")];

    public static Option<string> Seed => Value("--seed", "S", "The seed. The default is READCODES_SEED, or 1.");

    public static Option<string> Value(string name, string placeholder, string help) => new(name) { HelpName = placeholder, Description = help };

    public static Option<bool> Flag(string name, string help) => new(name) { Description = help };

    public static Argument<string> One(string name, string help) => new(name) { Description = help };

    public static Argument<string> Optional(string name, string help) =>
        new(name) { Description = $"{help} Without it, each line of standard input is one.", Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> Many(string name, string help, ArgumentArity arity) => new(name) { Description = help, Arity = arity };
}
