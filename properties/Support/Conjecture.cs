namespace ReadCodes.Properties;

/// <summary>Derive from this and give a claim. <c>dotnet test --filter Claim=its-id</c> then finds and runs it.</summary>
[Trait("Claim", "conjectures"), Trait("Speed", "slow")]
public abstract class Conjecture
{
    public abstract Claim Claim { get; }

    [Conjecture]
    public void The_verdict_is_the_expected_one() => Console.WriteLine(Claim.Assert());
}
