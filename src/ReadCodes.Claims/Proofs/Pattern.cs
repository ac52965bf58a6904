using Fare;

namespace ReadCodes.Claims;

/// <summary>That a word matches a pattern: by Fare's automaton in a proof, and by our own matcher on real words.</summary>
internal static class Pattern
{
    /// <summary>The machine gives each symbol as its index in the alphabet, and has no output past place n.</summary>
    public static Condition Matches(
        string name, string pattern, string alphabet, Machine machine, Func<Word, Word, string> onWords)
    {
        var mismatches = Mismatches(machine, new PatternParser(pattern, alphabet).Parse(), alphabet);
        var matcher = new PatternMatcher(pattern);
        var label = $"[{name} does not match \"{pattern}\"]";
        var mismatch = Measure.Of(label, mismatches, (x, y) => matcher.Matches(onWords(x, y)) ? 0 : 1, isBounded: true);
        return new Condition(new Worded((mismatch <= 0).Formula, $"{name} matches \"{pattern}\""));
    }

    // It gives 1 once if the word does not match, and as early as it can, so that a search need not go on from there.
    private static Machine Mismatches(Machine machine, Automaton automaton, string alphabet)
    {
        const int Dead = -1;
        State[] states = [.. automaton.GetStates().Prepend(automaton.Initial).Distinct()];
        Automaton.SetStateNumbers(states);
        (long, long) Step(long state, long symbol) =>
            state == Dead ? (Dead, 0)
            : states[state].Step(alphabet[(int)symbol]) is { } next ? (next.Number, 0)
            : (Dead, 1);
        return machine.Scan(Step, end: state => state == Dead || states[state].Accept ? 0 : 1);
    }
}
