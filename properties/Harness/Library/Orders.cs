namespace ReadCodes.Properties;

/// <summary>The order of the least redundancy, and the walls behind it.</summary>
[Trait("Claim", "order")]
public class Orders
{
    private static readonly Window NeedsTheFoldTest = Window.Weighted(32, 48, 16, 24, -8, -12, 4, 6, -2, -3, 2, 3);

    /// <summary>Multiples of a factor of z^q − 1, so that they have a live cycle. Few other windows have one.</summary>
    public static Domain<Window> WithWalls { get; } =
        from w in Domain.BoundedWindows(leastLength: 1, mostLength: 5, leastWeight: -3, mostWeight: 3)
        from factor in Domain.Of<int[]>([1, 1], [1, -1], [1, 1, 1], [1, 0, 1], [1, -1, 1], [1, 2, 1])
        let places = Span(0, w.Length + factor.Length - 2)
        select Window.Weighted(places.Select(i => factor.Select((f, j) => f * w.Weights.ElementAtOrDefault(i - j)).Sum()));

    public static Domain<Window> Any { get; } = Cases.OneOf(WithWalls, Cases.AnyWindows);

    /// <summary>A window, and what some of the equivalences make of it.</summary>
    public static Domain<(Window W, Window Image)> Equivalent { get; } =
        from core in Any
        from u in Domain.Between(1, core.Length <= 3 ? 3 : 1)
        let spread = core.Weights.SelectMany(weight => Enumerable.Repeat(0, u - 1).Prepend(weight)).ToArray()
        from factor in Domain.Of(1, -1, 2, -3)
        from sign in Domain.Of(1, -1)
        from isReversed in Domain.Of(false, true)
        from zeros in Domain.Between(0, 2)
        let image = Window.Weighted([.. new int[zeros], .. spread.Select((weight, h) => factor * weight * (h / u % 2 == 0 ? 1 : sign))])
        select (Window.Weighted(spread), isReversed ? image.Reverse() : image);

    [Theory]
    [InlineData("1", null, "log n")]
    [InlineData("1,1", 1, "log log n", "log n")]
    [InlineData("1,2", null, "bounded", "log n")]
    [InlineData("1,2,1", 2, "zero", "log log n", "log n")]
    [InlineData("2,5,-2", null, "zero", "bounded", "log n")]
    [InlineData("2,4,5,3,1", 3, "zero", "zero", "log log n", "log log n", "log n")]
    [InlineData("1,2,3,1,0,1", 5, "zero", "zero", "bounded", "bounded", "log n")]
    [InlineData("8,0,4,4,2,0,-1,-1,-1", 6, "zero", "zero", "zero", "bounded", "bounded", "log log n", "log n")]
    public void Orders_agree_with_a_separate_implementation(string weights, int? wallCost, params string[] orders)
    {
        var order = RedundancyOrder.Of(Parse(weights));
        Assert.Equal((orders.Length, wallCost), (order.FreeDistance, order.WallCost));
        Assert.Equal([.. orders, "log n"], Span(1, orders.Length + 1).Select(order.At));
    }

    [Fact]
    public void A_window_with_a_chain_is_bounded_if_no_burst_folds()
    {
        var order = RedundancyOrder.Of(NeedsTheFoldTest);
        Assert.True(RedundancyOrder.HasAChain(Bursts.Of(NeedsTheFoldTest)!, t: 8));
        Assert.Equal((11, 10, "bounded"), (order.FreeDistance, order.WallCost, order.At(8)));
    }

    [Fact]
    public void Two_stretches_make_no_chain_if_a_piece_costs_too_much()
    {
        var bursts = Bursts.Of(Parse("8,0,4,4,2,0,-1,-1,-1"))!;
        Assert.False(RedundancyOrder.HasAChain(bursts, t: 5));
        Assert.True(RedundancyOrder.HasAChain(bursts, t: 6));
    }

    // A wall and its negative, a multiple of N apart, fold. Without such a wall nothing may, or the order would be open.
    [Property(cases: 150)]
    public Property Below_the_free_distance_a_burst_folds_if_and_only_if_a_wall_costs_at_most_t() => (
        from w in Any.Select(NormalForm.Of).Where(w => w.Length > 1)
        let order = RedundancyOrder.Of(w)
        from t in Domain.Between(1, Math.Min(3, order.FreeDistance - 1))
        select (w, t, hasAWall: order.WallCost <= t))
        .Needing(10, "a wall", c => c.hasAWall)
        .Needing(10, "no wall", c => !c.hasAWall)
        .ForAll(c => Equal(RedundancyOrder.SomeBurstFolds(Bursts.Of(c.w)!, c.t), c.hasAWall));

    [Property(cases: 150)]
    public Property The_free_distance_is_that_of_a_search_length_by_length() =>
        Any.ForAll(w => Equal(RedundancyOrder.Of(w).FreeDistance, Literal.FreeDistance(w.Weights).Distance));

