namespace ReadCodes.Properties;

/// <summary>Definition 3: the permutation π_p.</summary>
[Trait("Claim", "definition-3"), Properties(Arbitrary = [typeof(Permutations)])]
public class Permutations
{
    private static readonly Domain<Permutation> Any = Cases.Covers.Select(c => c.Cover.Permutation);

    public static Arbitrary<Permutation> Moving => Any
        .Needing(8, "a block, p > 1 and an odd ℓ", pi => pi is { Blocks: > 0, P: > 1 } && pi.WindowLength % 2 == 1)
        .Needing(4, "a block, p > 1 and an even ℓ > 2", pi => pi is { Blocks: > 0, P: > 1, WindowLength: 4 or 6 or 8 })
        .ToArbitrary();

    public static Arbitrary<PermutedWord> PermutedWords => (
        from pi in Any
        from x in Domain.WordsOfLength(pi.N)
        select new PermutedWord(pi, x)).ToArbitrary();

    public static Arbitrary<TwoLengths> PairsOfLengths => (
        from pi in Any
        from more in Domain.Between(1, 100)
        select new TwoLengths(pi, new Permutation(pi.N + more, pi.WindowLength, pi.P))).ToArbitrary();

    [Property]
    public Property The_sources_follow_the_matrix_description(Permutation pi) =>
        Same(Sources(pi), Literal.Sources(pi.N, pi.WindowLength, pi.P));

    [Property]
    public Property The_permuted_word_starts_with_the_pairs_x_ijk_in_order(PermutedWord c)
    {
        var l = c.Pi.WindowLength;
        var p = c.Pi.P;
        var pairs = Word.Concat(
            from i in Span(0, (c.X.Length / (p * l)) - 1)
            from j in Span(0, (l / 2) - 1)
            from k in Span(0, p - 1)
            select c.X.Slice((((i * p) + k) * l) + (2 * j) + 1, 2));
        return Equal(c.Pi.Apply(c.X).Slice(1, pairs.Length), pairs) & Equal(pairs.Length, InBlocks(c.Pi));
    }

    [Property]
    public Property The_inverse_sends_each_symbol_back_to_its_source(PermutedWord c) =>
        Equal($"{c.Pi.Invert(c.X)}", Literal.Unpermute($"{c.X}", c.Pi.WindowLength, c.Pi.P));

    [Property]
    public Property The_two_symbols_of_a_pair_are_neighbours_in_the_word(Permutation pi) =>
        All(PairStarts(pi), place => Equal(pi.Source(place + 1), pi.Source(place) + 1));

    [Property, Trait("Claim", "remark-1-corrected")]
    public Property Successive_pairs_of_a_block_lie_one_window_apart(Permutation pi)
    {
        var notLastInBlock = PairStarts(pi).Where(place => (place + 1) % (2 * pi.P) != 0);
        return All(notLastInBlock, place => Equal(pi.Source(place + 2) - pi.Source(place), pi.WindowLength));
    }

    [Property]
    public Property A_pair_starts_in_an_odd_column_and_never_crosses_a_row(Permutation pi)
    {
        var columns = PairStarts(pi).Select(place => ((pi.Source(place) - 1) % pi.WindowLength) + 1);
        return All(columns, column => column % 2 == 1 && column < pi.WindowLength);
    }

    [Property]
    public Property The_unused_places_are_the_last_odd_column_and_the_tail_in_index_order(Permutation pi)
    {
        var inMatrix = pi.N - (pi.N % (pi.P * pi.WindowLength));
        bool IsInLastOddColumn(int i) => pi.WindowLength % 2 == 1 && i % pi.WindowLength == 0;
        return Same(Sources(pi).Skip(InBlocks(pi)), Span(1, pi.N).Where(i => i > inMatrix || IsInLastOddColumn(i)));
    }

    [Property]
    public Property A_longer_word_keeps_the_blocks_of_a_shorter_one(TwoLengths c) =>
        All(Span(1, InBlocks(c.Shorter)), i => Equal(c.Longer.Source(i), c.Shorter.Source(i)));

    [Property, Trait("Claim", "remark-1")]
    public Property Between_two_blocks_the_pairs_lie_one_window_apart_only_if_a_row_holds_one_pair(Permutation pi) =>
        (pi.Blocks > 1).Implies(() =>
        {
            var lastPair = (2 * pi.P) - 1;
            return Equal(pi.Source(lastPair + 2) - pi.Source(lastPair) == pi.WindowLength, pi.WindowLength < 4)
                .Needing(10, "one pair to a row", pi.WindowLength < 4)
                .Needing(30, "more", pi.WindowLength >= 4);
        });

    [Fact, Trait("Claim", "remark-1")]
    public void A_run_that_leaves_its_block_breaks_the_remark() =>
        Assert.False(Remark1.Law(new(L: 3, P: 2, Word.Parse("101100"), C: 1, M: 3)).Holds);

    private static IEnumerable<int> Sources(Permutation pi) => Span(1, pi.N).Select(pi.Source);

    private static int InBlocks(Permutation pi) => 2 * pi.P * pi.Blocks;

    private static IEnumerable<int> PairStarts(Permutation pi) => Span(1, pi.P * pi.Blocks).Select(pair => (2 * pair) - 1);

    public sealed record PermutedWord(Permutation Pi, Word X) : Case;

    public sealed record TwoLengths(Permutation Shorter, Permutation Longer) : Case;
}
