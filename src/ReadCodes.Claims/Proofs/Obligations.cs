namespace ReadCodes.Claims;

/// <summary>One way to meet the hypothesis and goal of the instance at a place. A demand is "measure ≥ 0".</summary>
internal sealed class Way(int at, Measure isACase, Measure[] hypothesis, Measure[] goal)
{
    public int At => at;

    public Measure[] Demands { get; } = [isACase, .. hypothesis, .. goal];

    public Measure[] WithoutHypothesis => [isACase, .. goal];
}

/// <summary>
/// What a proof owes: for each choice of parameters, a certificate against each way to meet hypothesis and goal.
/// Only a certificate that passes its check strikes a way off, so no fault of the search can prove a claim.
/// </summary>
internal sealed class Obligations
{
    // A long condition can have exponentially many ways to hold.
    public const int MostWays = 1000;

    private readonly HashSet<Way> owed = [];

    public Obligations(IReadOnlyList<(Condition Hypothesis, Condition Goal)> instances, bool isAboutPairs)
    {
        IsAboutPairs = isAboutPairs;
        var isACase = IsACase(isAboutPairs);
        foreach (var (at, instance) in instances.Index())
        {
            var all =
                from goal in instance.Goal.Formula.Ways(true)
                from given in instance.Hypothesis.Formula.Ways(true)
                select new Way(at, isACase, given, goal);

            // The constant false has no way to hold. It still owes a certificate, against the demand −1 ≥ 0.
            var ways = all.Take(MostWays + 1).DefaultIfEmpty(new Way(at, isACase, [], [-1])).ToList();
            if (ways.Count > MostWays)
            {
                TooManyWaysAt = at;
                return;
            }

            Ways.AddRange(ways);
            owed.UnionWith(ways);
        }
    }

    public bool IsAboutPairs { get; }

    public List<Way> Ways { get; } = [];

    public int? TooManyWaysAt { get; }

    /// <summary>The number of states in each certificate that passed.</summary>
    public List<int> Certificates { get; } = [];

    public bool AreDischarged => TooManyWaysAt is null && owed.Count == 0;

    /// <summary>The demand that the words of a pair are distinct, or that a single word is not empty.</summary>
    public static Measure IsACase(bool isAboutPairs) => isAboutPairs ? Measure.Hamming - 1 : Measure.Length - 1;

    /// <summary>Strikes a way off if the certificate shows that no words meet even these of its demands.</summary>
    public bool Discharge(Way way, Measure[] demands, Certificate certificate)
    {
        var areItsOwn = demands.All(demand => way.Demands.Contains(demand, ReferenceEqualityComparer.Instance));
        if (!areItsOwn || !certificate.Proves(new Model(demands, IsAboutPairs)))
        {
            return false;
        }

        owed.Remove(way);
        Certificates.Add(certificate.States.Count);
        return true;
    }
}
