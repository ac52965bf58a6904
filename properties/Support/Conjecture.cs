using System.Collections.Concurrent;

namespace ReadCodes.Properties;

/// <summary>
/// Derive from this and give a claim. <c>dotnet test --filter Claim=its-id</c> then finds it, runs it and prints its
/// report.
/// </summary>
[Trait("Claim", "conjectures"), Trait("Speed", "slow")]
public abstract class Conjecture
{
    private static readonly ConcurrentDictionary<Type, Claim> Claims = [];

    public abstract Claim Claim { get; }

    [Conjecture]
    public void The_verdict_is_the_expected_one() => Verdicts.Expect(Claims.GetOrAdd(GetType(), _ => Claim));

    /// <summary>The claim of one such class. It is built once, for its id, and then serves its test.</summary>
    internal static Claim ClaimOf(Type conjecture) =>
        Claims.GetOrAdd(conjecture, _ => ((Conjecture)Activator.CreateInstance(conjecture)!).Claim);
}
