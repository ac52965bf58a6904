using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

[Trait("Claim", "tool"), Trait("Speed", "slow")]
public sealed class CommandLine : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    [Property(cases: 20)]
    public Property Encoding_a_noisy_read_and_decoding_give_back_the_messages()
    {
        var cases =
            from n in Domain.Between(20, 140)
            from l in Domain.Between(2, 5)
            from kind in Domain.Of("bch", "burst", "sieve")
            from random in Cases.Randoms
            select (l, options: $"-n {n} --window {l} -t 2 --code {kind}", random);
        return cases.ForAll(c =>
        {
            var bits = (int)JsonNode.Parse(Shell.Run($"code {c.options} --json").Out)!["messageBits"]!;
            var messages = string.Concat(Span(1, 5).Select(_ => $"{Word.Random(bits, c.random)}\n"));
            var codewords = Shell.Run($"encode {c.options}", messages).Out;
            var reads = Shell.Run($"read --window {c.l} --noise 2 --seed {c.random.Next()}", codewords).Out;
            return Equal(Shell.Run($"decode {c.options}", reads), new Shell(0, messages, ""));
        });
    }

    [Property(cases: 400)]
    public Property Random_arguments_give_an_answer_or_one_line_and_never_a_stack_trace()
    {
        var option =
            from name in Domain.Of("-n", "--window", "-t", "-p", "--weights", "--noise", "--bases", "011010")
            from value in Domain.Of("2", "3", "9", "0", "-1", "2^40", "1,x", "")
            select new[] { name, value };
        var runs =
            from command in Domain.Of("read", "permute", "clique", "cover", "code", "encode", "decode", "bounds", "window", "verify", "fit", "merge")
            from count in Domain.Between(0, 5)
            from options in Domain.Arrays(option, count)
            from input in Files.Noise
            select Shell.Run([command, .. options.SelectMany(words => words)], input);
        return runs.ForAll(run => run.Code == 2 ? run.Error.Count(c => c == '\n') == 1 : run.Error == "");
    }

    [Fact]
    public Task Answers() => Verify(Transcript(
        "read 011010 --window 3",
        "read --weights -1,2 --json < 1|(1,1)",
        "read 011010 --window 3 --noise 2 --seed 7",
        "read GATT --window 3 --alphabet ACGT",
        "read --window 2 --alphabet TGCA --json < gatt|A",
        "permute 011010 --window 3 -p 2",
        "permute --window 3 -p 2 --inverse < 010110|101010",
        "clique 011010100101 --window 3 -p 2 -t 2",
        "clique 011010 --window 3 -p 2 -t 2 --json",
        "clique --window 3 -p 2 -t 2 < 011010|000000",
        "cover -n 8 --window 2 -p 2 -t 2",
        "cover -n 100 --window 2 -p 3 -t 2 --json",
        "code -n 255 --window 3 -t 2",
        "code -n 255 --window 3 -t 2 --code burst --certify",
        "code -n 2^10-1 --window 3 -t 2 --code burst --json",
        "code -n 13 --weights 1,2,1 -t 1 --distance",
        "code -n 15 --window 3 -t 2 --distance --json",
        "encode 1011001 -n 15 --window 3 -t 2",
        "decode -n 7 --window 2 -t 1 < 0,0,0,0,0,0,0,9|9,9,9,9,9,9,9,9|0,0,0,0,0,0,0,0|0,-100000000000000000000001,0,0,0,0,0,0",
        "code -n 255 --weights 1,2 -t 2 --code sieve",
        "code -n 63 --weights 1,2,1 -t 1",
        "nearest --window 3 < 0,1,2,2,9,1,1,0|0,1,9,9",
        "nearest 0,1,9,9 --weights 1,1,1 --json",
        "spectrum -n 10 --window 3 --up-to 4",
        "spectrum -n 60 --weights 1,2,1 --up-to 3 --json",
        "fit - --bases AG --resolution 1 < AA 0|AG 3|GA 2.5|GG 3.5",
        "bounds -n 255 --weights 1,2 -t 2",
        "bounds -n 2**64 --weights 1,2,1 -t 3 --json",
        "bounds -n 1023 --window 3 -t 2",
        "bounds -n 2**64 --window 3 -t 2",
        "window --weights 1,2,1",
        "window --window 3 --json",
        "verify - --window 2 -t 1 < 000|111",
        "verify - --window 2 -t 1 < 000|111|001",
        "verify - --window 2 -t 1 --json < 000|111|000",
        "verify - --window 2 -t 1 < 0|0",
        "verify - --window 2 -t 1 --alphabet ACGT < GAT|CCC|TTA",
        "verify - --window 2 -t 1 --alphabet ACGT < GAT|CCC|GTA",
        "sweep theorem-2 -n 6 --weights 1,2 -p 3 -t 2",
        "sweep theorem-2 -n 12 --window 5 -p 3 -t 2",
        "sweep theorem-2 -n 12 --window 3 -p 2 -t 2 --shard 2/3 --json",
        "check example-2 --json",
        "check example-1 --seed 5",
        "check theorem-2 lemma-3 --weights 1,2 --seed 1",
        "check --weights 1,-1 --seed 1"));

    [Fact]
    public void A_matrix_file_gives_a_code_with_its_own_n_and_t()
    {
        var path = Path.Combine(folder.FullName, "hamming.txt");
        File.WriteAllText(path, "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n");
        Shell Run(string command, string input = "") => Shell.Run([.. command.Split(' '), "--window", "3", "--matrix", path], input);

        var code = JsonNode.Parse(Run("code --distance --json -n 7 -t 1").Out)!;
        var codewords = Run("encode", string.Join('\n', Word.All(4))).Out;
        var closest = JsonNode.Parse(Shell.Run("verify - --window 3 -t 1 --json", codewords).Out)!;
        Assert.Equal((4, 16), ((int)code["messageBits"]!, (int)closest["size"]!));
        Assert.Equal((int)closest["minDistance"]!, (int)code["minDistance"]!);
        Assert.Equal(Texts(Word.All(4)), Run("decode", Shell.Run("read --window 3 --noise 1", codewords).Out).Out.TrimEnd().Split('\n'));
        Assert.Contains("have length 7, not 8", Run("code -n 8").Error);
        Assert.Contains("has t = 1, not 2", Run("code -t 2").Error);
        Assert.Contains("both name the code", Run("code --code burst").Error);
    }

    [Fact]
    public Task Errors() => Verify(Transcript(
        "nonsense",
        "read 01x --window 3",
        "read 011",
        "read 011 --window 3 --weights 1,2",
        "read 011 --weights 0,0",
        "read 011 --weights 1,3000000000",
        "read 011 --window 3 --noise 9",
        "read 011 --window 3 --fast",
        "read --window 2 < 01|0 2",
        "read GATT --weights 1,2 --alphabet ACGT",
        "read GATT --window 2 --alphabet ACGT --noise 1",
        "verify - --window 2 -t 1 --alphabet ACGT < GAT|CC",
        "permute 011 --window 3 -p 0",
        "permute 011 --window 3",
        "cover -n ten --window 2 -p 2 -t 2",
        "cover -n 2^30 --window 2 -p 2 -t 2",
        $"clique {Literal.Repeat("01", 40)} --window 2 -p 2 -t 20",
        "code -n 127 --window 3 -t 3 --distance",
        "code -n 63 --window 3 -t 2 --code burst --distance",
        "check lemma-9",
        "check --replay 0",
        "check --seed -1",
        "check --dep",
        "encode 101 -n 15 --window 3 -t 2",
        "decode 1,2 -n 15 --window 3 -t 2",
        "code -n 15 --window 3 -t 9",
        "code -n 15 --window 3 -t 2 --code golay",
        "code -n 15 --window 3 -t 2 --certify",
        "code -n 15 --weights 1,2 -t 2",
        "code -n 6 --window 3 -t 4 --code sieve",
        "code -n 99 --window 17 -t 1 --code sieve",
        "nearest 0,1 --window 3",
        "nearest 0,1 --window 17",
        "spectrum -n 2^20 --window 3 --up-to 4",
        "fit - --bases AG --resolution 1,5",
        "bounds -n 2^5000 --window 3 -t 2",
        "verify - --window 2 -t 1 < 0011|11",
        "verify missing.txt --window 2 -t 1",
        "optimum -n 15 --window 2 -t 1",
        "optimum -n 14 --window 2 -t 9",
        "optimum -n 5 --window 2 -t 1 --seconds soon",
        "sweep lemma-3 -n 8 --window 2 -p 2 -t 2",
        "sweep theorem-2 -n 8 --window 2 -t 2",
        "sweep theorem-2 -n 41 --window 2 -p 2 -t 2",
        "sweep theorem-2 -n 8 --window 2 -p 2 -t 2 --shard 0/4",
        "sweep theorem-2 -n 8 --window 2 -p 2 -t 2 --shard half",
        "sweep theorem-2 -n 8 --window 2 -p 2 -t 2 --output nowhere/out.json",
        "merge"));

    [SolverFact]
    public void What_optimum_prints_is_a_file_that_verify_accepts()
    {
        var found = Shell.Run(["optimum", "-n", "6", "--window", "3", "-t", "2", "--dimacs", PathTo("graph.clq")]);
        File.WriteAllText(PathTo("code.txt"), found.Out);
        var verified = Shell.Run(["verify", PathTo("code.txt"), "--window", "3", "-t", "2"]);
        Assert.StartsWith("8 words, least read distance 5: a 2-substitution code", verified.Out);
        Assert.StartsWith("p edge 64 ", File.ReadLines(PathTo("graph.clq")).ElementAt(1));
    }

    [Fact]
    public void Fit_prints_weights_that_other_commands_take()
    {
        File.WriteAllText(PathTo("pore.tsv"), "AA\t1\nAG\t5\nGA\t-1\nGG\t3\n");
        Assert.Contains("--weights=-1,2\n", Shell.Run(["fit", PathTo("pore.tsv"), "--bases", "AG", "--levels", "4"]).Out);
    }

    [Fact]
    public void Shard_files_merge_into_the_whole_run_and_a_rerun_leaves_finished_ones_alone()
    {
        var sweep = "sweep theorem-2 -n 10 --weights 1,2 -p 2 -t 2 --json".Split(' ');
        Shell Shard(int i, string file) => Shell.Run([.. sweep, "--shard", $"{i}/3", "--output", PathTo(file), "--resume"]);
        Assert.All(Span(1, 3), i => Assert.Equal(Shard(i, $"{i}.json").Out, File.ReadAllText(PathTo($"{i}.json"))));
        File.AppendAllText(PathTo("2.json"), "# kept");
        Assert.StartsWith("Nothing was run", Shard(2, "2.json").Error);
        Assert.Contains("holds shard 2/3", Shard(1, "2.json").Error);
        Assert.EndsWith("# kept", File.ReadAllText(PathTo("2.json")));
        Assert.Equal(Shell.Run(sweep), Shell.Run(["merge", "--json", .. folder.GetFiles().Select(file => file.FullName)]));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        File.WriteAllText(PathTo("result.json"), "old");
        using var file = new OutputFile(PathTo("result.json"), TextWriter.Null);
        Assert.Throws<IOException>(() => file.Write(_ => throw new IOException("The disk is full.")));
        Assert.Equal(["old"], folder.GetFiles().Select(file => File.ReadAllText(file.FullName)));
    }

    [Theory]
    [InlineData("verify - --window 2 -t 1", "000\n001", 1)]
    [InlineData("verify - --window 2 -t 1 --json", "000\n001", 1)]
    [InlineData("verify - --window 2 -t 1", "000\n111", 0)]
    [InlineData("sweep theorem-2 -n 6 --weights 1,2 -p 3 -t 2", "", 1)]
    [InlineData("decode -n 7 --window 2 -t 1", "9,9,9,9,9,9,9,9", 1)]
    [InlineData("read --window 2", "01", 0)]
    public void A_closed_pipe_ends_a_command_quietly_with_the_exit_code_of_its_answer(string command, string input, int code)
    {
        using var error = new StringWriter();
        using var pipe = new ClosedPipe();
        Assert.Equal((code, ""), (Cli.Tool.Run(command.Split(' '), new(Files.Of(input), pipe, error)), $"{error}"));
    }

    public void Dispose() => folder.Delete(recursive: true);

    // "command < a|b" runs the command on the input lines a and b.
    private static string Transcript(params string[] commands) => string.Concat(commands.Select(command =>
    {
        var parts = command.Split(" < ");
        var input = parts.Length > 1 ? parts[1].Replace('|', '\n') : "";
        var run = Shell.Run(parts[0], input);

        // The last digits of a logarithm vary between platforms.
        var output = Regex.Replace(run.Out, @"(\.\d{9})\d+", "$1…");
        var errors = run.Error == "" ? "" : $"stderr: {run.Error}";
        return $"$ readcodes {command}\n{output}{errors}exit {run.Code}\n\n";
    }));

    private string PathTo(string name) => Path.Combine(folder.FullName, name);

    private sealed class ClosedPipe : TextWriter
    {
        public override System.Text.Encoding Encoding => System.Text.Encoding.UTF8;

        public override void Write(char value) => throw new IOException("Broken pipe", hresult: 32);
    }
}
