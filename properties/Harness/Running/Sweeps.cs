using System.Text;

namespace ReadCodes.Properties;

[Trait("Claim", "sweep")]
public class Sweeps
{
    private const string Version1 =
        """{"format":"readcodes-sweep","version":1,"claim":"theorem-2","n":6,"weights":[1,2],"p":3,"t":2,"shard":1,"shards":2,"verdict":"refuted","words":32,"tested":32,"failures":2,"counterexample":"010101"}""";

    private static readonly Domain<SweepJob> Jobs =
        from id in Domain.Of("theorem-2", "lemma-1", "remark-1")
        from n in Domain.Between(4, 9)
        from w in Cases.AnyWindows
        from p in Domain.Between(1, 3)
        from t in Domain.Between(1, 2)
        select new SweepJob(id, n, id == "remark-1" ? Window.Uniform(w.Length) : w, p, t);

    // These have room for a block, without which every clique is a single word.
    private static readonly Domain<SweepJob> JobsWithBlocks =
        from w in Domain.BoundedWindows(2, 4, -3, 3)
        from p in Domain.Between(2, 9 / w.Length)
        from n in Domain.Between(p * w.Length, 9)
        from t in Domain.Of(1, 1, 2)
        select new SweepJob("theorem-2", n, w, p, t);

    private static readonly Domain<(SweepJob Job, List<(string Name, SweepResult Result)> Parts)> Sharded =
        from job in Jobs
        from k in Domain.Between(2, 20)
        select (job, Span(1, k).Select(i => ($"part{i}", job.Run(i, k))).ToList());

    [Property(cases: 60), Trait("Claim", "theorem-2")]
    public Property A_sweep_of_Theorem_2_counts_the_words_with_a_far_member_in_the_literal_clique() => Cases
        .OneOf(JobsWithBlocks, JobsWithBlocks, Jobs.Where(job => job.Id == "theorem-2"))
        .Needing(20, "a failing word", job => job.Run().Verdict == Verdict.Refuted)
        .Needing(10, "no failing word", job => job.Run().Verdict == Verdict.Holds)
        .ForAll(job =>
        {
            bool Fails(string x) => Literal.CliqueOf(x, job.Sweep.Window.Length, job.Sweep.P, job.Sweep.T)
                .Any(y => Literal.Distance(job.Sweep.Window.Weights, x, y) > 2 * job.Sweep.T);
            var failing = Literal.Words(job.Sweep.N).FindAll(Fails);
            long? first = failing.Count > 0 ? Convert.ToInt64(failing[0], 2) : null;
            return Equal(job.Run().Tally, new Tally(1 << job.Sweep.N, 1 << job.Sweep.N, failing.Count, first));
        });

    [Property(cases: 300)]
    public Property The_kernel_agrees_with_the_portable_path_on_any_stretch_of_long_words()
    {
        var stretches =
            from n in Domain.Between(8, 40)
            from w in Cases.AnyWindows
            where w.Weights.Sum(Math.Abs) < 16
            from p in Domain.Between(1, 4)
            from t in Domain.Between(1, 3)
            from x in Domain.WordsOfLength(n)
            select (job: new SweepJob("theorem-2", n, w, p, t), start: (long)x.Rank() / 2);
        return stretches.ForAll(c => Equal(c.job.Rule.Kernel(c.job.Sweep)!(c.start, c.start + 120), c.job.WordByWord(c.start, c.start + 120)));
    }

    [Property(cases: 20)]
    public Property Weights_that_would_collide_in_the_kernels_four_bits_are_still_told_apart() => Domain.Between(1, 5).ForAll(k =>
        new SweepJob("theorem-2", 6, Window.Weighted(16 * k, 32 * k), 3, 2).Run().Verdict == Verdict.Refuted);

    [Property(cases: 40)]
    public Property Merging_stored_shards_in_any_order_gives_exactly_the_whole_run()
    {
        var shuffled =
            from c in Sharded
            from random in Cases.Randoms
            select (c.Job, Parts: c.Parts.OrderBy(_ => random.Next()).ToList());
        return shuffled.ForAll(c =>
        {
            var stored = c.Parts.ConvertAll(part => (part.Name, Stored(part.Result.ToJson())));
            return Equal(SweepResult.Merge(stored).ToJson(), c.Job.Run().ToJson());
        });
    }

    [Property(cases: 20)]
    public Property A_missing_repeated_or_mismatched_shard_is_refused_by_name()
    {
        var cases =
            from c in Sharded
            from i in Domain.Between(1, c.Parts.Count)
            select (c.Job, c.Parts, i);
        return cases.ForAll(c =>
        {
            var (job, parts, i) = c;
            var k = parts.Count;
            var otherJob = new SweepJob(job.Id, job.Sweep.N, job.Sweep.Window, job.Sweep.P, 3);
            return Refuses(() => SweepResult.Merge([.. parts[..(i - 1)], .. parts[i..]]), $"Missing shard {i}/{k};")
                & Refuses(() => SweepResult.Merge([.. parts, ("copy", parts[i - 1].Result)]), $"copy repeats shard {i}/{k} of part{i}")
                & Refuses(() => SweepResult.Merge([.. parts, ("other", job.Run(1, k + 1))]), "other (")
                & Refuses(() => SweepResult.Merge([.. parts[1..], ("other", otherJob.Run(1, k))]), "does not match part2");
        });
    }

    [Property]
    public Property A_shard_cut_off_anywhere_is_refused()
    {
        var cutOff =
            from job in Jobs
            let json = job.Run(1, 64).ToJson()
            from length in Domain.Between(0, json.Length - 1)
            select json[..length];
        return cutOff.ForAll(json => Refuses(() => Stored(json), "shard.json is no complete shard"));
    }

