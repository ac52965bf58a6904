using System.CommandLine;
using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ReadCodes.Cli;

/// <summary>One run of one command: its checked arguments, and its way of printing.</summary>
internal sealed partial class Call(ParseResult parsed, Terminal terminal, bool json)
{
    public const int MaxWord = 10_000_000;

    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, WriteIndented = true, NewLine = "\n" };

    public Terminal Terminal => terminal;

    public ulong Seed => Text("--seed") is null ? Claims.Seed.Default : (ulong)Number("--seed", 0, ulong.MaxValue);

    public Window Channel => OptionalChannel ?? throw new ArgumentException("The window is missing; add --window L or --weights W1,…,WL.");

    public int WindowLength => Integer("--window", 1, Window.MaxLength);

    public Window? OptionalChannel => (Text("--window"), Text("--weights")) switch
    {
        (null, null) => null,
        (_, null) => Window.Uniform(WindowLength),
        (null, var weights) => Window.Weighted(Notation.ParseIntegers(weights).Select(weight =>
            weight == (int)weight ? (int)weight : throw new ArgumentException($"The weight {weight} is too large; use weights below 2^31 in size."))),
        _ => throw new ArgumentException("--window and --weights both give the window; keep one of them."),
    };

    public static string ToJson(object value) => JsonSerializer.Serialize(value, JsonOptions);

    /// <summary>Rows of a label and a value, in two columns.</summary>
    public static string Table(params (string Label, object? Value)[] rows) =>
        string.Join('\n', rows.Where(row => row.Value is not null).Select(row => $"{row.Label.PadRight(rows.Max(other => other.Label.Length))}  {Cell(row.Value)}"));

    /// <summary>A value in a table. A double has up to four decimals.</summary>
    public static string Cell(object? value) => value is double number ? number.ToString("0.####", CultureInfo.InvariantCulture) : $"{value}";

    public string? Text(string name) => parsed.GetValue<string>(name);

    public string[] Texts(string name) => parsed.GetValue<string[]>(name) ?? [];

    public bool Flag(string name) => parsed.GetValue<bool>(name);

    public string Required(string name) => Text(name) ?? throw new ArgumentException($"{name} is missing; add it with a value, as readcodes {parsed.CommandResult.Command.Name} --help shows.");

    public int Integer(string name, int least, int most, int? otherwise = null) => Text(name) is null && otherwise is { } value ? value : (int)Number(name, least, most);

    /// <summary>A whole number, which may be written as 2^64 or 2^16-1.</summary>
    public BigInteger Number(string name, BigInteger least, BigInteger most)
    {
        var text = Required(name).Trim();
        static BigInteger Part(Group group) => group.Success ? BigInteger.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
        if (WholeNumber().Match(text) is not { Success: true, Groups: var parts })
        {
            throw new FormatException($"{name} is {Notation.Quote(text)}; give a whole number such as 12 or 2^10.");
        }

        var value = parts["exponent"].Success ? BigInteger.Pow(Part(parts["base"]), (int)BigInteger.Min(Part(parts["exponent"]), 5000)) + Part(parts["add"]) : Part(parts["plain"]);
        return value >= least && value <= most
            ? value
            : throw new ArgumentException($"{name} {Notation.Quote(text)} is out of range; use a value from {least} to {(most > ulong.MaxValue ? $"2^{most.GetBitLength() - 1}" : most)}.");
    }

    /// <summary>Prints the text, or with <c>--json</c> the object.</summary>
    public int Print(object text, object asJson, bool positive = true)
    {
        terminal.ExitCode = positive ? 0 : 1;
        terminal.Out.WriteLine(json ? ToJson(asJson) : text);
        return terminal.ExitCode;
    }

    /// <summary>Turns the argument, or each line of standard input, into one line of output. A null result prints as ? and makes the exit code 1.</summary>
    public int Filter(string argument, string jsonField, Func<string, object?> convert)
    {
        var results = Text(argument) is { } given ? [convert(given)] : TextInput.Lines(terminal.In, "standard input").Select(line => line.Use(convert));
        List<object?> kept = [];
        foreach (var result in results)
        {
            terminal.ExitCode = result is null ? 1 : terminal.ExitCode;
            if (json)
            {
                kept.Add(result is ReadVector read ? read.Entries : result?.ToString());
            }
            else
            {
                terminal.Out.WriteLine(result ?? "?");
                terminal.Out.Flush();
            }
        }

        return json ? Print("", new Dictionary<string, object> { [jsonField] = kept }, terminal.ExitCode == 0) : terminal.ExitCode;
    }

    /// <summary>A word from the command line or a pipe.</summary>
    public static Word ParseWord(string text)
    {
        var x = Word.Parse(text);
        Require.InRange(x.Length, 1, MaxWord, "The word's length");
        return x;
    }

    [GeneratedRegex(@"^(?:(?<plain>-?[0-9]{1,1300})|(?<base>[0-9]{1,9})(?:\^|\*\*)(?<exponent>[0-9]{1,30})(?<add>[+-][0-9]{1,30})?)$")]
    private static partial Regex WholeNumber();
}
