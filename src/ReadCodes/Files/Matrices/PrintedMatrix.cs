using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>
/// Cuts a matrix into rows, as NumPy, MATLAB, Sage, GAP, R, pandas or JSON write it. A row ends at its closing bracket,
/// at a semicolon between rows, or at the end of its line. Only in a bracket of its own, or after MATLAB's ..., does a
/// row go on over several lines.
/// </summary>
/// <param name="start">The first lines, which show the style of the whole.</param>
/// <param name="reading">Where titles and names are set aside.</param>
internal sealed partial class PrintedMatrix(List<Line> start, Reading reading)
{
    private const string Constructor = @"(?i)(^|\.)(\w*array|\w*matrix|matrixform|b?mat|gf2?|tensor|dataframe" // a container
        + @"|logical|double|single|(u?int|float|bool)\w*|u?(byte|short|long)" // a type of entry
        + @"|sparse|full|list|copy|(v|row_)?stack|block|squeeze|abs)$"; // a step that keeps the rows

    private readonly MatrixRows rows = new(reading);
    private readonly List<string> row = [];
    private readonly Stack<Line> opened = new();

    // Where one bracket holds the whole matrix, as in MATLAB, the lines in it are its rows.
    private readonly bool hasRowBrackets = start.SelectMany(line => Bare(line.Text)).Where("[{".Contains).Skip(1).Any();
    private readonly bool isQuoted = start.Exists(line => line.Text.Contains("'["));

    // How many rows came before the outermost open bracket, and whether such a bracket has held a whole matrix.
    private int rowsBefore;
    private bool isComplete;
    private Line? startOfRow;
    private string token = "";

    public List<Line> Rows(IEnumerable<Line> lines)
    {
        foreach (var line in Unwrapped(lines))
        {
            var isPlain = !line.Text.AsSpan().ContainsAnyExcept("01, ");
            var text = isPlain ? line.Text : Entries(line);
            var continues = !hasRowBrackets && Continued().IsMatch(text);
            Take(line, continues ? text[..^"...".Length] : text);
            if (!continues && (opened.Count == 0 || !hasRowBrackets))
            {
                EndRow();
            }
        }

        EndRow();
        return opened.TryPeek(out var unclosed)
            ? throw unclosed.Error("A bracket is never closed; the file may be cut off, so write it again.")
            : rows.All();
    }

    private static string Bare(string text)
    {
        var withoutCalls = Call().Replace(Name().Replace(text, ""), "");
        return Tuple().Replace(Wrapping().Replace(withoutCalls, ""), "[$1]");
    }

    [GeneratedRegex(
        @"^(?!dtype|order|shape)(?>\w+\s*):?=" // H = or H :=
        + @"|^(?:[^:=[]{0,80}\b[Mm]atrix(?: H)?|H):(?=[\s01,]{4,}$|\s*\[)")] // Check matrix: or H:, before entries
    private static partial Regex Name();

    [GeneratedRegex(
        @"(?<![\w.])((?>[A-Za-z][\w.]*))" // the name of a function, and then the start of a matrix as in
        + @"(?:(?:\(2\))?\((?:GF\(2\),)?(?=[\w\s,.]*(?:[[(]|$))" // array([, GF(2)([ or matrix(GF(2), 3, [
        + @"|(?=\[\{)" // MatrixForm[{
        + @"| ?[(@] ?(?=[[{]))")] // sparse ([ or MatrixForm @ {
    private static partial Regex Call();

    [GeneratedRegex(
        @"\b(?:dtype|order)=[\w.]+" // dtype=uint8
        + @"|\bshape=\([0-9, ]{0,40}\)" // shape=(3, 7)
        + @"|(?<=\])\s?\*\s?Z\(2\)(?:\^0)?" // GAP's factor, * Z(2)
        + @"|%.*" // MATLAB's comment
        + @"|^\[[-+]+\]$" // the line between Sage's blocks, [---+-]
        + @"|^\[\d+,\]")] // R's label of a row, [1,]
    private static partial Regex Wrapping();

    [GeneratedRegex(@"\(((?>[01]\.?0*(?:,\s*| +))+[01]?\.?0*)\)")] // (1, 0, 1)
    private static partial Regex Tuple();

    [GeneratedRegex(@"\]\)?(\.?'|\.T\b)")] // ]' or ]).T
    private static partial Regex Transposed();

    [GeneratedRegex(
        @"^Columns? (?<first>[0-9]+)( (through|and) [0-9]+)?:?$" // MATLAB's Columns 1 through 13
        + @"|^\[,(?<first>[0-9]+)\](\s*\[,[0-9]+\])*$")] // R's [,1] [,2]
    private static partial Regex BlockOfColumns();

