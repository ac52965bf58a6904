using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>
/// Local search on the margin of a law. A climb makes small moves and keeps those that are no worse. It starts from the
/// best sample of each order of size, since a law is often tight on small cases and false only on large ones, and after
/// those from fresh samples.
/// </summary>
internal sealed class Climber
{
    // A climb ends after this many moves without a gain, and a few more for each item of its case.
    private const int Patience = 1600, PatiencePerItem = 64;

    // It also ends after this many moves in a row that measure no new case, since its neighbours are then used up.
    private const int MostIdleMoves = 200;

    private const int LeastShare = 200;

    private readonly SortedDictionary<int, Foothold> bestBySize = [];

    public void Offer(Choices choices, Margin? margin)
    {
        var order = BitOperations.Log2((ulong)Math.Max(choices.Size, choices.Items));
        bool IsBest(Margin offered) => !bestBySize.TryGetValue(order, out var best) || offered.IsBelow(best.Margin);
        if (margin is { } offered && choices.Made.Count > 0 && IsBest(offered))
        {
            bestBySize[order] = new Foothold([.. choices.Made], choices.Items, offered);
        }
    }

    /// <summary>Climbs until the budget is spent, unless no sample had a margin.</summary>
    public void Climb(Dice dice, Budget budget, Func<Choices, Margin?> measure)
    {
        var starts = new Queue<Foothold>(bestBySize.Values.OrderBy(start => start.Margin.Key));
        var share = Math.Max(LeastShare, budget.Left / 4);
        for (var climbs = 0; bestBySize.Count > 0 && !budget.IsSpent; climbs++)
        {
            // Best samples and fresh ones take turns.
            var takesBest = climbs % 2 == 0 && starts.Count > 0;
            var fresh = new Sampler(dice, Aim.Small) { Widenings = budget.Widenings };
            var start = takesBest ? starts.Dequeue() : Measured(fresh, measure);
            if (start is not null)
            {
                ClimbFrom(start, dice, budget, stopAt: budget.Left - share, measure);
            }
        }
    }

    private static Foothold? Measured(Choices choices, Func<Choices, Margin?> measure)
    {
        var found = measure(choices);
        var hasChoices = choices.Made.Count > 0;
        return found is { } margin && hasChoices ? new Foothold([.. choices.Made], choices.Items, margin) : null;
    }

    private static void ClimbFrom(Foothold start, Dice dice, Budget budget, long stopAt, Func<Choices, Margin?> measure)
    {
        // A margin often falls with the size, and would then lead every climb back to the cases that were enumerated.
        var keepSize = dice.OneIn(2);
        var here = start;
        var movesWithoutGain = 0;
        var idleMoves = 0;
        bool IsPatient() => movesWithoutGain < Patience + (PatiencePerItem * here.Items) && idleMoves < MostIdleMoves;
        while (IsPatient() && budget.Left > stopAt && !budget.IsSpent)
        {
            movesWithoutGain++;
            var moved = Moves.Random(here.Choices, dice, keepSize);
            var next = moved == here.Choices ? null : Measured(new Script(moved), measure);
            idleMoves = next is null ? idleMoves + 1 : 0;
            if (next is null || here.Margin.IsBelow(next.Margin))
            {
                continue;
            }

            movesWithoutGain = next.Margin.IsBelow(here.Margin) ? 0 : movesWithoutGain;
            here = next;
        }
    }

    private sealed record Foothold(Choice[] Choices, long Items, Margin Margin);
}
