using System.CommandLine;

namespace ReadCodes.Cli;

internal sealed class VerifyVerb()
    : Verb("verify", "Check that a list of words is a code. If it is not, print a closest pair and exit with 1.")
{
    private const int MostRepeatsShown = 20, LongestName = 200, MostShownInReads = 100_000;

    private readonly Argument<string> file =
        Common.One("FILE", "A list of words, FASTA or a table, or - for standard input.");
    private readonly ChannelOptions channel = new();
    private readonly Option<int?> errors = Common.T(0, Options.MaxWord);
    private readonly Option<Alphabet?> alphabet = ChannelOptions.AlphabetOption();
    private readonly Option<string> column =
        Options.Text("--column", "NAME", "The column of the words, by its heading or its number from 1.");
    private double shareDone;

    protected override Symbol[] Accepts => [file, .. channel.Symbols, errors, alphabet, column];

    protected override int Run(Call call)
    {
        if (call.Get(alphabet) is { } letters)
        {
            var l = channel.RequiredLength(call);
            Pair<Strand>? ClosestStrands(List<Strand> words) => StrandPair.Closest(l, words, NoteProgress) is { } pair
                ? new(pair.Distance, pair.X, pair.Y, pair, (long)pair.X.Length * l)
                : null;
            return Verify(call, new Listing<Strand>(letters.Letters, letters.Parse, x => x.Length), ClosestStrands);
        }

        var window = channel.Required(call);
        Pair<Word>? ClosestWords(List<Word> words) => WordPair.Closest(window, words, NoteProgress) is { } pair
            ? new(pair.Distance, pair.X, pair.Y, pair, pair.X.Length)
            : null;
        return Verify(call, new Listing<Word>("01", Word.Parse, x => x.Length), ClosestWords);
    }

    // The two may be one word, listed twice.
    private static (int Line, string? Name, string Lane)[] OriginsOf<TWord>(Pair<TWord> pair, Listing<TWord> list)
        where TWord : notnull
    {
        var first = list.Words.IndexOf(pair.X);
        return [list.Origins[first], list.Origins[list.Words.IndexOf(pair.Y, first + 1)]];
    }

    private static string Text((int Line, string? Name, string Lane) origin)
    {
        var line = $"line {origin.Line}";
        return origin.Name is null ? line : $"{Notation.QuoteUpTo(LongestName, origin.Name)} ({line})";
    }

    private int Verify<TWord>(Call call, Listing<TWord> list, Func<List<TWord>, Pair<TWord>?> findClosest)
        where TWord : notnull
    {
        var t = call.Required(errors);
        var (_, read) = call.Read(call.Get(file), input => (list.Read(input, call.Get(column)), input.Reading));

        var closest = WithProgress(() => findClosest(list.Words));
        var size = list.Words.Count - list.Repeats.Count;
        var isCode = closest is null || closest.Distance > 2 * t;

        var words = size == 1 ? "1 word" : $"{size} words";
        var distance = closest is null ? "" : $", least read distance {closest.Distance}";
        List<string> lines = [$"{words}{distance}: {(isCode ? "a" : "not a")} {t}-substitution code"];
        var lanes = list.Origins.Select(origin => origin.Lane).Where(lane => lane != "").Distinct().Count();
        if (lanes > 1)
        {
            lines.Add($"{read.Source}: its {lanes} lanes were checked as one list; to check one lane, give only its rows");
        }

        foreach (var (firstLine, line) in list.Repeats.Take(MostRepeatsShown))
        {
            lines.Add($"{read.Source}, line {line}: the word of line {firstLine} is listed twice");
        }

        lines.Add(read.Lines("word"));
        var origins = closest is null ? [] : OriginsOf(closest, list);
        var areNamed = origins.Any(origin => origin.Name is not null);
        var isTooLong = closest?.LettersInReads > MostShownInReads;
        if (areNamed || (!isCode && isTooLong))
        {
            lines.Add($"a closest pair is {Text(origins[0])} and {Text(origins[1])}");
        }

        if (!isCode && !isTooLong)
        {
            lines.Add($"{closest!.WithReads}");
        }

        var fields = new
        {
            size,
            minDistance = closest?.Distance,
            isCode,
            closest = closest is null ? null : new[] { $"{closest.X}", $"{closest.Y}" },
            names = areNamed ? origins.Select(origin => origin.Name) : null,
            read.Column,
            repeats = list.Repeats.Select(repeat => new { repeat.Line, repeat.FirstLine }),
            read,
        };
        return call.Print(string.Join('\n', lines), fields, positive: isCode);
    }

    private void NoteProgress(double share) => shareDone = share;

    private T WithProgress<T>(Func<T> find)
    {
        using var progress = Ticker.StatusLine(() => $"compared {100 * shareDone:F0}% of the pairs");
        return find();
    }

    /// <summary>A closest pair, over any alphabet.</summary>
    private sealed record Pair<TWord>(int Distance, TWord X, TWord Y, object WithReads, long LettersInReads);
}