    [GeneratedRegex(@"[01[][,; ]{0,9} \.\.\.$")] // 1, 0, ...
    private static partial Regex Continued();

    [GeneratedRegex(
        @"[][{};]" // a bracket or a semicolon
        + @"|(?:0\*)?Z\(2\)(?:\^0)?" // an entry of GAP
        + @"|[^][{};,\s""'()|]+")] // any other entry: commas, spaces, quotes, round brackets and bars only separate
    private static partial Regex Token();

    [GeneratedRegex(@"^(?>""?[0-9],[0-9]+(?:[eE][-+][0-9]+)?(?:"",?|[;\s]+|$)){2,}$")] // 1,0;0,0 or "1,0","0,0"
    private static partial Regex WithDecimalCommas();

    // GAP ends a line in \ where it goes on. That may be inside an entry such as 0*Z(2), or else a space was trimmed.
    private IEnumerable<Line> Unwrapped(IEnumerable<Line> lines)
    {
        var joint = start.Exists(line => line.Text.Contains('Z')) ? "" : " ";
        List<Line> pieces = [];
        foreach (var line in lines.Append(start[^1] with { Text = "" }))
        {
            pieces.Add(line);
            if (!line.Text.EndsWith('\\'))
            {
                var texts = pieces.Select(piece => piece.Text.TrimEnd('\\'));
                yield return pieces.Count == 1 ? line : pieces[0] with { Text = string.Join(joint, texts) };
                pieces.Clear();
            }
        }
    }

    // The line without what stands around the entries. Each such part is known to leave the matrix as it is.
    private string Entries(Line line)
    {
        if (BlockOfColumns().Match(line.Text) is { Success: true } block)
        {
            rows.StartBlock(line, firstColumn: block.Groups["first"].Value);
            return "";
        }

        if (Name().Match(line.Text) is { Success: true } name)
        {
            isComplete |= rows.Count > 0;
            reading.Add(line with { Text = name.Value }, "the name of the matrix");
        }

        var text = Bare(line.Text);
        var functions = Call().Matches(line.Text.Split('%')[0]).Select(call => call.Groups[1].Value);
        var unknown = functions.FirstOrDefault(function => !Regex.IsMatch(function, Constructor));
        if (unknown is not null || (!isQuoted && Transposed().IsMatch(text)))
        {
            var change = unknown is null ? "The sign to transpose" : $"The function {Notation.Quote(unknown)}";
            throw line.Error($"{change} may change the matrix, and is not carried out here; write its result.");
        }

        return text;
    }

    private void Take(Line line, string text)
    {
        if (opened.Count == 0 && WithDecimalCommas().IsMatch(text))
        {
            text = start.Count > 1 || !text.Contains(';')
                ? text.Replace("\",", " ").Replace(',', '.')
                : throw line.Error(
                    "This could be one row with decimal commas, or rows of two entries; "
                    + "write decimal points, or put the rows in [ ].");
        }

        // Between single entries a semicolon is a spreadsheet's separator. So 1;0;1 and [1;0;1] are one row.
        static bool HasSeveralEntries(string part) => part.Trim().AsSpan().ContainsAny(" ,\t");
        var isInOneBracket = opened.Count > 0 && !hasRowBrackets;
        var semicolonEndsRow = text.Contains(';') && (isInOneBracket || text.Split(';').Any(HasSeveralEntries));
        foreach (var match in Token().EnumerateMatches(text))
        {
            var previous = token;
            token = text.Substring(match.Index, match.Length);
            if (token is "[" or "{")
            {
                EndRow();
                rowsBefore = opened.Count == 0 ? rows.Count : rowsBefore;
                opened.Push(line);
            }
            else if (token is "]" or "}")
            {
                EndRow();
                var isStray = !opened.TryPop(out _);
                line.RefuseIf(isStray, "A bracket closes that was never opened; the start of the matrix may be missing.");

                // Several rows in a bracket are the whole matrix, even in an inner bracket of a list of matrices.
                isComplete |= previous is "]" or "}" || (opened.Count == 0 && rows.Count > rowsBefore + 1);
            }
            else if (token != ";")
            {
                startOfRow ??= line;
                row.Add(token);
                MatrixFile.RequireRoom(line, rows.Count, row.Count);
            }
            else if (semicolonEndsRow)
            {
                EndRow();
            }
        }
    }

    private void EndRow()
    {
        if (startOfRow is { } line)
        {
            line.RefuseIf(isComplete, "This could be a second matrix, or more rows of the first; keep one in the file.");
            rows.Add(line, [.. row], isOutsideBrackets: opened.Count == 0);
            row.Clear();
            startOfRow = null;
        }
    }
}
