using System.Numerics;
using FsCheck;
using PropertiesAttribute = FsCheck.Xunit.PropertiesAttribute;

namespace ReadCodes.Properties;

/// <summary>The balls of the channel, against the list of all vectors of levels.</summary>
[Trait("Claim", "definition-1"), Properties(Arbitrary = [typeof(Balls)])]
public class Balls
{
    private static readonly Window[] Windows =
        [Window.Uniform(1), Window.Uniform(2), Window.Uniform(3), Window.Weighted(1, -2), Window.Weighted(3, 0)];

    public static Arbitrary<TwoBalls> SmallBalls => (
        from w in Domain.Of(Windows)
        from n in Domain.Between(1, 6 - w.Length)
        from words in Cases.TwoWordsOfLength(n)
        from t in Domain.Between(0, 4)
        select new TwoBalls(w, words.X, words.Y, t)).ToArbitrary();

    public static Arbitrary<WordPair> ClosePairs => Domain.ClosePairs(Cases.AnyWindows, within: 12).ToArbitrary();

    [Property]
    public Property A_ball_and_the_domain_of_received_vectors_hold_each_vector_within_t_once(TwoBalls c)
    {
        var expected = InOrder(Within(c.W, c.X, c.T));
        var ball = new SubstitutionChannel(c.W).Ball(c.W.Read(c.X), c.T);
        return Equal(InOrder(ball), expected) & Equal(InOrder(Domain.Received(c.W, c.X, c.T).All()), expected);
    }

    [Property(cases: 200)]
    public Property The_size_of_an_intersection_is_that_of_the_listed_one(TwoBalls c)
    {
        var size = new SubstitutionChannel(c.W).IntersectionSize(c.W.Read(c.X), c.W.Read(c.Y), c.T);
        return Equal(size, Within(c.W, c.X, c.T).Intersect(Within(c.W, c.Y, c.T)).Count())
            .Needing(25, "two distinct balls that meet", c.X != c.Y && c.W.Distance(c.X, c.Y) <= 2 * c.T);
    }

    [Property]
    public Property Balls_meet_just_from_distance_2t_on_and_then_in_2t_choose_t(WordPair c)
    {
        var t = (c.Distance + 1) / 2;
        var channel = new SubstitutionChannel(c.Window);
        BigInteger Size(int radius) => channel.IntersectionSize(c.Window.Read(c.X), c.Window.Read(c.Y), radius);
        var meet = c.Distance % 2 == 0 ? Equal(Size(t), Literal.Choose(2 * t, t)) : MoreThan(Size(t), 0);
        return Equal(Size(t - 1), 0) & meet;
    }

    private static List<string> Within(Window w, Word x, int t)
    {
        var read = LiteralRead(w, x);
        var sums = Literal.Words(w.Length).Select(inside => Literal.Read(w.Weights, inside)[w.Length - 1]);
        var all = Tuples.Power(sums.Distinct().ToList(), read.Count);
        var vectors = all.Where(vector => vector.Zip(read).Count(entry => entry.First != entry.Second) <= t);
        return Texts(vectors.Select(vector => ReadVector.Of(vector)));
    }

    public sealed record TwoBalls(Window W, Word X, Word Y, int T) : Case;
}
