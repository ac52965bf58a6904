using System.Collections;

namespace ReadCodes.Properties;

/// <summary>
/// Every token that <c>check</c> printed in a release, also under three weighted windows, and a few for each public
/// domain. Each goes through a whole replay, and must give the verdict and the case that its release gave.
/// </summary>
[Trait("Claim", "checker")]
public class ReleasedTokens
{
    private static readonly Dictionary<string, Claim> OnDomains = new()
    {
        ["Words"] = False(Domain.Words),
        ["WordsOfLength"] = False(Domain.WordsOfLength(70)),
        ["UniformWindows"] = False(Domain.UniformWindows),
        ["Windows"] = False(Domain.Windows),
        ["PalindromicWindows"] = False(Domain.PalindromicWindows),
        ["BoundedWindows"] = False(Domain.BoundedWindows(1, 9, -50, 7)),
        ["Of"] = False(Domain.Of([.. Span(7, 20)])),
        ["Between"] = False(Domain.Between(-50, 9, sampledTo: 9999)),
        ["Size"] = False(Domain.Size(5, 100_000)),
        ["Arrays"] = False(Domain.Arrays(Domain.Between(-9, 3, sampledTo: 99), 4)),
        ["Subsets"] = False(Domain.Subsets(1000, 5)),
        ["Pairs"] = False(Domain.Pairs(Domain.Windows)),
        ["Pairs.Uniform"] = False(Domain.Pairs(Domain.UniformWindows)),
        ["ClosePairs"] = False(Domain.ClosePairs(Domain.Windows, 4)),
        ["CoverWords"] = False(Domain.CoverWords(Domain.Windows)),
        ["CliquePairs"] = False(Domain.CliquePairs(Domain.Windows)),
        ["Received"] = False(Domain.Received(Window.Weighted(1, 2, 1), Word.Parse("0110100111010"), 3)),
        ["Strands"] = False(Domain.Strands(new Alphabet("ABCDE"))),
        ["StrandsOfLength"] = False(Domain.StrandsOfLength(new Alphabet("ABC"), 20)),
        ["CloseStrands"] = False(Domain.CloseStrands(Alphabet.Dna, 3, 4)),
        ["WordsNear"] = False(from x in Domain.Words from y in Domain.WordsNear(Window.Uniform(3), x, 4) select (x, y)),
    };

    [Fact]
    public void Each_gives_its_verdict_and_its_case()
    {
        var rows = Repository.Text("properties/Harness/Stored/released-tokens.tsv").TrimEnd('\n').Split('\n')[1..];
        Assert.NotEmpty(rows);
        Assert.All(rows.Select(row => row.Split('\t')), row =>
        {
            var report = ClaimOf(name: row[1], weights: row[2]).Replay(token: row[3]);
            Assert.Equal((row[4], row[5]), (Report.Name(report.Verdict), Flat(report.Counterexample?.Value)));
        });
    }

    [Fact]
    public void A_pair_in_short_stretches_is_the_same_each_time_that_it_is_built()
    {
        var y = Word.Parse("101011011000000");
        var claim = Claim.Named("old", "").ForAll(Domain.Pairs(Domain.UniformWindows)).Holds(pair => pair.Y != y);
        Assert.Equal(Verdict.Refuted, claim.Replay("14.0.0.1.0.0.0.7.1.90").Verdict);
    }

    private static Claim False<T>(Domain<T> domain) => Claim.Named("false", "").ForAll(domain).Holds(_ => false);

    private static Claim ClaimOf(string name, string weights)
    {
        var ofThePaper = weights == "" ? Paper.Claims : Paper.Under(Window.Weighted(weights.Split(',').Select(int.Parse)));
        return name.Split('.', 2) is ["Domain", var domain] ? OnDomains[domain] : ofThePaper.Single(claim => claim.Statement.Id == name);
    }

    // The innermost parts of a case, which do not depend on how a release words its reports.
    private static string Flat(object? value) => value switch
    {
        IEnumerable items and not string => string.Join(' ', items.Cast<object>().Select(Flat)),
        _ when CaseParts.Of(value) is { } parts => string.Join(' ', parts.Select(part => Flat(part.Value))),
        _ => FormattableString.Invariant($"{value}"),
    };
}
