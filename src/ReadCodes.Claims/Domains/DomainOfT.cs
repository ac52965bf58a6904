using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Claims;

/// <summary>
/// A set of cases, built from bounded choices and composed with LINQ. One definition gives every case in order of size,
/// a generator for large cases, and a shrinker that never leaves the set. Start from the members of <see cref="Domain"/>.
/// </summary>
public sealed class Domain<T>
{
    private const int Tries = 200;

    internal Domain(Func<Choices, T> build) => Build = build;

    /// <summary>The FsCheck generator and shrinker.</summary>
    public Arbitrary<Sample<T>> Arbitrary => Arb.From(
        Seeds.Select(seed => Draw(seed) ?? throw new InvalidOperationException($"The domain's filter turned down {Tries} cases in a row; build valid cases instead.")),
        Shrink);

    internal Func<Choices, T> Build { get; }

    internal static Gen<int> Seeds => Gen.Choose(0, int.MaxValue - 1);

    /// <summary>Every case, lazily: by size, and within one size in the order of the choices.</summary>
    public IEnumerable<T> All() => Attempts().Where(sample => !sample.Choices.Rejected).Select(sample => sample.Value);

    /// <summary>An FsCheck property: the law holds on random cases.</summary>
    public Property ForAll(Func<T, Outcome> law) => Prop.ForAll(Arbitrary, sample =>
        law(sample.Value) is { Holds: false } failure ? false.Label(failure.ToString()) : true.ToProperty());

    /// <summary>Maps each case.</summary>
    public Domain<TResult> Select<TResult>(Func<T, TResult> map) => new(choices => Build(choices) is var value && choices.Rejected ? default! : map(value));

    /// <summary>Follows each case with a case of a domain that may depend on it.</summary>
    public Domain<TResult> SelectMany<TNext, TResult>(Func<T, Domain<TNext>> next, Func<T, TNext, TResult> combine) => new(choices =>
        Build(choices) is var first && choices.Rejected ? default! : next(first).Select(second => combine(first, second)).Build(choices));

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

    /// <summary>Every script of each size in turn, like an odometer. Those that are filtered out or of a smaller size come marked as rejected.</summary>
    internal IEnumerable<Sample<T>> Attempts(Action<int>? sizeDone = null)
    {
        for (var (size, more) = (0, true); more; size++)
        {
            more = false;
            for (BigInteger[]? script = []; script is not null;)
            {
                var sample = Run(new Choices(script, size));
                var made = sample.Choices.Made;
                var turning = made.FindLastIndex(choice => choice.Value + 1 < choice.Count);
                script = turning < 0 ? null : [.. made.Take(turning).Select(choice => choice.Value), made[turning].Value + 1];
                more |= sample.Choices.Capped;
                if (sample.Choices.Size != size)
                {
                    sample.Choices.Reject();
                }

                yield return sample;
            }

            sizeDone?.Invoke(size);
        }
    }

    /// <summary>Smaller cases, boldest first. Each is built by the domain itself, so each is valid.</summary>
    internal IEnumerable<Sample<T>> Shrink(Sample<T> sample) => Edits(sample.Script)
        .Select(script => Run(new Choices(script)))
        .Where(smaller => !smaller.Choices.Rejected && smaller.IsBefore(sample));

    /// <summary>A random case, or null if the filter turned down every try.</summary>
    internal Sample<T>? Draw(int seed)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, Tries).Select(_ => Run(new Choices([], random: random))).FirstOrDefault(sample => !sample.Choices.Rejected);
    }

    internal Sample<T> Run(Choices choices) => new(Build(choices), choices);

    private static IEnumerable<BigInteger[]> Edits(BigInteger[] script)
    {
        BigInteger[] With(BigInteger[] values, int at, BigInteger value) => [.. values[..at], value, .. values[(at + 1)..]];
        foreach (var (at, value) in script.Index())
        {
            var bits = (int)value.GetBitLength();
            for (var step = value; step > 0 && bits <= 32; step /= 2)
            {
                yield return With(script, at, value - step);

                // A shorter word keeps its end. Shifting a later choice keeps its start instead.
                for (var later = at + 1; later < Math.Min(script.Length, at + 5) && step < script[later].GetBitLength(); later++)
                {
                    yield return With(With(script, at, value - step), later, script[later] >> (int)step);
                }
            }

            for (var width = bits; width > 0; width /= 2)
            {
                for (var from = 0; from < bits; from += width)
                {
                    if ((value & (((BigInteger.One << width) - 1) << from)) is { IsZero: false } cleared)
                    {
                        yield return With(script, at, value - cleared);
                    }
                }
            }
        }
    }
}
