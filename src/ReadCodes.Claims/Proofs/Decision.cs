namespace ReadCodes.Claims;

/// <summary>Finds the shortest words that meet a way of some obligations, or certificates, or an obstacle.</summary>
/// <param name="obligations">They are given each certificate that is found.</param>
/// <param name="starting">Is told the number of the instance before each search.</param>
internal sealed class Decision(Obligations obligations, Action<int> starting)
{
    // Every model first gets a small search, so that a short answer to a later one does not wait for a whole graph.
    private const int FewStates = 2000;

    /// <summary>The shortest words found, and the number of their instance.</summary>
    public (int At, Word X, Word Y)? Witness { get; private set; }

    /// <summary>Where and why the search gave up. If it did, there may be a witness, or a shorter one.</summary>
    public (int At, Obstacle Why)? Obstacle { get; private set; }

    /// <summary>Searches each way with up to this many states, until one meets an obstacle.</summary>
    public Decision Search(int mostStates)
    {
        if (obligations.TooManyWaysAt is { } at)
        {
            Obstacle = (at, new TooManyWays());
        }

        var open = obligations.Ways.ToDictionary(way => way, WeakerForms);
        foreach (var states in (int[])[Math.Min(FewStates, mostStates / 2), mostStates])
        {
            foreach (var way in obligations.Ways.Where(open.ContainsKey).TakeWhile(_ => Obstacle is null))
            {
                starting(way.At);
                if (Settle(way, open[way], states, isLastTry: states == mostStates))
                {
                    open.Remove(way);
                }
            }
        }

        return this;
    }

    // Fewer demands may have finitely many states where all together do not. A model can score just one uncapped sum.
    private static List<Measure[]> WeakerForms(Way way)
    {
        var withOneUncapped = way.Demands
            .Where(kept => kept.IsUncapped)
            .Select(kept => Array.FindAll(way.Demands, demand => !demand.IsUncapped || ReferenceEquals(demand, kept)));
        return [.. withOneUncapped.Prepend(way.WithoutHypothesis).Where(form => form.Length < way.Demands.Length)];
    }

    // Whether the way is now known to have no words, or none that are shorter than the witness.
    private bool Settle(Way way, List<Measure[]> weaker, int mostStates, bool isLastTry)
    {
        var model = new Model(way.Demands, obligations.IsAboutPairs);
        var longest = Witness is { } known ? known.X.Length - 1 : int.MaxValue;
        var found = PathSearch.Run(model, mostStates, longest);
        if (found.Certificate is { } certificate)
        {
            Submit(way, way.Demands, certificate);
            return true;
        }

        if (found.Words is { } words)
        {
            Witness = (way.At, words.X, words.Y);
        }

        var noShorterWitness = Witness is { } shortest && found.Covered >= shortest.X.Length - 1;
        if (noShorterWitness || SettleByAWeakerForm(way, weaker, mostStates))
        {
            return true;
        }

        if (isLastTry)
        {
            var tables = way.Demands.SelectMany(demand => demand.Summands).SelectMany(summand => summand.Tables);
            var risingScore = found.Graph is null ? model.Score : null;
            var grown = found.Graph?.WhatGrew() ?? [];
            Obstacle = (way.At, new TooManyStates(mostStates, found.Covered, risingScore, grown)
            {
                HasEndlessSum = found.Graph?.IsEndless() ?? false,
                EndlessMeasure = tables.FirstOrDefault(table => table.MayBeEndless)?.Name,
            });
        }

        return false;
    }

    // A form that some words meet is of no use, and is not searched again.
    private bool SettleByAWeakerForm(Way way, List<Measure[]> weaker, int mostStates)
    {
        foreach (var form in weaker.ToList())
        {
            var found = PathSearch.Run(new Model(form, obligations.IsAboutPairs), mostStates, longest: int.MaxValue);
            if (found.Certificate is { } certificate)
            {
                Submit(way, form, certificate);
                return true;
            }

            if (found.Words is not null)
            {
                weaker.Remove(form);
            }
        }

        return false;
    }

    private void Submit(Way way, Measure[] demands, Certificate certificate)
    {
        if (!obligations.Discharge(way, demands, certificate))
        {
            Obstacle = (way.At, new CertificateRejected());
        }
    }
}
