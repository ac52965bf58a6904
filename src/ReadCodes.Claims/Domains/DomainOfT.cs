using System.Diagnostics.Contracts;
using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Claims;

/// <summary>
/// A set of cases, built from bounded choices and composed with LINQ. One definition gives every case in order of size,
/// a generator for large cases, and a shrinker that never leaves the set. Start from the members of
/// <see cref="Domain"/>.
/// </summary>
public sealed class Domain<T>
{
    private const int Tries = 200, TriesToShrink = 6000;

    internal Domain(Func<Choices, T> build) => Build = build;

    /// <summary>The FsCheck generator and shrinker.</summary>
    public Arbitrary<Sample<T>> Arbitrary => Arb.From(Gen.Choose(0, int.MaxValue - 1).Select(Draw), Shrink);

    /// <summary>Makes choices and gives their case. If it rejects them, what it gives has no meaning.</summary>
    internal Func<Choices, T> Build { get; }

    /// <summary>
    /// Every case that enumeration takes, lazily: by size, and within one size in the order of the choices. A domain
    /// such as <see cref="Domain.Words"/> is too large ever to end, so to look for a case use
    /// <see cref="Sides.Exists"/> and not <c>.All().Any(…)</c>.
    /// </summary>
    public IEnumerable<T> All()
    {
        // Each enumeration of the result needs an odometer of its own.
        foreach (var value in new Odometer().Cases(Build))
        {
            yield return value;
        }
    }

    /// <summary>An FsCheck property: the law holds on random cases.</summary>
    [Pure]
    public Property ForAll(Func<T, Outcome> law) => Prop.ForAll(Arbitrary, sample =>
    {
        using var guard = CaseGuard.Protect(sample.Value);
        using var cutOffs = new CutOffs();
        return (Property)cutOffs.Judge(law(sample.Value));
    });

    /// <summary>Maps each case.</summary>
    public Domain<TResult> Select<TResult>(Func<T, TResult> map) => new(choices =>
    {
        var value = Build(choices);
        return choices.Rejected ? default! : map(value);
    });

    /// <summary>Follows each case with a case of a domain that may depend on it.</summary>
    public Domain<TResult> SelectMany<TNext, TResult>(
        Func<T, Domain<TNext>> next, Func<T, TNext, TResult> combine) => new(choices =>
    {
        var first = Build(choices);
        if (choices.Rejected)
        {
            return default!;
        }

        var second = next(first).Build(choices);
        return choices.Rejected ? default! : combine(first, second);
    });

    /// <summary>Keeps the cases that pass. Use it only where most do; build rare cases directly.</summary>
    public Domain<T> Where(Func<T, bool> keep) => new(choices =>
    {
        var value = Build(choices);
        if (!choices.Rejected && !keep(value))
        {
            choices.Reject();
        }

        return value;
    });

    /// <summary>Like <see cref="Build"/>, but a throw says which choices led to it.</summary>
    internal T BuildOrExplain(Choices choices)
    {
        try
        {
            return Build(choices);
        }
        catch (Exception error)
        {
            throw new DomainException(choices, error);
        }
    }

    /// <summary>The case of these choices, or null if they are rejected.</summary>
    internal Sample<T>? TryBuild(Choices choices)
    {
        var value = BuildOrExplain(choices);
        return choices.Rejected ? null : new Sample<T>(value, choices);
    }

    /// <summary>The case that a token names, or an error that names the claim.</summary>
    internal Sample<T> Replay(string token, string id)
    {
        const string Advice = "use the claim that printed it, with the same domain or window";
        return TryBuild(new ReplayToken(token)) is { } sample && sample.Token == token
            ? sample
            : throw new ArgumentException($"{Notation.Quote(token)} is not a case of {id}; {Advice}.");
    }

    /// <summary>Every enumerated case, or null if there are too many, or a filter hides whether there are.</summary>
    internal List<T>? Listed(int most)
    {
        var odometer = new Odometer();
        var cases = odometer.Cases(BuildOrExplain, mostAttempts: 100L * most).Take(most + 1).ToList();
        return odometer.IsExhausted ? cases : null;
    }

    /// <summary>Builds a sample's case afresh each time, as a replay would, since a law may have changed it.</summary>
    internal Func<T> Rebuilder(Sample<T> sample) => () => (TryBuild(new ReplayToken(sample.Choices)) ?? sample).Value;

    /// <summary>The same cases, of which a search takes only these. A token still gives any of them.</summary>
    internal Domain<T> SearchedWhere(Func<T, bool> keep)
    {
        var searched = Where(keep);
        return new(choices => (choices is ReplayToken ? this : searched).Build(choices));
    }

    /// <summary>
    /// Smaller cases, for FsCheck and for the checker. Each is built by the domain itself, so each is valid. Most come
    /// from one random edit. But no edit can carry a pattern over to another window, so some are drawn afresh.
    /// </summary>
    internal IEnumerable<Sample<T>> Shrink(Sample<T> sample)
    {
        var dice = new Dice(sample.Hash);
        HashSet<ulong> offered = [];
        for (var tries = 1; tries <= TriesToShrink && sample.Choices.Length > 0; tries++)
        {
            Choices choices = tries % 3 == 0
                ? new Sampler(dice, dice.Pick(Aim.Small, Aim.Anywhere), largestSize: sample.Size)
                : new Script(Cuts.Random(sample.Choices, dice));
            if (IfSmaller(choices, sample) is { } smaller && offered.Add(smaller.Hash))
            {
                yield return smaller;
            }
        }
    }

    // A throw gives null, so that it costs no counterexample.
    private Sample<T>? IfSmaller(Choices choices, Sample<T> sample)
    {
        try
        {
            var edited = TryBuild(choices);
            return edited is not null && edited.IsBefore(sample) ? edited : null;
        }
        catch (DomainException)
        {
            return null;
        }
    }

    private Sample<T> Draw(int seed)
    {
        var dice = new Dice((ulong)seed);
        for (var tries = 0; tries < Tries; tries++)
        {
            if (TryBuild(new Sampler(dice)) is { } sample)
            {
                return sample;
            }
        }

        throw new InvalidOperationException(
            $"The domain's filter turned down {Tries} cases in a row; build valid cases instead.");
    }
}
