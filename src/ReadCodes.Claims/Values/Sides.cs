using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>Comparisons that show both sides when they fail. A side's default name is its source text.</summary>
public static partial class Sides
{
    private const double NineDigits = 1e-9;

    /// <summary>
    /// left = right. Sequences are compared by their items, in order, and sets and dictionaries in any order; so are
    /// those inside tuples and records. NaN equals nothing. The key of a group counts. For a sequence of your own type,
    /// so do its public fields and properties, or all its fields if it has its own Equals. Two read vectors are shown
    /// aligned, with their differences marked.
    /// </summary>
    [Pure]
    public static Outcome Equal<T>(
        T left,
        T right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
    {
        if (ByValue.AreEqual(left, right))
        {
            return Outcome.Agreed;
        }

        var text = SidesText.Unequal(left, right, leftName, rightName);
        return new Outcome(Status.Fails, new Reason(text, ShowsReads: left is ReadVector));
    }

    /// <summary>left ≤ right. For numbers, the checker climbs towards a failure on the margin right − left.</summary>
    [Pure]
    public static Outcome AtMost<T>(
        T left,
        T right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
        where T : IComparisonOperators<T, T, bool> =>
        Ordered(left <= right, Slack(left, right), left, left > right ? ">" : "is not ≤", right, leftName, rightName);

    /// <summary>left ≥ right, with the margin left − right.</summary>
    [Pure]
    public static Outcome AtLeast<T>(
        T left,
        T right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
        where T : IComparisonOperators<T, T, bool> =>
        Ordered(left >= right, Slack(right, left), left, left < right ? "<" : "is not ≥", right, leftName, rightName);

    /// <summary>left &lt; right, with the margin right − left.</summary>
    [Pure]
    public static Outcome LessThan<T>(
        T left,
        T right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
        where T : IComparisonOperators<T, T, bool> =>
        Ordered(left < right, Slack(left, right), left, left >= right ? "≥" : "is not <", right, leftName, rightName);

    /// <summary>left &gt; right, with the margin left − right.</summary>
    [Pure]
    public static Outcome MoreThan<T>(
        T left,
        T right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
        where T : IComparisonOperators<T, T, bool> =>
        Ordered(left > right, Slack(right, left), left, left <= right ? "≤" : "is not >", right, leftName, rightName);

    /// <summary>
    /// left = right to nine digits, or to within 10^−9. So any two numbers below 10^−9 are close; to compare such
    /// numbers, give an absolute tolerance. An infinity is close only to itself, and NaN to nothing.
    /// </summary>
    [Pure]
    public static Outcome Close(
        double left,
        double right,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "") =>
        Close(left, right, absolute: NineDigits, relative: NineDigits, leftName, rightName);

    /// <summary>left = right to within the absolute tolerance, or the relative one times the smaller side.</summary>
    [SuppressMessage(
        "ApiDesign", "RS0026", Justification = "The third argument is a number here and text in the other overload.")]
    [Pure]
    public static Outcome Close(
        double left,
        double right,
        double absolute,
        double relative = NineDigits,
        [CallerArgumentExpression(nameof(left))] string leftName = "",
        [CallerArgumentExpression(nameof(right))] string rightName = "")
    {
        Require.AtLeast(absolute, 0, "The absolute tolerance");
        Require.AtLeast(relative, 0, "The relative tolerance");
        var allowed = Math.Max(absolute, relative * Math.Min(Math.Abs(left), Math.Abs(right)));
        var areFinite = double.IsFinite(left) && double.IsFinite(right);
        var areClose = areFinite ? Math.Abs(left - right) <= allowed : left == right;
        return areClose ? Outcome.Agreed : new Outcome(SidesText.Of(left, "≠", right, leftName, rightName));
    }

    /// <summary>The law on every item: the first failure, if there is one.</summary>
    [Pure]
    public static Outcome All<T>(IEnumerable<T> items, Func<T, Outcome> law)
    {
        Outcome all = true;
        foreach (var item in items)
        {
            all &= law(item);
            if (!all.Passed)
            {
                break;
            }
        }

        return all;
    }

    /// <inheritdoc cref="All{T}(IEnumerable{T}, Func{T, Outcome})"/>
    [Pure]
    public static Outcome All<T>(IEnumerable<T> items, Func<T, bool> law) =>
        All(items, item => Outcome.OfPlainLaw(law(item)));

    private static Outcome Ordered<T>(
        bool holds, double slack, T left, string otherwise, T right, string leftName, string rightName)
    {
        var reason = holds ? null : new Reason(SidesText.Of(left, otherwise, right, leftName, rightName));
        Margin? margin = double.IsFinite(slack) ? new Margin(slack, slack) : null;
        return new Outcome(holds ? Status.Agreed : Status.Fails, reason, margin);
    }

    // Integers are subtracted before they are rounded, since two large ones may round to the same double.
    private static double Slack<T>(T left, T right) => (left, right) switch
    {
        (int a, int b) => (double)b - a,
        (double a, double b) => b - a,
        (long a, long b) => (double)((Int128)b - a),
        (BigInteger a, BigInteger b) => (double)(b - a),
        (Int128 a, Int128 b) => (double)((BigInteger)b - a),
        (IConvertible a, IConvertible b) => b.ToDouble(null) - a.ToDouble(null),
        _ => double.NaN,
    };
}