    [Property(cases: 300)]
    public Property A_damaged_shard_is_read_or_refused_but_never_crashes()
    {
        var damaged =
            from at in Domain.Between(0, Version1.Length - 1)
            from length in Domain.Between(0, Math.Min(9, Version1.Length - at))
            from text in Domain.Of("", "null", "-1", "9e99", "\"", "[]", "{", "0")
            select Version1.Remove(at, length).Insert(at, text);
        return damaged.ForAll(json =>
        {
            var refusal = Refusal(() => Stored(json));
            string[] openings = ["shard.json is no complete shard", "shard.json has the format"];
            return refusal is null || openings.Any(opening => refusal.StartsWith(opening, StringComparison.Ordinal));
        });
    }

    [Fact]
    public void A_version_1_shard_still_opens_whole() =>
        Assert.Equal(new SweepJob("theorem-2", 6, Window.Weighted(1, 2), 3, 2).Run(1, 2), Stored(Version1));

    [Fact]
    public void A_whole_number_may_be_written_with_decimals() =>
        Assert.Equal(Stored(Version1), Stored(Version1.Replace("\"n\":6", "\"n\":6.0").Replace("32", "3.2e1")));

    [Theory]
    [InlineData("\"n\":6", "\"n\":6.5", "its \"n\" has the wrong kind of value")]
    [InlineData("\"n\":6", "\"n\":\"6\"", "its \"n\" has the wrong kind of value")]
    [InlineData("\"version\":1", "\"version\":2", "version 1 only")]
    [InlineData("\"words\":32", "\"words\":31", "do not fit")]
    [InlineData("refuted", "holds", "do not fit")]
    [InlineData("010101", "110101", "do not fit")]
    [InlineData("\"tested\":32,", "", "it has no \"tested\"")]
    public void An_inconsistent_or_newer_shard_is_refused(string old, string changed, string cause) =>
        Assert.Contains(cause, Refusal(() => Stored(Version1.Replace(old, changed))));

    [Theory]
    [InlineData("remark-1", 12, 4, 3, Verdict.Refuted)]
    [InlineData("remark-1-corrected", 12, 4, 3, Verdict.Holds)]
    [InlineData("lemma-1", 12, 3, 2, Verdict.Holds)]
    [InlineData("lemma-1", 11, 3, 2, Verdict.Inconclusive)]
    [InlineData("lemma-1-exact", 9, 3, 3, Verdict.Holds)]
    [InlineData("equation-1", 8, 2, 2, Verdict.Refuted)]
    [InlineData("equation-1-corrected", 8, 2, 2, Verdict.Holds)]
    [InlineData("lemma-2", 12, 3, 4, Verdict.Holds)]
    [InlineData("lemma-2-literal", 12, 3, 4, Verdict.Refuted)]
    [InlineData("construction-1", 11, 3, 1, Verdict.Holds)]
    public void Each_claim_sweeps_to_its_verdict(string id, int n, int l, int p, Verdict verdict) =>
        Assert.Equal(verdict, new SweepJob(id, n, Window.Uniform(l), p, 2).Run().Verdict);

    [Property(cases: 60)]
    public Property A_sweep_says_how_many_words_have_a_second_one_in_their_clique() => Cases.SmallCovers.ForAll(c =>
    {
        var mated = Literal.Words(c.N).FindAll(x => Literal.CliqueOf(x, c.L, c.P, c.T).Count > 1);
        var withoutTail = mated.Count(x => !Literal.Permute(x, c.L, c.P)[(2 * c.P * c.M)..].Contains('1'));
        Outcome Says(string id, int count) => $"{new SweepJob(id, c.N, Window.Uniform(c.L), c.P, c.T).Run()}".Contains(
            count == 0 ? "no word has a second one in its clique" : $"\n{count} words have a second one", StringComparison.Ordinal);
        return Says("theorem-2", mated.Count) & Says("lemma-2", withoutTail);
    });

    [Theory]
    [InlineData("theorem-2", 5, 2)]
    [InlineData("lemma-2", 5, 2)]
    [InlineData("theorem-2", 8, 1)]
    public void A_sweep_with_no_clique_of_two_words_is_inconclusive_and_its_stored_shards_still_merge(string id, int n, int p)
    {
        var job = new SweepJob(id, n, Window.Uniform(3), p, t: 2);
        var stored = Span(1, 2).Select(i => job.Run(i, 2)).Select(part => part.Tally.Tested > 0 ? part.ToJson().Replace("inconclusive", "holds") : part.ToJson());
        Assert.Equal(Verdict.Inconclusive, job.Run().Verdict);
        Assert.Equal(job.Run().ToJson(), SweepResult.Merge([.. stored.Select(json => ("shard", Stored(json)))]).ToJson());
    }

    [Theory]
    [InlineData("remark-1")]
    [InlineData("remark-1-corrected")]
    public void Weights_that_a_claim_never_uses_are_refused_but_a_stored_shard_with_them_opens(string id)
    {
        Assert.Contains("--window 2", Refusal(() => new SweepJob(id, 10, Window.Weighted(5, -7), p: 2, t: 2)));
        var uniform = new SweepJob(id, 10, Window.Uniform(2), p: 2, t: 2).Run();
        var stored = System.Text.Json.Nodes.JsonNode.Parse(uniform.ToJson())!;
        stored["weights"] = new System.Text.Json.Nodes.JsonArray(5, -7);
        Assert.Equal(uniform.Tally, Stored($"{stored}").Tally);
    }

    private static SweepResult Stored(string json) => ShardFile.Read(new(new MemoryStream(Encoding.UTF8.GetBytes(json)), "shard.json"), SweepResult.Parse);
}
