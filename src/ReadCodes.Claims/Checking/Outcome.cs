namespace ReadCodes.Claims;

/// <summary>
/// The result of a law on one case. A plain <c>bool</c> converts to it, and <see cref="Sides"/> makes one that can show what failed.
/// </summary>
public readonly struct Outcome
{
    private readonly string? failure;

    internal Outcome(string failure) => this.failure = failure;

    /// <summary>Whether the law held. It is also false where a search for a witness was cut off.</summary>
    public bool Holds => failure is null;

    /// <summary>The outcome of a comparison that held. A law that gives a plain <c>true</c> instead has usually left its hypothesis.</summary>
    internal static Outcome Agreed => new() { Compared = true };

    internal bool Compared { get; private init; }

    /// <summary>How far the law was from failing, if it says.</summary>
    internal Margin? Margin { get; init; }

    /// <summary>Whether the failure shows two read vectors.</summary>
    internal bool ShowsReads { get; init; }

    /// <summary>Whether the law threw. That is a fault in its code and no fact of mathematics, so it refutes nothing.</summary>
    internal bool Threw { get; init; }

    internal Seeking? Seeking { get; init; }

    /// <summary>Whether the law is not known to hold only because a search for a witness was cut off. That refutes nothing.</summary>
    internal bool IsUndecided => Seeking is { IsUndecided: true };

    /// <summary>The outcome of a plain condition.</summary>
    public static implicit operator Outcome(bool holds) => holds ? default : new("");

    /// <summary>Both laws: the first failure, if there is one.</summary>
    public static Outcome operator &(Outcome first, Outcome second)
    {
        if (!first.Holds || !second.Holds)
        {
            return first.Holds || (first.IsUndecided && !second.Holds) ? second : first;
        }

        return new Outcome
        {
            Compared = first.Compared || second.Compared,
            Margin = (first.Margin + second.Margin) ?? first.Margin ?? second.Margin,
            Seeking = Seeking.Both(first.Seeking, second.Seeking),
        };
    }

    /// <summary>Both sides of what failed, or a witness that was found, or nothing.</summary>
    public override string ToString() => failure ?? Seeking?.Witness?.Invoke() ?? "";
}

/// <summary>How far some inequalities are from failing: the least slack of any, and to break ties the slack of all together.</summary>
internal readonly record struct Margin(double Least, double Total)
{
    public static Margin operator +(Margin a, Margin b) => new(Math.Min(a.Least, b.Least), a.Total + b.Total);

    public bool IsBelow(Margin other) => Least < other.Least || (Least == other.Least && Total < other.Total);
}
