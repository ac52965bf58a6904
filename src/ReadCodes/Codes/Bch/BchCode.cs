using System.Numerics;

namespace ReadCodes;

/// <summary>
/// The binary BCH code with roots α, …, α^(2t) in GF(2^m), m = ⌈log₂(n+1)⌉, shortened to length n.
/// A word is the polynomial with x_1 as its highest coefficient. A codeword is the message followed by the check bits.
/// </summary>
/// <example><c>new BchCode(15, 2)</c> has 7 message bits and the generator 721 in octal.</example>
public sealed class BchCode : IBinaryCode
{
    internal const int MaxLength = 65_535;

    private readonly GaloisField field;
    private readonly PolynomialDivider divider;
    private readonly RootFinder rootFinder;

    /// <summary>The code of length n ≤ 65,535 that corrects t errors. At least one message bit must remain.</summary>
    public BchCode(int n, int t) : this(n, t, portable: false)
    {
    }

    internal BchCode(int n, int t, bool portable)
    {
        (Length, Corrects) = (Require.InRange(n, 1, MaxLength, "n"), Require.AtLeast(t, 0, "t"));
        MessageBits = n - CheckBits(n, t);
        if (MessageBits == 0)
        {
            var degree = 0;
            var tooMany = Conjugates(n).First(roots => (degree += roots.Count) >= n)[0];
            throw new ArgumentException($"t = {t} leaves no message bit at n = {n}; use t ≤ {tooMany / 2} or a longer word.");
        }

        field = new GaloisField(FieldDegree(n));
        var generator = Conjugates(n).TakeWhile(roots => roots[0] <= 2 * t).Aggregate(BigInteger.One, (product, roots) =>
            field.PolynomialWithRoots(roots).Index().Where(term => term.Item == 1).Aggregate(BigInteger.Zero, (sum, term) => sum ^ (product << term.Index)));
        Generator = Word.FromRank(n - MessageBits + 1, generator);
        divider = new PolynomialDivider(Generator);
        rootFinder = new RootFinder(field, n, t, portable);
    }

    /// <inheritdoc/>
    public int Length { get; }

    /// <inheritdoc/>
    public int MessageBits { get; }

    /// <inheritdoc/>
    public int Corrects { get; }

    /// <summary>The generator polynomial, highest coefficient first.</summary>
    public Word Generator { get; }

    /// <inheritdoc/>
    public Word Encode(Word message)
    {
        Require.Length(message.Length, MessageBits, "message");
        return Word.Concat(message, divider.CheckBits(message, MessageBits));
    }

    /// <inheritdoc/>
    public Word? Correct(Word received)
    {
        Require.Length(received.Length, Length, "word");
        var locator = ErrorLocator(Syndromes(received));
        return locator.Length - 1 <= Corrects && rootFinder.Places(locator) is { } errors ? received.Flip(errors) : null;
    }

    /// <inheritdoc/>
    public Word MessageOf(Word codeword)
    {
        Require.Length(codeword.Length, Length, "word");
        return codeword.Slice(1, MessageBits);
    }

    /// <summary>The degree of the generator, or n if that leaves no message bit.</summary>
    internal static int CheckBits(int n, int t) => Math.Min(n, Conjugates(n).TakeWhile(roots => roots[0] <= 2L * t).Sum(roots => roots.Count));

    private static int FieldDegree(int n) => Math.Max(2, BitOperations.Log2((uint)n) + 1);

    // The exponents 1, …, 2^m − 1 in classes {i, 2i, 4i, …}, least first. Each class is the roots of one factor of the generator.
    private static IEnumerable<List<int>> Conjugates(int n)
    {
        var order = (1 << FieldDegree(n)) - 1;
        for (var least = 1; least <= order; least += 2)
        {
            List<int> roots = [least];
            for (var i = 2 * least % order; i != least % order; i = 2 * i % order)
            {
                roots.Add(i);
            }

            if (roots.Min() == least)
            {
                yield return roots;
            }
        }
    }

    // S_j = received(α^j) for j = 1, …, 2t. The remainder modulo the generator has the same values, and S_2j = S_j².
    private int[] Syndromes(Word received)
    {
        var syndromes = new int[(2 * Corrects) + 1];
        var checks = divider.CheckBits(received, MessageBits);
        for (var i = 1; i <= checks.Length; i++)
        {
            if (checks[i] != received[MessageBits + i])
            {
                var exponent = checks.Length - i;
                var step = 2 * exponent % field.Order;
                for (var j = 1; j < syndromes.Length; j += 2)
                {
                    syndromes[j] ^= field.Power(exponent);
                    exponent += exponent + step >= field.Order ? step - field.Order : step;
                }
            }
        }

        for (var j = 2; j < syndromes.Length; j += 2)
        {
            syndromes[j] = field.Multiply(syndromes[j / 2], syndromes[j / 2]);
        }

        return syndromes;
    }

    // Berlekamp–Massey: the shortest recurrence that gives the syndromes. For a binary code every even step is empty.
    private int[] ErrorLocator(int[] syndromes)
    {
        int[] current = [1], previous = [1];
        var (previousStep, previousMiss) = (0, 1);
        for (var step = 1; step < syndromes.Length; step += 2)
        {
            var miss = 0;
            for (var i = 0; i < current.Length; i++)
            {
                miss ^= field.Multiply(current[i], syndromes[step - i]);
            }

            if (miss == 0)
            {
                continue;
            }

            var (shift, scale) = (step - previousStep, field.Divide(miss, previousMiss));
            var next = new int[Math.Max(current.Length, previous.Length + shift)];
            current.CopyTo(next, 0);
            for (var i = 0; i < previous.Length; i++)
            {
                next[i + shift] ^= field.Multiply(scale, previous[i]);
            }

            if (next.Length > current.Length)
            {
                (previous, previousStep, previousMiss) = (current, step, miss);
            }

            current = next;
        }

        return current;
    }
}
