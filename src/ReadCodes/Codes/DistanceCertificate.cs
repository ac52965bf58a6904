namespace ReadCodes;

/// <summary>
/// An independent check that the words with one syndrome and a run limit form a t-substitution ℓ-read code. It shares no code with
/// <see cref="BurstCode"/>, and works from the other side: it lists the differences D = x − y digit by digit and applies the matrix to each.
/// </summary>
/// <param name="Differences">How many placed bursts were checked.</param>
/// <param name="Witness">Null if the distance is certified. Otherwise two words within read distance 2t whose sum has syndrome 0.</param>
public sealed record DistanceCertificate(long Differences, WordPair? Witness)
{
    /// <summary>Whether every two words with the same syndrome, one of them within the run limit, are at read distance above 2t.</summary>
    public bool Certified => Witness is null;

    /// <summary>Checks a matrix of up to 32 rows, for t = 1 or 2. The run limit means what <see cref="BurstCode.RunLimit"/> does; without one, n ≤ 256.</summary>
    public static DistanceCertificate Check(IReadOnlyList<Word> checkMatrix, int? runLimit, int windowLength, int t)
    {
        Require.InRange(checkMatrix.Count, 1, 32, "The number of rows");
        var (n, l) = (checkMatrix[0].Length, Require.InRange(windowLength, 2, 16, "ℓ"));
        var limit = runLimit is { } k ? Require.InRange(k, 2, 32, "The run limit") : Require.InRange(n, 1, 256, "Without a run limit, n") + 1;

        // sums[i] adds the columns i, i+ℓ, …, counted from 0, so a run of digits along a class costs two look-ups.
        var sums = new int[n + l];
        foreach (var (bit, row) in checkMatrix.Index())
        {
            Require.Length(row.Length, n, "row");
            for (var i = n - 1; i >= 0; i--)
            {
                sums[i] |= (row[i + 1] << bit) ^ (sums[i + l] & (1 << bit));
            }
        }

        DistanceCertificate Reject(long count, params (int[] Digits, int At)[] parts)
        {
            Word Where(int digit) => Word.Of(n, i => parts.Count(part => part.Digits.ElementAtOrDefault(i - 1 - part.At) == digit));
            return new(count, new WordPair(Window.Uniform(l), Where(1), Where(-1)));
        }

        long count = 0;
        var lightest = new Dictionary<int, List<(int[] Digits, int At)>>();
        foreach (var (digits, weight) in Bursts(n, l, limit, 2 * Require.InRange(t, 1, 2, "t")))
        {
            int[] edges = [.. Enumerable.Range(0, digits.Length + l).Where(i => (digits.ElementAtOrDefault(i) == 0) != (digits.ElementAtOrDefault(i - l) == 0))];
            for (var at = 0; at + digits.Length <= n; at++, count++)
            {
                var syndrome = 0;
                foreach (var edge in edges)
                {
                    syndrome ^= sums[at + edge];
                }

                if (syndrome == 0)
                {
                    return Reject(count, (digits, at));
                }

                // Every burst weighs at least 2, so within weight 4 only two bursts of weight 2 can come together.
                if (t == 2 && weight == 2)
                {
                    var alike = lightest.TryGetValue(syndrome, out var list) ? list : lightest[syndrome] = [];
                    foreach (var other in alike)
                    {
                        if (at >= other.At + other.Digits.Length + l - 1 || other.At >= at + digits.Length + l - 1)
                        {
                            return Reject(count, (digits, at), other);
                        }
                    }

                    alike.Add((digits, at));
                }
            }
        }

        return new(count, null);
    }

    // Cut D wherever it has ℓ−1 zeros in a row: the parts have disjoint reads. These are all the parts that start with +1 and weigh
    // at most `most`, except those that keep two classes nonzero and constant for `limit` entries, as x would then do too.
    private static List<(int[] Digits, int Weight)> Bursts(int n, int l, int limit, int most)
    {
        List<(int[], int)> found = [];
        var (digits, runs) = (new int[n + (2 * l)], new int[n + (2 * l)]);
        void Extend(int at, int digit, int entry, int weight, int zeros)
        {
            (digits[at], runs[at]) = (digit, digit == 0 ? 0 : digit == digits[at - l] ? runs[at - l] + 1 : 1);
            entry += digit - digits[at - l];
            (weight, zeros) = (weight + Math.Abs(Math.Sign(entry)), digit == 0 ? zeros + 1 : 0);
            if (weight > most || (runs[at] >= limit && runs.AsSpan(at - l + 1, l - 1).ContainsAnyInRange(limit, n)))
            {
                return;
            }

            if (zeros == l - 1)
            {
                found.Add((digits[l..(at + 1 - zeros)], weight));
                return;
            }

            // The entry that sees only the last nonzero digit is still to come, so a full weight cannot close.
            var reach = at + 1 - l < n ? 1 : 0;
            for (var next = -reach; next <= reach && weight < most; next++)
            {
                Extend(at + 1, next, entry, weight, zeros);
            }
        }

        Extend(l, 1, 0, 0, 0);
        return found;
    }
}
