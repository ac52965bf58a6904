namespace ReadCodes;

/// <summary>A line that holds data, with where it came from.</summary>
internal sealed record Line(string Source, int Number, string Text)
{
    /// <summary>How many tabs were trimmed from its start. In a table they may stand for empty cells.</summary>
    public int Indent { get; init; }

    /// <summary>If a quoted cell goes on over further lines, its part on each of them.</summary>
    public List<Line> Further { get; init; } = [];

    public FormatException Error(string cause) => new($"{Source}, line {Number}: {cause}");

    public void RefuseIf(bool isBad, string cause)
    {
        if (isBad)
        {
            throw Error(cause);
        }
    }

    /// <summary>The first few lines at once, and the others as they are asked for.</summary>
    public static (List<Line> Start, IEnumerable<Line> Later) Split(IEnumerable<Line> lines, int few)
    {
        var rest = lines.GetEnumerator();
        IEnumerable<Line> Rest()
        {
            while (rest.MoveNext())
            {
                yield return rest.Current;
            }
        }

        return ([.. Rest().Take(few)], Rest());
    }

    /// <summary>Uses the text, and puts the file and line in front of any complaint about it.</summary>
    public T Use<T>(Func<string, T> use)
    {
        try
        {
            return use(Text);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw Error(error.Message);
        }
    }
}
