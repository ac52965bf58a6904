using System.Globalization;

namespace ReadCodes;

/// <summary>Words and vectors as text, in the ways that papers and Python print them.</summary>
internal static class Notation
{
    public static Word ParseWord(string text)
    {
        var fields = Fields(text);
        var digits = string.Concat(fields);
        var stray = digits.AsSpan().IndexOfAnyExcept('0', '1');
        if (stray >= 0)
        {
            throw new FormatException($"Symbol {stray + 1} is {Quote(digits[stray].ToString())}; write a word with 0 and 1 only.");
        }

        return fields.Length > 1 && fields.FirstOrDefault(field => field.Length > 1) is { } group
            ? throw new FormatException($"{Quote(group)} could be a word or part of one; write one word a line, with separators between all symbols or none.")
            : Word.Of(digits.Length, i => digits[i - 1] - '0');
    }

    public static long[] ParseIntegers(string text) => [.. Fields(text).Select((field, i) =>
        long.TryParse(field.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new FormatException($"Entry {i + 1} is {Quote(field)}; write integers below 2^63 in size, separated by commas."))];

    /// <summary>Two vectors in columns, over a line that marks where they differ.</summary>
    public static string Align(string nameA, ReadVector a, string nameB, ReadVector b)
    {
        var places = Enumerable.Range(1, Math.Max(a.Length, b.Length)).ToList();
        string Cell(ReadVector vector, int i) => i <= vector.Length ? vector[i].ToString(CultureInfo.InvariantCulture) : "";
        string Row(string name, Func<int, string> cell) =>
            (name + string.Join(' ', places.Select(i => cell(i).PadLeft(Math.Max(Cell(a, i).Length, Cell(b, i).Length))))).TrimEnd();

        var width = Math.Max(nameA.Length, nameB.Length);
        return string.Join('\n',
            Row(nameA.PadRight(width) + " = ", i => Cell(a, i)),
            Row(nameB.PadRight(width) + " = ", i => Cell(b, i)),
            Row(new string(' ', width + 3), i => Cell(a, i) == Cell(b, i) ? "" : "^")).TrimEnd();
    }

    /// <summary>A user's text for an error message: short, on one line, with invisible characters spelled out.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Replace('\t', ' ').Take(24).Select(c => IsInvisible(c) ? $"\\u{(int)c:X4}" : c.ToString()))}{(text.Length > 24 ? "…" : "")}'";

    private static bool IsInvisible(char c) => char.IsControl(c) || char.IsSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    private static string[] Fields(string text)
    {
        var body = (text.Contains(',') ? text : text.Replace(';', ',')).Replace("\"", "").Trim();
        if (body is ['(', .., ')'] or ['[', .., ']'])
        {
            // Python writes a tuple of one as (1,).
            body = body[1..^1].Trim();
            body = body is [_, .., ','] ? body[..^1] : body;
        }

        if (!body.Contains(','))
        {
            return body.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        }

        var fields = body.Split(',', StringSplitOptions.TrimEntries);
        var empty = Array.IndexOf(fields, "");
        return empty < 0 ? fields : throw new FormatException($"Entry {empty + 1} is empty; fill it in or remove the extra comma.");
    }
}
