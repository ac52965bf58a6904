using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReadCodes.Properties;

/// <summary>Every argument check of the libraries. The snapshot is read for one line that names the cause and the fix.</summary>
[Trait("Claim", "input")]
public class Refusals
{
    private static readonly Word X = Word.Parse("011");
    private static readonly Window W = Window.Uniform(3);

    [Fact]
    public Task Messages() => Verify(string.Join('\n',
        Of(() => Word.Zeros(-1)), Of(() => Word.All(-1).First()), Of(() => X.Flip(4)), Of(() => X.Flip(0)), Of(() => X ^ Word.Empty),
        Of(() => Word.Parse("01 10")), Of(() => Word.Parse("0,,1")), Of(() => Word.Parse(",1")), Of(() => Word.Parse("(0,1]")), Of(() => Word.Parse("0\u200B1")), Of(() => Word.Parse("0\a")),
        Of(() => ReadVector.Parse("1,2.5")), Of(() => ReadVector.Parse(new string('9', 24))), Of(() => ReadVector.Parse(new string('9', 25))), Of(() => ReadVector.Parse("(,)")),
        Of(() => W.Read(X).With(6, 0)), Of(() => W.Read(X).DistanceTo(ReadVector.Of())),
        Of(() => Window.Uniform(0)), Of(() => Window.Uniform(1025)), Of(() => Window.Weighted()), Of(() => Window.Weighted(0, 0)), Of(() => W.Distance(X, Word.Empty)), Of(() => W.Invert(ReadVector.Of(0))),
        Of(() => new SubstitutionChannel(W).Transmit(X, 6, new Random(1))),
        Of(() => new ReadGraph(W, -1, 1)), Of(() => new ReadGraph(W, 1, -1)), Of(() => new ReadGraph(W, 2, 1).Adjacent(X, X)), Of(() => new ReadGraph(W, 21, 1).EdgeCount()), Of(() => new ReadGraph(Window.Uniform(128), 2, 1).EdgeCount()),
        Of(() => WordPair.Closest(W, [X, Word.Empty])), Of(() => FreeDistance.Of(Window.Uniform(15))),
        Of(() => new Permutation(-1, 1, 1)), Of(() => new Permutation(1, 0, 1)), Of(() => new Permutation(1, 1, 0)), Of(() => new Permutation(2, 1, 1).Source(3)),
        Of(() => new Permutation(2, 1, 1).Apply(X)), Of(() => new Permutation(2, 1, 1).Invert(X)), Of(() => Lambda.First(0)), Of(() => Lambda.Plain(0)),
        Of(() => new BlockCover(-1, 2, 1)), Of(() => new BlockCover(1, 0, 1)), Of(() => new BlockCover(1, 1, 0)), Of(() => new BlockCover(1, 1, 1).Gamma(2)), Of(() => new BlockCover(1, 1, 1).CliqueOf(X)),
        Of(() => new BlockCover(1, 1, 1).Q([X], 0)), Of(() => new BlockCover(1, 1, 1).Q([Word.Empty, Word.Empty], 2)),
        Of(() => new CliqueCover(3, 2, 1, 1).CliqueOf(X).Member()), Of(() => new CliqueCover(3, 2, 1, 1).CliqueOf(X).Member(2)),
        Of(() => CoverBound.Redundancy(-1, 1, 1, 1)), Of(() => CoverBound.Redundancy(1, 0, 1, 1)), Of(() => CoverBound.Redundancy(1, 1, 0, 1)), Of(() => CoverBound.Redundancy(1, 1, 1, 0)), Of(() => CoverBound.Best(0, 1, 1)),
        Of(() => SwapBound.ClosedForm(0, 1)), Of(() => SwapBound.ClosedForm(1, 0)), Of(() => SwapBound.Counted(4097, 1)), Of(() => SwapBound.Counted(1, 0)),
        Of(() => BurstBound.ClosedForm(0, 2, 1)), Of(() => BurstBound.ClosedForm(1, 1, 1)), Of(() => BurstBound.ClosedForm(1, 2, 0)),
        Of(() => BurstBound.Counted(4097, 2, 1)), Of(() => BurstBound.Counted(1, 1, 1)), Of(() => BurstBound.Counted(1, 2, 65)),
        Of(() => new RedundancyBounds(0, 1, 1)), Of(() => new RedundancyBounds((BigInteger.One << 4096) + 1, 1, 1)), Of(() => new RedundancyBounds(1, 0, 1)), Of(() => new RedundancyBounds(1, 1, 257)),
        Of(() => new BchCode(65_536, 1)), Of(() => new BchCode(7, -1)), Of(() => new BchCode(15, 8)), Of(() => new BchCode(7, 1).Correct(X)), Of(() => new BchCode(7, 1).MessageOf(X)),
        Of(() => new Construction1(Window.Weighted(1, 2), 7, 1)), Of(() => FrameErrors.Predict(new Construction1(W, 7, 1), 1.5)), Of(() => FrameErrors.Predict(new Construction1(W, 7, 1), -0.5)),
        Of(() => FrameErrors.Measure(new Construction1(W, 7, 1), 1, 0, new Random(1))),
        Of(() => new BurstCode(Window.Weighted(1, 3), 99, 2)), Of(() => new BurstCode(W, 65_536, 2)), Of(() => new BurstCode(W, 99, 3)), Of(() => new BurstCode(Window.Uniform(1), 99, 2)), Of(() => new BurstCode(W, 3, 2)),
        Of(() => DistanceCertificate.Check([], 2, 2, 1)), Of(() => DistanceCertificate.Check([X], 1, 2, 1)), Of(() => DistanceCertificate.Check([X], 2, 1, 1)), Of(() => DistanceCertificate.Check([X], 2, 2, 3)),
        Of(() => DistanceCertificate.Check([X, Word.Empty], 2, 2, 1)), Of(() => DistanceCertificate.Check([Word.Zeros(257)], null, 2, 1)),
        Of(() => WordList.Load("no-such-file")), Of(() => WordList.Load(".")),
        Of(() => WordList.Read(Files.Of("# nothing"), "list")), Of(() => WordList.Read(Files.Of("01\n\n0x"), "list")),
        Of(() => Table("")), Of(() => Table("a\nb\nc\nA 1")), Of(() => Table("AA 1\nAN 2")), Of(() => Table("A;1\n;2")), Of(() => Table("AA\tNaN")), Of(() => Table("kmer,level\n?,1")), Of(() => Table("A 1\nC 1e100")), Of(() => Table("A 1\nCC 2")), Of(() => Table("AAAAAAAAAAA 1")),
        Of(() => Table("kmer,level\nA,1,5")), Of(() => Table("A\t1\t2\nC\t1")), Of(() => Table("A 1\nC 2").Level("G")),
        Of(() => new PoreFit(Table("A 1\nC 2"), "AA")), Of(() => new PoreFit(Table("A 1\nC 2"), "ACG")), Of(() => new PoreFit(Table("A 1\nC 1"), "AC")), Of(() => new PoreFit(Table("AA 0\nAC 1\nCA 1\nCC 0"), "AC")),
        Of(() => new PoreFit(Table("A 1\nC 2"), "AC").IntegerWindow(0)), Of(() => new PoreFit(Table("A 1\nC 2"), "AC").R2Of(W)),
        Of(() => Domain.Size(-1, 1)), Of(() => Domain.WordsOfLength(-1)), Of(() => Claim.Named("", "").ForAll(Domain.Words).Within(-1, 0)), Of(() => Claim.Named("", "").ForAll(Domain.Words).Within(0, -1)),
        Of(() => Domain.BoundedWindows(0, 3, 0, 1)), Of(() => Domain.BoundedWindows(3, 2, 0, 1)), Of(() => Domain.BoundedWindows(1, 3, 2, 1)), Of(() => Domain.BoundedWindows(1, 3, 0, 0)),
        Of(() => Domain.ClosePairs(Domain.Windows, 0)), Of(() => Close(1, 1, absolute: -1)), Of(() => Close(1, 1, 0, relative: -1)),
        Of(() => Word.FromRank(3, 8)), Of(() => Word.FromRank(3, -1)), Of(() => BchCode.CheckBits(0, 1)), Of(() => SweepResult.Merge([])),
        Of(() => Paper.Find("lemma1")), Of(() => Paper.Find("theorem-3").Replay("0")), Of(() => Paper.Under(Window.Uniform(17)))));

    private static KmerTable Table(string text) => KmerTable.Read(Files.Of(text), "table");

    private static string Of(Func<object?> action, [CallerArgumentExpression(nameof(action))] string call = "")
    {
        var message = Refusal(action);
        Assert.True(message is not null, $"{call} was not refused.");
        return $"{call["() => ".Length..]}\n    {message}";
    }
}
