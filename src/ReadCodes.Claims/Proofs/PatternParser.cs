using System.Globalization;
using System.Text.RegularExpressions;
using Fare;

namespace ReadCodes.Claims;

/// <summary>
/// Reads a pattern into an automaton, and refuses whatever the usual syntax of regular expressions reads in another way.
/// Fare's own parser has another syntax, and determinises with no limit, so it is not used.
/// </summary>
internal sealed partial class PatternParser(string text, string alphabet)
{
    private const int MostSymbols = 1000, MostStates = 10_000, MostMoves = 1_000_000;

    private int at;

    // The symbols read so far, with their counts written out, and the moves that were built or followed.
    private double symbols, moves;

    private char? Next => at < text.Length ? text[at] : null;

    /// <summary>The smallest deterministic automaton. It has no move after which nothing can match.</summary>
    public Automaton Parse()
    {
        Limit(text.Length, MostSymbols, "characters");
        var whole = Alternatives();
        Expect(Next is null, "a ) has no (; remove it");
        return Automaton.Minimize(Determinised(whole));
    }

    private Automaton Alternatives()
    {
        List<Automaton> alternatives = [];
        do
        {
            List<Automaton> parts = [Repeated()];
            while (Next is not (null or '|' or ')'))
            {
                parts.Add(Repeated());
            }

            alternatives.Add(BasicOperations.Concatenate(parts));
        }
        while (Take('|'));

        return BasicOperations.Union(alternatives);
    }

    private Automaton Repeated()
    {
        var before = symbols;
        var part = Part();
        var (least, most) = Take('*') ? (0, null) : Take('?') ? (0, 1) : Next == '{' ? Count() : (1, 1);
        Expect(Next is not ('*' or '?' or '{'), "a repeat follows a repeat; put the first in brackets, as in (0{2})*");

        var copies = Math.Max(1, most ?? least + 1);
        symbols = before + ((symbols - before) * copies);
        Limit(symbols, MostSymbols, "symbols when its counts are written out");
        Spend(part.NumberOfTransitions * copies);
        return most is null ? part.Repeat((int)least) : part.Repeat((int)least, (int)most);
    }

    // The numbers are doubles, so that a count of any size reaches the limit and does not overflow.
    private (double Least, double? Most) Count()
    {
        var count = CountSyntax().Match(text, at);
        Expect(count.Success, "a count is malformed; write {k}, {k,} or {j,k}, with no spaces");
        var numbers = count.Groups[1].Value.Split(',');
        var least = double.Parse(numbers[0], CultureInfo.InvariantCulture);
        double? most = numbers[^1] == "" ? null : double.Parse(numbers[^1], CultureInfo.InvariantCulture);
        Expect(most is null || least <= most, "a count runs backwards; put the smaller number first");
        at += count.Length;
        return (least, most);
    }

    private Automaton Part()
    {
        Expect(Next is not (null or '|' or ')'), "a part is empty; write a symbol, or (…)? for an optional part");
        Expect(Next is not ('*' or '?' or '{'), "there is nothing to repeat; put a symbol or (…) before it");
        if (Take('('))
        {
            var inner = Alternatives();
            Expect(Take(')'), "a ( is not closed; add )");
            return inner;
        }

        symbols++;
        return Automaton.MakeCharSet(Take('.') ? alphabet : Take('[') ? Class() : Symbol());
    }

    private string Class()
    {
        var members = "";
        do
        {
            Expect(Next is not (null or ']'), "a [ is empty or not closed; list its symbols, and then ]");
            members += Symbol();
            var isRange = members is [_, .., '-'] && Next is not (null or ']');
            Expect(!isRange, "the - before it would make a range; put - last in [ ]");
        }
        while (!Take(']'));

        return members;
    }

    private string Symbol()
    {
        var symbol = $"{Next}";
        var fix = symbol == "+" ? "for one or more, write {1,}" : $"use one of {string.Join(' ', [.. alphabet])}";
        Expect(alphabet.Contains(symbol), $"{Notation.Quote(symbol)} is no symbol here; {fix}");
        at++;
        return symbol;
    }

    // The subset construction.
    private Automaton Determinised(Automaton automaton)
    {
        var result = new Automaton();
        Dictionary<HashSet<State>, State> known = new(HashSet<State>.CreateSetComparer());
        Queue<(HashSet<State> Set, State State)> open = new([([automaton.Initial], result.Initial)]);
        while (open.TryDequeue(out var from))
        {
            from.State.Accept = from.Set.Any(state => state.Accept);
            var outgoing = from.Set.SelectMany(state => state.Transitions).ToList();
            Spend(outgoing.Count);
            foreach (var symbol in alphabet)
            {
                var taken = outgoing.Where(move => move.Min <= symbol && symbol <= move.Max);
                var set = taken.Select(move => move.To).ToHashSet();
                if (known.TryAdd(set, new State()))
                {
                    Limit(known.Count, MostStates, "states");
                    open.Enqueue((set, known[set]));
                }

                from.State.AddTransition(new Transition(symbol, known[set]));
            }
        }

        return result;
    }

    private bool Take(char wanted)
    {
        var isNext = Next == wanted;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private void Spend(double more) => Limit(moves += more, MostMoves, "moves to build");

    private void Expect(bool isWellFormed, string otherwise)
    {
        if (!isWellFormed)
        {
            throw new ArgumentException($"At place {at + 1} of the pattern {Notation.Quote(text)}, {otherwise}.");
        }
    }

    private void Limit(double size, int most, string unit)
    {
        if (size > most)
        {
            var cause = $"The pattern {Notation.Quote(text)} takes more than {Numerals.Of(most)} {unit}";
            throw new ArgumentException($"{cause}; use smaller counts, or join shorter patterns with & and |.");
        }
    }

    [GeneratedRegex(@"\G\{([0-9]+(,[0-9]*)?)\}")]
    private static partial Regex CountSyntax();
}
