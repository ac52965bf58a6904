using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>
/// A kernel changes its method where a size passes a limb, a vector or a table. These laws take every size in a range,
/// or both sides of each power of two, so they need not know where that is.
/// </summary>
[Trait("Claim", "kernels")]
public class KernelEdges
{
    [Property(cases: 3)]
    public Property Reads_and_distances_are_literal_for_every_length_of_the_window() => Cases.Randoms.ForAll(random =>
        All(Span(1, 70).Union(NearPowersOfTwo(Limits.WindowLength)), l =>
        {
            // Few weights keep the entries small, as the fastest methods need.
            int[] sparse = [.. Span(1, l).Select(h => h == 1 || h == l ? 1 : 0)];
            int[] signed = [.. Span(1, l).Select(_ => random.GetItems([-1, 1, 2], 1)[0])];
            return All([Window.Uniform(l), Window.Weighted(sparse), Window.Weighted(signed)], w => IsLiteral(w, 130, random));
        }));

    [Property(cases: 3)]
    public Property They_are_for_every_length_of_the_word() => Cases.Randoms.ForAll(random =>
        All([Window.Uniform(1), Window.Uniform(3), Window.Weighted(300, -1, 299), Window.Uniform(9), Window.Uniform(64)], w =>
            All(Span(1, 135).Union(NearPowersOfTwo(1024)), n => IsLiteral(w, n, random))));

    [Property(cases: 3)]
    public Property A_rank_gives_its_binary_digits_at_every_length() => Cases.Randoms.ForAll(random => All(Span(1, 135), n =>
    {
        var digits = "1" + string.Concat(Span(2, n).Select(_ => random.Next(2)));
        var rank = digits.Aggregate(BigInteger.Zero, (sum, digit) => (2 * sum) + (digit - '0'));
        return Equal($"{Word.FromRank(n, rank)}", digits) & Equal(Word.Parse(digits).Rank(), rank);
    }));

    // An entry 2^k looks like 0 to a method that keeps only k bits.
    [Property(cases: 3)]
    public Property They_are_for_entries_on_both_sides_of_every_power_of_two() => Cases.Randoms.ForAll(random =>
        All(NearPowersOfTwo(1L << 41), total =>
        {
            var l = (int)Math.Max(Math.Min(total, 3), ((total - 1) >> 31) + 1);
            var weights = Span(0, l - 1).Select(h => (int)-((total + h) / l));
            var negated = weights.Select(weight => -Math.Max(weight, -int.MaxValue));
            return IsLiteral(Window.Weighted(weights), l + 3, random) & IsLiteral(Window.Weighted(negated), l + 3, random);
        }));

    [Property(cases: 2)]
    public Property Bit_planes_are_literal_for_every_number_of_entries_and_of_planes() => Cases.Randoms.ForAll(random =>
    {
        // Weights 1, 2, 4, … give 2^k levels, and one more weight 1 gives one more.
        var settings =
            from k in Span(1, 6)
            from extra in Span(0, 1)
            let core = Span(0, k - 1).Select(h => 1 << h).Concat(Enumerable.Repeat(1, extra)).ToArray()
            from n in Span(5, 7)
            from entries in Span(n + core.Length - 1, 26).Union([127, 128])
            select (n, weights: (int[])[.. core[..^1], .. new int[entries - (n + core.Length - 1)], core[^1]]);
        return All(settings, c =>
        {
            var words = Literal.Words(c.n);
            var u = random.Next(words.Count / 2);
            var distances = words[(u + 1)..].ConvertAll(y => Literal.Distance(c.weights, words[u], y));
            return All(Enum.GetValues<Instructions>(), use =>
            {
                var planes = new ReadPlanes(c.weights, c.n, use);
                var row = planes.NewRow();
                planes.Distances(u, row);
                return Same(row[(u + 1)..words.Count].Select(distance => (int)distance), distances);
            });
        });
    });

