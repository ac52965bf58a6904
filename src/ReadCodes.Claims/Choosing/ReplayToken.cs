using System.Globalization;
using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>
/// Choices as text: their values in decimal, joined by dots, with a word as its rank. Users keep tokens, so a domain
/// must never change which case a token builds.
/// </summary>
internal sealed class ReplayToken : Choices
{
    private readonly List<BigInteger> values = [];

    /// <exception cref="FormatException">The text is not numbers and dots.</exception>
    public ReplayToken(string token)
    {
        foreach (var part in token.Split('.'))
        {
            if (!BigInteger.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var value))
            {
                throw new FormatException(
                    $"{Notation.Quote(token)} is not a replay token; copy the numbers and dots from a report.");
            }

            values.Add(value);
        }
    }

    /// <summary>The token of these choices, without going through its text.</summary>
    public ReplayToken(IEnumerable<Choice> choices) => values.AddRange(choices.Select(ValueOf));

    /// <summary>The value of the next choice.</summary>
    public BigInteger Next => Made.Count < values.Count ? values[Made.Count] : 0;

    public static string Of(IReadOnlyList<Choice> choices)
    {
        var numerals = choices.Select(choice => ValueOf(choice).ToString(CultureInfo.InvariantCulture));
        return choices.Count == 0 ? "0" : string.Join('.', numerals);
    }

    protected override long PickNumber(int least, long count, long enumerated) => (long)BigInteger.Min(Next, count - 1);

    protected override int PickSize(int least, int most, int enumeratedTo) => (int)BigInteger.Min(least + Next, most);

    protected override Word PickWord(int n, bool nonzero)
    {
        var rank = nonzero ? Next + 1 : Next;
        return Word.FromRank(n, rank % (BigInteger.One << n));
    }

    private static BigInteger ValueOf(Choice choice) => choice.Kind switch
    {
        Chosen.Word => choice.Word!.Rank(),
        Chosen.NonzeroWord => choice.Word!.Rank() - 1,
        _ => choice.Value,
    };
}
