namespace ReadCodes.Claims;

/// <summary>What is known of a claim beyond its check. A report shows it, but it never changes the verdict.</summary>
internal abstract record Background
{
    /// <summary>The terms of the sentence, explained on a line each.</summary>
    public string? Terms { get; init; }

    /// <summary>The theorem in formal/ that settles the whole sentence, if there is one.</summary>
    public LeanTheorem? Lean { get; init; }

    /// <summary>What is wrong with the statement, if it is known to be false.</summary>
    public abstract string? Fault { get; }
}

/// <summary>The name of a theorem in Lean, and whether it proves a sentence or refutes it.</summary>
internal sealed record LeanTheorem(string Name, Verdict Verdict);
