namespace ReadCodes;

/// <summary>What <see cref="Window.Invert"/> found. Exactly one of the two parts is null.</summary>
/// <param name="Word">The word, if the vector is a valid read.</param>
/// <param name="InvalidAt">Otherwise the place where it stops being one.</param>
public sealed record Inversion(Word? Word, int? InvalidAt)
{
    /// <summary>The word, or where the vector stops being a read.</summary>
    public override string ToString() => Word?.ToString() ?? $"no valid read: it stops being one at entry {InvalidAt}";
}
