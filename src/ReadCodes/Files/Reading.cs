using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>Text that was not read as data, and what it was taken for.</summary>
internal sealed record Aside(int Line, string TakenAs, string Text);

/// <summary>What a reader made of a file, for the tool to print. Every line that is not data is listed here.</summary>
internal sealed class Reading(string source)
{
    private const int MostKept = 1000, LongestKept = 200, ShortestWithATypo = 6;

    public string Source => source;

    /// <summary>The number of words, k-mers or rows of a matrix.</summary>
    public int Rows { get; set; }

    /// <summary>The length of each.</summary>
    public int Length { get; set; }

    /// <summary>In a table, the column of the words or of the levels, from 1.</summary>
    public int? Column { get; set; }

    /// <summary>The column of their names, or of the k-mers.</summary>
    public int? NameColumn { get; set; }

    public int? HeadingLine { get; set; }

    /// <summary>In a table, the columns that were not used, from 1.</summary>
    public int[] OtherColumns { get; set; } = [];

    public List<Aside> SetAside { get; } = [];

    /// <summary>How many more were set aside than are listed.</summary>
    public int MoreSetAside { get; private set; }

    /// <summary>Whether the text holds a word of n of these letters, give or take one mistyped symbol.</summary>
    /// <remarks>Ordinary text often comes that near to a short word, so a short word must be exact.</remarks>
    public static bool HoldsAWord(string text, string letters, int n)
    {
        var run = $"[{string.Concat(letters.Select(letter => $"\\u{(int)letter:X4}"))}]+";
        var ends = n < ShortestWithATypo ? @"(?![\p{L}\d])" : @"(?!\p{L})";
        var pieces = Regex.Matches(text, @"[^\s,;:""()]+").Concat(Regex.Matches(text, run + ends));
        var inEitherCase = letters.ToUpperInvariant() + letters.ToLowerInvariant();
        return n < ShortestWithATypo
            ? pieces.Any(piece => Typos(piece.Value, letters, n) == 0)
            : pieces.Any(piece => Typos(piece.Value, letters, n) <= 1 || Typos(piece.Value, inEitherCase, n) == 0);
    }

    /// <summary>The fewest symbols to insert, delete or replace, so that the text is a word of length n.</summary>
    public static int Typos(string text, string letters, int n) =>
        Math.Max(text.Length, n) - Math.Min(text.Count(letters.Contains), n);

    public void Add(Line line, string takenAs)
    {
        if (SetAside.Count == MostKept)
        {
            MoreSetAside++;
            return;
        }

        SetAside.Add(new Aside(line.Number, takenAs, line.Text[..Math.Min(line.Text.Length, LongestKept)]));
    }
}
