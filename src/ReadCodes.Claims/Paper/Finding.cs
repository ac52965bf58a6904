namespace ReadCodes.Claims;

/// <summary>How much an error in the paper matters, least first.</summary>
internal enum Grade
{
    /// <summary>A sign, a lost factor, or two names swapped.</summary>
    Misprint,

    /// <summary>It says more than is true, and more than the paper needs.</summary>
    TooWide,

    /// <summary>It can be read in two ways, and one of them holds.</summary>
    Ambiguity,

    /// <summary>It changes a result.</summary>
    Gap,
}

/// <summary>What is wrong with a statement, in a few words. It is shown only while the check finds the statement false.</summary>
internal sealed record Finding(Grade Grade, string What)
{
    /// <summary>Such as "3 misprints".</summary>
    public static string Counted(Grade grade, int count) => (grade, count) switch
    {
        (Grade.Misprint, 1) => "a misprint",
        (Grade.Misprint, _) => $"{count} misprints",
        (Grade.TooWide, 1) => "a wording that is too wide",
        (Grade.TooWide, _) => $"{count} wordings that are too wide",
        (Grade.Ambiguity, 1) => "an ambiguity",
        (Grade.Ambiguity, _) => $"{count} ambiguities",
        (_, 1) => "a gap",
        _ => $"{count} gaps",
    };

    public override string ToString() => Grade switch
    {
        Grade.Misprint => $"misprint: {What}",
        Grade.TooWide => $"too wide: {What}",
        Grade.Ambiguity => $"ambiguity: {What}",
        _ => $"gap that changes a result: {What}",
    };
}
