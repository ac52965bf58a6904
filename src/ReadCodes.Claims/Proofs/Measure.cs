using System.Diagnostics.CodeAnalysis;

namespace ReadCodes.Claims;

/// <summary>
/// A whole number that depends on a word x, or on two words x and y of one length, and that a finite-state machine can
/// add up. Measures combine linearly, and comparing two gives a <see cref="Condition"/>. Those of one word are members
/// of <see cref="Track"/>.
/// </summary>
/// <example><c>Measure.Hamming &lt;= 6 * Measure.ReadDistance(window)</c></example>
public sealed class Measure
{
    private const string Signs = "-0+";

    private Measure(long constant, (long Factor, Summand Summand)[] terms)
    {
        Constant = constant;
        Terms = terms;
    }

    /// <summary>The length n.</summary>
    public static Measure Length { get; } = Of("n", Machine.X.Map(_ => 1), (x, _) => x.Length);

    /// <summary>The Hamming distance d_H(x, y).</summary>
    public static Measure Hamming { get; } =
        Of("d_H(x, y)", Machine.D.Where(digit => digit != 0), (x, y) => x.DistanceTo(y));

    internal long Constant { get; }

    internal (long Factor, Summand Summand)[] Terms { get; }

    internal IEnumerable<Summand> Summands => Terms.Select(term => term.Summand);

    internal bool CanRise => Terms.Any(term => term.Factor > 0 || term.Summand.MayFall);

    internal bool CanFall => Terms.Any(term => term.Factor < 0 || term.Summand.MayFall);

    /// <summary>Whether its sum so far can run off in both directions, so that no cap keeps it finite.</summary>
    internal bool IsUncapped => CanRise && CanFall && Terms.Any(term => !term.Summand.IsBounded);

    private Summand? OnlySummand => this is { Constant: 0, Terms: [(1, var only)] } ? only : null;

    /// <summary>The read distance d_H(R(x), R(y)), for ℓ ≤ 32.</summary>
    public static Measure ReadDistance(Window window) => Track.X.ReadDistance(window, Track.Y);

    /// <summary>How often x − y holds these digits, written with +, - and 0. Overlaps count.</summary>
    public static Measure InDifference(string digits)
    {
        var pattern = digits.Replace('−', '-');
        if (pattern.Length == 0 || pattern.Any(digit => !Signs.Contains(digit)))
        {
            throw new ArgumentException($"{Notation.Quote(digits)} is no difference; write one or more of +, - and 0.");
        }

        var machine = Machine.D.Finds([.. pattern.Select(digit => Signs.IndexOf(digit) - 1L)]);
        return Of($"count({pattern} in x − y)", machine, (x, y) => Track.Occurrences(pattern, Difference(x, y)));
    }

    /// <summary>
    /// The condition that the whole of x − y matches a regular expression, such as "0*(+-00){1,}0*". The symbols are
    /// +, - and 0, so + is no operator. The rest is as for <see cref="Track.Matches"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern is malformed, or its automaton is too large.</exception>
    public static Condition DifferenceMatches(string pattern) =>
        Pattern.Matches("x − y", pattern.Replace('−', '-'), Signs, Machine.D.Map(digit => digit + 1), Difference);

    /// <summary>A measure of your own on a pair. For one on a word, see <see cref="Track.Own"/>.</summary>
    /// <param name="name">Its name in a report.</param>
    /// <param name="start">
    /// The first state. States must be immutable and compare by value, as numbers, enums, tuples and strings do.
    /// </param>
    /// <param name="step">Gives the next state and what to add, from a state, x_i and y_i and nothing else.</param>
    /// <param name="end">What to add for the last state. The default is 0.</param>
    public static Measure Own<TState>(
        string name, TState start, Func<TState, int, int, (TState Next, int Add)> step, Func<TState, int>? end = null)
        where TState : notnull => OwnStep.MeasureOf(name, Track.X, Track.Y, start, step, end);

    /// <summary>A constant.</summary>
    public static implicit operator Measure(int constant) => new(constant, []);

    /// <summary>The sum.</summary>
    public static Measure operator +(Measure a, Measure b)
    {
        var bySummand = a.Terms.Concat(b.Terms).GroupBy(term => term.Summand);
        var terms = bySummand.Select(alike => (Factor: alike.Sum(term => term.Factor), Summand: alike.Key));
        return new Measure(checked(a.Constant + b.Constant), [.. terms.Where(term => term.Factor != 0)]);
    }

    /// <summary>The difference.</summary>
    public static Measure operator -(Measure a, Measure b) => a + (-1 * b);

    /// <summary>A multiple.</summary>
    public static Measure operator *(int factor, Measure a) =>
        new(checked(factor * a.Constant), [.. a.Terms.Select(term => (checked(factor * term.Factor), term.Summand))]);

