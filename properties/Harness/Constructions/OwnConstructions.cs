using System.Text.Json.Nodes;

namespace ReadCodes.Properties;

/// <summary>What a user gets for a construction of their own, and for a slip in one.</summary>
[Trait("Claim", "constructions"), Trait("Speed", "slow")]
public class OwnConstructions
{
    private static readonly Statement Mine = Claim.Named("mine", "A construction.");
    private static readonly Window Three = Window.Uniform(3);

    // Each with the shortest length at which a separate implementation finds a fault.
    private static readonly (Claim Claim, int Shortest)[] False =
    [
        (Mine.IsCode(Graphs(1, 300, t: 1, Window.Uniform(2)), _ => x => x.Weight % 2 == 1 && Moment(x) % 5 == 0), 10),
        (Mine.IsCode(Graphs(1, 300, t: 2), _ => x => (ReadMoment(x, 1) % 257, ReadMoment(x, 2) % 257)), 11),
        (Mine.IsCode(Graphs(1, 300, t: 2), _ => x => ReadMoment(x, 1) % 31 == 0 && ReadMoment(x, 2) % 31 == 0), 16),
        (Mine.IsCode(Graphs(21, 300, t: 1), _ => x => Moment(x) % 23 == 0 && $"{x}" is var s && !s.Contains("0000") && !s.Contains("1111")), 68),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_false_code_is_refuted_by_two_close_codewords_that_replay(int at)
    {
        var (claim, shortest) = False[at];
        var found = claim.Check().Counterexample!;
        var (window, x, y) = Assert.IsType<WordPair>(found.Value);
        Assert.InRange(x.Length, shortest, shortest <= 20 ? shortest : 300);
        Assert.InRange(LiteralDistance(window, x, y), 1, at is 1 or 2 ? 4 : 2);
        Assert.Equal($"{found}", $"{claim.Replay(found.Token!).Counterexample}");
    }

    [Fact]
    public void The_default_effort_checks_every_word_up_to_length_20_and_prepares_each_graph_once()
    {
        List<int> prepared = [];
        var report = Mine.IsCode(Graphs(1, 300, t: 1), g =>
        {
            prepared.Add(g.N);
            return x => Moment(x) % (g.N + 1);
        }).Assert();
        Assert.Equal(Span(1, 20), report.Sizes.Select(row => row.Graph.N));
        Assert.Equal(3856, report.Sizes[15].Size);
        Assert.Equal(Span(1, 300), prepared);
        Assert.StartsWith("checked every word with ℓ = 3, t = 1, n 1–20; only sampled words with ℓ = 3, t = 1, n 21–300", report.Scope);
    }

    [Fact]
    public void The_shortest_fault_is_found_in_whatever_order_the_domain_lists_its_graphs()
    {
        var graphs = Domain.Of(12, 9, 11, 7).Select(n => new ReadGraph(Three, n, 1));
        var pair = (WordPair)Mine.IsCode(graphs, _ => x => Moment(x) % 3).Check().Counterexample!.Value!;
        Assert.Equal(9, pair.X.Length);
    }

    [Fact]
    public void One_seed_gives_one_sample_and_another_seed_another()
    {
        var claim = Mine.IsCode(Graphs(100, 200, t: 2), _ => x => Moment(x) % 5000);
        string? Token(ulong seed) => claim.Check(seed).Counterexample!.Token;
        Assert.Equal(Token(5), Token(5));
        Assert.NotEqual(Token(5), Token(6));
    }

    [Fact]
    public void A_sampled_code_is_told_from_a_label_that_no_two_words_share()
    {
        const string Caveat = "no class with two words was seen";
        var graphs = Graphs(2000, 2000, t: 1, Window.Weighted(1, 2));
        Assert.DoesNotContain(Caveat, Mine.IsCode(graphs, _ => x => x.Weight % 2 == 0).Assert().Scope);
        Assert.DoesNotContain(Caveat, Mine.IsCode(graphs, _ => x => Moment(x) % 2001).Assert().Scope);
        Assert.Contains(Caveat, Mine.IsCode(graphs, _ => x => x).Assert().Scope);
    }

    [Fact]
    public void Labels_compare_by_value_whatever_their_type()
    {
        var buffer = new int[2];
        Func<Word, object?>[] forms =
        [
            x => (Moment(x) % 3, x[1]),
            x => new[] { Moment(x) % 3, x[1] },
            x => new { A = Moment(x) % 3, B = new List<int> { x[1] } },
            x => $"{Moment(x) % 3} {x[1]}",
            x => new Loose((2 * (Moment(x) % 3)) + x[1], x),
            x => { (buffer[0], buffer[1]) = (Moment(x) % 3, x[1]); return buffer; },
        ];
        var expected = Word.All(7).CountBy(x => (Moment(x) % 3, x[1])).Max(members => members.Value);
        Assert.All(forms, label => Assert.Equal(expected, Mine.IsCode(Graphs(7, 7, t: 1), _ => label).Assert().Sizes.Single().Size));
        Assert.All(forms, label => Assert.Equal(Verdict.Refuted, Mine.IsCode(Graphs(9, 9, t: 1), _ => label).Check().Verdict));
    }

    [Fact]
    public void Labels_that_share_a_hash_stay_apart()
    {
        var report = Mine.IsCover(Graphs(6, 6, t: 3), _ => x => new Clashing(x.Slice(1, 5))).Assert();
        Assert.Equal(32, report.Sizes.Single().Size);
    }

    [Property(cases: 20)]
    public Property A_function_that_is_wrong_on_few_calls_never_gets_holds() => Domain.Between(2, 9).ForAll(period =>
    {
        var calls = 0;
        object? Flaky(Word x) => ++calls > 100 && calls % period == 0 ? -calls : Moment(x) % 13;
        return Mine.IsCode(Graphs(12, 12, t: 1), _ => Flaky).Check().Scope.StartsWith("one word got two labels", StringComparison.Ordinal);
    });

    [Fact]
    public void A_program_gives_the_sizes_as_JSON_and_replays()
    {
        var json = JsonNode.Parse(Shell.Run(Mine.IsCode(Graphs(15, 16, t: 1), g => x => Moment(x) % (g.N + 1)), "--json").Out)!;
        var row = json["claims"]![0]!["sizes"]![1]!;
        Assert.Equal((16, 1, 3856), ((int)row["n"]!, (int)row["t"]!, (int)row["size"]!));
        Assert.Equal(16 - Math.Log2(3856), (double)row["redundancy"]!, precision: 9);
        Assert.Equal(1, Shell.Run(False[0].Claim, "--replay 9.341.682").Code);
        Assert.Equal(0, Shell.Run(False[0].Claim, "--replay 9.341.683").Code);
        Assert.Equal(2, Shell.Run(False[0].Claim, "--replay 9.341.6820").Code);
    }

    [Fact]
    public void A_deep_check_enumerates_longer_words() =>
        Assert.Equal(22, Mine.IsCode(Graphs(22, 22, t: 1), _ => x => x.Weight == 0 || x.Weight == 22).Assert(deep: true).Sizes.Single().Graph.N);

    [Fact]
    public Task Reports()
    {
        var calls = 0;
        var twoWindows = from n in Domain.Size(3, 4) from w in Domain.Of(Three, Window.Weighted(1, 2)) select new ReadGraph(w, n, 1);
        var endsInALength = Domain.Of(20, 20, 20, 20).Select(n => new ReadGraph(Three, n, 1));
        Claim[] claims =
        [
            Mine.IsCode(twoWindows, _ => x => Moment(x) % 5),
            Mine.IsCode(endsInALength, _ => x => Moment(x) % 21),
            Mine.IsCover(Graphs(5, 6, t: 1), g => new CliqueCover(g.N, 3, 2, 1).CliqueOf),
            False[0].Claim,
            Mine.IsCode(Graphs(21, 60, t: 1), _ => x => Moment(x) % 15),
            Mine.IsCover(Graphs(1, 9, t: 1), _ => x => x.Weight),
            Mine.IsCode(Graphs(2000, 2000, t: 1), _ => x => x),
            Mine.IsCode(Graphs(2000, 2000, t: 1), _ => x => x.Weight < 100 && Moment(x) == 0),
            Mine.IsCode(Graphs(1, 3, t: 1), _ => x => x),
            Mine.IsCover(Graphs(1, 3, t: 1), _ => x => x),
            Mine.IsCode(Graphs(3, 1, t: 1), _ => x => x),
            Mine.IsCode(Graphs(1, 9, t: 1), _ => x => x.Weight == 3 ? throw new InvalidOperationException("Three.") : x),
            Mine.IsCode(Graphs(1, 9, t: 2), g => new Construction1(Three, g.N, g.T).Contains),
            Mine.IsCode(Graphs(1, 9, t: 1), _ => _ => calls++),
            Mine.IsCode(Graphs(1, 9, t: 1), _ => _ => new object()),
            Mine.IsCover(Graphs(1, 9, t: 1), _ => x => x.Weight == 2 ? null! : x),
        ];
        var reports = string.Join("\n\n", claims.Select(claim => claim.Check(seed: 1)));
        return Verify(reports).ScrubLinesContaining("Thrown in");
    }

    private static Domain<ReadGraph> Graphs(int shortest, int longest, int t, Window? window = null) =>
        from n in Domain.Size(shortest, longest)
        select new ReadGraph(window ?? Three, n, t);

    private static int Moment(Word x)
    {
        var sum = 0;
        for (var i = 1; i <= x.Length; i++)
        {
            sum += i * x[i];
        }

        return sum;
    }

    private static long ReadMoment(Word x, int power) =>
        Three.Read(x).Entries.Select((entry, at) => entry * (long)Math.Pow(at + 1, power)).Sum();

    // Its own equality looks at one of its parts only.
    private sealed record Loose(int Class, Word Member)
    {
        public bool Equals(Loose? other) => Class == other?.Class;

        public override int GetHashCode() => Class;
    }

    private sealed record Clashing(Word X)
    {
        public override int GetHashCode() => X.Weight;
    }
}
