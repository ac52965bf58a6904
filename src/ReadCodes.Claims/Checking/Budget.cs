namespace ReadCodes.Claims;

/// <summary>
/// What is left for a stage of sampling or climbing. It counts and never times, so a seed gives one check everywhere.
/// Draws that are filtered out or were tried before have an allowance of their own, so that a hopeless stage ends too.
/// </summary>
internal sealed class Budget
{
    private const int ItemsPerUnit = 128;
    private const int SoughtPerUnit = 50;
    private const int MostForABareSize = 50;
    private const int MostRepeatsInARow = 500, RepeatsBeforeWidening = 40;

    private readonly bool isPriced;
    private long missesLeft;
    private int repeatsInARow;

    private Budget(long amount, bool isPriced, long misses)
    {
        Left = amount;
        missesLeft = misses;
        this.isPriced = isPriced;
    }

    public long Left { get; private set; }

    public bool IsSpent => Left <= 0 || missesLeft <= 0 || repeatsInARow >= MostRepeatsInARow;

    /// <summary>Many repeats in a row show that the small cases are used up, so each further one doubles the reach.</summary>
    public int Widenings => Math.Max(0, repeatsInARow - RepeatsBeforeWidening);

    /// <summary>This many cases, whatever their size.</summary>
    public static Budget OfCases(long cases) => new(cases, isPriced: false, misses: 200 * cases);

    /// <summary>This many of the smallest cases, or fewer larger ones.</summary>
    public static Budget OfSmallCases(long cases) => new(cases, isPriced: true, misses: 8 * cases);

    /// <summary>What the searches for a witness inside a law cost, in small cases.</summary>
    public static long PriceOfSeeking(Outcome outcome) => (outcome.Seeking?.Cases ?? 0) / SoughtPerUnit;

    public void Spend(Choices tried, Outcome outcome)
    {
        Left -= Price(tried) + (isPriced ? PriceOfSeeking(outcome) : 0);
        repeatsInARow = 0;
    }

    public void Miss(Choices unused)
    {
        // A repeat is only built, so it does not pay for a slow law. A filter may be as slow as a law.
        missesLeft -= unused.Rejected ? Price(unused) : Math.Min(Price(unused), PriceOfItems(unused));
        repeatsInARow += unused.Rejected ? 0 : 1;
    }

    public void End() => Left = 0;

    // A case counts once more for every 128 symbols.
    private static long PriceOfItems(Choices choices) => 1 + ((choices.Items + (4 * choices.Made.Count)) / ItemsPerUnit);

    // A size that no symbols fill is a parameter, such as the n of a law about all words of length n. Such laws are
    // slow, so it counts as its square, up to 50.
    private long Price(Choices choices)
    {
        var bareSize = Math.Max(0, choices.Size - choices.Items);
        return isPriced ? PriceOfItems(choices) + Math.Min(bareSize * bareSize, MostForABareSize) : 1;
    }
}
