namespace ReadCodes;

/// <summary>Lazy products and subsets.</summary>
internal static class Tuples
{
    /// <summary>The Cartesian product, in dictionary order. It keeps one cursor for each factor, so its depth costs no stack.</summary>
    public static IEnumerable<T[]> Of<T>(IReadOnlyList<IEnumerable<T>> factors)
    {
        List<IEnumerator<T>> cursors = [];
        do
        {
            if (cursors.Count == factors.Count)
            {
                yield return [.. cursors.Select(cursor => cursor.Current)];
            }
            else
            {
                cursors.Add(factors[cursors.Count].GetEnumerator());
            }

            while (cursors.Count > 0 && !cursors[^1].MoveNext())
            {
                cursors.RemoveAt(cursors.Count - 1);
            }
        }
        while (cursors.Count > 0);
    }

    /// <summary>The k-element subsets of 1, …, m, each in increasing order.</summary>
    public static IEnumerable<int[]> Subsets(int m, int k) => k == 0
        ? [[]]
        : from last in Enumerable.Range(k, Math.Max(0, m - k + 1)) from rest in Subsets(last - 1, k - 1) select (int[])[.. rest, last];
}
