namespace ReadCodes;

/// <summary>Gaussian elimination over GF(2), on vectors held in the bits of an integer.</summary>
internal sealed class BinaryBasis
{
    // Each reduced vector has a leading bit that no later one has. Bit k of its recipe says that it uses the k-th vector added.
    private readonly List<(int Vector, int Recipe)> reduced = [];

    /// <summary>Adds a vector that is independent of those before it.</summary>
    public void Add(int vector) => reduced.Add(Reduce(vector, 1 << reduced.Count));

    /// <summary>Which of the added vectors sum to this one, or null if it lies outside their span.</summary>
    public int? Solve(int vector) => Reduce(vector, 0) is (0, var recipe) ? recipe : null;

    private (int Vector, int Recipe) Reduce(int vector, int recipe)
    {
        foreach (var row in reduced)
        {
            // Adding a row lowers the vector just when the vector has the row's leading bit.
            if ((vector ^ row.Vector) < vector)
            {
                vector ^= row.Vector;
                recipe ^= row.Recipe;
            }
        }

        return (vector, recipe);
    }
}
