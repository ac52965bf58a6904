namespace ReadCodes;

/// <summary>
/// A read code with less redundancy than Construction 1, for the paper's window with 2 ≤ ℓ ≤ 16, t = 1 or 2 and n ≤ 65,535.
/// Codewords obey a run limit, so the read of one differs from any nearby read in at most t short bursts, and they have
/// syndrome 0 under a matrix that no such difference fools. The same n, ℓ and t always give the same code.
/// </summary>
public sealed class BurstCode : IReadCode
{
    private readonly BurstLayout layout;
    private readonly ILookup<int, int> placesOfColumn;
    private readonly BinaryBasis checkColumns = new();

    /// <summary>Builds the code.</summary>
    public BurstCode(Window window, int n, int t)
    {
        Window = window.IsUniform ? window : throw new ArgumentException("The burst code needs the paper's window; use weights that are all 1.");
        (Length, Corrects) = (Require.InRange(n, 1, BurstLayout.MaxLength, "n"), Require.InRange(t, 1, 2, "t"));
        layout = BurstLayout.Find(n, Require.InRange(window.Length, 2, BurstLayout.MaxWindow, "ℓ"), t)
            ?? throw new ArgumentException($"The burst code has no message bit at n = {n}; use a longer word.");
        placesOfColumn = Enumerable.Range(1, n).ToLookup(place => layout.Columns[place]);
        Array.ForEach(layout.Checks, place => checkColumns.Add(Sum(place, n - place + 1)));
    }

    /// <inheritdoc/>
    public Window Window { get; }

    /// <inheritdoc/>
    public int Length { get; }

    /// <inheritdoc/>
    public int MessageBits => Length - Redundancy;

    /// <inheritdoc/>
    public int Redundancy => layout.Redundancy;

    /// <inheritdoc/>
    public int Corrects { get; }

    /// <summary>
    /// K: no codeword has places i &lt; j &lt; i+ℓ such that x_i, x_{i+ℓ}, … and x_j, x_{j+ℓ}, … both stay constant for K entries.
    /// It is null for a short code that has no run limit.
    /// </summary>
    public int? RunLimit => layout.Limiter?.Rows + 1;

    internal int[] CheckPlaces => layout.Checks;

    /// <summary>The rows of a matrix H with Hx = 0 mod 2 for every codeword x.</summary>
    public IReadOnlyList<Word> CheckMatrix() => [.. layout.Checks.Select((_, row) => Word.Of(Length, i => Sum(i, Window.Length) >> row))];

    /// <inheritdoc/>
    public bool Contains(Word x) => x.Length == Length && MessageOf(x) is not null;

    /// <inheritdoc/>
    public Word Encode(Word message)
    {
        Require.Length(message.Length, MessageBits, "message");
        var next = 1;
        var z = layout.Limiter?.Expand(message) ?? Word.Of(Length, i => layout.Checks.Contains(i) ? 0 : message[next++]);
        var flips = checkColumns.Solve(Syndrome(ParitiesOf(z)))!.Value;
        return Window.FromFirstParities(ParitiesOf(z.Flip([.. layout.Checks.Where((_, k) => ((flips >> k) & 1) == 1)])));
    }

    /// <inheritdoc/>
    public Decoding Decode(ReadVector received)
    {
        Require.Length(received.Length, Length + Window.Length - 1, "read vector");
        var u = received.Parities().Slice(1, Length);
        return Explanations(Syndrome(u), Window.Invert(received).InvalidAt)
            .Select(flips => Window.FromFirstParities(u.Flip(flips)))
            .Where(x => !Window.Misses(x, received).Skip(Corrects).Any())
            .Select(x => new Decoding(MessageOf(x), x))
            .FirstOrDefault(decoding => decoding.Succeeded, Decoding.Failure);
    }

    // u_i = z_1 + … + z_i, since z_i = x_i + x_{i−ℓ} = u_i + u_{i−1}.
    private static Word ParitiesOf(Word z) => Word.Unfold(z.Length, (u, i) => u[i - 1] + z[i]);

    // The sets of at most t odd errors that give this syndrome. Under the run limit, an error shows within t gaps as an invalid
    // entry, unless a second error within one gap turns the read into that of another word. So only a few sets are left to try.
    private IEnumerable<int[]> Explanations(int syndrome, int? invalidAt)
    {
        bool CanBeFirst(int place) => invalidAt is not { } shown || (place <= shown && shown - place <= Corrects * layout.Gap);
        IEnumerable<int[]> none = syndrome == 0 ? [[]] : [];
        var one = from a in placesOfColumn[syndrome] where Corrects == 2 || (invalidAt is not null && CanBeFirst(a)) select new[] { a };
        var two = from a in Enumerable.Range(1, Corrects == 2 ? Length : 0)
                  where CanBeFirst(a)
                  from b in placesOfColumn[syndrome ^ layout.Columns[a]]
                  where b > a && (invalidAt is not null || b - a <= layout.Gap)
                  select new[] { a, b };
        return none.Concat(one).Concat(two);
    }

    private Word? MessageOf(Word x)
    {
        var z = Word.Of(Length, i => x[i] + x[i - Window.Length]);
        var message = layout.Limiter is { } limiter
            ? limiter.Contract(z)
            : Word.Concat(Enumerable.Range(1, Length).Except(layout.Checks).Select(i => z.Slice(i, 1)));
        return message is not null && Encode(message) == x ? message : null;
    }

    private int Syndrome(Word u) => Enumerable.Range(1, Length).Aggregate(0, (sum, i) => sum ^ (u[i] * layout.Columns[i]));

    private int Sum(int first, int count) => Enumerable.Range(first, count).Aggregate(0, (sum, i) => sum ^ layout.Columns[i]);
}
