namespace ReadCodes.Claims;

internal static class Remark1
{
    private const string Conclusion = "then x_r + x_{r+ℓ−1} = 1 for r = f_π(c+2i−1), i < m.";

    public static Claim Corrected { get; } = Claim
        .Named(
            "remark-1-corrected",
            $"If a run α^m starts at an odd place c of π_p(x) and stays inside one block, {Conclusion}")
        .OurFormOf("Remark 1, corrected")
        .Explaining(Terms.Block)
        .ForAll(Runs(insideOneBlock: true))
        .Swept((sweep, x) => RunsIn(x, sweep.Permutation, insideOneBlock: true))
        .Reaching("odd ℓ", c => c.L % 2 == 1)
        .Reaching("even ℓ", c => c.L % 2 == 0)
        .Reaching("a run that starts mid-block", c => c.C % (2 * c.P) != 1)
        .Holds(Law);

    public static Claim Printed { get; } = Claim
        .Named("remark-1", $"If a run α^m starts at the first place c of a block of π_p(x), {Conclusion}")
        .From("Remark 1 (source counter 7)")
        .Explaining(
            Terms.Block,
            "The check takes p ≥ 2 and no place past the word, so that the counterexample is not a degenerate one.")
        .Graded(Grade.TooWide, "α^m must stay in one sub-matrix, as it does where Lemma 1 uses it")
        .KnownFalse(Corrected)
        .ForAll(Runs(insideOneBlock: false).SearchedWhere(IsNotDegenerate))
        .Swept((sweep, x) => RunsIn(x, sweep.Permutation, insideOneBlock: false))
        .ShownAs(c => $"ℓ = {c.L}, p = {c.P}, x = {CaseText.Value(c.X)}", more: RunText)
        .Holds(Law);

    public static Claim AllLengths { get; } = Claim
        .Named(
            "remark-1-all-lengths",
            "The corrected Remark 1 holds for every n: wherever α follows α inside a block, x_r + x_{r+ℓ−1} = 1.")
        .OurFormOf("Remark 1, corrected")
        .Explaining(Terms.Block)
        .ForAllLengths(from ℓ in Domain.Between(2, 8) from p in Domain.Between(2, 6) select (ℓ, p))
        .Given(c => RowModel.Of(c).Repeats >= 1)
        .Holds(c => RowModel.Of(c).RepeatsWithSum(1) >= RowModel.Of(c).Repeats);

    public static Outcome Law(PairRun c)
    {
        Outcome SumIsOne(int r) => Sides.Equal(c.X[r] + c.X[r + c.L - 1], 1, $"x_{r} + x_{r + c.L - 1}");
        return Sides.All(Starts(c), SumIsOne);
    }

    // r for i = 1, …, m − 1.
    private static IEnumerable<int> Starts(PairRun c)
    {
        var pi = new Permutation(c.X.Length, c.L, c.P);
        return Enumerable.Range(1, c.M - 1).Select(i => pi.Source(c.C + (2 * i) - 1));
    }

    private static string RunText(PairRun c)
    {
        var permuted = new Permutation(c.X.Length, c.L, c.P).Apply(c.X);
        return $"π_p(x) = {CaseText.Value(permuted)} has a run of m = {c.M} pairs from c = {c.C}, "
            + $"and a block has {c.P}\n"
            + $"r = {string.Join(", ", Starts(c))}";
    }

    private static bool IsNotDegenerate(PairRun c) => c.P >= 2 && Starts(c).All(r => r + c.L - 1 <= c.X.Length);

    // The most pairs that a run may have after this many pairs. It is below 2 where none may start.
    private static int Room(Permutation pi, int pairsBefore, bool insideOneBlock)
    {
        if (insideOneBlock)
        {
            return pi.P - (pairsBefore % pi.P);
        }

        var startsABlock = pairsBefore % pi.P == 0;
        return startsABlock ? (pi.Blocks * pi.P) - pairsBefore : 0;
    }

    private static Word AlphaToThe(int m, int firstSymbol) => Word.Of(2 * m, i => firstSymbol + i - 1);

    // Runs stay among the 2pm permuted places, so a refutation does not hang on the order of the unused ones, which the
    // paper leaves open.
    private static Domain<PairRun> Runs(bool insideOneBlock) =>
        from n in Domain.Size(4, Domain.LongestWord)
        from window in Domain.UniformWindows
        from p in Domain.Between(insideOneBlock ? 2 : 1, 4, "p", sampledTo: 8)
        let pi = new Permutation(n, window.Length, p)
        from pairsBefore in Domain.Between(0, (pi.Blocks * p) - 2)
        from m in Domain.Between(2, Room(pi, pairsBefore, insideOneBlock))
        from firstSymbol in Domain.Between(0, 1)
        from rest in Domain.WordsOfLength(n - (2 * m))
        let permuted = Edits.Replace(rest, kept: 2 * pairsBefore, width: 0, AlphaToThe(m, firstSymbol))
        select new PairRun(window.Length, p, pi.Invert(permuted), C: (2 * pairsBefore) + 1, m);

    private static IEnumerable<PairRun> RunsIn(Word x, Permutation pi, bool insideOneBlock)
    {
        var permuted = pi.Apply(x);
        for (var pairsBefore = 0; pairsBefore < pi.Blocks * pi.P; pairsBefore++)
        {
            var c = (2 * pairsBefore) + 1;
            for (var m = 2; m <= Room(pi, pairsBefore, insideOneBlock); m++)
            {
                if (permuted.Slice(c, 2 * m) == AlphaToThe(m, permuted[c]))
                {
                    yield return new PairRun(pi.WindowLength, pi.P, x, c, m);
                }
            }
        }
    }

    /// <summary>A word x such that π_p(x) has α^m from place c on.</summary>
    internal sealed record PairRun(int L, int P, Word X, int C, int M);
}