    [Property(cases: 60)]
    public Property The_cost_of_a_wall_is_the_least_among_all_short_walls() => Any.Where(w => w.Length <= 4)
        .Needing(25, "a wall", w => RedundancyOrder.Of(w).WallCost is not null)
        .ForAll(w => Equal(RedundancyOrder.Of(w).WallCost, ShortWalls(w).Min(cost => (int?)cost)));

    [Property(cases: 200)]
    public Property The_words_that_a_wall_gives_are_a_clique_by_the_literal_read() => (
        from w in Cases.OneOf(WithWalls, Domain.UniformWindows)
        from p in Domain.Between(2, 9)
        select (w, p, order: RedundancyOrder.Of(w))).ForAll(c =>
        {
            var words = c.order.Clique(c.p).Select(word => $"{word}").ToList();
            var distances = from x in words from y in words select Literal.Distance(c.w.Weights, x, y);
            var growth = c.order.Clique(c.p + 1)[0].Length - words[0].Length;
            return Equal(words.Distinct().Count(), c.p)
                & AtMost(distances.Max(), 2 * c.order.WallCost!.Value)
                & Equal(growth, c.order.Clique(3)[0].Length - c.order.Clique(2)[0].Length);
        });

    [Property(cases: 200)]
    public Property Equivalent_windows_have_one_normal_form() =>
        Equivalent.ForAll(c => Equal(NormalForm.Of(c.W), NormalForm.Of(c.Image)));

    [Property(cases: 60)]
    public Property The_normal_form_has_largest_codes_of_the_same_size() => (
        from pair in Equivalent
        from n in Domain.Between(3, 5)
        from t in Domain.Between(1, 3)
        select (w: pair.Image, n, t))
        .ForAll(c => Equal(Literal.LargestCode(NormalForm.Of(c.w).Weights, c.n, c.t), Literal.LargestCode(c.w.Weights, c.n, c.t)));

    [Fact]
    public void The_least_weight_of_32_bits_is_not_negated() =>
        Assert.Equal(Window.Weighted(1, int.MinValue), NormalForm.Of(Window.Weighted(0, int.MinValue, -1)));

    [Fact]
    public void Zeros_at_the_ends_do_not_count_towards_the_longest_window()
    {
        var ones = Enumerable.Repeat(1, 12).ToArray();
        Assert.Equal("log log n", RedundancyOrder.Of(Window.Weighted([0, .. ones, 0])).At(1));
        Assert.Contains("ℓ ≤ 12", Refusal(() => RedundancyOrder.Of(Window.Weighted([1, .. ones]))));
    }

    [Theory]
    [InlineData("--weights 1,2,1", """["zero","log log n","log n"]""", "R(101) = 1 2 2 2 1")]
    [InlineData("--weights 2,5,-2", """["zero","bounded","log n"]""", "an argument that Lean has not checked")]
    [InlineData("--window 13", null, "is left out")]
    public void The_tool_prints_the_orders_or_says_that_it_left_them_out(string window, string? orders, string text)
    {
        var json = System.Text.Json.Nodes.JsonNode.Parse(Shell.Run($"window {window} --json").Out)!.AsObject();
        Assert.True(json.TryGetPropertyValue("orders", out var printed));
        Assert.Equal(orders, printed?.ToJsonString());
        Assert.Contains(text, Shell.Run($"window {window}").Out);
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(13, false)]
    public void The_tool_prints_the_wall_bound_or_says_that_it_left_it_out(int l, bool hasIt)
    {
        var text = Shell.Run($"bounds -n 2^64 --window {l} -t 1").Out;
        Assert.Equal(hasIt, text.Contains("  wall bound", StringComparison.Ordinal));
        Assert.Equal(!hasIt, text.Contains("wall bound is left out", StringComparison.Ordinal));
    }

    public static Window Parse(string weights) => Window.Weighted(ReadVector.Parse(weights).Entries.Select(weight => (int)weight));

    // The costs of the walls with a period up to 6, and with 4 more digits before the zeros.
    private static IEnumerable<int> ShortWalls(Window w)
    {
        static IEnumerable<int[]> Ternary(int length) =>
            Literal.Power(["0", "1", "2"], length).Select(text => text.Select(digit => digit - '1').ToArray());
        int Cost(Func<int, int> f) => Span(-12, 12).Count(i => w.Weights.Select((weight, h) => weight * f(i + h)).Sum() != 0);
        return
            from q in Span(1, 6)
            from period in Ternary(q)
            let p = (Func<int, int>)(i => period[(i + 60) % q])
            where period.Any(digit => digit != 0) && Cost(p) == 0
            from ending in Ternary(4)
            where Span(0, 3).All(i => ending[i] * p(i) >= 0)
            select Cost(i => i < 0 ? p(i) : ending.ElementAtOrDefault(i));
    }
}
