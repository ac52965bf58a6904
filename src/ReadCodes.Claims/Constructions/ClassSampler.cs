namespace ReadCodes.Claims;

/// <summary>
/// Samples one graph where faults are. Two random words are never close, so it draws a codeword, often with a close
/// difference planted in it, and labels words near that. Any two of those that share a label are judged. A codeword is
/// always drawn afresh: sums or edits of a few known ones would pass for many.
/// </summary>
internal sealed class ClassSampler(Survey survey, Labels labels, Dice dice)
{
    private const int DrawsForACodeword = 16, MostInAClass = 32, MostLabelsKept = 4096, MostStepsInABall = 1 << 22;

    // Planting a difference costs as much as labelling this many words.
    private const int PriceOfPlanting = 8;

    private readonly ReadGraph graph = labels.Graph!;
    private readonly long firstStep = labels.Steps;

    // The first codeword that was drawn with each label.
    private readonly Dictionary<Label, Word> drawn = [];

    // The words of this draw, by their labels.
    private Dictionary<Label, List<Word>> classes = [];

    // For a cover: the two words of one class that are furthest apart so far.
    private WordPair? widest;
    private WordPair? fault;
    private long stepsOnPrefixes, stepsOnBalls;

    private long StepsSoFar => labels.Steps - firstStep;

    /// <summary>Two words that must not share their label, or null if none were met up to this step.</summary>
    public WordPair? Run(long lastStep)
    {
        do
        {
            if (labels.IsCover && widest is not null && !dice.OneIn(4))
            {
                Climb(widest);
            }
            else
            {
                Draw(lastStep);
            }
        }
        while (fault is null && labels.Steps < lastStep);
        return fault;
    }

    private void Draw(long lastStep)
    {
        var planted = dice.OneIn(2) ? Planted() : null;
        if (Codeword(planted) is not var (x, label))
        {
            return;
        }

        SeekAClassmate(x, label);
        classes = new() { [label] = [x] };
        widest ??= new WordPair(graph.Window, x, x);
        if (planted is not null && Meet(x.With(planted.Y, at: planted.X ^ planted.Y)) && 4 * stepsOnPrefixes <= StepsSoFar)
        {
            stepsOnPrefixes += StepsOf(() => MeetPrefixes(x, planted.X ^ planted.Y));
        }

        if (fault is null && 3 * stepsOnBalls <= StepsSoFar)
        {
            stepsOnBalls += StepsOf(() => MeetBall(x, Math.Min(MostStepsInABall, (lastStep - labels.Steps) / 3)));
        }
    }

    // Close words of a true code never share a class, so it takes two draws to see that some class has two words.
    private void SeekAClassmate(Word x, Label label)
    {
        if (survey.SawTwoInAClass)
        {
            return;
        }

        if (drawn.TryGetValue(label, out var earlier))
        {
            Judge(earlier, x);
        }
        else if (drawn.Count < MostLabelsKept)
        {
            drawn.TryAdd(label, x);
        }
    }

    private long StepsOf(Action work)
    {
        var before = labels.Steps;
        work();
        return labels.Steps - before;
    }

    private WordPair? Planted()
    {
        labels.Steps += PriceOfPlanting * (graph.N + 1L);
        var within = (int)Math.Min(2L * graph.T, graph.N + graph.Window.Length);
        return RandomPairs.Close(graph.Window, graph.N, within, dice);
    }

    // Only uniform words count towards "holds", since a code that is too rare to sample may have many periodic words.
    private (Word X, Label Label)? Codeword(WordPair? planted)
    {
        for (var draws = 0; draws < DrawsForACodeword; draws++)
        {
            var isUniform = !dice.OneIn(4);
            var fill = isUniform ? Textures.Uniform(graph.N, dice) : Textures.Any(graph.N, dice);
            var x = planted is null ? fill : fill.With(planted.X, at: planted.X ^ planted.Y);
            if (labels.Of(x) is { } label)
            {
                survey.UniformCodewords += isUniform && planted is null ? 1 : 0;
                return (x, label);
            }
        }

        return null;
    }

    // A long difference may be bad at just one of its lengths.
    private void MeetPrefixes(Word x, Word differing)
    {
        var y = x;
        for (var i = 1; i <= graph.N && fault is null; i++)
        {
            if (differing[i] == 1)
            {
                y = y.Flip(i);
                labels.Steps += 1 + (graph.N / 32);
                _ = graph.Adjacent(x, y) && Meet(y);
            }
        }
    }

    // The words near x, nearest first. Those within t are close to each other too, so k labels can test k²/2 pairs.
    private void MeetBall(Word x, long steps)
    {
        var lastStep = labels.Steps + steps;
        var walk = new CloseWalk(graph.Window, graph.N, x) { StepsLeft = steps };
        bool MeetHere() => Meet(x.Flip([.. walk.Digits.Select(Math.Abs)])) && labels.Steps < lastStep;

        // A class of a cover may also hold a word that is one flip away, but far in its read, or the mirror image.
        var flips = Enumerable.Range(1, labels.IsCover ? graph.N : 0).Select(i => x.Flip(i));
        var goesOn = (!labels.IsCover || Meet(Textures.Near(x, dice))) && flips.All(y => Meet(y) && labels.Steps < lastStep);
        var furthest = Math.Min(2L * graph.T, graph.N + graph.Window.Length);
        for (var radius = 1; goesOn && radius <= furthest; radius++)
        {
            goesOn = walk.Visit(radius, offset: dice.Between(0, graph.N), cost => cost < radius || MeetHere());
        }

        labels.Steps += steps - walk.StepsLeft;
    }

    // Edits two words of one class together, and keeps the edit if they still share a class and are no closer.
    private void Climb(WordPair pair)
    {
        var planted = dice.OneIn(4) ? null : Planted();
        var width = Math.Min(graph.N, dice.Between(1, 12));
        var stretch = Word.Zeros(width).Complement().Slice(1 - dice.Between(0, graph.N - width), graph.N);
        var places = planted is null ? stretch : planted.X ^ planted.Y;
        var inX = planted?.X ?? Textures.Uniform(graph.N, dice);
        var next = pair with { X = pair.X.With(inX, at: places), Y = pair.Y.With(planted?.Y ?? inX, at: places) };
        labels.Steps += graph.N + 1;
        if (next.Distance >= pair.Distance && labels.Of(next.X) == labels.Of(next.Y))
        {
            widest = next;
            Judge(next.X, next.Y);
        }
    }

    // Labels a word and judges it beside the others of its class. Says whether all is well so far.
    private bool Meet(Word y)
    {
        survey.ClosePairs++;
        if (labels.Of(y) is not { } label || classes.TryAdd(label, [y]))
        {
            return true;
        }

        var members = classes[label];
        members.ForEach(x => Judge(x, y));
        if (members.Count < MostInAClass)
        {
            members.Add(y);
        }

        return fault is null;
    }

    private void Judge(Word x, Word y)
    {
        survey.SawTwoInAClass |= x != y;
        labels.Steps += 1 + (graph.N / 32);
        if (fault is null && labels.MayNotShare(x, y))
        {
            fault = new WordPair(graph.Window, x, y);
        }
    }
}
