namespace ReadCodes.Claims;

/// <summary>What a condition says: the source of a proof's demands, the value on words and the text.</summary>
internal abstract class Formula
{
    /// <summary>The constants and comparisons, from left to right.</summary>
    public virtual IEnumerable<Formula> Leaves => [this];

    /// <summary>It has the wanted value just when, in one of these lists, every measure is at least 0.</summary>
    /// <param name="wanted">That value.</param>
    /// <param name="disjoint">Whether no words may meet two of the lists. A count needs that, and a proof does not.</param>
    public abstract IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false);

    /// <summary>The value on real words, without any machine or list of demands.</summary>
    public abstract bool HoldsOn(Word x, Word y);

    /// <summary>The same formula on other measures.</summary>
    public abstract Formula With(Func<Measure, Measure> replace);
}

/// <summary>What a C# <c>bool</c> turns into.</summary>
internal sealed class Truth(bool value) : Formula
{
    public override IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false) => value == wanted ? [[]] : [];

    public override bool HoldsOn(Word x, Word y) => value;

    public override Formula With(Func<Measure, Measure> replace) => this;

    public override string ToString() => value ? "true" : "false";
}

/// <summary>Two measures, with one of the signs &lt;, ≤, =, ≠, ≥ and &gt; between them.</summary>
internal sealed class Comparison(Measure left, char sign, Measure right) : Formula
{
    public Measure[] Sides => [left, right];

    /// <summary>It compares with 0 as the left side does with the right.</summary>
    public Measure Excess { get; } = (sign is '=' or '≠' ? left.RemainderOfDifference(right) : null) ?? left - right;

    public override IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false) => (sign, wanted) switch
    {
        ('≥', true) or ('<', false) => [[Excess]],
        ('>', true) or ('≤', false) => [[Excess - 1]],
        ('≤', true) or ('>', false) => [[0 - Excess]],
        ('<', true) or ('≥', false) => [[-1 - Excess]],
        ('=', true) or ('≠', false) => [[Excess, 0 - Excess]],
        _ => [[-1 - Excess], [Excess - 1]],
    };

    public override bool HoldsOn(Word x, Word y) => left.On(x, y).CompareTo(right.On(x, y)) switch
    {
        < 0 => sign is '<' or '≤' or '≠',
        0 => sign is '≤' or '=' or '≥',
        > 0 => sign is '≠' or '≥' or '>',
    };

    public override Formula With(Func<Measure, Measure> replace) => new Comparison(replace(left), sign, replace(right));

    public override string ToString() => $"{left} {sign} {right}";
}

/// <summary>A formula that is printed in words of its own.</summary>
internal sealed class Worded(Formula inner, string text) : Formula
{
    public override IEnumerable<Formula> Leaves => inner.Leaves;

    public override IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false) => inner.Ways(wanted, disjoint);

    public override bool HoldsOn(Word x, Word y) => inner.HoldsOn(x, y);

    public override Formula With(Func<Measure, Measure> replace) => new Worded(inner.With(replace), text);

    public override string ToString() => text;
}

internal sealed class Negation(Formula inner) : Formula
{
    public override IEnumerable<Formula> Leaves => inner.Leaves;

    public override IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false) => inner.Ways(!wanted, disjoint);

    public override bool HoldsOn(Word x, Word y) => !inner.HoldsOn(x, y);

    public override Formula With(Func<Measure, Measure> replace) => new Negation(inner.With(replace));

    public override string ToString() => $"not ({inner})";
}

/// <summary>Two formulas, with one of the three connectives below between them.</summary>
internal sealed class Junction(Formula a, string connective, Formula b) : Formula
{
    public const string And = "and", Or = "or", Iff = "⇔";

    public override IEnumerable<Formula> Leaves => a.Leaves.Concat(b.Leaves);

    private string Connective => connective;

    public override IEnumerable<Measure[]> Ways(bool wanted, bool disjoint = false) => (connective, wanted) switch
    {
        (And, true) or (Or, false) => Both(wanted, wanted, disjoint),
        (And, false) or (Or, true) =>
            a.Ways(wanted, disjoint).Concat(disjoint ? Both(!wanted, wanted, disjoint) : b.Ways(wanted)),
        _ => Both(wanted, true, disjoint).Concat(Both(!wanted, false, disjoint)),
    };

    public override bool HoldsOn(Word x, Word y) => connective switch
    {
        And => a.HoldsOn(x, y) && b.HoldsOn(x, y),
        Or => a.HoldsOn(x, y) || b.HoldsOn(x, y),
        _ => a.HoldsOn(x, y) == b.HoldsOn(x, y),
    };

    public override Formula With(Func<Measure, Measure> replace) =>
        new Junction(a.With(replace), connective, b.With(replace));

    public override string ToString() => $"{Operand(a)} {connective} {Operand(b)}";

    private IEnumerable<Measure[]> Both(bool valueOfA, bool valueOfB, bool disjoint) =>
        from first in a.Ways(valueOfA, disjoint)
        from second in b.Ways(valueOfB, disjoint)
        select (Measure[])[.. first, .. second];

    private string Operand(Formula operand)
    {
        var needsBrackets = operand is Junction inner && (inner.Connective != connective || connective == Iff);
        return needsBrackets ? $"({operand})" : $"{operand}";
    }
}
