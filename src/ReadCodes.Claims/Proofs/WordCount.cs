using System.Numerics;
using System.Runtime.InteropServices;

namespace ReadCodes.Claims;

/// <summary>Counts the words that meet a condition, by adding up the paths through the automata of a proof.</summary>
internal static class WordCount
{
    private const int MostStates = 1_000_000;

    public static BigInteger Of(Condition condition, int n)
    {
        var tabulated = condition.Tabulated();
        var isAboutPairs = tabulated.Summands.Any(summand => summand.Machine.ReadsY);
        if (Require.AtLeast(n, 0, "n") == 0)
        {
            return !isAboutPairs && tabulated.Formula.HoldsOn(Word.Empty, Word.Empty) ? 1 : 0;
        }

        var ways = tabulated.Formula.Ways(wanted: true, disjoint: true).Take(Obligations.MostWays + 1).ToList();
        if (ways.Count > Obligations.MostWays)
        {
            throw new ArgumentException($"The condition can hold in more than {Obligations.MostWays} ways; count its parts.");
        }

        var models = ways.Select(way => new Model([Obligations.IsACase(isAboutPairs), .. way], isAboutPairs));
        return models.Aggregate(BigInteger.Zero, (sum, model) => sum + Paths(model, n));
    }

    // The paths of n letters that end with all demands met.
    private static BigInteger Paths(Model model, int n)
    {
        var graph = new StateGraph(model, MostStates, n);
        var (canRise, canFall) = (model.Score.CanRise, model.Score.CanFall);
        Dictionary<(int State, long Score), BigInteger> prefixes = new() { [(0, model.Score.Constant)] = 1 };
        for (var i = 1; i <= n; i++)
        {
            if (graph.Covered < n || prefixes.Count > MostStates)
            {
                throw new ArgumentException(
                    $"Counting at n = {n} needs more than {Numerals.Of(MostStates)} states; use a smaller n or fewer measures.");
            }

            Dictionary<(int, long), BigInteger> longer = [];
            foreach (var ((state, score), count) in prefixes)
            {
                foreach (var (to, gain) in CollectionsMarshal.AsSpan(graph.Edges).Slice(state * model.Letters, model.Letters))
                {
                    // A score that cannot fall is met for good at 0, and one that cannot rise is lost below it.
                    var next = canFall ? checked(score + gain) : Math.Min(0, checked(score + gain));
                    if (to >= 0 && (canRise || next >= 0))
                    {
                        CollectionsMarshal.GetValueRefOrAddDefault(longer, (to, next), out _) += count;
                    }
                }
            }

            prefixes = longer;
        }

        var met = prefixes.Where(prefix => prefix.Key.Score + model.End(graph.States[prefix.Key.State]) >= 0);
        return met.Aggregate(BigInteger.Zero, (sum, prefix) => sum + prefix.Value);
    }
}
