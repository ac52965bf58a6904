using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>The rows of a binary matrix, from a sparse format or from what a system of algebra prints.</summary>
internal static class MatrixFile
{
    private const string Generator =
        @"generat(or|ing)[ _]?mat|^generator\s*:?=|(^|[%#])\W{0,9}generator( \([a-z ]+\)| (of|for) .*code.*)?\W*$";

    // A text may speak of a generator matrix and yet be about another one.
    private const string AnotherSubject = @"parity|check|dual|mat\w+ is in\b" // it names that one, or another file
        + @"|\b(H|null\w*|kernel|orthogonal|from|using|not|see)\b.{0,200}generat" // it leads up to the generator
        + @"|\w(?<!\b(is|contains|holds|(rows|entries|form|example) of)) (the|a|its) (\w+ )?generat"; // it is only an object

    private static readonly string TooLarge =
        $"The matrix passes {Limits.ListedWords} rows or {Limits.ListedSymbols} entries; give a smaller one.";

    public static List<Word> Read(TextInput input)
    {
        var depth = 0;

        // MATLAB starts a comment with %, or puts it between %{ and %}. Octave names each matrix in a comment.
        string Uncommented(Line line)
        {
            line.RefuseIf(
                SpeaksOfAGenerator(line) && !Regex.IsMatch(line.Text, AnotherSubject, RegexOptions.IgnoreCase),
                $"{Notation.Quote(line.Text)} says that this is a generator matrix; "
                + "give a parity-check matrix, or remove those words if it is one.");

            var text = TextInput.WithoutComment(line.Text).Trim();
            var step = (text == "" ? line.Text : text) switch { "%{" or "#{" => 1, "%}" or "#}" => -1, _ => 0 };
            depth = Math.Max(0, depth + step);
            var isAName = line.Text.StartsWith("# name: ", StringComparison.Ordinal);
            return depth > 0 || line.Text is ['%', ..] or ">>" ? ""
                : isAName ? $"{line.Text["# name: ".Length..]} ="
                : text;
        }

        var rows = input.Read(Limits.ListBytes, lines => Rows(lines, input), Uncommented);
        (input.Reading.Rows, input.Reading.Length) = rows.Count > 0
            ? (rows.Count, rows[0].Length)
            : throw new FormatException($"{input.Source} holds no matrix; write a row of 0 and 1 on each line.");
        return rows;
    }

    /// <summary>The rows of a printed matrix as 0 and 1, each on the line where it starts.</summary>
    public static List<Line> Printed(IEnumerable<Line> lines, Reading reading)
    {
        // A bracket with more lines than this has a bracket for each row, or else too many rows.
        var (start, later) = Line.Split(lines, Limits.ListedWords + 1);
        RequireFullCells(start.FindAll(line => !line.Text.Any(char.IsLetter)));
        return start.Count == 0 ? [] : new PrintedMatrix(start, reading).Rows(start.Concat(later));
    }

    public static void RequireRoom(Line line, long rows, long columns) =>
        line.RefuseIf(rows > Limits.ListedWords || rows * columns > Limits.ListedSymbols, TooLarge);

    private static bool SpeaksOfAGenerator(Line line) => line.Text.Contains("generat", StringComparison.OrdinalIgnoreCase)
        && Regex.IsMatch(line.Text, Generator, RegexOptions.IgnoreCase);

    // Two tabs in a row may only be spacing. But they are an empty cell if no entry is 0, or if another row fills it.
    private static void RequireFullCells(List<Line> rows)
    {
        static string Gaps(Line row) => new string('\t', row.Indent) + Regex.Replace(row.Text, "[^\t]+", "0");
        var hasNoZero = rows.TrueForAll(row => Regex.IsMatch(row.Text, @"^(?>1(\.0*)?(\t+|$))+$"));
        var spaced = rows.Find(row => row.Text.Contains("\t\t") || (hasNoZero && row.Indent != rows[0].Indent));
        var pattern = spaced is null ? "" : Gaps(spaced);
        bool Differs(string other) => other != pattern && other.AsSpan().Count('\t') == pattern.AsSpan().Count('\t');
        spaced?.RefuseIf(hasNoZero || rows.Select(Gaps).Any(Differs), "The matrix has empty cells; write a 0 or a 1 in each.");
    }

    private static List<Word> Rows(IEnumerable<Line> lines, TextInput input)
    {
        var (start, later) = Line.Split(lines, 3);
        var all = start.Concat(later);
        var comments = start.Count > 0 ? input.CommentsAbove(start[0]) : [];
        comments.FindAll(SpeaksOfAGenerator).ForEach(comment => input.Reading.Add(comment, "a comment"));
        var banner = comments.Find(line => line.Text.StartsWith("%%MatrixMarket", StringComparison.OrdinalIgnoreCase));
        return banner is not null ? new SparseMatrix(all, start[0]).MatrixMarket(banner)
            : SparseMatrix.IsAnAlist(start) ? new SparseMatrix(all, start[0]).Alist(start)
            : Printed(all, input.Reading).ConvertAll(row => Word.Parse(row.Text));
    }
}
