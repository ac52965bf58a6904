using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>A word in a claim about all lengths: x, y, or one that a finite-state machine makes from them.</summary>
/// <example><c>(Track.X ^ Track.Y).RunsOfOnes</c> is the number of runs of differing symbols.</example>
public sealed class Track
{
    private readonly string name;

    private Track(string name, Machine machine, Func<Word, Word, Word> onWords)
    {
        this.name = name;
        Machine = machine;
        OnWords = onWords;
    }

    /// <summary>The word x.</summary>
    public static Track X { get; } = new("x", Machine.X, (x, _) => x);

    /// <summary>The word y. A claim that uses it is about pairs of distinct words.</summary>
    public static Track Y { get; } = new("y", Machine.Y, (_, y) => y);

    /// <summary>The number of ones.</summary>
    public Measure Weight => Measured($"wt({name})", Machine, word => word.Weight);

    /// <summary>The number of runs of equal symbols.</summary>
    public Measure Runs => Measured(
        $"runs({name})",
        Machine.Scan((lastPlusOne, symbol) => (symbol + 1, symbol + 1 == lastPlusOne ? 0 : 1)),
        word => Enumerable.Range(1, word.Length).Count(i => i == 1 || word[i] != word[i - 1]));

    /// <summary>The number of runs of ones.</summary>
    public Measure RunsOfOnes => Measured(
        $"runs of ones({name})",
        Machine.Scan((last, symbol) => (symbol, symbol > last ? 1 : 0)),
        word => Occurrences("01", $"0{word}"));

    internal Machine Machine { get; }

    internal Func<Word, Word, Word> OnWords { get; }

    private bool IsCompound { get; init; }

    private string Operand => IsCompound ? $"({name})" : name;

    /// <summary>The word with ones at the places i ≡ <paramref name="residue"/> mod m.</summary>
    public static Track Places(int residue, int m)
    {
        var wanted = Machine.Residue(residue, Require.AtLeast(m, 1, "The modulus"));
        long Symbol(long i) => i % m == wanted ? 1 : 0;
        var machine = Machine.X.ByPlace(m, (before, _) => Symbol(before + 1));
        return new Track($"[i ≡ {wanted} mod {m}]", machine, (x, _) => Word.Of(x.Length, i => Symbol(i)));
    }

    /// <summary>
    /// How often the word holds these symbols, such as "000". Overlaps count. To forbid them, compare with 0.
    /// </summary>
    public Measure Count(string symbols)
    {
        var pattern = $"{Word.Parse(symbols)}";
        Require.AtLeast(pattern.Length, 1, "The length of a substring");
        var machine = Machine.Finds([.. pattern.Select(symbol => symbol == '1' ? 1L : 0L)]);
        return Measured($"count({pattern} in {name})", machine, word => Occurrences(pattern, $"{word}"));
    }

    /// <summary>
    /// The condition that the whole word matches a regular expression, such as "0*1*". It may use 0, 1, |, *, ?, the
    /// dot, round brackets, {k}, {k,}, {j,k} and classes such as [01]. For one or more write {1,}, since + is refused.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern is malformed, or its automaton is too large.</exception>
    public Condition Matches(string pattern) =>
        Pattern.Matches(Operand, pattern, "01", Machine, (x, y) => $"{OnWords(x, y)}");

    /// <summary>Σ i·x_i mod m, the checksum of Varshamov and Tenengolts.</summary>
    public Measure Checksum(int m)
    {
        var terms = Machine.ByPlace(Require.AtLeast(m, 1, "The modulus"), (before, symbol) => (before + 1) * symbol);
        long Sum(Word word) => Enumerable.Range(1, word.Length).Sum(i => (long)i * word[i]);
        var label = $"(checksum({name}) mod {m})";
        return Measure.Of(Summand.Modulo(m, label, terms, (x, y) => Sum(OnWords(x, y))));
    }

    /// <summary>The first n entries of the word's read, mod 2.</summary>
    public Track FirstParities(Window window) => new(
        $"parities{CaseText.Subscript(window)}({name})",
        Machine.Read(window, hasTail: false).Map(entry => entry & 1),
        (x, y) => window.FirstParities(OnWords(x, y)));

    /// <summary>The number of entries in which the reads of this word and another differ.</summary>
    public Measure ReadDistance(Window window, Track other)
    {
        var read = $"R{CaseText.Subscript(window)}";
        var isXAndY = ReferenceEquals(this, X) && ReferenceEquals(other, Y);
        var difference = isXAndY ? Machine.D : Machine.Zip(other.Machine, (a, b) => a - b);
        return Measure.Of(
            $"d_H({read}({name}), {read}({other.name}))",
            difference.Read(window).Where(entry => entry != 0),
            (x, y) => window.Distance(OnWords(x, y), other.OnWords(x, y)));
    }

    /// <summary>A measure of your own on this word: <see cref="Measure.Own"/> with a step on one symbol.</summary>
    public Measure Own<TState>(
        string name, TState start, Func<TState, int, (TState Next, int Add)> step, Func<TState, int>? end = null)
        where TState : notnull =>
            OwnStep.MeasureOf(name, this, this, start, (state, symbol, _) => step(state, symbol), end);

    /// <summary>The sum mod 2.</summary>
    public static Track operator ^(Track a, Track b) => Combine(a, "⊕", b, (first, second) => first ^ second);

    /// <summary>The word with ones where both have them.</summary>
    public static Track operator &(Track a, Track b) => Combine(a, "∧", b, (first, second) => first & second);

    /// <summary>The condition that they are the same word.</summary>
    public static Equality operator ==(Track? a, Track? b) => Equality.Of(a, b, () => (a! ^ b!).Weight <= 0);

    /// <summary>The condition that they differ somewhere.</summary>
    public static Equality operator !=(Track? a, Track? b) => !(a == b);

    /// <summary>The same as <c>==</c>.</summary>
    public Equality Equals(Track? other) => this == other;

    /// <summary>Whether both are the same object.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The name in a report.</summary>
    public override string ToString() => name;

    internal static long Occurrences(string pattern, string text) =>
        Enumerable.Range(0, text.Length).Count(at => text.AsSpan(at).StartsWith(pattern, StringComparison.Ordinal));

    private static Track Combine(Track a, string sign, Track b, Func<long, long, long> combine)
    {
        Word OnWords(Word x, Word y)
        {
            var first = a.OnWords(x, y);
            var second = b.OnWords(x, y);
            return Word.Of(x.Length, i => combine(first[i], second[i]));
        }

        var machine = a.Machine.Zip(b.Machine, combine);
        return new Track($"{a.Operand} {sign} {b.Operand}", machine, OnWords) { IsCompound = true };
    }

    private Measure Measured(string measureName, Machine machine, Func<Word, long> onWord) =>
        Measure.Of(measureName, machine, (x, y) => onWord(OnWords(x, y)));
}
