namespace ReadCodes;

/// <summary>Two words of one length and alphabet, read through the paper's window.</summary>
/// <param name="L">The window's length ℓ.</param>
/// <param name="X">The first word.</param>
/// <param name="Y">The second word.</param>
public sealed record StrandPair(int L, Strand X, Strand Y)
{
    /// <summary>d_H(R(x), R(y)).</summary>
    public int Distance => X.ReadDistanceTo(Y, L);

    /// <summary>The first pair of list entries at the least read distance, or null if there are fewer than two.</summary>
    /// <param name="windowLength">ℓ.</param>
    /// <param name="words">The list.</param>
    /// <param name="progress">Is told now and then the share of the pairs that has been compared, from 0 to 1.</param>
    public static StrandPair? Closest(int windowLength, IReadOnlyList<Strand> words, Action<double>? progress = null)
    {
        Dictionary<string, long> numbers = [];
        long Number(string entry) => numbers.TryAdd(entry, numbers.Count) ? numbers.Count - 1 : numbers[entry];
        long[] Numbered(Strand word)
        {
            words[0].RequireAlike(word);
            return [.. word.Read(windowLength).Select(Number)];
        }

        long[][] reads = [.. words.Select(Numbered)];
        return ClosestReads.Find(reads, progress) is { } at ? new StrandPair(windowLength, words[at.I], words[at.J]) : null;
    }

    /// <summary>The words, and their reads aligned with the differences marked.</summary>
    public override string ToString() => $"x    = {X}\ny    = {Y}\n{Notation.Align("R(x)", X.Read(L), "R(y)", Y.Read(L))}";
}
