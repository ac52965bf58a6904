namespace ReadCodes.Claims;

/// <summary>
/// A depth-first walk over the differences D = x − y of length n that cost at most a radius, by their nonzero digits from
/// left to right. Given a word x, it takes only the differences that x allows.
/// </summary>
/// <param name="window">The window.</param>
/// <param name="n">The length.</param>
/// <param name="x">The word, or null to take each difference once, up to its sign.</param>
internal sealed class CloseWalk(Window window, int n, Word? x = null)
{
    // The walk calls itself once for each nonzero digit, so it passes over differences with more than this many.
    private const int MostDigits = 1000;

    private readonly int[] response = Difference.ResponseOf(window);

    // R(x) − R(y) for the digits so far, by place.
    private readonly long[] entries = new long[n + window.Length + 1];
    private Func<int, bool> visit = _ => true;
    private long radius;

    /// <summary>The places of the nonzero digits, negated where the digit is −1.</summary>
    public List<int> Digits { get; } = [];

    /// <summary>The walk ends when this is used up. Trying a digit takes a few steps.</summary>
    public long StepsLeft { get; set; }

    // The last nonzero digit shows in one more entry as it leaves the window.
    private int Leaving => response.Length > 1 ? 1 : 0;

    /// <summary>Gives the cost of each difference to a visitor, until that says false. Says whether it came to the end.</summary>
    /// <param name="within">The radius.</param>
    /// <param name="offset">The first digit goes round the places, from the one after this.</param>
    /// <param name="visitor">It finds the difference in <see cref="Digits"/>.</param>
    public bool Visit(long within, int offset, Func<int, bool> visitor)
    {
        (radius, visit) = (within, visitor);
        var places = Enumerable.Range(offset, n).Select(k => (k % n) + 1);
        return places.All(place => Try(place, x is null ? 1 : (2 * x[place]) - 1, paid: 0));
    }

    // Paid counts the nonzero entries before this place.
    private bool Try(int place, int digit, int paid)
    {
        var paidHere = paid + (entries[place] + ((long)digit * response[0]) == 0 ? 0 : 1);
        if (paidHere + Leaving > radius || Digits.Count == MostDigits)
        {
            return true;
        }

        StepsLeft -= 2 + (response.Length / 4);
        Add(place, digit);
        Digits.Add(digit * place);
        var cost = paid + response.Length - entries.AsSpan(place, response.Length).Count(0L);
        var goesOn = StepsLeft >= 0 && (cost > radius || visit(cost)) && Extend(place, paidHere);
        Digits.RemoveAt(Digits.Count - 1);
        Add(place, -digit);
        return goesOn;
    }

    private bool Extend(int last, int paid)
    {
        for (var place = last + 1; place <= n; place++)
        {
            // Once the last digit has left the window, a new one has nothing to cancel.
            var entering = place - last >= response.Length ? 1 : 0;
            if (paid + entering + Leaving > radius)
            {
                return true;
            }

            var goesOn = x is null ? Try(place, 1, paid) && Try(place, -1, paid) : Try(place, (2 * x[place]) - 1, paid);
            if (!goesOn)
            {
                return false;
            }

            paid += entries[place] == 0 ? 0 : 1;
        }

        return true;
    }

    private void Add(int place, int digit)
    {
        for (var age = 0; age < response.Length; age++)
        {
            entries[place + age] += (long)digit * response[age];
        }
    }
}
