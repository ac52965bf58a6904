using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>What the harness says of Lean. These tests read formal/ as text, so they need no Lean.</summary>
[Trait("Claim", "lean")]
public partial class LeanTheorems
{
    private static List<Statement> Settled =>
        [.. Paper.Claims.Select(claim => claim.Statement).Where(statement => statement.Facts().Lean is not null)];

    private static List<string> Pinned =>
        [.. PinnedIn(Repository.Text("formal/Theorems.lean")), .. PinnedIn(Repository.Text("formal/OrderTheorems.lean"))];

    [Fact]
    public void Every_named_theorem_is_pinned()
    {
        var pinned = Pinned;
        Assert.NotEmpty(Settled);
        Assert.All(Settled, statement => Assert.Contains(statement.Facts().Lean!.Name, pinned));
    }

    [Fact]
    public void The_manual_lists_just_the_pinned_theorems()
    {
        var listed = ListedTheorem().Matches(Repository.Text("docs/formal.md")).Select(row => row.Groups[1].Value);
        Assert.Equal(Pinned.Order(), listed.Order());
    }

    [Theory]
    [InlineData("theorem a : A := proof\n#print axioms a\n")]
    [InlineData("/-- info: 'a' depends on axioms: [propext, sorryAx] -/\n#guard_msgs in #print axioms a\n")]
    [InlineData("/-- info: 'a' depends on axioms: [propext] -/\n-- #guard_msgs in #print axioms a\n")]
    public void A_theorem_is_not_pinned_without_a_guard_that_allows_only_the_axioms_of_Lean(string text) => Assert.Empty(PinnedIn(text));

    [Fact]
    public void Lean_refutes_just_those_settled_claims_that_are_known_to_be_false() => Assert.All(Settled, statement =>
        Assert.Equal(statement.Expected is Verdict.Refuted or Verdict.Contradicted, statement.Facts().Lean!.Verdict == Verdict.Refuted));

    private static List<string> PinnedIn(string text) => [.. Pin().Matches(text).Select(pin => pin.Groups[1].Value)];

    [GeneratedRegex(
        @"^/-- info: '(\w+)' depends on axioms: \[(?:(?:propext|Classical\.choice|Quot\.sound)(?:, )?)+\] -/\n#guard_msgs in #print axioms \1$",
        RegexOptions.Multiline)]
    private static partial Regex Pin();

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex ListedTheorem();
}
