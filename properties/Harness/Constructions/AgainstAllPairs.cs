namespace ReadCodes.Properties;

/// <summary>The verdict and the size of a construction, against the literal reads of all pairs.</summary>
[Trait("Claim", "constructions")]
public class AgainstAllPairs
{
    private static readonly Statement Any = Claim.Named("any", "Any.");

    private static readonly Domain<ReadGraph> Graphs =
        from w in Cases.OneOf(Domain.UniformWindows, Domain.BoundedWindows(1, 4, -2, 2))
        from n in Domain.Of(1, 2, 3, 4, 5, 6, 7, 8, 8, 9, 9)
        from t in Domain.Of(1, 1, 1, 2, 2, 3, 0)
        select new ReadGraph(w, n, t);

    [Property(cases: 250)]
    public Property A_labelling_is_a_code_if_and_only_if_no_class_has_a_close_pair() => Labellings(isCover: false)
        .Needing(15, "a code with two words", c => !c.HasAFault && c.Sizes.Exists(size => size > 1))
        .Needing(10, "a fault", c => c.HasAFault)
        .Needing(2, "a fault in a class of 50 words", c => c.HasAFault && c.Sizes.Max() >= 50)
        .ForAll(c => Agrees(c, Any.IsCode(Domain.Of(c.Graph), _ => x => c.Label(x)).Check(), size: c.Sizes.DefaultIfEmpty().Max()));

    [Property(cases: 150)]
    public Property A_labelling_is_a_cover_if_and_only_if_no_class_has_a_far_pair() => Labellings(isCover: true)
        .Needing(15, "a cover with a class of two words", c => !c.HasAFault && c.Sizes.Exists(size => size > 1))
        .Needing(10, "a fault", c => c.HasAFault)
        .ForAll(c => Agrees(c, Any.IsCover(Domain.Of(c.Graph), _ => x => c.Label(x)!).Check(), size: c.Sizes.Count));

    [Property]
    public Property The_walk_gives_each_close_difference_once_up_to_its_sign() => Graphs.Where(g => g.N <= 7).ForAll(g =>
    {
        var close =
            from d in Literal.Power(["+", "-", "0"], g.N)
            where d.TrimStart('0').StartsWith('+')
            let cost = Literal.Distance(g.Window.Weights, d.Replace('-', '0').Replace('+', '1'), d.Replace('+', '0').Replace('-', '1'))
            where cost <= 2 * g.T
            select $"{d} {cost}";
        return Same(InOrder(Walked(g, x: null)), InOrder(close));
    });

    [Property]
    public Property From_a_word_the_walk_gives_each_near_word_once() =>
        (from g in Graphs from x in Domain.WordsOfLength(g.N) select (g, x)).ForAll(c =>
        {
            var near =
                from y in Literal.Words(c.g.N)
                let cost = Literal.Distance(c.g.Window.Weights, $"{c.x}", y)
                where cost > 0 && cost <= 2 * c.g.T
                select $"{Quantities.Difference($"{c.x}", y)} {cost}";
            return Same(InOrder(Walked(c.g, c.x)), InOrder(near));
        });

    private static List<string> Walked(ReadGraph g, Word? x)
    {
        List<string> found = [];
        var walk = new CloseWalk(g.Window, g.N, x) { StepsLeft = long.MaxValue };
        char Digit(int i) => walk.Digits.Contains(i) ? '+' : walk.Digits.Contains(-i) ? '-' : '0';
        Assert.True(walk.Visit(2 * g.T, offset: g.N / 2, cost =>
        {
            found.Add($"{string.Concat(Span(1, g.N).Select(Digit))} {cost}");
            return true;
        }));
        return found;
    }

    private static Outcome Agrees(Labelling c, Report report, int size)
    {
        if (c.HasAFault)
        {
            return report.Counterexample?.Value is WordPair pair && c.IsAFault((int)pair.X.Rank(), (int)pair.Y.Rank());
        }

        var verdict = c.Sizes.Exists(members => members > 1) ? Verdict.Holds : Verdict.Inconclusive;
        return Equal(report.Verdict, verdict) & Equal(report.Sizes.Single().Size, size);
    }

    // Uniform labels almost always have many faults. So the classes are filled greedily, and then a few words are moved.
    private static Domain<Labelling> Labellings(bool isCover) =>
        from graph in Graphs
        from classes in Domain.Of(isCover ? [int.MaxValue] : new[] { 1, 2, 5, int.MaxValue })
        from moves in Domain.Of(0, 0, 1, 1, 3)
        from random in Cases.Randoms
        select new Labelling(graph, isCover).Filled(classes, moves, random);

    private sealed class Labelling(ReadGraph graph, bool isCover)
    {
        private readonly long[][] reads = [.. Literal.Words(graph.N).Select(x => Literal.Read(graph.Window.Weights, x).ToArray())];
        private readonly int?[] labels = new int?[1 << graph.N];

        public ReadGraph Graph => graph;

        public bool HasAFault { get; private set; }

        public List<int> Sizes => [.. labels.OfType<int>().CountBy(label => label).Select(members => members.Value)];

        public int? Label(Word x) => labels[(int)x.Rank()];

        public bool IsAFault(int u, int v) => u != v && labels[u] is not null && labels[u] == labels[v] && Clash(u, v);

        public Labelling Filled(int mostClasses, int moves, Random random)
        {
            List<List<int>> classes = [];
            foreach (var u in Span(0, labels.Length - 1).OrderBy(_ => random.Next()))
            {
                var at = classes.FindIndex(members => !members.Exists(v => Clash(u, v)));
                classes.AddRange(at < 0 && classes.Count < mostClasses ? [[]] : []);
                labels[u] = at >= 0 ? at : classes[^1].Count == 0 ? classes.Count - 1 : null;
                (labels[u] is { } label ? classes[label] : []).Add(u);
            }

            for (var move = 0; move < moves; move++)
            {
                labels[random.Next(labels.Length)] = random.Next(classes.Count);
            }

            HasAFault = Span(0, labels.Length - 1).Any(u => Span(0, u - 1).Any(v => IsAFault(u, v)));
            return this;
        }

        public override string ToString() => $"weights {graph.Window}, t = {graph.T}, labels {string.Join(',', labels)}";

        private bool Clash(int u, int v)
        {
            var distance = 0;
            for (var i = 0; i < reads[u].Length; i++)
            {
                distance += reads[u][i] == reads[v][i] ? 0 : 1;
            }

            return isCover ? distance > 2 * graph.T : distance <= 2 * graph.T;
        }
    }
}
