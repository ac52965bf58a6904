using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>A pattern has one meaning: by its automaton, by the matcher of real words, and as a set of short words.</summary>
[Trait("Claim", "proofs")]
public class Patterns
{
    private const int Longest = 5;

    private static readonly Statement Any = Claim.Named("any", "Any.");

    [Property(cases: 40)]
    public Property A_track_matches_just_the_words_of_its_pattern() => Shapes("01")
        .Needing(30, "a pattern with several words", shape => shape.Words.Count > 3)
        .ForAll(shape => Agrees(Track.X.Matches(shape.Text), shape, "01"));

    [Property(cases: 40)]
    public Property A_difference_does() => Shapes("+-0")
        .Needing(30, "a pattern with several words", shape => shape.Words.Count > 3)
        .ForAll(shape => Agrees(Measure.DifferenceMatches(shape.Text), shape, "+-0"));

    [Fact]
    public void Every_short_text_is_refused_or_has_its_usual_meaning()
    {
        var texts = Repeated([.. "0+-.|*?()[]".Select(symbol => $"{symbol}")], 0, 4);
        var classes = Repeated(["0", "+", "-"], 3, 5).Select(members => $"[{members}]");
        Assert.All(texts.Concat(classes), text => Assert.True(IsReadAsUsual(text).Holds, text));
    }

    [Property(cases: 400)]
    public Property So_is_a_pattern_with_a_slip_of_the_pen() => (
        from shape in Shapes("+-0", depth: 1)
        from at in Domain.Between(0, shape.Text.Length - 1)
        from dropped in Domain.Between(0, 1)
        from added in Domain.Of(["", .. "0+-.|*?()[]{},2".Select(symbol => $"{symbol}")])
        select shape.Text.Remove(at, dropped).Insert(at, added))
        .Where(text => !Regex.IsMatch(text, "[0-9]{3}"))
        .Needing(20, "a pattern", text => UsualWords(text) is not null)
        .Needing(20, "no pattern", text => UsualWords(text) is null)
        .ForAll(IsReadAsUsual);

    [Theory]
    [InlineData("0(1{1,}|0{0}){2}", "01*")]
    [InlineData("0(0{0}|1{1,}){2,}", "01*")]
    [InlineData("(1{1,}|(0|1){0}){3}0", "1*0")]
    public void A_part_that_is_taken_no_times_is_the_empty_word(string pattern, string plain) => Assert.Equal(
        Verdict.Proved, Any.ForAllLengths().Holds(Track.X.Matches(pattern).JustWhen(Track.X.Matches(plain))).Check().Verdict);

    [Fact]
    public void The_empty_word_is_left_out() =>
        Assert.Equal(Verdict.Proved, Any.ForAllLengths().Holds(Track.X.Runs >= 1).Check().Verdict);

    // The read distance keeps the automaton running past place n, where the pattern must see no more symbols.
    [Property(cases: 20)]
    public Property A_claim_that_nothing_matches_is_refuted_by_a_shortest_match() => Shapes("+-0").ForAll(shape =>
    {
        var report = Any.ForAllLengths()
            .Given(Measure.DifferenceMatches(shape.Text))
            .Holds(Measure.ReadDistance(Window.Uniform(3)) <= 0)
            .Check();
        var shortest = shape.Words.Where(word => word.Trim('0') != "").Min(word => (int?)word.Length);
        var length = DifferenceIn(report)?.Length;
        return Equal(length <= Longest ? length : null, shortest);
    });

    [Fact]
    public void A_slightly_false_shape_of_distance_two_is_refuted_by_the_first_difference_that_it_misses()
    {
        var atMostTwice = Measure.DifferenceMatches("0*(+-(00+-)?|-+(00-+)*)0*");
        var report = Any.ForAllLengths().Holds(atMostTwice == (Measure.ReadDistance(Window.Uniform(4)) == 2)).Check();
        Assert.Equal("+-00+-00+-", DifferenceIn(report));
        Assert.Contains("[x − y does not match \"0*(+-(00+-)?|-+(00-+)*)0*\"] = 1", $"{report}");
    }

    [Fact]
    public void A_pattern_is_about_its_own_track_and_is_printed_as_it_was_written()
    {
        var claim = Any.ForAllLengths()
            .Given((Track.X ^ Track.Y).Matches("0*10*") & !Measure.DifferenceMatches(".*−.*"))
            .Holds(Measure.DifferenceMatches("0*+0*"));
        Assert.Contains(
            """Proved: for all x ≠ y, if (x ⊕ y) matches "0*10*" and not (x − y matches ".*-.*"), then x − y matches "0*+0*""",
            $"{claim.Assert()}");
    }

