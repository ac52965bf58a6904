using System.Globalization;
using System.Xml.Linq;

namespace ReadCodes.Properties;

/// <summary>What a picture says, read back from the texts in its SVG.</summary>
[Trait("Claim", "figures")]
public class Drawings
{
    [Fact]
    public void A_label_in_a_figure_stays_text()
    {
        const string Label = "<script>&\"x\"</script> <clipPath id=\"clipPath";
        var svg = XElement.Parse(new Figure(Label, "x", "y", logY: true).Intervals(Label, [(1, 0.2, 0.1, 0.3)]).ToSvg());
        Assert.Equal(2, svg.Descendants().Count(element => element.Name.LocalName == "text" && element.Value == Label));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Fact]
    public void A_control_character_in_a_label_is_drawn_as_a_mark()
    {
        const string Label = "a\0\e\uFFFF\uD800 𝔽";
        var figure = new Figure(Label, Label, Label).Line(Label, [(1, 1)]).Intervals(Label, [(2, 2, 1, 3)]);
        var texts = XElement.Parse(figure.ToSvg()).Descendants().Where(element => element.Name.LocalName == "text");
        Assert.Equal(5, texts.Count(text => text.Value == "a\uFFFD\uFFFD\uFFFD\uFFFD 𝔽"));
    }

    [Property(cases: 20)]
    public Property In_each_row_of_a_sliding_window_the_terms_add_up_to_the_entry()
    {
        var cases =
            from w in Cases.AnyWindows
            from n in Domain.Between(1, 12)
            from x in Domain.WordsOfLength(n)
            select (w, x);
        return cases.ForAll(c =>
        {
            // A row is its label, the terms, an arrow and the entry.
            var rows = Rows(Pictures.SlidingWindow(c.w, c.x))[2..];
            var entries = rows.Select(row => Number(row[^1]));
            var sums = rows.Select(row => row[1..^2].Sum(Number));
            var read = Literal.Read(c.w.Weights, $"{c.x}").Select(entry => (long)entry);
            return Same(entries, read) & Same(sums, read);
        });
    }

    [Theory]
    [InlineData("011010100101", 3, 2)]
    [InlineData("0110101100100110100111", 5, 3)]
    [InlineData("01101011001001101", 4, 2)]
    [InlineData("0110100", 2, 1)]
    [InlineData("011", 4, 2)]
    public void The_sub_matrices_under_the_labels_are_the_blocks_of_the_image(string x, int l, int p)
    {
        var figure = Pictures.SubMatrices(new Permutation(x.Length, l, p), Word.Parse(x));
        var rows = Rows(figure);
        var matrix = rows.Where(row => row[0].StartsWith("place", StringComparison.Ordinal));
        Assert.Equal(x.Chunk(l).Select(row => new string(row)), matrix.Select(row => string.Concat(row[1..])));
        Assert.Equal(Literal.Permute(x, l, p), string.Concat(rows[^1][1..]));

        // The first m labels stand over the matrix, each between the two columns of its sub-matrix.
        var texts = Texts(figure.ToSvg());
        var symbols = texts.FindAll(text => text.Value is "0" or "1");
        var labels = texts.Where(text => text.Value.StartsWith("block", StringComparison.Ordinal));
        List<string> blocks = [];
        foreach (var label in labels.Take(Literal.M(x.Length, l, p)))
        {
            var below = symbols.Where(symbol => symbol.Y > label.Y && Math.Abs(symbol.X - label.X) < 20);
            blocks.Add(string.Concat(below.Take(2 * p).Select(symbol => symbol.Value)));
        }

        Assert.Equal(Literal.Blocks(x, l, p), blocks);
    }

    [Fact]
    public void A_clique_shows_each_member_beside_its_image()
    {
        const string X = "011010100101";
        var rows = Rows(Pictures.Clique(new CliqueCover(12, 3, 2, 2), Word.Parse(X))).Skip(3).Select(row => string.Concat(row[1..]));
        Assert.Equal(InOrder(Literal.CliqueOf(X, 3, 2, 2).Select(y => $"{y}→{Literal.Permute(y, 3, 2)}")), InOrder(rows));
    }

