using System.Globalization;

namespace ReadCodes.Claims;

/// <summary>
/// Matches real words, by following every way through a pattern at once. It shares nothing with
/// <see cref="PatternParser"/> or Fare, so it is a check on both. .NET's own engine will not serve: it can find that 0
/// does not match 0(1{1,}|0{0}){2}.
/// </summary>
internal sealed class PatternMatcher
{
    private readonly string text;
    private readonly Point start = new(), end;
    private int at;

    /// <summary>The matcher of a pattern that the parser has accepted.</summary>
    public PatternMatcher(string pattern)
    {
        text = $"({pattern})";
        end = Part(start);
    }

    public bool Matches(string word)
    {
        var reached = WithSkips([start]);
        foreach (var symbol in word)
        {
            List<Point> next = [];
            foreach (var point in reached)
            {
                if (point.Reads is { } step && (step.Symbols == "." || step.Symbols.Contains(symbol)))
                {
                    next.Add(step.To);
                }
            }

            reached = WithSkips(next);
        }

        return reached.Contains(end);
    }

    private static HashSet<Point> WithSkips(List<Point> points)
    {
        HashSet<Point> reached = [];
        for (var k = 0; k < points.Count; k++)
        {
            if (reached.Add(points[k]))
            {
                points.AddRange(points[k].Skips);
            }
        }

        return reached;
    }

    // This and the next two read a piece of the text, lay its ways from a point on, and give the point where they end.
    private Point Part(Point from)
    {
        if (text[at] == '(')
        {
            return Group(from);
        }

        var last = text[at] == '[' ? text.IndexOf(']', at) : at;
        var to = new Point();
        var entry = new Point { Reads = (text[at..(last + 1)], to) };
        from.Skips.Add(entry);
        at = last + 1;
        return to;
    }

    private Point Group(Point from)
    {
        var to = new Point();
        while (text[at++] != ')')
        {
            var point = from;
            while (text[at] is not ('|' or ')'))
            {
                point = Repeated(point);
            }

            point.Skips.Add(to);
        }

        return to;
    }

    // The part is read again for each copy. If there is no most, the last copy leads back to its own start.
    private Point Repeated(Point from)
    {
        var partAt = at;
        List<Point> joints = [new Point()];
        joints.Add(Part(joints[0]));
        var (least, most) = Count();
        var afterCount = at;
        while (joints.Count <= (most ?? least))
        {
            at = partAt;
            joints.Add(Part(joints[^1]));
        }

        at = afterCount;
        from.Skips.Add(joints[0]);
        if (most is null)
        {
            joints[^1].Skips.Add(joints[^2]);
        }

        var to = new Point();
        for (var copies = least; copies <= (most ?? least); copies++)
        {
            joints[copies].Skips.Add(to);
        }

        return to;
    }

    private (int Least, int? Most) Count()
    {
        if (text[at] is '*' or '?')
        {
            return text[at++] == '*' ? (0, null) : (0, 1);
        }

        if (text[at] != '{')
        {
            return (1, 1);
        }

        var last = text.IndexOf('}', at);
        var numbers = text[(at + 1)..last].Split(',');
        at = last + 1;
        static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
        return (Number(numbers[0]), numbers[^1] == "" ? null : Number(numbers[^1]));
    }

    /// <summary>A place in the pattern, once its counts are written out.</summary>
    private sealed class Point
    {
        /// <summary>A symbol, dot or class as it is written, and the point after it.</summary>
        public (string Symbols, Point To)? Reads { get; init; }

        /// <summary>The points to which a way may go on without a symbol.</summary>
        public List<Point> Skips { get; } = [];
    }
}
