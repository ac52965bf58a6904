using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>A comparison of two measures, or several joined by <c>&amp;</c>, <c>|</c> and <c>!</c>.</summary>
public class Condition
{
    internal Condition(Formula formula) => Formula = formula;

    internal Formula Formula { get; }

    internal IEnumerable<Comparison> Comparisons => Formula.Leaves.OfType<Comparison>();

    internal IEnumerable<Summand> Summands =>
        Comparisons.SelectMany(comparison => comparison.Sides).SelectMany(side => side.Summands).Distinct();

    /// <summary>Its value, if it is made of plain <c>bool</c>s alone.</summary>
    internal bool? PlainValue => Comparisons.Any() ? null : Formula.HoldsOn(Word.Empty, Word.Empty);

    /// <summary>A condition that depends only on the parameters.</summary>
    public static implicit operator Condition(bool holds) => new(new Truth(holds));

    /// <summary>The opposite.</summary>
    public static Condition operator !(Condition a) => new(new Negation(a.Formula));

    /// <summary>Both.</summary>
    public static Condition operator &(Condition a, Condition b) =>
        new(new Junction(a.Formula, Junction.And, b.Formula));

    /// <summary>One or both.</summary>
    public static Condition operator |(Condition a, Condition b) =>
        new(new Junction(a.Formula, Junction.Or, b.Formula));

    /// <summary>Both or neither, like <see cref="JustWhen"/>.</summary>
    public static Equality operator ==(Condition? a, Condition? b) => Equality.Of(a, b, () => a!.JustWhen(b!));

    /// <summary>Just one of the two.</summary>
    public static Equality operator !=(Condition? a, Condition? b) => !(a == b);

    /// <summary>The same as <c>==</c>.</summary>
    public Equality Equals(Condition? other) => this == other;

    /// <summary>Whether both are the same object.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>Both or neither.</summary>
    public Condition JustWhen(Condition other) => new(new Junction(Formula, Junction.Iff, other.Formula));

    /// <summary>
    /// The exact number of words x of length n that meet it. If it uses y, this counts the ordered pairs with x ≠ y.
    /// </summary>
    /// <exception cref="ArgumentException">The count needs more than 1,000,000 states.</exception>
    public BigInteger Count(int n) => WordCount.Of(this, n);

    /// <summary>The condition with each measure of the user's own as a table of what its step answers now.</summary>
    internal Condition Tabulated()
    {
        var tabulated = Summands.ToDictionary(summand => summand, summand => summand.Tabulated());
        return new Condition(Formula.With(measure => measure.With(summand => tabulated[summand])));
    }
}
