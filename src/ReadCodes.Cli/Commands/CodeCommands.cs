using System.CommandLine;
using System.Text.RegularExpressions;
using ReadCodes.Claims;

namespace ReadCodes.Cli;

internal static partial class CodeCommands
{
    private static Symbol[] CodeOptions => [Options.N, .. Options.Channel, Options.T, Options.Value("--code", "bch|burst", "bch, the default, is Construction 1.")];

    public static Verb Code() => new("code", "Describe a code.", [.. CodeOptions, Options.Flag("--certify", "Check the distance of a burst code from its matrix and run limit.")], call =>
    {
        var code = Build(call);
        var burst = code as BurstCode;
        var certificate = !call.Flag("--certify") ? null
            : burst is null ? throw new ArgumentException("--certify checks the burst code; add --code burst.")
            : DistanceCertificate.Check(burst.CheckMatrix(), burst.RunLimit, code.Window.Length, code.Corrects);
        return call.Print(
            Call.Table(
                ("code", burst is null ? "Construction 1 on BCH" : "burst"), ("length", code.Length), ("message bits", code.MessageBits), ("redundancy", code.Redundancy),
                ("corrects", code.Corrects), ("run limit", burst?.RunLimit),
                ("certified", certificate is null ? null : certificate.Certified ? $"yes, on {certificate.Differences} placed bursts" : $"no\n{certificate.Witness}")),
            new { code.MessageBits, code.Redundancy, code.Length, code.Corrects, burst?.RunLimit, certificate?.Certified },
            positive: certificate?.Certified != false);
    });

    public static Verb Encode() => new("encode", "Turn a message into a word.", [Options.Optional("MESSAGE", "A binary message."), .. CodeOptions], call =>
    {
        var code = Build(call);
        return call.Filter("MESSAGE", "words", text => code.Encode(Word.Parse(text)));
    });

    public static Verb Decode() => new("decode", "Turn a noisy read vector into its message, or into ? with exit code 1.", [Options.Optional("READ", "A read vector."), .. CodeOptions], call =>
    {
        var code = Build(call);

        // An entry of 19 digits is no level of any window, so it is one substitution whatever its value.
        return call.Filter("READ", "messages", text => code.Decode(ReadVector.Parse(HugeNumber().Replace(text, $"{long.MaxValue}"))).Message);
    });

    [GeneratedRegex("[1-9][0-9]{18,}")]
    private static partial Regex HugeNumber();

    private static IReadCode Build(Call call)
    {
        var (window, n, t) = (call.Channel, call.Integer("-n", 1, BchCode.MaxLength), call.Integer("-t", 0, BchCode.MaxLength));
        using var progress = StatusLine.Show(() => "building the code");
        return call.Text("--code") switch
        {
            null or "bch" => new Construction1(window, n, t),
            "burst" => new BurstCode(window, n, t),
            var other => throw new ArgumentException($"There is no code {Notation.Quote(other)}; use --code bch or --code burst."),
        };
    }
}
