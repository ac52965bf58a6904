// These tests use equalities as plain bools on purpose.
#pragma warning disable READCODES001

using System.Reflection;

namespace ReadCodes.Properties;

/// <summary>As a condition, == on tracks or conditions is about the words. As a C# <c>bool</c> it is about the objects.</summary>
[Trait("Claim", "proofs")]
public class Equalities
{
    private static readonly Track X = Track.X, Y = Track.Y;
    private static readonly Measure H = Measure.Hamming, D = Measure.ReadDistance(Window.Uniform(2));
    private static readonly Window Even = Window.Weighted(1, 2), One = Window.Uniform(1);
    private static readonly Statement Named = Claim.Named("any", "Any.");

    private static AllLengths<ValueTuple> Any => Named.ForAllLengths();

    [Fact]
    public void Tracks_are_equal_when_their_words_are()
    {
        Assert.Equal(("1", "0"), Refuting(Any.Holds(X.FirstParities(Even) != Y.FirstParities(Even))));
        Assert.Equal(("1", "0"), Refuting(Any.Holds(!X.FirstParities(Even).Equals(Y.FirstParities(Even)))));
        Assert.Equal(("11", "00"), Refuting(Any.Given((H == 1) | ((X ^ Y) == Track.Places(0, 1))).Holds(D == 2)));
        Assert.Equal(Verdict.Proved, Any.Holds(X.FirstParities(One) == X).Check().Verdict);
    }

    [Fact]
    public void Conditions_and_measures_are_equal_when_their_values_are()
    {
        Assert.Equal(("1", "0"), Refuting(Any.Holds((H == 1) != (D == 2))));
        Assert.Equal(("1", "0"), Refuting(Any.Holds(!(H == 1).Equals(D == 2))));
        Assert.Equal(("1", "0"), Refuting(Any.Holds(!H.Equals(1))));
        Assert.Equal(Verdict.Proved, Any.Holds((X.Weight == 0) == (X.RunsOfOnes == 0)).Check().Verdict);
    }

    [Fact]
    public void Equalities_may_be_joined_by_the_operators_of_bool()
    {
        var parities = X.FirstParities(Even);
        var isTrue = X.FirstParities(One) == X;
        Assert.Equal(("1", "0"), Refuting(Any.Holds(isTrue && parities != Y.FirstParities(Even))));
        Assert.Equal(("1", "0"), Refuting(Any.Holds(!isTrue || X == Y)));
        Assert.Equal(Verdict.Proved, Any.Holds(parities == X || isTrue).Check().Verdict);
        Assert.Equal(Verdict.Proved, Any.Holds(!(isTrue && X == Y) && One.Length == 1).Check().Verdict);
    }

    [Fact]
    public void Tracks_may_be_parameters_that_the_law_tells_apart_as_objects()
    {
        Track[] tracks = [X, X ^ Y];
        Condition On(bool isX, Track t) => isX ? t.Weight <= Measure.Length : t.Weight == H;
        Func<Track, Condition>[] laws =
        [
            t => On(t.Equals(X), t),
            t => On(Equals(t, X), t),
            t => On(Array.IndexOf(tracks, t) == 0, t),
            t => On(new Holder(t) == new Holder(X), t),
            t => On(t == X || t == Y, t),
            t => t != X ? t.Weight == H : t.Weight <= Measure.Length,
        ];
        Assert.All(laws, law => Assert.Equal(Verdict.Proved, Named.ForAllLengths(Domain.Of(tracks)).Holds(law).Check().Verdict));
    }

    [Fact]
    public void As_bools_they_compare_objects_that_may_be_null()
    {
        Condition? none = null;
        Track? missing = null;
        var names = new Dictionary<object, string> { [X] = "x", [H] = "h" };
        bool[] answers =
        [
            none == null, missing != X, X != Y, X == Track.X, H != 1 != null, !H.Equals(D), !X.Equals(missing),
            (X ^ Y) != (X ^ Y), (H == 1) != (H == 1), !((X == Track.X) & (X == Y)), (X == Y) | (Y == Track.Y),
            missing == null || missing!.Weight.Equals(1), !(missing != null && missing!.Weight.Equals(1)),
            names[X] == "x", !names.ContainsKey(Y),
        ];
        Assert.DoesNotContain(false, answers);
        Assert.Equal(Verdict.Proved, Any.Holds(_ => none == null ? H >= 1 : none!).Check().Verdict);
    }

    [Fact]
    public void The_compiler_warns_of_that_under_an_id_that_a_project_can_silence()
    {
        var toBool = typeof(Equality).GetMethods().Single(method => method.Name == "op_Implicit" && method.ReturnType == typeof(bool));
        var warning = toBool.GetCustomAttribute<ObsoleteAttribute>()!;
        Assert.False(warning.IsError);
        Assert.Equal("READCODES001", warning.DiagnosticId);
    }

    private static (string X, string Y) Refuting(Claim claim)
    {
        var (_, x, y) = ((ValueTuple, Word, Word))claim.Check().Counterexample!.Value!;
        return ($"{x}", $"{y}");
    }

    private sealed record Holder(Track Track);
}
