namespace ReadCodes.Claims;

/// <summary>
/// Why no words meet all demands of a model: a closed set of states, with a ceiling on the score in each. By induction on the length,
/// the ceilings bound the score of every word. This check uses the model and nothing of the search that found them.
/// </summary>
internal static class Certificate
{
    /// <summary>No bound at all. It passes only for states at which, and after which, the words cannot end with the other demands met.</summary>
    public const long Infinity = long.MaxValue;

    public static bool Proves(Model model, IReadOnlyDictionary<long[], long> ceilings)
    {
        bool Covers(long[] state, long score) => ceilings.TryGetValue(state, out var ceiling) && score <= ceiling;
        static long Plus(long ceiling, long gain) => ceiling == Infinity ? Infinity : checked(ceiling + gain);

        foreach (var (state, ceiling) in ceilings)
        {
            // No word that ends here meets all demands.
            if (model.End(state) is { } lastGain && Plus(ceiling, lastGain) >= 0)
            {
                return false;
            }

            // No letter leads out of the set, or above a ceiling.
            for (var letter = 0; letter < model.Letters; letter++)
            {
                var (next, gain) = model.Step(state, letter);
                if (next is not null && !Covers(next, Plus(ceiling, gain)))
                {
                    return false;
                }
            }
        }

        return Covers(model.Start, model.Score.Constant);
    }
}
