using System.Numerics;

namespace ReadCodes;

/// <summary>Argument checks. Each message is one line that names the cause and the fix.</summary>
internal static class Require
{
    public static int InRange(int value, int least, int most, string name) => value >= least && value <= most
        ? value
        : throw new ArgumentException(FormattableString.Invariant($"{name} = {value} is out of range; use a value from {least} to {most}."));

    public static T AtLeast<T>(T value, T least, string name) where T : INumber<T> => value >= least
        ? value
        : throw new ArgumentException(FormattableString.Invariant($"{name} = {value} is too small; use {least} or more."));

    public static void Length(int actual, int expected, string what)
    {
        if (actual != expected)
        {
            throw new ArgumentException($"The {what} has length {actual}; give one of length {expected}.");
        }
    }
}
