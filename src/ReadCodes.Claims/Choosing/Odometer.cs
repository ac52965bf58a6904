using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>
/// Enumerates choices. It makes one pass for each size, and within a pass each choice is a wheel, of which the last turns fastest.
/// Call <see cref="Advance"/> before building each case.
/// </summary>
internal sealed class Odometer : Choices
{
    private readonly List<Wheel> wheels = [];
    private int wheelsUsed;
    private bool started;

    // The size of this pass, and the least larger size that it has had to leave out.
    private long passSize;
    private long? nextSize;

    // The number of size choices: in this case, at most in any case so far, and at most in the finished passes.
    private int sizeChoices;
    private int mostSizeChoices;
    private int knownSizeChoices;

    /// <summary>The number of finished passes.</summary>
    public int Passes { get; private set; }

    /// <summary>Every enumerated case up to this size has been built.</summary>
    public long FinishedSize { get; private set; } = -1;

    /// <summary>What enumeration takes in place of every case, if it does: the plural noun, and how each stands for cases.</summary>
    public (string Noun, string How)? Proviso { get; set; }

    /// <summary>Whether the case just built belongs to this pass.</summary>
    public bool BuiltACase => !Rejected && Size == passSize;

    /// <summary>Moves on to the next choices, or gives false if there are none.</summary>
    public bool Advance()
    {
        var more = !started || TurnLastWheel() || StartNextPass();
        started = true;
        wheelsUsed = 0;
        sizeChoices = 0;
        Clear();
        return more;
    }

    /// <summary>The position, from 0, of the next wheel. A domain may call this to enumerate something that it records in another form.</summary>
    public long Turn(long count)
    {
        if (Rejected || count == 1)
        {
            return 0;
        }

        if (wheelsUsed == wheels.Count)
        {
            wheels.Add(new Wheel(0, count));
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

        // Earlier passes took the smaller values of the last size choice and met no other after it, so it must fill the room.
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
        return Word.FromRank(n, skipped + Turn(words - skipped));
    }

    private bool TurnLastWheel()
    {
        var turning = wheelsUsed - 1;
        while (turning >= 0 && wheels[turning].Position + 1 >= wheels[turning].Count)
        {
            turning--;
        }

        CollectionsMarshal.SetCount(wheels, turning + 1);
        if (turning < 0)
        {
            return false;
        }

        wheels[turning] = wheels[turning] with { Position = wheels[turning].Position + 1 };
        return true;
    }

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

    private readonly record struct Wheel(long Position, long Count);
}
