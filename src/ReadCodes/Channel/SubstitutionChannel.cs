namespace ReadCodes;

/// <summary>The paper's channel: a word is read through a window, and some entries are replaced by other levels.</summary>
public sealed class SubstitutionChannel
{
    private const int MaxLevels = 1 << 20;

    private readonly Window window;
    private readonly long[] levels;

    /// <summary>The channel of this window, which may have up to 2^20 levels.</summary>
    public SubstitutionChannel(Window window)
    {
        HashSet<long> sums = [0];
        foreach (var weight in window.Weights)
        {
            sums.UnionWith([.. sums.Select(sum => sum + weight)]);
            Require.InRange(sums.Count, 1, MaxLevels, "The window's number of levels");
        }

        this.window = window;
        levels = [.. sums.Order()];
    }

    /// <summary>The values that a full window can show, in order: 0, …, ℓ for the paper's.</summary>
    public IReadOnlyList<long> Levels => levels.AsReadOnly();

    /// <summary>R(x) with exactly <paramref name="errors"/> entries, chosen uniformly, each changed to a uniform other level.</summary>
    public ReadVector Transmit(Word x, int errors, Random random)
    {
        long[] read = [.. window.Read(x).Entries];
        Require.InRange(errors, 0, read.Length, "The number of errors");
        int[] places = [.. Enumerable.Range(0, read.Length)];
        random.Shuffle(places);
        foreach (var place in places.Take(errors))
        {
            var level = Array.BinarySearch(levels, read[place]);
            var otherLevel = (level + random.Next(1, levels.Length)) % levels.Length;
            read[place] = levels[otherLevel];
        }

        return new ReadVector(read);
    }
}
