namespace ReadCodes.Properties;

/// <summary>The checker of certificates accepts what the search finds, and nothing less.</summary>
[Trait("Claim", "proofs")]
public class ProofCertificates
{
    // Under any window, d ≤ (the nonzero weights)·h, with equality for one flip. The demands say that this fails.
    private static readonly Domain<(Window W, int Pick)> Proofs =
        from w in Domain.BoundedWindows(1, 4, -2, 2)
        from pick in Domain.Between(0, 1000)
        select (w, pick);

    [Property]
    public Property A_certificate_passes_whole_and_fails_if_any_slot_of_any_state_is_changed() => Proofs.ForAll(c =>
    {
        var (model, certificate) = Found(c.W);
        var passesWhole = certificate.Proves(model);
        var state = certificate.States[c.Pick % certificate.States.Count];
        return passesWhole & All(Span(0, state.Length - 1), slot =>
        {
            state[slot]--;
            var passes = certificate.Proves(model);
            state[slot]++;
            return !passes;
        });
    });

    [Property]
    public Property It_fails_if_any_one_successor_is_another_state_or_none() => Proofs.ForAll(c =>
    {
        var (model, certificate) = Found(c.W);
        var edge = c.Pick % certificate.Successors.Count;
        return All([int.MinValue, -1, certificate.Successors[edge] + 1, certificate.States.Count, int.MaxValue], wrong =>
        {
            certificate.Successors[edge] = wrong;
            return !certificate.Proves(model);
        });
    });

    [Property]
    public Property It_fails_if_any_one_ceiling_is_lowered() => Proofs.ForAll(c =>
    {
        var (model, certificate) = Found(c.W);
        certificate.Ceilings[c.Pick % certificate.Ceilings.Length]--;
        return !certificate.Proves(model);
    });

    [Property]
    public Property It_fails_if_all_ceilings_are_raised_which_keeps_it_closed() => Proofs.ForAll(c =>
    {
        var (model, certificate) = Found(c.W);
        long Raised(long ceiling) => c.Pick % 2 == 0 ? ceiling + 1 : Certificate.Infinity;
        return !(certificate with { Ceilings = [.. certificate.Ceilings.Select(Raised)] }).Proves(model);
    });

    [Property]
    public Property It_does_not_prove_the_law_with_one_less() => Proofs.ForAll(c => !Found(c.W).Certificate.Proves(ModelOf(c.W, less: 1)));

    [EveryCase]
    public void No_ceilings_however_extreme_hide_a_word_that_meets_the_demands() => (
        from perOne in Domain.Of(-2, 0, 1, int.MaxValue)
        from perZero in Domain.Of(-2, 0, 2)
        from atTheEnd in Domain.Of(-2, 0, 1, 2, int.MaxValue)
        from constant in Domain.Of(-3, 0, 1)
        where Math.Max(perOne, perZero) > 0 || (long)Math.Max(perOne, perZero) + atTheEnd + constant >= 0
        select (perOne, perZero, atTheEnd, constant)).ForEvery(c =>
        {
            // Either the score rises with the length, or a word of one symbol has a score of 0 or more.
            var gains = Track.X.Own("gains", 0, (_, symbol) => (0, symbol == 1 ? c.perOne : c.perZero), end: _ => c.atTheEnd);
            var model = new Model([gains + c.constant, Measure.Length - 1], isAboutPairs: false);
            var graph = new StateGraph(model, mostStates: 10, longest: int.MaxValue);
            var successors = graph.Edges.ConvertAll(edge => edge.To);
            return graph.IsClosed & All(ExtremeCeilings(graph.States.Count), ceilings =>
                !Passes(new Certificate(graph.States, ceilings, successors), model));
        });

