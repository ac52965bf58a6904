using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>The result of a law on one case. A plain <c>bool</c> converts to it, and <see cref="Sides"/> makes one that can show what failed.</summary>
public readonly struct Outcome
{
    private readonly string? failure;

    internal Outcome(string failure) => this.failure = failure;

    /// <summary>Whether the law held.</summary>
    public bool Holds => failure is null;

    /// <summary>The outcome of a plain condition.</summary>
    public static implicit operator Outcome(bool holds) => holds ? default : new("");

    /// <summary>Both laws: the first failure, if there is one.</summary>
    public static Outcome operator &(Outcome first, Outcome second) => first.Holds ? second : first;

    /// <summary>Both sides of what failed, or nothing.</summary>
    public override string ToString() => failure ?? "";
}

/// <summary>Comparisons that show both sides when they fail. Each side is named by its source text unless you name it.</summary>
public static class Sides
{
    /// <summary>left = right. Two read vectors are shown aligned, with their differences marked.</summary>
    public static Outcome Equal<T>(T left, T right, [CallerArgumentExpression(nameof(left))] string leftName = "", [CallerArgumentExpression(nameof(right))] string rightName = "") =>
        EqualityComparer<T>.Default.Equals(left, right) ? true
        : (left, right) is (ReadVector a, ReadVector b) ? new Outcome(Notation.Align(leftName, a, rightName, b))
        : Failed(left, "≠", right, leftName, rightName);

    /// <summary>left ≤ right.</summary>
    public static Outcome AtMost<T>(T left, T right, [CallerArgumentExpression(nameof(left))] string leftName = "", [CallerArgumentExpression(nameof(right))] string rightName = "")
        where T : System.Numerics.IComparisonOperators<T, T, bool> => left <= right ? true : Failed(left, ">", right, leftName, rightName);

    /// <summary>left = right to nine digits.</summary>
    public static Outcome Close(double left, double right, [CallerArgumentExpression(nameof(left))] string leftName = "", [CallerArgumentExpression(nameof(right))] string rightName = "") =>
        Math.Abs(left - right) <= 1e-9 * Math.Max(1, Math.Min(Math.Abs(left), Math.Abs(right))) ? true : Failed(left, "≠", right, leftName, rightName);

    /// <summary>The law on every item: the first failure, if there is one.</summary>
    public static Outcome All<T>(IEnumerable<T> items, Func<T, Outcome> law) => items.Select(law).FirstOrDefault(outcome => !outcome.Holds);

    private static Outcome Failed<T>(T left, string relation, T right, string leftName, string rightName)
    {
        static string Side(string name, T value) => CaseText.Value(value) is var text && text == name ? text : $"{name} = {text}";
        return new($"{Side(leftName, left)}  {relation}  {Side(rightName, right)}");
    }
}
