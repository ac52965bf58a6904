#:property PublishAot=false
using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

const string Usage = """
    Usage: notebooks/run [FILE ...] [--save]
    Runs each notebook in its own folder, prints what its cells show, and fails if a cell does. Without a file, it runs
    all that are in notebooks/. A copy with all outputs goes to artifacts/notebooks, and --save keeps them in the file.
    """;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var root = Path.GetFullPath("..", $"{AppContext.GetData("EntryPointFileDirectoryPath")}");
var named = Array.FindAll(args, argument => argument != "--save");
if (Array.Find(named, file => !File.Exists(file) || Path.GetExtension(file) != ".ipynb") is { } wrong)
{
    Console.Error.WriteLine(wrong is "--help" or "-h" ? Usage : $"'{wrong}' is not an .ipynb file that exists.\n{Usage}");
    return 2;
}

if (!Dotnet(root, "build", "src/ReadCodes.Cli"))
{
    return 2;
}

var tools = JsonNode.Parse(File.ReadAllText(Path.Combine(root, ".config", "dotnet-tools.json")))!["tools"]!;
string[] repl = ["tool", "exec", $"dotnet-repl@{tools["dotnet-repl"]!["version"]}", "--yes", "--allow-roll-forward", "--"];
var copies = Directory.CreateDirectory(Path.Combine(root, "artifacts", "notebooks")).FullName;
var notebooks = named.Length > 0 ? named : Directory.GetFiles(Path.Combine(root, "notebooks"), "*.ipynb");
foreach (var notebook in notebooks.Select(Path.GetFullPath).Order(StringComparer.Ordinal))
{
    var before = File.ReadAllText(notebook);
    var copy = Path.Combine(copies, $"ran-{Path.GetFileName(notebook)}");
    var folder = Path.GetDirectoryName(notebook)!;
    var input = Path.Combine(copies, $"input-{Path.GetFileName(notebook)}");
    File.WriteAllText(input, WithoutMetadata(before));
    File.Delete(copy);
    var ran = Dotnet(folder, [.. repl, "--run", input, "--exit-after-run", "--output-path", copy]);
    if (!File.Exists(copy))
    {
        Console.Error.WriteLine($"{notebook} could not be run.");
        return 2;
    }

    var cells = JsonNode.Parse(File.ReadAllText(copy))!["cells"]!.AsArray();
    if (named.Length > 0 || !ran)
    {
        Print(cells);
    }

    var saves = args.Contains("--save");
    if (!ran || (saves && File.ReadAllText(notebook) != before))
    {
        var fault = ran ? "changed while it ran" : "has a failing cell";
        Console.Error.WriteLine($"{notebook} {fault}; the outputs are only in {copy}");
        return 1;
    }

    if (saves)
    {
        File.WriteAllText(notebook, WithOutputs(before, cells));
    }

    Console.WriteLine($"ran {notebook}; the outputs are in {copy}");
}

return 0;

// Runs dotnet in a folder, and shows what it printed only if it fails.
static bool Dotnet(string folder, params string[] arguments)
{
    var start = new ProcessStartInfo("dotnet", arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
    };

    // The notice of a slow check comes and goes with the speed of the machine.
    start.Environment["READCODES_QUIET"] = "1";
    start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
    using var process = Process.Start(start)!;
    process.StandardInput.Close();
    var printed = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    Console.Error.Write(process.ExitCode == 0 ? "" : printed);
    return process.ExitCode == 0;
}

static void Print(JsonArray cells)
{
    foreach (var (index, cell) in cells.Index())
    {
        foreach (var output in cell!["outputs"]?.AsArray() ?? [])
        {
            var plain = Text(output!["text"] ?? output["evalue"] ?? output["data"]?["text/plain"]);
            var html = Text(output["data"]?["text/html"]) ?? "";
            var blocks = Regex.Matches(html, "<pre[^>]*>(.*?)</pre>", RegexOptions.Singleline);
            var shown = plain ?? (blocks is [var only] ? WebUtility.HtmlDecode(only.Groups[1].Value) : null);
            Console.WriteLine($"[cell {index + 1}]\n{shown?.TrimEnd() ?? "(a figure or table)"}\n");
        }
    }
}

static string? Text(JsonNode? text) => text is JsonArray lines ? string.Concat(lines) : text?.ToString();

// Editors name the kernel "C#" there, under which dotnet-repl cannot add a package. Its own default is C#.
static string WithoutMetadata(string notebook)
{
    var parsed = JsonNode.Parse(notebook)!;
    parsed["metadata"] = new JsonObject();
    return parsed.ToJsonString();
}

// Only the outputs are taken from the run, since its other fields hold the time of day.
static string WithOutputs(string notebook, JsonArray run)
{
    var saved = JsonNode.Parse(notebook)!;
    foreach (var (cell, fresh) in saved["cells"]!.AsArray().Zip(run))
    {
        if ($"{cell!["cell_type"]}" == "code")
        {
            cell["outputs"] = fresh!["outputs"]!.DeepClone();
        }
    }

    var format = new JsonSerializerOptions
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    return saved.ToJsonString(format) + "\n";
}