    /// <summary>A multiple.</summary>
    public static Measure operator *(Measure a, int factor) => factor * a;

    /// <summary>The remainder, from 0 to m − 1 for a negative value too.</summary>
    public static Measure operator %(Measure a, int m) => Of(a.Remainder(Require.AtLeast(m, 1, "The modulus")));

    /// <summary>The condition a ≥ b.</summary>
    public static Condition operator >=(Measure a, Measure b) => new(new Comparison(a, '≥', b));

    /// <summary>The condition a ≤ b.</summary>
    public static Condition operator <=(Measure a, Measure b) => new(new Comparison(a, '≤', b));

    /// <summary>The condition a &gt; b.</summary>
    public static Condition operator >(Measure a, Measure b) => new(new Comparison(a, '>', b));

    /// <summary>The condition a &lt; b.</summary>
    public static Condition operator <(Measure a, Measure b) => new(new Comparison(a, '<', b));

    /// <summary>The condition a = b.</summary>
    public static Condition operator ==(Measure a, Measure b) => new(new Comparison(a, '=', b));

    /// <summary>The condition a ≠ b.</summary>
    public static Condition operator !=(Measure a, Measure b) => new(new Comparison(a, '≠', b));

    /// <summary>The same as <c>==</c>.</summary>
    public Equality Equals(Measure? other) => Equality.Of(this, other, () => this == other!);

    /// <summary>Whether both are the same object.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.GetHashCode();

    /// <summary>Such as "d_H(x, y) − 2·wt(x) + 1".</summary>
    public override string ToString()
    {
        var terms = Terms.Select(term => (term.Factor, Text: Times(term.Factor, term.Summand.Name)));
        var all = Constant == 0 && Terms.Length > 0 ? terms : terms.Append((Factor: Constant, Text: Size(Constant)));
        return string.Concat(all.Select((term, at) => Sign(term.Factor, isFirst: at == 0) + term.Text));

        static string Size(long number) => Numerals.Of(Math.Abs(number));
        static string Sign(long number, bool isFirst) =>
            isFirst ? (number < 0 ? "−" : "") : (number < 0 ? " − " : " + ");
        static string Times(long factor, string name) => Math.Abs(factor) == 1 ? name : $"{Size(factor)}·{name}";
    }

    internal static Measure Of(string name, Machine machine, Func<Word, Word, long> onWords, bool isBounded = false) =>
        Of(new Summand(name, machine, onWords) { IsBounded = isBounded });

    internal static Measure Of(Summand summand) => new(0, [(1, summand)]);

    /// <summary>x − y, written with +, - and 0.</summary>
    internal static string Difference(Word x, Word y) =>
        string.Concat(Enumerable.Range(1, x.Length).Select(i => Signs[x[i] - y[i] + 1]));

    /// <summary>The value on real words, without any machine.</summary>
    internal long On(Word x, Word y) => checked(Constant + Terms.Sum(term => term.Factor * term.Summand.OnWords(x, y)));

    /// <summary>The same combination of other summands.</summary>
    internal Measure With(Func<Summand, Summand> replace) =>
        new(Constant, [.. Terms.Select(term => (term.Factor, replace(term.Summand)))]);

    /// <summary>
    /// For two remainders with one modulus m, a measure that is 0 just when they are equal, and otherwise null. It is
    /// one sum where they are two, so it needs m times fewer states.
    /// </summary>
    internal Measure? RemainderOfDifference(Measure other)
    {
        if (OnlySummand is not { Remainder: var (m, terms) } a || other.OnlySummand is not { Remainder: var (k, others) } b)
        {
            return null;
        }

        var difference = terms.Zip(others, (first, second) => first - second);
        var summand = Summand.Modulo(m, $"({a.Name} − {b.Name}) mod {m}", difference, (this - other).On);
        return m == k && a != b ? Of(summand with { Tables = [.. a.Tables, .. b.Tables] }) : null;
    }

    private Summand Remainder(int m)
    {
        var sum = Machine.X.Scan((hasBegun, _) => (1, hasBegun == 0 ? Machine.Residue(Constant, m) : 0));
        foreach (var (factor, summand) in Terms)
        {
            sum = sum.Zip(summand.Machine, (before, value) => (before + (Machine.Residue(factor, m) * value)) % m);
        }

        var operand = OnlySummand is not null ? $"{this}" : $"({this})";
        var needsRefill = Summands.Any(summand => summand.Refill is not null);
        return Summand.Modulo(m, $"({operand} mod {m})", sum, On) with
        {
            Tables = [.. Summands.SelectMany(summand => summand.Tables)],
            Refill = needsRefill ? () => With(summand => summand.Tabulated()).Remainder(m) : null,
        };
    }
}
