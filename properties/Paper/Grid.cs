namespace ReadCodes.Properties;

/// <summary>
/// The cells over which the headline laws run. Each cell is a test with an FsCheck property of its own, so none is left
/// to chance.
/// </summary>
public static class Grid
{
    /// <summary>The cases of each cell.</summary>
    private const int Cases = 20;

    /// <summary>ℓ from 2 to 9 and t from 2 to 4.</summary>
    public static IEnumerable<object[]> WindowsAndErrors =>
        from l in Span(2, 9)
        from t in Span(2, 4)
        select new object[] { l, t };

    /// <summary>Those with p from 2 to 6.</summary>
    public static IEnumerable<object[]> Covers =>
        from cell in WindowsAndErrors
        from p in Span(2, 6)
        select (object[])[.. cell, p];

    /// <summary>Runs a property as <see cref="PropertyAttribute"/> would.</summary>
    public static void Check<T>(Arbitrary<T> cases, Func<T, Property> property) =>
        FsCheck.Fluent.Prop.ForAll(cases, property).Check(OurDefaultsAttribute.Config(Cases));
}