    [Fact]
    public void The_free_distances_stand_with_a_to_the_right_and_b_upwards()
    {
        var rows = Rows(Pictures.FreeDistances("1, a, b", (a, b) => Window.Weighted(1, a, 2 * b), reach: 1));
        var expected = Span(-1, 1).Reverse().Select(b => Span(-1, 1).Select(a => (long)Literal.FreeDistance([1, a, 2 * b]).Distance));
        Assert.Equal(expected, rows[1..4].Select(row => row[^3..].Select(Number)));
    }

    [Fact]
    public void A_name_has_one_colour_in_all_panels_and_no_other_name_has_it()
    {
        var left = new Figure("left", "x", "y").Line("a", [(1, 1), (2, 2)]).Line("b", [(1, 2), (2, 1)]);
        var right = new Figure("right", "x", "y").Line("c", [(1, 1), (2, 2)]).Line("a", [(1, 2), (2, 1)]);
        var panels = XElement.Parse(left.Beside(right).ToSvg()).Elements().Where(part => part.Name.LocalName == "g");
        var colours = panels.Select(ColoursOfCurves).ToList();
        Assert.Equal(colours[0][0], colours[1][1]);
        Assert.DoesNotContain(colours[1][0], colours[0]);
    }

    [Fact]
    public void A_curve_can_keep_the_colour_of_the_last()
    {
        var figure = new Figure("title", "x", "y").Line("a", [(1, 1), (2, 2)]);
        figure.InTheSameColour().Line("b", [(1, 2), (2, 1)]).Line("c", [(1, 3), (2, 3)]);
        Assert.Equal(2, ColoursOfCurves(XElement.Parse(figure.ToSvg())).Count);
    }

    [Fact]
    public void An_axis_of_integers_has_no_label_between_them()
    {
        var figure = new Figure("title", "n", "y").Line("a", [(1, 0.5), (2, 0.7), (3, 0.6)]);
        Assert.Equal(["1", "2", "3"], Rows(figure)[^2]);
    }

    [Fact]
    public void A_bar_from_0_shows_on_a_logarithmic_axis()
    {
        var figure = new Figure("title", "x", "y", logY: true).Intervals("a", [(1, 0, 0, 0.01), (2, 0.2, 0.1, 0.3)]);
        var styles = XElement.Parse(figure.ToSvg()).Descendants().Attributes("style");
        Assert.Equal(2, styles.Count(style => style.Value.Contains("stroke-width:1.5", StringComparison.Ordinal)));
    }

    private static long Number(string text) => long.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);

    // Each colour once, in the order of drawing. Only curves are 2 pixels wide.
    private static List<string> ColoursOfCurves(XElement svg)
    {
        var colours =
            from style in svg.Descendants().Attributes("style")
            let parts = style.Value.Split(';')
            where parts.Contains("stroke-width:2")
            select parts.Single(part => part.StartsWith("stroke:", StringComparison.Ordinal));
        return [.. colours.Distinct()];
    }

    // The texts from top to bottom, and in each row from left to right.
    private static List<(string Value, double X, double Y)> Texts(string svg)
    {
        var texts =
            from text in XElement.Parse(svg).Descendants()
            where text.Name.LocalName == "text"
            let place = ((string)text.Attribute("transform")!).Split('(', ',', ')')
            let x = double.Parse(place[1], CultureInfo.InvariantCulture)
            let y = Math.Round(double.Parse(place[2], CultureInfo.InvariantCulture))
            orderby y, x
            select (text.Value, x, y);
        return [.. texts];
    }

    private static List<List<string>> Rows(Figure figure) =>
        [.. Texts(figure.ToSvg()).GroupBy(text => text.Y, text => text.Value).Select(row => row.ToList())];
}
