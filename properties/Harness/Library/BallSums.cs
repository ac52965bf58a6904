using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>The ball bound leaves out only work that cannot change it.</summary>
[Trait("Claim", "theorem-3")]
public class BallSums
{
    [Property(cases: 40)]
    public Property Delta_is_the_mean_over_every_k_also_where_the_tails_are_left_out() => (
        from n in Domain.Between(60, 1500)
        from w in Cases.AnyWindows
        from t in Domain.Of(1, 2, 7, 63, 256)
        select (n, bound: new BallBound(w), t)).ForAll(c =>
        {
            var logWeight = c.bound.LogWeight(c.n, c.t);
            List<double> terms = [];
            var words = BigInteger.One;
            for (var k = 0; k < c.n; k++)
            {
                terms.Add(BigInteger.Log(words, 2) + logWeight(k));
                words = words * (c.n - 1 - k) / (k + 1);
            }

            return Close(c.bound.LogDelta(c.n, c.t), LogMath.Sum(terms) - (c.n - 1), absolute: 1e-10);
        });

    [Property(cases: 60)]
    public Property Each_shortening_is_taken_just_when_it_helps() => (
        from n in Domain.Between(5, 200)
        from l in Domain.Between(2, 9)
        from t in Domain.Of(1, 3, 5, 9, 21)
        from times in Domain.Between(1, 6)
        select (n, bound: new BallBound(Window.Uniform(l)), t, times)).ForAll(c =>
        {
            double Delta(int n, int t) => Math.Pow(2, c.bound.LogDelta(n, t));
            double Share(int n, int times) => Math.Pow(2, c.bound.LogShare(n, c.t, times));
            var whole = Delta(c.n, c.t);
            var shortened = (Delta(c.n - 2, c.t - 1) / 4) + (Share(c.n - 2, c.times - 1) / 2);
            return Close(Share(c.n, c.times) / Math.Min(whole, shortened), 1)
                .Needing(15, "a shortening that helps", shortened < whole)
                .Needing(5, "one that does not", shortened > whole);
        });
}
