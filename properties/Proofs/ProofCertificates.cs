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
    public Law A_certificate_passes_whole_and_fails_without_any_one_state() => Proofs.ForAll(c =>
    {
        var (model, ceilings) = Found(c.W);
        var passesWhole = Certificate.Proves(model, ceilings);
        ceilings.Remove(ceilings.Keys.ElementAt(c.Pick % ceilings.Count));
        return passesWhole && !Certificate.Proves(model, ceilings);
    });

    [Property]
    public Law It_fails_if_any_one_ceiling_is_lowered() => Proofs.ForAll(c =>
    {
        var (model, ceilings) = Found(c.W);
        ceilings[ceilings.Keys.ElementAt(c.Pick % ceilings.Count)]--;
        return !Certificate.Proves(model, ceilings);
    });

    [Property]
    public Law It_fails_if_all_ceilings_are_raised_which_keeps_it_closed() => Proofs.ForAll(c =>
    {
        var (model, ceilings) = Found(c.W);
        long Raised(long ceiling) => c.Pick % 2 == 0 ? ceiling + 1 : Certificate.Infinity;
        var raised = ceilings.ToDictionary(entry => entry.Key, entry => Raised(entry.Value), StateGraph.Comparer);
        return !Certificate.Proves(model, raised);
    });

    [Property]
    public Law It_does_not_prove_the_law_with_one_less() => Proofs.ForAll(c => !Certificate.Proves(ModelOf(c.W, less: 1), Found(c.W).Ceilings));

    [Fact]
    public void The_empty_certificate_proves_nothing() =>
        Assert.False(Certificate.Proves(ModelOf(Window.Uniform(2), less: 0), new Dictionary<long[], long>(StateGraph.Comparer)));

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

    private static Model ModelOf(Window w, int less) => new(
        [Measure.Hamming - 1, Measure.ReadDistance(w) - (w.Weights.Count(weight => weight != 0) * Measure.Hamming) - 1 + less],
        isAboutPairs: true);

    private static (Model Model, Dictionary<long[], long> Ceilings) Found(Window w)
    {
        var model = ModelOf(w, less: 0);
        return (model, PathSearch.Run(model, mostStates: 1000, longest: int.MaxValue).Ceilings!);
    }
}
