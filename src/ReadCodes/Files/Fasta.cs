using System.Text;

namespace ReadCodes;

/// <summary>A record is a line "&gt;name description", and then a word on any number of lines.</summary>
internal static class Fasta
{
    public static bool Starts(List<Line> lines) => lines.Find(line => line.Text[0] != ';')?.Text[0] == '>';

    public static IEnumerable<ListEntry> Entries(IEnumerable<Line> lines, string letters, Reading reading)
    {
        Line? heading = null;
        var word = new StringBuilder();
        foreach (var line in lines.Append(new Line("", 0, ">"))) // The heading that is added ends the last record.
        {
            if (line.Text[0] == ';')
            {
                reading.Add(line, "a comment");
            }
            else if (line.Text[0] != '>')
            {
                word.Append(line.Use(text => Notation.Symbols(text.Replace(" ", ""), letters)));
                var isTooLong = word.Length > Limits.ListedSymbols;
                line.RefuseIf(isTooLong, $"The record passes {Limits.ListedSymbols} symbols; give a shorter one.");
            }
            else
            {
                if (heading is not null)
                {
                    yield return Entry(heading, $"{word}");
                }

                heading = line;
                word.Clear();
            }
        }
    }

    private static ListEntry Entry(Line heading, string word)
    {
        var name = heading.Text[1..].TrimStart().Split(' ', '\t')[0];
        heading.RefuseIf(word == "", $"The record {Notation.Quote(name)} has no word; add one below, or remove the record.");
        return new ListEntry(heading with { Text = word }, name);
    }
}
