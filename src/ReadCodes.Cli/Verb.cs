using System.CommandLine;

namespace ReadCodes.Cli;

/// <summary>One command: its name, its help line, what it accepts besides <c>--json</c>, and what it does.</summary>
internal sealed record Verb(string Name, string Help, Symbol[] Accepts, Func<Call, int> Run)
{
    public Command ToCommand(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var command = new Command(Name, Help);
        Accepts.OfType<Argument>().ToList().ForEach(command.Add);
        Accepts.OfType<Option>().Append(json).ToList().ForEach(command.Add);
        command.SetAction(parsed => Run(new Call(parsed, terminal, parsed.GetValue(json))));
        return command;
    }
}
