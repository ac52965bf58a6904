using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Claims;

/// <summary>
/// The result of a law on one case. A plain <c>bool</c> converts to it, and <see cref="Sides"/> makes one that can show
/// what failed.
/// </summary>
public readonly struct Outcome
{
    // Most outcomes are only a status. With the rest behind one reference, an outcome is passed in two registers.
    private readonly Details? details;

    internal Outcome(string reason, Status status = Status.Fails) : this(status, new Reason(reason))
    {
    }

    internal Outcome(Status status, Reason? reason = null, Margin? margin = null, Seeking? seeking = null)
    {
        Status = status;
        details = reason is null && margin is null && seeking is null ? null : new Details(reason, margin, seeking);
    }

    private Outcome(Status status) => Status = status;

    /// <summary>
    /// Whether the law held. If a search for a witness was cut off it is false, and reading it leaves the case
    /// undecided.
    /// </summary>
    public bool Holds
    {
        get
        {
            CutOffs.NoteRead(this);
            return Passed;
        }
    }

    internal static Outcome Agreed => new(Status.Agreed);

    internal Status Status { get; }

    /// <summary>Why it did not pass.</summary>
    internal Reason? Reason => details?.Reason;

    /// <summary>How far the law was from failing, if it says.</summary>
    internal Margin? Margin => details?.Margin;

    internal Seeking? Seeking => details?.Seeking;

    internal bool Passed => Status < Status.Undecided;

    internal bool FailedOrThrew => Status > Status.Undecided;

    /// <summary>The outcome of a plain condition.</summary>
    public static implicit operator Outcome(bool holds) => holds ? default : new("");

    /// <summary>Lets an FsCheck property end in a comparison, which then shows both of its sides if it fails.</summary>
    public static implicit operator Property(Outcome outcome) =>
        outcome.Passed ? true.ToProperty() : false.Label($"{outcome}");

    /// <summary>Both laws: the first failure, if there is one.</summary>
    public static Outcome operator &(Outcome first, Outcome second)
    {
        var worse = second.Status > first.Status ? second : first;
        if (!worse.Passed || (first.details ?? second.details) is null)
        {
            return worse;
        }

        var margin = (first.Margin + second.Margin) ?? first.Margin ?? second.Margin;
        return new Outcome(worse.Status, worse.Reason, margin, Seeking.Both(first.Seeking, second.Seeking));
    }

    /// <summary>Both sides of what failed, or a witness that was found, or nothing.</summary>
    public override string ToString() => Reason?.Text ?? Seeking?.Witness?.Invoke() ?? "";

    /// <summary>A law of type <c>bool</c> has no comparison to reach, and so counts as one.</summary>
    internal static Outcome OfPlainLaw(bool holds) => holds ? Agreed : false;

    private sealed record Details(Reason? Reason, Margin? Margin, Seeking? Seeking);
}

/// <summary>How a law ended on one case. Of two outcomes that are joined, the later in this list counts.</summary>
internal enum Status
{
    /// <summary>It gave a plain <c>true</c>.</summary>
    Trivial,

    /// <summary>It made a comparison, which held.</summary>
    Agreed,

    /// <summary>The case missed a hypothesis, so the law was not run.</summary>
    Unmet,

    /// <summary>A search for a witness was cut off.</summary>
    Undecided,

    /// <summary>Only this refutes it.</summary>
    Fails,

    /// <summary>That is a fault in its code, and no fact of mathematics.</summary>
    Threw,
}

/// <summary>What a report shows of a failure, whether that has two read vectors in it, and what was thrown.</summary>
internal sealed record Reason(string Text, bool ShowsReads = false, Exception? Error = null);

/// <summary>How many cases the searches for a witness in one call of a law tried, and the last witness.</summary>
internal sealed record Seeking(long Cases, Func<string>? Witness)
{
    public static Seeking? Both(Seeking? first, Seeking? second) => first is null || second is null
        ? first ?? second
        : new Seeking(first.Cases + second.Cases, second.Witness ?? first.Witness);
}

/// <summary>How far some inequalities are from failing: the least slack, and to break ties the total slack.</summary>
internal readonly record struct Margin(double Least, double Total)
{
    /// <summary>That of a law without inequalities.</summary>
    public static Margin None { get; } = new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>Counted from the first that was missed. If any is, the slack is how far it is from holding.</summary>
    public int HypothesesLeft { get; init; }

    /// <summary>A climb goes to lower keys, and so meets the hypotheses one after another.</summary>
    public (int, double, double) Key => (HypothesesLeft, Least, Total);

    public static Margin operator +(Margin a, Margin b) => new(Math.Min(a.Least, b.Least), a.Total + b.Total);

    public bool IsBelow(Margin other) => Key.CompareTo(other.Key) < 0;
}
