using System.CommandLine;
using System.Text.RegularExpressions;

namespace ReadCodes.Cli;

/// <summary>The options that name a code.</summary>
internal sealed class CodeOptions
{
    private readonly Option<int?> length = Options.N(Limits.CodeLength);
    private readonly ChannelOptions channel = new();
    private readonly Option<int?> errors = Options.T(0, Limits.CodeLength);
    private readonly Option<string> kind = Options.Text("--code", "bch|burst", "bch, the default, is Construction 1.");

    public Symbol[] Symbols => [length, .. channel.Symbols, errors, kind];

    public IReadCode Build(Call call)
    {
        var window = channel.Required(call);
        var n = call.Required(length);
        var t = call.Required(errors);
        using var progress = StatusLine.Show(() => "building the code");
        return call.Get(kind) switch
        {
            null or "bch" => new Construction1(window, n, t),
            "burst" => new BurstCode(window, n, t),
            var other => throw new ArgumentException($"There is no code {Notation.Quote(other)}; use --code bch or --code burst."),
        };
    }
}

internal sealed class CodeVerb() : Verb("code", "Describe a code.")
{
    private readonly CodeOptions options = new();
    private readonly Option<bool> certify = Options.Flag("--certify", "Check the distance of a burst code from its matrix and run limit.");

    protected override Symbol[] Accepts => [.. options.Symbols, certify];

    protected override int Run(Call call)
    {
        var code = options.Build(call);
        var burst = code as BurstCode;
        var certificate = call.Get(certify) ? Certify(code) : null;
        var certified = certificate switch
        {
            null => null,
            { Certified: true } => $"yes, on {certificate.Differences} placed bursts",
            _ => $"no\n{certificate.Witness}",
        };
        var table = Table.Of(
            ("code", burst is null ? "Construction 1 on BCH" : "burst"),
            ("length", code.Length),
            ("message bits", code.MessageBits),
            ("redundancy", code.Redundancy),
            ("corrects", code.Corrects),
            ("run limit", burst?.RunLimit),
            ("certified", certified));
        var fields = new { code.MessageBits, code.Redundancy, code.Length, code.Corrects, burst?.RunLimit, certificate?.Certified };
        return call.Print(table, fields, positive: certificate?.Certified != false);
    }

    private static DistanceCertificate Certify(IReadCode code) => code is BurstCode burst
        ? DistanceCertificate.Check(burst.CheckMatrix(), burst.RunLimit, code.Window.Length, code.Corrects)
        : throw new ArgumentException("--certify checks the burst code; add --code burst.");
}

internal sealed class EncodeVerb() : Verb("encode", "Turn a message into a word.")
{
    private readonly Argument<string?> message = Options.Optional("MESSAGE", "A binary message.");
    private readonly CodeOptions options = new();

    protected override Symbol[] Accepts => [message, .. options.Symbols];

    protected override int Run(Call call)
    {
        var code = options.Build(call);
        return call.Filter(message, "words", text => code.Encode(Word.Parse(text)));
    }
}

internal sealed partial class DecodeVerb() : Verb("decode", "Turn a noisy read vector into its message, or into ? with exit code 1.")
{
    private readonly Argument<string?> read = Options.Optional("READ", "A read vector.");
    private readonly CodeOptions options = new();

    protected override Symbol[] Accepts => [read, .. options.Symbols];

    protected override int Run(Call call)
    {
        var code = options.Build(call);
        return call.Filter(read, "messages", text => code.Decode(ParseRead(text)).Message);
    }

    // An entry of 19 digits is no level of any window, so it is one substitution whatever its value.
    private static ReadVector ParseRead(string text) => ReadVector.Parse(HugeNumber().Replace(text, $"{long.MaxValue}"));

    [GeneratedRegex("[1-9][0-9]{18,}")]
    private static partial Regex HugeNumber();
}
