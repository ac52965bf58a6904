using FsCheck;
using PropertiesAttribute = FsCheck.Xunit.PropertiesAttribute;

namespace ReadCodes.Properties;

/// <summary>The noise of the channel.</summary>
[Trait("Claim", "theorem-1"), Properties(Arbitrary = [typeof(Substitutions)])]
public class Substitutions
{
    public static Arbitrary<NoisyRead> NoisyReads => (
        from c in Cases.Reads
        from t in Domain.Between(0, c.X.Length + c.W.Length - 1)
        from random in Cases.Randoms
        select new NoisyRead(c.W, c.X, t, new SubstitutionChannel(c.W).Transmit(c.X, t, random))).ToArbitrary();

    [Property]
    public Property The_levels_are_the_sums_of_subsets_of_the_weights(Window w)
    {
        var fullWindows = Literal.Words(w.Length).Select(x => Literal.Read(w.Weights, x)[w.Length - 1]);
        return Same(new SubstitutionChannel(w).Levels, fullWindows.Distinct().Order());
    }

    [Fact, Trait("Speed", "slow")]
    public void A_window_with_too_many_levels_is_refused()
    {
        var powersOfTwo = Window.Weighted(Span(0, 20).Select(k => 1 << k));
        Assert.Contains("number of levels", Refusal(() => new SubstitutionChannel(powersOfTwo)));
    }

    [Property]
    public Property The_channel_changes_exactly_t_entries(NoisyRead c) =>
        Equal(c.Received.DistanceTo(c.W.Read(c.X)), c.T);

    [Property]
    public Property The_channel_puts_out_levels_only(NoisyRead c) =>
        Same(c.Received.Entries.Except(new SubstitutionChannel(c.W).Levels), []);

    // A read has 5 entries, and each has 3 other levels.
    [EveryCase]
    public void The_channel_reaches_every_place_and_every_other_level() => Domain.WordsOfLength(3).ForEvery(x =>
    {
        var channel = new SubstitutionChannel(Window.Uniform(3));
        var random = new Random((int)x.Rank());
        return Equal(Span(1, 1500).Select(_ => channel.Transmit(x, 1, random)).Distinct().Count(), 5 * 3);
    });
}
