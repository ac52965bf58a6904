using System.Text;
using ReadCodes.Cli;

namespace ReadCodes.Properties;

/// <summary>One run of the tool, or of a claim as a program, in process.</summary>
internal sealed record Shell(int Code, string Out, string Error)
{
    public static Shell Run(string command, string input = "") => Run(command.Split(' ', StringSplitOptions.RemoveEmptyEntries), input);

    public static Shell Run(string[] args, string input = "")
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(input));
        return new(Tool.Run(args, new(bytes, output, error)), output.ToString(), error.ToString());
    }

    public static Shell Run(Claim claim, string arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = new ClaimProgram(claim).Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), output, error);
        return new Shell(code, $"{output}", $"{error}");
    }
}