    [Property(cases: 2)]
    public Property A_remainder_is_literal_for_every_degree_and_every_part_of_a_byte() => Cases.Randoms.ForAll(random =>
        All(Span(1, 130), degree => All(Span(63, 73), count =>
        {
            var taps = Word.Random(degree, random);
            var x = Word.Random(80, random);
            var remainder = new Word(degree, new PolynomialDivider(taps.Limbs).CheckBits(x.Limbs, count));
            var dividend = $"{x}"[..count] + new string('0', degree);
            return Equal($"{remainder}".TrimStart('0'), Literal.Remainder(dividend, $"1{taps}"));
        })));

    [Property(cases: 2)]
    public Property Roots_at_both_ends_are_found_for_every_t_and_around_every_power_of_two() => Cases.Randoms.ForAll(random =>
    {
        var everyT = Span(2, 34).Select(t => (n: 300, t));
        var everyN = NearPowersOfTwo(Limits.CodeLength).Where(n => n >= 15).Select(n => (n, t: 3));
        return All(everyT.Concat(everyN), c =>
        {
            var code = new BchCode(c.n, c.t);
            var x = code.Encode(Word.Random(code.MessageBits, random));
            var inner = Span(2, c.n - 1).OrderBy(_ => random.Next()).Take(c.t - 2);
            return Equal(code.Correct(x.Flip([1, c.n, .. inner])), x);
        });
    });

    [Property(cases: 2)]
    public Property A_sweep_counts_the_far_words_for_every_n_and_t_and_sum_of_weights() => Cases.Randoms.ForAll(random =>
    {
        const int Longest = Limits.SweepLength;
        var everyN = Span(4, Longest).Select(n => (n, w: Window.Weighted(1, 2), p: 2, t: 2));
        var everyWindow = Span(2, 16).Select(l => (n: Longest, w: Window.Weighted([2, .. new int[l - 2], 1]), p: 2, t: 2));
        var everyT = from t in Span(1, 9) from last in Span(1, 2) select (n: Longest, w: Window.Weighted(1, last), p: 2, t);

        // A swap under −a, b gives the entry a + b, and the distance 3 if that is not taken for 0.
        var everySum = Span(2, 33).Select(sum => (n: 8, w: Window.Weighted(-(sum / 2), sum - (sum / 2)), p: 2, t: 1));
        return All([.. everyN, .. everyWindow, .. everyT, .. everySum], c =>
        {
            // Most blocks of a word near 0101… are special.
            var job = new SweepJob("theorem-2", c.n, c.w, c.p, c.t);
            var start = Math.Max(0, ((1L << c.n) / 3) - random.Next(8));
            var end = start + 8;
            bool IsFar(Word x) => Literal.CliqueOf($"{x}", c.w.Length, c.p, c.t)
                .Any(y => Literal.Distance(c.w.Weights, $"{x}", y) > 2 * c.t);
            var far = Span(0, 7).Count(k => IsFar(Word.FromRank(c.n, start + k)));
            return Equal((job.Rule.Kernel(job.Sweep) ?? job.WordByWord)(start, end).Failures, far);
        });
    });

    private static IEnumerable<int> NearPowersOfTwo(int most) => NearPowersOfTwo((long)most).Select(size => (int)size);

    private static IEnumerable<long> NearPowersOfTwo(long most) =>
        from k in Span(1, 62)
        from offset in Span(-1, 1)
        let size = (1L << k) + offset
        where size <= most
        select size;

    // The pairs differ everywhere, at random, and in one place at either end or at the end of a limb.
    private static Outcome IsLiteral(Window w, int n, Random random)
    {
        var x = Word.Random(n, random);
        var zeros = Word.Zeros(n);
        var flips = new[] { 1, Math.Min(64, n), n }.Select(i => (x, x.Flip([i])));
        (Word X, Word Y)[] pairs = [(zeros.Complement(), zeros), (x, Word.Random(n, random)), .. flips];
        return All(pairs[..2], c => Same(w.Read(c.X).Entries, LiteralRead(w, c.X)))
            & All(pairs, c => Equal(w.Distance(c.X, c.Y), LiteralDistance(w, c.X, c.Y)));
    }
}
