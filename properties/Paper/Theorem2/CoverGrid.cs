namespace ReadCodes.Properties;

/// <summary>The two laws that make Q_p a clique cover, in every cell of ℓ, t and p.</summary>
[Trait("Claim", "lemma-2"), Trait("Claim", "theorem-2")]
public class CoverGrid
{
    [Theory, MemberData(nameof(Grid.Covers), MemberType = typeof(Grid)), Trait("Claim", "lemma-1")]
    public void Every_two_members_of_a_clique_that_differ_in_s_blocks_are_within_2s(int l, int t, int p) =>
        Grid.Check(Words(l, t, p).ToArbitrary(), c =>
            c.ForEveryTwoMembers((readDistance, s) => readDistance <= 2 * s)
            & AtMost(c.Clique.FreeBlocks.Count, t).Needing(25, "t free blocks", c.SpecialBlocks >= t));

    [Theory, MemberData(nameof(Grid.Covers), MemberType = typeof(Grid))]
    public void Every_word_is_in_a_set_of_the_cover_and_that_is_the_set_of_the_proof(int l, int t, int p) =>
        Grid.Check(Words(l, t, p).ToArbitrary(), c =>
        {
            var members = c.Clique.Members().ToList();
            return (members.Contains(c.X) & Same(Texts(members), Literal.CliqueOf($"{c.X}", l, p, t)))
                .Needing(1, "fewer than t special blocks", c.SpecialBlocks < t)
                .Needing(1, "more than t special blocks", c.SpecialBlocks > t);
        });

    // Words with room for t + 2 blocks and any tail. Most have t − 1, t or t + 1 blocks from Λ_p, and the other blocks
    // are any words. For small p those are often special too, so where fewer than t are planted they are made plain.
    private static Domain<CoverWord> Words(int l, int t, int p) =>
        from tail in Domain.Between(0, p * l)
        let pi = new Permutation(Domain.ShortestWith(t + 2, l, p) + tail, l, p)
        from planted in Domain.Of(t + 1, t - 1, t, 0, t + 2, 1, t - 1, t + 1)
        from places in Domain.Subsets(pi.Blocks, planted)
        from special in Domain.Arrays(Domain.Of([.. Lambda.First(p), .. Lambda.Second(p)]), planted)
        from any in Domain.WordsOfLength(pi.N)
        let others = planted < t ? Word.Of(pi.N, i => any[i % (2 * p) == 2 ? i - 1 : i]) : any
        select new CoverWord(Window.Uniform(l), p, t, pi.Invert(WithBlocks(others, places, special)));

    private static Word WithBlocks(Word permuted, int[] places, Word[] blocks)
    {
        foreach (var (place, block) in places.Zip(blocks))
        {
            permuted = Edits.Replace(permuted, kept: (place - 1) * block.Length, block.Length, block);
        }

        return permuted;
    }
}