    // The search could not end if it went on counting wt(x) − wt(y) along words that can no longer match.
    [Fact]
    public void A_search_stops_where_a_hypothesis_can_no_longer_match() => Any.ForAllLengths()
        .Within(1000)
        .Given(Measure.DifferenceMatches("0*(+-)*0*(+|-)?") & (Track.X.Weight - Track.Y.Weight == 0))
        .Holds(Measure.Hamming % 2 == 0)
        .Assert();

    [Theory]
    [InlineData("", "a part is empty")]
    [InlineData("0|", "place 3 of the pattern '0|', a part is empty")]
    [InlineData("(|0)", "a part is empty")]
    [InlineData("0()", "a part is empty")]
    [InlineData("(0", "not closed")]
    [InlineData("0)(1", "has no (")]
    [InlineData("*0", "nothing to repeat")]
    [InlineData("(?:0)", "nothing to repeat")]
    [InlineData("0*?", "a repeat follows a repeat")]
    [InlineData("0**", "a repeat follows a repeat")]
    [InlineData("0{2}{3}", "a repeat follows a repeat")]
    [InlineData("0{,3}", "malformed")]
    [InlineData("0{1, 2}", "malformed")]
    [InlineData("0{٣}", "malformed")]
    [InlineData("0{2", "malformed")]
    [InlineData("0{3,2}", "backwards")]
    [InlineData("01+", "for one or more, write {1,}")]
    [InlineData("[]", "empty or not closed")]
    [InlineData("[01", "empty or not closed")]
    [InlineData("[^0]", "'^' is no symbol")]
    [InlineData("[0-1]", "'-' is no symbol")]
    [InlineData("0{1001}", "1,000 symbols")]
    [InlineData("0{500}1{501}", "1,000 symbols")]
    [InlineData("((0{1000}){1000}){1000}", "1,000 symbols")]
    [InlineData("(0{0}){99999999999999999999}", "1,000 symbols")]
    [InlineData(".*1.{30}", "10,000 states")]
    [InlineData("(0?){200}", "1,000,000 moves")]
    public void A_bad_or_explosive_pattern_is_refused_with_the_cause(string pattern, string cause) =>
        Assert.Contains(cause, Refusal(() => Track.X.Matches(pattern)));

    [Fact]
    public void The_operators_of_one_engine_alone_are_refused_on_one_line()
    {
        foreach (var stray in "&~#@<\"^$\\ \n}]1a–")
        {
            var refusal = Refusal(() => Measure.DifferenceMatches($"0{stray}0"));
            Assert.Matches(@"\AAt place 2 .* is no symbol here; use one of - 0 \+\.\z", refusal);
        }

        Assert.Contains("put - last", Refusal(() => Measure.DifferenceMatches("[+-0]")));
    }

    [Fact]
    public void The_deepest_and_the_longest_pattern_work_in_both_engines_and_a_deeper_one_is_refused()
    {
        static string Nested(int depth) => $"{new string('(', depth)}1{new string(')', depth)}";
        Assert.True(Agrees(Track.X.Matches(Nested(499)), new Shape("1", ["1"]), "01").Holds);
        Assert.Contains("1,000 characters", Refusal(() => Track.X.Matches(Nested(100_000))));

        var report = Any.ForAllLengths().Holds(!Track.X.Matches("0{1000}")).Check();
        Assert.Equal((default(ValueTuple), Word.Zeros(1000)), report.Counterexample!.Value);
    }

    private static string? DifferenceIn(Report report) =>
        report.Counterexample?.Value is (_, Word x, Word y) ? Quantities.Difference($"{x}", $"{y}") : null;

    private static Outcome Agrees(Condition matches, Shape shape, string alphabet)
    {
        var demand = matches.Formula.Ways(true).Single().Single();
        var words = Repeated([.. alphabet.Select(symbol => $"{symbol}")], 1, Longest);
        return All(words, word =>
        {
            var x = Word.Of(word.Length, i => word[i - 1] is '1' or '+' ? 1 : 0);
            var y = Word.Of(word.Length, i => word[i - 1] is '-' ? 1 : 0);
            var isMatch = shape.Words.Contains(word);
            return Equal(Quantities.ByMachine(demand, x, y), isMatch ? 0 : -1)
                & Equal(matches.Formula.HoldsOn(x, y), isMatch);
        });
    }

    private static Outcome IsReadAsUsual(string text) => UsualWords(text) is { } words
        ? Agrees(Measure.DifferenceMatches(text), new Shape(text, words), "+-0")
        : Refusal(() => Measure.DifferenceMatches(text)) is not null;

