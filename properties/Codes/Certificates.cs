namespace ReadCodes.Properties;

/// <summary>The separate distance checker, against all pairs of words.</summary>
[Trait("Claim", "burst-code")]
public class Certificates
{
    private static readonly Domain<Matrix> Matrices =
        from n in Domain.Between(4, 9)
        from l in Domain.Between(2, 4)
        from t in Domain.Of(2, 1)
        from count in Domain.Between(t == 1 ? 2 : n - 3, t == 1 ? 5 : n + 1)
        from random in Cases.Randoms
        select new Matrix([.. Span(1, count).Select(_ => Word.Random(n, random))], l, t);

    private static readonly Domain<(BurstCode Code, int I, int J)> Places =
        from l in Domain.Between(2, 4) let code = Burst.Code(255, l, 2) from i in Domain.Between(1, 100) from j in Domain.Between(150, 240) select (code, i, j);

    [Property(cases: 150)]
    public Law Without_a_run_limit_it_certifies_just_the_matrices_that_separate_all_near_pairs() => Matrices.ForAll(c => Equal(DistanceCertificate.Check(c.Rows, null, c.L, c.T).Certified, !c.NearPairs().Any()));

    [Property(cases: 150)]
    public Law With_a_run_limit_it_never_certifies_a_near_pair_that_keeps_the_limit() => (from c in Matrices from k in Domain.Between(2, 3) select (c, k))
        .ForAll(k => !DistanceCertificate.Check(k.c.Rows, k.k, k.c.L, k.c.T).Certified || k.c.NearPairs().All(pair => Burst.LongestStall(pair.X, k.c.L) >= k.k));

    [Property]
    public Law A_rejection_comes_with_two_near_words_of_one_syndrome() => (from c in Matrices from k in Domain.Of<int?>(null, 2, 3) select (c, DistanceCertificate.Check(c.Rows, k, c.L, c.T).Witness))
        .ForAll(k => k.Witness is not { } pair || (pair.X != pair.Y && pair.Distance <= 2 * k.c.T && k.c.Syndrome(pair.X) == k.c.Syndrome(pair.Y)));

    [Property(cases: 30)]
    public Law A_matrix_with_two_equal_neighbouring_columns_is_rejected() => Places.ForAll(c => !Certifies(c.Code, (row, i) => row[i == c.I ? i + 1 : i]));

    [Property(cases: 30)]
    public Law A_matrix_that_confuses_two_distant_swaps_is_rejected() => Places.ForAll(c => !Certifies(c.Code, (row, i) => i == c.I ? row[i + 1] + row[c.J] + row[c.J + 1] : row[i]));

    [Property(cases: 30)]
    public Law A_matrix_blind_to_a_swap_along_the_longest_allowed_run_is_rejected() => Places.ForAll(c =>
    {
        var (l, k) = (c.Code.Window.Length, c.Code.RunLimit!.Value);
        long Count(int limit) => DistanceCertificate.Check(c.Code.CheckMatrix(), limit, l, 1).Differences;
        int[] Swaps(int length) => [.. Span(0, length - 1).SelectMany(row => new[] { c.I + (row * l), c.I + (row * l) + 1 })];
        return Count(k) > Count(k - 1) && !Certifies(c.Code, (row, i) => i == c.I ? Swaps(k - 1).Skip(1).Sum(j => row[j]) : row[i]);
    });

    // The matrix is the identity with one column changed, so that its only nonzero word of syndrome 0 is the chosen one.
    [Property(cases: 300)]
    public Law A_matrix_blind_to_one_difference_is_rejected_just_when_some_signs_make_it_light() =>
        (from l in Domain.Between(2, 4) from places in Domain.Arrays(Domain.Between(1, 11), 2) from rows in Domain.Arrays(Domain.Between(1, 2), 2) select (l, sum: Word.Of(16, i => Span(0, 1).Sum(k => Span(0, rows[k] - 1).Count(row => i - places[k] - (row * l) is 0 or 1)))))
        .Where(c => c.sum.Weight > 0).ForAll(c =>
        {
            var ones = Span(1, 16).Where(i => c.sum[i] == 1).ToList();
            Word[] rows = [.. Span(1, 16).Where(i => i != ones[0]).Select(i => c.sum[i] == 1 ? Word.Zeros(16).Flip(i, ones[0]) : Word.Zeros(16).Flip(i))];
            var lightest = Word.All(ones.Count).Select(signs => Word.Zeros(16).Flip([.. ones.Where((_, k) => signs[k + 1] == 1)])).Min(x => Window.Uniform(c.l).Distance(x, x ^ c.sum));
            return All(Span(1, 2), t => DistanceCertificate.Check(rows, null, c.l, t).Witness is { } pair ? AtMost(pair.Distance, 2 * t) & Equal(pair.X ^ pair.Y, c.sum) : AtMost((2 * t) + 1, lightest));
        });

    private static bool Certifies(BurstCode code, Func<Word, int, int> damage) =>
        DistanceCertificate.Check([.. code.CheckMatrix().Select(row => Word.Of(row.Length, i => damage(row, i)))], code.RunLimit, code.Window.Length, code.Corrects).Certified;

    private sealed record Matrix(Word[] Rows, int L, int T)
    {
        public string Syndrome(Word x) => string.Concat(Rows.Select(row => Span(1, x.Length).Sum(i => row[i] * x[i]) % 2));

        public IEnumerable<(Word X, Word Y)> NearPairs() =>
            from coset in Word.All(Rows[0].Length).GroupBy(Syndrome) from x in coset from y in coset where x != y && Window.Uniform(L).Distance(x, y) <= 2 * T select (x, y);
    }
}