    [EveryCase]
    public void Infinity_passes_where_no_word_can_end_if_it_stays_infinite() => Domain.Of(-1, 1, int.MaxValue).ForEvery(gain =>
    {
        // The second demand is never met, and its state is the parity of the length.
        var score = Track.X.Own("gains", 0, (_, _) => (0, gain));
        var never = Track.X.Own("never", 0, (parity, _) => (1 - parity, 0), end: _ => -1);
        var model = new Model([never, score], isAboutPairs: false);
        var graph = new StateGraph(model, mostStates: 10, longest: int.MaxValue);
        var successors = graph.Edges.ConvertAll(edge => edge.To);
        var withInfinity = ExtremeCeilings(graph.States.Count).Where(ceilings => ceilings.Contains(Certificate.Infinity));
        return Equal(graph.States.Count, 2) & All(withInfinity, ceilings =>
        {
            var certificate = new Certificate(graph.States, ceilings, successors);
            return Equal(Passes(certificate, model), ceilings.Min() == Certificate.Infinity);
        });
    });

    [Fact]
    public void A_certificate_that_is_empty_or_cut_short_proves_nothing()
    {
        var (model, certificate) = Found(Window.Uniform(2));
        Assert.False(new Certificate([], [], []).Proves(model));
        Assert.False((certificate with { Ceilings = certificate.Ceilings[..^1] }).Proves(model));
        Assert.False((certificate with { Successors = certificate.Successors[..^1] }).Proves(model));
    }

    [Fact]
    public void A_proof_owes_a_certificate_for_each_way_under_each_choice_and_only_its_own_pays()
    {
        var impossible = Track.X.Weight > Measure.Length;
        var obligations = new Obligations([(true, impossible | (Measure.Length < 0)), (true, false), (true, Track.X.Weight > 0)], isAboutPairs: false);
        Certificate? Search(Way way) => PathSearch.Run(new Model(way.Demands, isAboutPairs: false), 100, int.MaxValue).Certificate;
        var (first, possible) = (obligations.Ways[0], obligations.Ways[^1]);

        Assert.Equal([0, 0, 1, 2], obligations.Ways.Select(way => way.At));
        Assert.All(obligations.Ways[..^1], way => Assert.True(obligations.Discharge(way, way.Demands, Search(way)!)));
        Assert.False(obligations.Discharge(possible, first.Demands, Search(first)!));
        Assert.False(obligations.Discharge(possible, possible.Demands, Search(first)!));
        Assert.False(obligations.AreDischarged);
    }

    [Fact]
    public void A_measure_that_changes_after_the_search_is_not_proved()
    {
        // The search takes each of the four steps once, and the checker takes them again.
        var calls = 0;
        var fickle = Measure.Of("fickle", Machine.D.Map(_ => ++calls > 4 ? 1 : 0), (_, _) => 0);
        var report = Claim.Named("fickle", "Fickle.").ForAllLengths().Holds(fickle <= 0).Check();
        Assert.Equal(Verdict.Inconclusive, report.Verdict);
        Assert.StartsWith("the certificate was rejected", report.Scope);
    }

    private static IEnumerable<long[]> ExtremeCeilings(int states)
    {
        const long Least = long.MinValue, Most = long.MaxValue;
        long[] extremes = [Least, Least + 1, -1, 0, 1L << 32, Most - 2, Most - 1, Most];
        return states == 0
            ? [[]]
            : from rest in ExtremeCeilings(states - 1) from last in extremes select (long[])[.. rest, last];
    }

    // A sum that overflows ends the check with no verdict.
    private static bool Passes(Certificate certificate, Model model)
    {
        try
        {
            return certificate.Proves(model);
        }
        catch (OverflowException)
        {
            return false;
        }
    }

    private static Model ModelOf(Window w, int less) => new(
        [Measure.Hamming - 1, Measure.ReadDistance(w) - (w.Weights.Count(weight => weight != 0) * Measure.Hamming) - 1 + less],
        isAboutPairs: true);

    private static (Model Model, Certificate Certificate) Found(Window w)
    {
        var model = ModelOf(w, less: 0);
        return (model, PathSearch.Run(model, mostStates: 1000, longest: int.MaxValue).Certificate!);
    }
}
