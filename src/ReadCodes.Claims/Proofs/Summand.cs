namespace ReadCodes.Claims;

/// <summary>
/// One term of a measure, in two forms: the sum of a machine's outputs, and a function of real words that uses the
/// library. Proofs rest on the first, and counterexamples are confirmed by the second.
/// </summary>
internal sealed record Summand(string Name, Machine Machine, Func<Word, Word, long> OnWords)
{
    /// <summary>Whether its values are bounded, as remainders are.</summary>
    public bool IsBounded { get; init; }

    /// <summary>If it is a remainder: the modulus, and the machine whose outputs it adds up.</summary>
    public (int Modulus, Machine Terms)? Remainder { get; private init; }

    /// <summary>Whether an output may be negative. Only those of a user's step can be.</summary>
    public bool MayFall => !IsBounded && Tables.Any(table => table.MayFall);

    /// <summary>The measures of the user's own that it is made of.</summary>
    public StepTable[] Tables { get; init; } = [];

    /// <summary>Makes it again from tables filled now, unless a claim has received those that it has.</summary>
    public Func<Summand>? Refill { get; init; }

    /// <summary>The sum of a machine's outputs, mod m.</summary>
    public static Summand Modulo(int m, string name, Machine terms, Func<Word, Word, long> sum) =>
        new(name, terms.SumModulo(m), (x, y) => Machine.Residue(sum(x, y), m)) { IsBounded = true, Remainder = (m, terms) };

    public Summand Tabulated() => Refill?.Invoke() ?? this;
}
