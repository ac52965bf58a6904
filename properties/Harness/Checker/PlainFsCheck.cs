using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Properties;

/// <summary>A plain FsCheck property gets our generators and shrinkers.</summary>
[Trait("Claim", "generators")]
public class PlainFsCheck
{
    [Property]
    public bool Parameters_of_our_types_are_valid_cases(WordPair pair, CliquePair clique, CoverWord cover, Strand strand) =>
        pair.X != pair.Y && clique.Window.Distance(clique.X, clique.Y) == 2 * clique.S && cover.Clique.Contains(cover.X) && strand.Length > 0;

    [Fact]
    public void A_failing_word_and_window_are_shrunk_to_the_smallest()
    {
        var property = Prop.ForAll<Word, Window>((x, w) => x.Weight < 3 || w.Length < 3);
        var config = Config.QuickThrowOnFailure.WithArbitrary([typeof(Arbitraries)]).WithReplay(Seed.Default, OurDefaultsAttribute.Gamma);
        var message = Assert.ThrowsAny<Exception>(() => property.Check(config)).Message;
        Assert.Matches(@"Shrunk:\s+\(111, [01],[01],[01]\)", message);
    }
}
