using System.Runtime.CompilerServices;

namespace ReadCodes.Properties;

/// <summary>Shorthand for writing laws.</summary>
internal static class Laws
{
    /// <summary>first, first + 1, …, last.</summary>
    public static IEnumerable<int> Span(int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1));

    /// <summary>The same items in the same order.</summary>
    public static Outcome Same<T>(IEnumerable<T> left, IEnumerable<T> right, [CallerArgumentExpression(nameof(left))] string a = "", [CallerArgumentExpression(nameof(right))] string b = "") =>
        Equal(left.ToList(), right.ToList(), a, b);

    /// <summary>The message with which the action refuses its input, or null if it does not.</summary>
    public static string? Refusal(Func<object?> action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error) when (error.GetType() == typeof(ArgumentException) || error is FormatException or IOException)
        {
            return error.Message;
        }
    }

    public static Outcome Refuses(Func<object?> action, string cause) =>
        Refusal(action) is { } message && message.Contains(cause, StringComparison.Ordinal) ? true : Equal(Refusal(action), cause);

    /// <summary>Equal values are equal in every way and hash alike, and a different value is equal in none.</summary>
    public static Outcome EqualityLaws<T>(T value, T same, T different) where T : class, IEquatable<T> =>
        value.Equals(same) && value.Equals((object)same) && value.GetHashCode() == same.GetHashCode()
        && !value.Equals(different) && !different.Equals((object)value) && !value.Equals(null) && !value.Equals("text");
}
