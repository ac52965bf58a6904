namespace ReadCodes.Claims;

public static partial class Domain
{
    /// <summary>
    /// What may be received when x is read and up to t entries are replaced by other levels: the vectors of
    /// <see cref="SubstitutionChannel.Ball"/> around R(x), each once, those with fewer errors first.
    /// </summary>
    public static Domain<ReadVector> Received(Window window, Word x, int t)
    {
        var levels = new SubstitutionChannel(window).Levels;
        var read = window.Read(x);
        var most = Math.Min(Require.AtLeast(t, 0, "t"), read.Length);

        // The other levels, in order, are those below the entry and those above it.
        ReadVector Replace(ReadVector vector, (int Place, int Other) error) =>
            vector.With(error.Place, levels[error.Other] < read[error.Place] ? levels[error.Other] : levels[error.Other + 1]);
        return from errors in Between(0, most, "errors")
               from places in Subsets(read.Length, errors)
               from others in Arrays(Between(0, levels.Count - 2), errors)
               select places.Zip(others).Aggregate(read, Replace);
    }
}
