namespace ReadCodes;

/// <summary>Two words of one length, read through one window.</summary>
/// <param name="Window">The window.</param>
/// <param name="X">The first word.</param>
/// <param name="Y">The second word.</param>
public sealed record WordPair(Window Window, Word X, Word Y)
{
    /// <summary>d_H(R(x), R(y)).</summary>
    public int Distance => Window.Distance(X, Y);

    /// <summary>
    /// The first pair of list entries at the least read distance, or null if there are fewer than two. The list is a
    /// t-substitution read code when that distance is above 2t. This compares read vectors and nothing else, so it can judge a search.
    /// </summary>
    public static WordPair? Closest(Window window, IReadOnlyList<Word> words)
    {
        foreach (var word in words)
        {
            Require.Length(word.Length, words[0].Length, "word");
        }

        long[][] reads = [.. words.Select(word => window.Read(word).Entries.ToArray())];
        WordPair? closest = null;
        var least = int.MaxValue;
        for (var i = 0; i < reads.Length; i++)
        {
            for (var j = i + 1; j < reads.Length; j++)
            {
                var (a, b, distance) = (reads[i], reads[j], 0);
                for (var k = 0; k < a.Length && distance < least; k++)
                {
                    distance += a[k] == b[k] ? 0 : 1;
                }

                if (distance < least)
                {
                    (least, closest) = (distance, new WordPair(window, words[i], words[j]));
                }
            }
        }

        return closest;
    }

    /// <summary>The words, and their reads aligned with the differences marked.</summary>
    public override string ToString() => $"x    = {X}\ny    = {Y}\n{Notation.Align("R(x)", Window.Read(X), "R(y)", Window.Read(Y))}";
}
