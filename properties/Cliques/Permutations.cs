namespace ReadCodes.Properties;

[Trait("Claim", "definition-3")]
public class Permutations
{
    private static readonly Domain<Permutation> Any = Cases.Covers.Select(c => c.Cover.Permutation);

    private static readonly Domain<(Permutation Pi, Word X)> OnWords = from pi in Any from x in Domain.WordsOfLength(pi.N) select (pi, x);

    [Property]
    public Law The_sources_follow_the_matrix_description() => Any.ForAll(pi => Same(Sources(pi), Literal.Sources(pi.N, pi.WindowLength, pi.P)));

    [Property]
    public Law The_permuted_word_starts_with_the_pairs_x_ijk_in_order() => OnWords.ForAll(c =>
    {
        var (l, p) = (c.Pi.WindowLength, c.Pi.P);
        var pairs = Word.Concat(from i in Span(0, (c.X.Length / (p * l)) - 1) from j in Span(0, (l / 2) - 1) from k in Span(0, p - 1) select c.X.Slice((((i * p) + k) * l) + (2 * j) + 1, 2));
        return Equal(c.Pi.Apply(c.X).Slice(1, pairs.Length), pairs) & Equal(pairs.Length, 2 * p * c.Pi.Blocks);
    });

    [Property]
    public Law Every_place_is_the_source_of_exactly_one() => Any.ForAll(pi => Same(Sources(pi).Order(), Span(1, pi.N)));

    [Property]
    public Law The_inverse_undoes_the_permutation() => OnWords.ForAll(c => Equal(c.Pi.Invert(c.Pi.Apply(c.X)), c.X));

    [Property]
    public Law The_inverse_sends_each_symbol_back_to_its_source() => OnWords.ForAll(c => Equal($"{c.Pi.Invert(c.X)}", Literal.Unpermute($"{c.X}", c.Pi.WindowLength, c.Pi.P)));

    [Property]
    public Law A_window_of_two_permutes_nothing() => Any.ForAll(pi => Same(Sources(new Permutation(pi.N, 2, pi.P)), Span(1, pi.N)));

    [Property]
    public Law The_two_symbols_of_a_pair_are_neighbours_in_the_word() => Any.ForAll(pi => Span(1, pi.P * pi.Blocks).All(pair => pi.Source(2 * pair) == pi.Source((2 * pair) - 1) + 1));

    [Property]
    public Law Successive_pairs_of_a_block_lie_one_window_apart() => Any.ForAll(pi =>
        Sources(pi).Take(2 * pi.P * pi.Blocks).Chunk(2 * pi.P).All(block => block.Zip(block.Skip(2)).All(pair => pair.Second - pair.First == pi.WindowLength)));

    [Property]
    public Law A_pair_starts_in_an_odd_column_and_never_crosses_a_row() => Any.ForAll(pi =>
        Span(1, pi.P * pi.Blocks).Select(pair => ((pi.Source((2 * pair) - 1) - 1) % pi.WindowLength) + 1).All(column => column % 2 == 1 && column < pi.WindowLength));

    [Property]
    public Law The_unused_places_are_the_last_odd_column_and_the_tail_in_index_order() => Any.ForAll(pi => Same(
        Sources(pi).Skip(2 * pi.P * pi.Blocks),
        Span(1, pi.N).Where(i => i > pi.N - (pi.N % (pi.P * pi.WindowLength)) || (pi.WindowLength % 2 == 1 && i % pi.WindowLength == 0))));

    [Property]
    public Law A_longer_word_keeps_the_blocks_of_a_shorter_one() => (from pi in Any from more in Domain.Between(1, 100) select (pi, longer: new Permutation(pi.N + more, pi.WindowLength, pi.P)))
        .ForAll(c => Span(1, 2 * c.pi.P * c.pi.Blocks).All(i => c.longer.Source(i) == c.pi.Source(i)));

    [Property]
    public Law A_huge_p_leaves_no_block_and_moves_nothing() => (from c in OnWords from p in Domain.Between(1 << 20, int.MaxValue) select (c.X, cover: new CliqueCover(c.X.Length, c.Pi.WindowLength, p, 2)))
        .ForAll(c => Equal(c.cover.Permutation.Apply(c.X), c.X) & Same(c.cover.CliqueOf(c.X).Members(), [c.X]) & Equal(c.cover.Count, System.Numerics.BigInteger.One << c.X.Length));

    [Property, Trait("Claim", "remark-1-corrected")]
    public Law Inside_a_block_a_window_that_starts_on_one_pair_ends_on_the_next() => Any.ForAll(pi =>
        Span(1, pi.P * pi.Blocks).Where(pair => pair % pi.P != 0).All(pair => pi.Source(2 * pair) + pi.WindowLength - 1 == pi.Source((2 * pair) + 1)));

    [Property, Trait("Claim", "remark-1")]
    public Law Between_two_blocks_it_does_so_only_if_a_row_holds_one_pair() => Any.Where(pi => pi.Blocks > 1).ForAll(pi =>
        Equal(pi.Source(2 * pi.P) + pi.WindowLength - 1 == pi.Source((2 * pi.P) + 1), pi.WindowLength / 2 == 1));

    [Fact, Trait("Claim", "remark-1")]
    public void A_run_that_leaves_its_block_breaks_the_remark() => Assert.False(Remark1.Law(new(L: 3, P: 2, Word.Parse("101100"), C: 1, M: 3)).Holds);

    private static IEnumerable<int> Sources(Permutation pi) => Span(1, pi.N).Select(pi.Source);
}
