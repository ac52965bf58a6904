using ReadCodes.Properties;

[assembly: TestFramework("ReadCodes.Properties.Framework", "ReadCodes.Testing")]
[assembly: OurDefaults(Arbitrary = [typeof(Arbitraries), typeof(PaperArbitraries)])]

namespace ReadCodes.Properties;

/// <summary>
/// What any property here may take as a parameter, besides the <see cref="Word"/>, <see cref="Window"/>,
/// <see cref="WordPair"/>, <see cref="CoverWord"/> and <see cref="CliquePair"/> of <see cref="Arbitraries"/>.
/// The types are in Shared/CaseTypes.cs. A class that needs more registers its own.
/// </summary>
internal static class PaperArbitraries
{
    public static Arbitrary<Place> Places => Cases.Places.ToArbitrary();

    public static Arbitrary<Mates> Mates => Cases.Mates.ToArbitrary();

    public static Arbitrary<CoverSize> Covers => Cases.Covers.ToArbitrary();
}

/// <summary>Narrower generators, for <c>[Property(Arbitrary = [typeof(Only.PaperWindows)])]</c> and the like.</summary>
internal static class Only
{
    /// <summary>Windows of all ones, and pairs under those.</summary>
    public static class PaperWindows
    {
        public static Arbitrary<Window> Windows => Domain.UniformWindows.ToArbitrary();

        public static Arbitrary<WordPair> Pairs => Cases.UniformPairs.ToArbitrary();
    }

    /// <summary>Words that are not alone in their clique.</summary>
    public static class WordsWithMates
    {
        public static Arbitrary<CoverWord> Words => Cases.WordsWithMates.ToArbitrary();
    }

    /// <summary>Covers that are small enough to list.</summary>
    public static class SmallCovers
    {
        public static Arbitrary<CoverSize> Covers => Cases.SmallCovers.ToArbitrary();
    }
}
