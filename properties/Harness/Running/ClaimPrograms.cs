using System.Text.Json.Nodes;

namespace ReadCodes.Properties;

/// <summary>A user's claim as a program, and its shards.</summary>
[Trait("Claim", "tool")]
public sealed class ClaimPrograms : IDisposable
{
    private const string Version1 = """
        {"format":"readcodes-claim","version":1,"claim":"light","fingerprint":"aa50a282","size":8,"shard":2,"shards":2,"verdict":"refuted",
        "cases":128,"failures":20,"undecided":0,"counterexample":"x = 00111111\nx.Weight = 6  >  5","problem":null,
        "replay":"7.63","order":[7,63],"ranges":[{"name":"n","least":8,"most":8}],"proviso":null}
        """;

    private static readonly Statement Light = Claim.Named("light", "A word has at most 5 ones.");
    private static readonly Claim Words = Light.ForAll(Domain.Words).Holds(x => AtMost(x.Weight, 5));

    private static readonly Domain<(Window W, Word X)> TwoSizes =
        from w in Domain.BoundedWindows(1, 3, -1, 1)
        from x in Domain.Words
        where x[1] == 1
        select (w, x);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    [EveryCase]
    public void Shards_of_any_domain_merge_into_the_whole_run_which_is_that_of_plain_enumeration()
    {
        var cases =
            from sweep in Domain.Of<Func<int, Outcome>>(
                k => Merges(Domain.Words, 9, x => x.Weight != 3 || x[1] == 0, k),
                k => Merges(TwoSizes, 7, c => c.X.Weight < 4, k),
                k => Merges(Domain.ClosePairs(Domain.UniformWindows, 4), 9, c => c.Distance != 3, k),
                k => Merges(Domain.CoverWords(Domain.Of(Window.Uniform(2))), 8, c => c.SpecialBlocks < 2, k),
                k => Merges(Domain.CloseStrands(Alphabet.Dna, 2, 2), 4, c => c.X[4] < 3, k),
                k => Merges(from n in Domain.Size(1, 9) from a in Domain.Subsets(n, 3) select a, 9, a => a[1] != 5, k),
                k => Merges(Domain.Of(1, 2, 3), 0, i => i < 2, k))
            from shards in Domain.Of(1, 2, 7, 40)
            select (sweep, shards);
        cases.ForEvery(c => c.sweep(c.shards));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(50)]
    public void A_shard_builds_about_its_own_share_and_a_filter_empties_none(int shards)
    {
        const int N = 16;
        var built = 0;
        var claim = Light.ForAll(Domain.Words.Select(x => (x, built++).x).Where(x => x[x.Length] == 0)).Holds(_ => true);
        foreach (var shard in Span(1, 4))
        {
            built = 0;
            var cases = (int)JsonNode.Parse(Shell.Run(claim, $"--size {N} --shard {shard}/{shards} --json").Out)!["cases"]!;
            var share = (1 << N) / shards;
            Assert.InRange(cases, 0.4 * share, 0.6 * share);
            Assert.InRange(built, share, (2 * share) + (64 * shards));
        }
    }

    [Fact]
    public void Merge_takes_a_folder_and_refuses_another_claim_size_or_kind()
    {
        Shell.Run(Words, $"--size 8 --shard 1/2 --output {PathTo("1.json")}");
        string MergedWith(Claim claim, int size)
        {
            Shell.Run(claim, $"--size {size} --shard 2/2 --output {PathTo("2.json")}");
            var merged = Shell.Run(["merge", folder.FullName, "--output", PathTo("whole.json")]);
            return merged.Out + merged.Error;
        }

        Assert.Equal(Shell.Run(Words, "--size 8").Out, MergedWith(Words, 8));
        Assert.Equal(Shell.Run(Words, "--size 8").Out, MergedWith(Words, 8));
        Assert.Contains("does not match", MergedWith(Words, 7));
        Assert.Contains("does not match", MergedWith(Claim.Named("other", Light.Sentence).ForAll(Domain.Words).Holds(_ => true), 8));
        Assert.Contains("does not match", MergedWith(Light.ForAll(Domain.Words.Where(x => x[1] == 0)).Holds(_ => true), 8));

        Shell.Run(["sweep", "theorem-2", "-n", "8", "--window", "2", "-p", "2", "-t", "2", "--shard", "2/2", "--output", PathTo("2.json")]);
        Assert.Contains("is from a program", Shell.Run(["merge", PathTo("1.json"), PathTo("2.json")]).Error);
    }

    [Fact]
    public void Resume_runs_nothing_if_the_shard_is_there_and_refuses_another()
    {
        var calls = 0;
        var claim = Light.ForAll(Domain.Words).Holds(_ => ++calls > 0);
        var command = $"--size 6 --output {PathTo("1.json")} --resume";
        var first = Shell.Run(claim, command);
        var second = Shell.Run(claim, command);
        Assert.Equal((first.Code, first.Out), (second.Code, second.Out));
        Assert.StartsWith("Nothing was run", second.Error);
        Assert.Equal(64, calls);
        Assert.Contains("move it away", Shell.Run(claim, command.Replace("--size 6", "--size 7")).Error);
    }

