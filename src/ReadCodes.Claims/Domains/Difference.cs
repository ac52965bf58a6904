namespace ReadCodes.Claims;

/// <summary>A difference D = x − y that grows at its end, with the entries of E = R(x) − R(y) so far.</summary>
internal sealed class Difference
{
    private readonly int[] response;

    // What the digits so far add to the next entries. Each of those also gets a part of the digits to come.
    private readonly long[] pending;
    private readonly List<int> digits;

    public Difference(Window window, int capacity)
    {
        response = ResponseOf(window);
        pending = new long[response.Length];
        digits = new List<int>(Math.Min(capacity, 64));
    }

    public int Length => digits.Count;

    /// <summary>The nonzero entries that no later digit can change.</summary>
    public int Paid { get; private set; }

    /// <summary>The read distance if D ends here.</summary>
    public int Distance => Paid + pending.Length - pending.AsSpan().Count(0L);

    /// <summary>The digit that keeps the next entry at zero, if there is one. There is never more than one.</summary>
    public int? FreeDigit =>
        pending[0] == 0 ? 0 : pending[0] == -(long)response[0] ? 1 : pending[0] == response[0] ? -1 : null;

    /// <summary>What a digit +1 adds to its own and later entries. Zeros at the ends only shift E, so they go.</summary>
    public static int[] ResponseOf(Window window) => window.Weights.Reverse().ToArray().AsSpan().Trim(0).ToArray();

    /// <summary>A lower bound on the read distance. The last nonzero digit shows in an entry of its own.</summary>
    public int LeastDistanceAfter(int digit, bool isLast)
    {
        var now = digit == FreeDigit ? 0 : 1;
        var later = isLast && response.Length == 1 ? 0 : 1;
        return Paid + now + later;
    }

    /// <summary>The same, if it is not known whether any later digit is nonzero.</summary>
    public int LeastDistanceWith(int digit)
    {
        var now = digit == FreeDigit ? 0 : 1;
        var hasMoreToShow = digit == 0 ? pending.AsSpan(1).ContainsAnyExcept(0L) : response.Length > 1;
        return Paid + now + (hasMoreToShow ? 1 : 0);
    }

    public void Append(int digit)
    {
        Paid += digit == FreeDigit ? 0 : 1;
        for (var age = 1; age < response.Length; age++)
        {
            pending[age - 1] = pending[age] + ((long)digit * response[age]);
        }

        digits.Add(digit);
    }

    /// <summary>The word that is 1 where D has this digit.</summary>
    public Word Places(int digit) => Word.Of(Length, i => digits[i - 1] == digit ? 1 : 0);
}
