using System.Globalization;
using System.Numerics;

namespace ReadCodes.Claims;

/// <summary>A case of a domain, with the choices that built it. Samples are ordered by size, then by their choices in turn.</summary>
public sealed class Sample<T>
{
    internal Sample(T value, Choices choices) => (Value, Choices) = (value, choices);

    /// <summary>The case.</summary>
    public T Value { get; }

    internal Choices Choices { get; }

    internal BigInteger[] Script => [.. Choices.Made.Select(choice => choice.Value)];

    /// <summary>The choices as text that replays the case.</summary>
    internal string Token => string.Join('.', Script.DefaultIfEmpty().Select(value => value.ToString(CultureInfo.InvariantCulture)));

    /// <summary>The case, laid out for reading.</summary>
    public override string ToString() => CaseText.Describe(Value);

    internal bool IsBefore(Sample<T> other) =>
        Choices.Size != other.Choices.Size ? Choices.Size < other.Choices.Size : Script.AsSpan().SequenceCompareTo(other.Script) < 0;
}