    [Fact]
    public void Resume_refuses_a_shard_of_the_same_source_text_with_another_parameter()
    {
        static Claim Under(Window window) => Light.ForAll(Domain.Pairs(Domain.Of(window))).Holds(c => c.Distance >= 3);
        static Claim OfWeight(int k) => Light.ForAll(Domain.Words.Where(x => x.Weight == k)).Holds(_ => true);
        Shell.Run(Under(Window.Weighted(1, 2, 1)), $"--size 4 --output {PathTo("1.json")}");
        Shell.Run(OfWeight(3), $"--size 8 --output {PathTo("2.json")}");
        Assert.Contains("move it away", Shell.Run(Under(Window.Uniform(3)), $"--size 4 --output {PathTo("1.json")} --resume").Error);
        Assert.Contains("move it away", Shell.Run(OfWeight(5), $"--size 8 --output {PathTo("2.json")} --resume").Error);
    }

    [Fact]
    public void A_version_1_shard_merges_with_a_new_one()
    {
        File.WriteAllText(PathTo("2.json"), Version1);
        Shell.Run(Words, $"--size 8 --shard 1/2 --output {PathTo("1.json")}");
        Assert.Equal(Shell.Run(Words, "--size 8 --json").Out, Shell.Run(["merge", folder.FullName, "--json"]).Out);
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "version 1 only")]
    [InlineData("\"cases\":128", "\"cases\":3", "do not fit")]
    [InlineData("\"cases\":128", "\"cases\":9223372036854775807", "do not fit")]
    [InlineData("\"size\":8", "\"size\":8.5", "its \"size\" has the wrong kind of value")]
    [InlineData("refuted", "holds", "do not fit")]
    [InlineData("\"undecided\":0,", "", "it has no \"undecided\"")]
    public void An_inconsistent_or_newer_shard_is_refused(string old, string changed, string cause) =>
        Assert.Contains(cause, Refusal(() => ShardFile.Read(new(Files.Of(Version1.Replace(old, changed)), "shard"), ClaimShard.Parse)));

    [Fact]
    public void Nobody_is_told_to_delete_a_whole_shard_of_another_format()
    {
        var refusal = Refusal(() => ShardFile.Read(new(Files.Of(Version1), "shard"), SweepResult.Parse));
        Assert.Contains($"has the format '{ClaimShard.OurFormat}'", refusal);
        Assert.DoesNotContain("Delete", refusal);
    }

    [Fact]
    public void A_hash_sign_in_a_counterexample_is_no_comment()
    {
        var claim = Light.ForAll(Domain.Words.Select(x => $"# \"{x}\" #")).Holds(_ => false);
        var whole = Shell.Run(claim, $"--size 2 --output {PathTo("1.json")}").Out;
        Assert.Equal(whole, Shell.Run(["merge", folder.FullName]).Out);
    }

    [Fact]
    public Task Transcript()
    {
        var flips = 0;
        var known = Light.KnownFalse().ForAll(Domain.Words).Holds(x => AtMost(x.Weight, 5));
        var throwing = Light.ForAll(Domain.Words).Holds(x => 1 / x.Weight >= 0);
        var fickle = Light.ForAll(Domain.Words).Holds(_ => flips++ > 0);
        var broken = Light.ForAll(Domain.Words.Select(x => 1 / x.Weight)).Holds(_ => true);
        var proof = Light.ForAllLengths().Holds(Track.X.Weight <= Measure.Length);
        (Claim, string)[] runs =
        [
            (Words, "--seed 3"), (known, "--deep --json"), (Words, "--replay 5.63"), (Words, "--replay 5.62"), (proof, ""),
            (Words, "--size 5"), (Words, "--size 8 --json"), (Words, "--size 0"), (Words, "--size 1 --shard 7/9"),
            (throwing, "--size 3"), (fickle, "--size 3"), (broken, "--size 3"), (proof, "--size 3"),
            (Words, "--size 3 --shard 0/2"), (Words, "--shard 1/2"), (Words, "--size 3 --resume"), (Words, "--size 3 --deep"),
            (Words, "--replay x"), (Words, "--fast"), (Words, "--help"),
        ];
        return Verify(string.Join('\n', runs.Select(run =>
        {
            var (code, output, error) = Shell.Run(run.Item1, run.Item2);
            return $"$ {run.Item2}\n{output}{(error == "" ? "" : $"stderr: {error}")}exit {code}\n";
        })));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static Outcome Merges<T>(Domain<T> domain, int size, Func<T, bool> law, int shards)
    {
        var odometer = new Odometer();
        var upToTheSize = odometer.Cases(domain.Build).TakeWhile(_ => odometer.Size <= size);
        var plain = upToTheSize.Where(_ => odometer.Size == size).ToList();

        var claim = Light.ForAll(domain).Holds(value => law(value));
        var parts = Span(1, shards).Reverse().Select(i => ($"{i}", ClaimShard.Parse(Shell.Run(claim, $"--size {size} --shard {i}/{shards} --json").Out)));
        var merged = Cli.ClaimShards.Merge([.. parts]);
        return Equal(Json.Write(merged) + "\n", Shell.Run(claim, $"--size {size} --json").Out)
            & Equal((merged.Cases, merged.Failures), (plain.Count, plain.Count(value => !law(value))))
            & Equal(claim.Replay(merged.Replay!).Counterexample!.Value, plain.First(value => !law(value)));
    }

    private string PathTo(string name) => Path.Combine(folder.FullName, name);
}
