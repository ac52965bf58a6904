using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>Enumerates choices, in one pass for each size. Each is a wheel, and the last turns fastest.</summary>
/// <example>
/// <c>Domain.Words</c> chooses a size n and then a word. The pass for size 1 gives 0 and 1, and that for size 2 gives
/// 00, 01, 10 and 11. With two sizes i and j from 1 on, the pass for 4 gives (1, 3), (2, 2) and (3, 1): i is a wheel,
/// and j must fill the room that is left. A wheel is made when the domain first asks for that choice, so its range may
/// depend on the wheels before it.
/// </example>
/// <param name="share">
/// If given, only this shard of one pass is made. With no earlier pass to learn from, it also builds smaller cases, and
/// drops them. </param>
/// <param name="onlySize">The size of that pass.</param>
internal sealed class Odometer(Share? share = null, int onlySize = 0) : Choices
{
    /// <summary>Filtered cases are walked over too. This many for each case of a budget end a hopeless walk.</summary>
    public const int AttemptsPerCase = 30;

    private readonly List<Wheel> wheels = [];
    private int wheelsUsed;

    // The size of this pass, and the least larger size that it has had to leave out.
    private long passSize = onlySize;
    private long? nextSize;

    // The number of size choices: in this case, at most in any case so far, and at most in the finished passes.
    private int sizeChoices;
    private int mostSizeChoices;
    private int knownSizeChoices;

    public int Passes { get; private set; }

    /// <summary>Every enumerated case up to this size has been built.</summary>
    public long FinishedSize { get; private set; } = -1;

    /// <summary>What enumeration takes in place of every case: a plural noun, and how each stands for cases.</summary>
    public (string Noun, string How)? Proviso { get; set; }

    /// <summary>How many cases have been built, rejected ones included.</summary>
    public long Attempts { get; private set; }

    /// <summary>Whether there are no more cases to enumerate.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Whether it has met every case of the domain, so that sampling has nothing to add.</summary>
    public bool SawWholeDomain => IsExhausted && !HasWiderRange;

    /// <summary>Where enumeration stops short. Rejected cases count too, as they may hide all beyond them.</summary>
    public Ranges Stops { get; } = new();

    /// <summary>The positions of the wheels. Within one pass, cases come in the dictionary order of these.</summary>
    public long[] Positions() => [.. wheels.Take(wheelsUsed).Select(wheel => wheel.Position)];

    /// <summary>The cases in order, lazily. While one is current, the odometer holds its choices.</summary>
    public IEnumerable<T> Cases<T>(Func<Choices, T> build, long mostAttempts = long.MaxValue)
    {
        while (Attempts < mostAttempts && Advance())
        {
            Attempts++;
            var value = build(this);
            NoteStops();
            if (!Rejected && Size == passSize && share?.Takes(Wheels(wheelsUsed)) != false)
            {
                yield return value;
            }
        }
    }

    /// <summary>The next wheel's position, from 0. A domain may so enumerate what it records in another form.</summary>
    public long Turn(long count)
    {
        if (Rejected || count == 1)
        {
            return 0;
        }

        if (wheelsUsed == wheels.Count)
        {
            wheels.Add(new Wheel(FirstFrom(0, count, wheelsUsed), count));
            if (wheels[^1].Position >= count)
            {
                Reject();
            }
        }

        return Math.Min(wheels[wheelsUsed++].Position, count - 1);
    }

    protected override long PickNumber(int least, long count, long enumerated) => Turn(enumerated);

    protected override int PickSize(int least, int most, int enumeratedTo)
    {
        HasWiderRange |= enumeratedTo < most;
        sizeChoices++;
        mostSizeChoices = Math.Max(mostSizeChoices, sizeChoices);

        var top = Math.Min(most, enumeratedTo);
        var room = passSize - Size;
        if (top > room)
        {
            var larger = Size + Math.Max(room + 1, least);
            nextSize = Math.Min(nextSize ?? larger, larger);
        }

        // Earlier passes took the smaller values of the last size choice and met none after it, so it fills the room.
        var first = sizeChoices == knownSizeChoices ? Math.Max(least, room) : least;
        var last = Math.Min(top, room);
        if (first > last)
        {
            Reject();
            return least;
        }

        return (int)(first + Turn(last - first + 1));
    }

    protected override Word PickWord(int n, bool nonzero)
    {
        // No budget reaches the 2^62nd word.
        var words = 1L << Math.Min(n, 62);
        var skipped = nonzero ? 1 : 0;
        var rank = skipped + Turn(words - skipped);
        return n is > 0 and <= 64 ? Word.FromShortRank(n, (ulong)rank) : Word.FromRank(n, rank);
    }

    private bool Advance()
    {
        IsExhausted = !(Attempts == 0 || TurnLastWheel() || (share is null && StartNextPass()));
        wheelsUsed = 0;
        sizeChoices = 0;
        Clear();
        return !IsExhausted;
    }

    private void NoteStops()
    {
        foreach (ref readonly var quantity in CollectionsMarshal.AsSpan(Quantities))
        {
            if (quantity.Enumerated is { } range)
            {
                Stops.KeepLowest(new NamedRange(quantity.Name, range.Least, range.Most));
            }
        }
    }

    private bool TurnLastWheel()
    {
        for (var turning = wheelsUsed - 1; turning >= 0; turning--)
        {
            var (position, count) = wheels[turning];
            var next = FirstFrom(position + 1, count, turning);
            if (next < count)
            {
                CollectionsMarshal.SetCount(wheels, turning + 1);
                wheels[turning] = new Wheel(next, count);
                return true;
            }
        }

        wheels.Clear();
        return false;
    }

    private long FirstFrom(long position, long count, int wheel) =>
        share?.FirstFrom(position, count, Wheels(wheel)) ?? position;

    private ReadOnlySpan<Wheel> Wheels(int count) => CollectionsMarshal.AsSpan(wheels)[..count];

    private bool StartNextPass()
    {
        Passes++;
        FinishedSize = passSize;
        if (nextSize is not { } size)
        {
            return false;
        }

        passSize = size;
        nextSize = null;
        knownSizeChoices = mostSizeChoices;
        return true;
    }
}

/// <summary>One choice of an enumeration: it stands at Position, from 0 to Count − 1.</summary>
internal readonly record struct Wheel(long Position, long Count);
