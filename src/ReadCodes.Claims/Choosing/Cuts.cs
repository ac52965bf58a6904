using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>Random edits that may make a case smaller. Each clears a stretch of a word or lowers an integer.</summary>
internal static class Cuts
{
    /// <summary>One edit. It may leave the choices as they were.</summary>
    public static Choice[] Random(Choice[] choices, Dice dice)
    {
        var size = Array.FindLastIndex(choices, choice => choice.Kind == Chosen.Size);
        var at = size >= 0 && dice.OneIn(3) ? size : Moves.Position(choices, dice);
        return choices[at] switch
        {
            { Word.Weight: > 0 } => Clear(choices, at, dice),
            { IsInteger: true, Value: > 0 } => Lower(choices, at, dice),
            _ => choices,
        };
    }

    // From 1 to most. Both the amount and what it leaves come at every scale.
    private static long Amount(long most, Dice dice) =>
        dice.OneIn(2) ? dice.Scaled(most) : most + 1 - dice.Scaled(most);

    // The stretch starts at a one. It may spare the ones of later words, which in a pair are where the words differ.
    private static Choice[] Clear(Choice[] choices, int at, Dice dice)
    {
        var x = choices[at].Word!;
        var from = dice.Between(1, x.Length);
        var first = x.NextOne(from) ?? x.NextOne(1)!.Value;
        var width = (int)Amount(x.Length - first + 1, dice);
        var cleared = x.Slice(first, width);
        foreach (var later in dice.OneIn(2) ? choices[(at + 1)..] : [])
        {
            cleared = later.Word is { } y ? cleared.With(Word.Zeros(width), at: y.Slice(first, width)) : cleared;
        }

        return choices.Changing([at], _ => Edits.Replace(x, first - 1, width, x.Slice(first, width) ^ cleared));
    }

    private static int? NextOne(this Word x, int from)
    {
        var rest = x.Slice(from, x.Length - from + 1);
        var limb = rest.Limbs.IndexOfAnyExcept(0UL);
        return limb < 0 ? null : from + (64 * limb) + BitOperations.TrailingZeroCount(rest.Limbs[limb]);
    }

    private static Choice[] Lower(Choice[] choices, int at, Dice dice)
    {
        var amount = Amount(choices[at].Value, dice);
        var room = choices[at].Least + choices[at].Value - amount;
        var lowered = choices[at].Kind == Chosen.Size
            ? choices.Cutting(at, kept: (int)Amount(room + 1, dice) - 1, (int)amount)
            : choices.Adding(at, -amount);

        var later = choices.Positions(choice => choice.Kind == Chosen.Number).FindAll(position => position > at);
        if (later.Count == 0)
        {
            return lowered;
        }

        // A later number may be a place in the word, the next gap of a subset, or an item of an array of this length.
        var other = dice.Pick([.. later]);
        return dice.Below(6) switch
        {
            0 => lowered.Adding(other, -amount),
            1 => lowered.Adding(later[0], amount),
            2 => [.. lowered[..other], .. lowered.Skip(other + (int)Math.Min(amount, later.Count))],
            _ => lowered,
        };
    }
}
