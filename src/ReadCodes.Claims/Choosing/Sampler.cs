using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>Where in their ranges a sampler puts its integers.</summary>
internal enum Aim
{
    /// <summary>Anywhere, at every scale.</summary>
    Anywhere,

    /// <summary>Anywhere, but each doubling of the size is half as likely, so all sizes get like work.</summary>
    Small,

    /// <summary>Each at the top of its range.</summary>
    Top,

    /// <summary>Each at the bottom of its range.</summary>
    Bottom,

    /// <summary>Each as near to zero as its range allows.</summary>
    Zero,
}

/// <summary>Draws one random case. Uniform draws miss small values, ends and coincidences, so it adds those.</summary>
internal sealed class Sampler(Dice dice, Aim aim = Aim.Anywhere, int largestSize = int.MaxValue) : Choices
{
    private const int SmallSizes = 24;

    // A run of choices from one range, such as the weights of a window, shares a style and a radius.
    private Style style;
    private long radius;

    private enum Style
    {
        Uniform,
        NearZero,
        Edges,
    }

    public Dice Dice => dice;

    /// <summary>With <see cref="Aim.Small"/>, its sizes reach this many doublings further.</summary>
    public int Widenings { get; init; }

    /// <summary>k of 1, …, m in increasing order: from all, or from a short stretch, which may touch an end.</summary>
    public int[] Subset(int m, int k)
    {
        var width = dice.OneIn(3) ? k - 1 + dice.Scaled(m - k + 1) : m;
        var before = dice.OneIn(2) ? dice.Between(0, m - width) : dice.Pick(0, m - width);

        // Floyd's algorithm.
        HashSet<int> subset = [];
        for (var left = k - 1; left >= 0; left--)
        {
            var top = before + width - left;
            if (!subset.Add(dice.Between(before + 1, top)))
            {
                subset.Add(top);
            }
        }

        int[] places = [.. subset.Order()];
        if (aim == Aim.Bottom || dice.OneIn(8))
        {
            places[0] = 1;
        }

        if (aim == Aim.Top || dice.OneIn(8))
        {
            places[^1] = m;
        }

        return places;
    }

    protected override long PickNumber(int least, long count, long enumerated)
    {
        var most = least + count - 1;
        var zero = Math.Clamp(0, least, most);
        if (Made.Count == 0 || !Made[^1].IsLike(new Choice(Chosen.Number, Count: count, Least: least)))
        {
            style = dice.Pick(Style.Uniform, Style.Uniform, Style.NearZero, Style.Edges);
            radius = dice.Scaled(count);
        }

        var value = (aim, style) switch
        {
            (Aim.Top, _) => most,
            (Aim.Bottom, _) => least,
            (Aim.Zero, _) => zero,
            (_, Style.NearZero) => Uniform(Math.Max(least, zero - radius), Math.Min(most, zero + radius)),
            (_, Style.Edges) when !dice.OneIn(4) => Edge(least, most),
            _ => Uniform(least, most),
        };
        return value - least;
    }

    protected override int PickSize(int least, int most, int enumeratedTo)
    {
        var room = Math.Clamp(largestSize - Size, least, most);
        var top = aim == Aim.Small ? Math.Min(room, least + SmallReach()) : room;
        var size = (aim, dice.Below(8)) switch
        {
            (Aim.Top, _) => top,
            (Aim.Bottom or Aim.Zero, _) => least,
            (_, 0) => Edge(least, top),
            (Aim.Small, _) => Uniform(least, top),
            (_, 1 or 2) => LimbEdge(least, top),
            (_, 3 or 4) => Uniform(least, Math.Min(top, (long)least + SmallSizes)),
            _ => Uniform(least, least + ((top - least) >> dice.Between(0, 5))),
        };
        return (int)size;
    }

    protected override Word PickWord(int n, bool nonzero)
    {
        var earlier = Made.FindLast(choice => choice.Word?.Length == n).Word;
        return earlier is not null && dice.OneIn(4) ? Textures.Near(earlier, dice) : Textures.Any(n, dice);
    }

    private long Uniform(long least, long most) => least + dice.Below(most - least + 1);

    private long SmallReach()
    {
        var doublings = Widenings + BitOperations.TrailingZeroCount(dice.Next());
        return 16L << Math.Min(doublings, 32);
    }

    // Words are stored in limbs of 64 symbols.
    private long LimbEdge(long least, long most)
    {
        var edge = dice.Pick(63, 64, 65, 127, 128, 129);
        return edge >= least && edge <= most ? edge : Uniform(least, most);
    }

    // An end, zero, a power of two or an integer that the case already has; or else a value near one of those.
    private long Edge(long least, long most)
    {
        var earlier = Made.Count == 0 ? default : Made[dice.Between(0, Made.Count - 1)];
        var power = 1L << BitOperations.Log2((ulong)dice.Scaled(Math.Max(1, Math.Max(-least, most))));
        var signedPower = least < 0 ? dice.Pick(power, -power) : power;
        var edge = dice.Pick(least, most, most, 0, earlier.Least + earlier.Value, signedPower);
        var offset = dice.OneIn(2) ? 0 : dice.Pick(1, -1) * (dice.OneIn(2) ? 1 : dice.Scaled(most - least + 1));
        var value = edge + offset;
        return value >= least && value <= most ? value : Math.Clamp(edge - offset, least, most);
    }
}
