namespace ReadCodes.Claims;

/// <summary>An exact account of a search: what was enumerated in full or in part, sampled and climbed over.</summary>
internal sealed record Coverage(Type CaseType, ulong Seed, bool HasHypotheses) : Grounds
{
    private int passes;
    private Margin? firstMargin;

    public Odometer Odometer { get; } = new();

    /// <summary>The pinned cases that the other stages did not come to.</summary>
    public Stage Pinned { get; } = new();

    /// <summary>The number of those that they did.</summary>
    public long PinsAmongOthers { get; set; }

    /// <summary>The cases of the sizes that enumeration has finished.</summary>
    public Stage Whole { get; } = new();

    public Stage Partial { get; private set; } = new();

    public Stage Sampled { get; } = new();

    public Stage Climbed { get; } = new();

    public long Cases => Stages.Sum(stage => stage.Count);

    /// <summary>The cases that met the hypotheses. If there are hypotheses, only cases that the domain built.</summary>
    public long Tested { get; private set; }

    /// <summary>The ranges of those cases, if there are hypotheses.</summary>
    public Ranges TestedRanges { get; } = new();

    /// <summary>The cases on which the law made a comparison.</summary>
    public long Compared => Stages.Sum(stage => stage.Compared);

    public string[] SizeNames { get; private set; } = [];

    /// <summary>Of the cases that met the hypotheses.</summary>
    public double LeastMargin { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether those cases had more than one margin.</summary>
    public bool MarginChanged { get; private set; }

    /// <summary>The kinds of case that the claim requires, with how many of each were met.</summary>
    public List<(string Name, bool IsCounted, long Count)> Regimes { get; } = [];

    /// <summary>The cases for which a search for a witness was cut off.</summary>
    public List<(string Case, Outcome Outcome)> Undecided { get; } = [];

    /// <summary>The last enumerated case for which a witness was found, and that witness.</summary>
    public (Func<string> Case, Func<string> Witness)? LastWitness { get; set; }

    /// <summary>Whether the cases support the claim, given that none failed.</summary>
    public bool IsConclusive => Tested > 0 && Undecided.Count == 0 && Regimes.TrueForAll(regime => regime.Count > 0);

    private Stage[] Stages => [Pinned, Whole, Partial, Sampled, Climbed];

    /// <summary>Once the odometer has finished a size, its cases count as whole.</summary>
    public void NoteFinishedSizes()
    {
        if (Odometer.Passes > passes)
        {
            passes = Odometer.Passes;
            Whole.Count += Partial.Count;
            Whole.Compared += Partial.Compared;
            foreach (var range in Partial.Ranges.All)
            {
                Whole.Ranges.Widen(range);
            }

            Partial = new Stage();
        }
    }

    /// <summary>Counts one case. One that only a pin gave has no choices.</summary>
    public void Add(Stage stage, Choices? choices, Outcome outcome)
    {
        stage.Count++;
        Tested += outcome.Status == Status.Unmet || (choices is null && HasHypotheses) ? 0 : 1;
        stage.Compared += outcome.Status == Status.Agreed ? 1 : 0;
        if (outcome.Margin is { HypothesesLeft: 0, Least: < double.PositiveInfinity } margin)
        {
            firstMargin ??= margin;
            MarginChanged |= margin.Least != firstMargin.Value.Least || margin.Total != firstMargin.Value.Total;
            LeastMargin = Math.Min(LeastMargin, margin.Least);
        }

        if (choices is not null)
        {
            stage.Ranges.Widen(choices);
            if (HasHypotheses && outcome.Status != Status.Unmet)
            {
                TestedRanges.Widen(choices);
            }

            SizeNames = choices.SizeNames.Count > SizeNames.Length ? [.. choices.SizeNames] : SizeNames;
        }
    }
}

internal sealed class Stage
{
    public long Count { get; set; }

    public long Compared { get; set; }

    public Ranges Ranges { get; } = new();
}