    // The short differences that a text stands for, or null if it is no pattern. It is cut at its loosest operator.
    private static HashSet<string>? UsualWords(string text)
    {
        bool IsOutside(int at) => text[..at].Count("([{".Contains) == text[..at].Count(")]}".Contains);
        var cuts = Span(1, text.Length - 1).Where(IsOutside).ToList();
        if (cuts.Find(at => text[at] == '|') is > 0 and var bar)
        {
            return (UsualWords(text[..bar]), UsualWords(text[(bar + 1)..])) is ({ } a, { } b) ? [.. a, .. b] : null;
        }

        if (cuts.Find(at => text[at] is not ('*' or '?' or '{')) is > 0 and var seam)
        {
            return (UsualWords(text[..seam]), UsualWords(text[seam..])) is ({ } a, { } b) ? Joined(a, b) : null;
        }

        if (cuts is [var cut, ..])
        {
            return (UsualWords(text[..cut]), UsualCount(text[cut..])) is ({ } a, var (j, k)) ? Repeated(a, j, k) : null;
        }

        // Anywhere but at an end of a class, a - makes a range.
        return text switch
        {
            "+" or "-" or "0" => [text],
            "." => ["+", "-", "0"],
            ['(', .. var inner, ')'] => UsualWords(inner),
            ['[', .. var members, ']'] when members != "" && Regex.IsMatch(members, @"\A-?[+0]*-?\z") =>
                [.. members.Select(symbol => $"{symbol}")],
            _ => null,
        };
    }

    private static (int Least, int Most)? UsualCount(string text)
    {
        var count = Regex.Match(text switch { "*" => "{0,}", "?" => "{0,1}", _ => text }, @"\A\{([0-9]+)(,([0-9]*))?\}\z");
        if (!count.Success)
        {
            return null;
        }

        var least = int.Parse(count.Groups[1].Value, provider: null);
        var endless = count.Groups[2].Success ? least + Longest : least;
        var most = int.TryParse(count.Groups[3].Value, out var written) ? written : endless;
        return least <= most ? (least, most) : null;
    }

    // Only a group has brackets, so the precedence of the operators is tested too.
    private static Domain<Shape> Shapes(string alphabet, int depth = 2)
    {
        static Shape OneOf(string text, string members) => new(text, [.. members.Select(symbol => $"{symbol}")]);
        static Shape Class(string members) => OneOf($"[{members}]", members);
        var symbols = alphabet.Select(symbol => OneOf($"{symbol}", $"{symbol}"));
        var parts = Domain.Of([.. symbols, OneOf(".", alphabet), Class(alphabet[..2]), Class(alphabet[1..])]);
        if (depth > 0)
        {
            parts = Cases.OneOf(parts, Shapes(alphabet, depth - 1).Select(inner => inner with { Text = $"({inner})" }));
        }

        var repeated =
            from part in parts
            from j in Domain.Between(0, 2)
            from k in Domain.Between(j, 3)
            from count in Domain.Of<(string Text, int Least, int Most)>(
                ("", 1, 1), ("*", 0, Longest), ("?", 0, 1),
                ($"{{{k}}}", k, k), ($"{{{j},}}", j, Longest), ($"{{{j},{k}}}", j, k))
            select new Shape(part.Text + count.Text, Repeated(part.Words, count.Least, count.Most));
        var joined = from a in repeated from b in repeated select new Shape($"{a}{b}", Joined(a.Words, b.Words));
        var sequences = Cases.OneOf(repeated, joined);
        var either = from a in sequences from b in sequences select new Shape($"{a}|{b}", [.. a.Words, .. b.Words]);
        return Cases.OneOf(sequences, either);
    }

    private static HashSet<string> Joined(HashSet<string> starts, HashSet<string> ends)
    {
        var ofLength = ends.ToLookup(end => end.Length);
        return [.. from start in starts from n in Span(0, Longest - start.Length) from end in ofLength[n] select start + end];
    }

    private static HashSet<string> Repeated(HashSet<string> words, int least, int most)
    {
        HashSet<string> all = [], power = [""];
        for (var times = 0; times <= most; times++)
        {
            all.UnionWith(times >= least ? power : []);
            power = Joined(power, words);
        }

        return all;
    }

    /// <summary>A pattern, and all its words of up to <see cref="Longest"/> symbols.</summary>
    private sealed record Shape(string Text, HashSet<string> Words)
    {
        public override string ToString() => Text;
    }
}
