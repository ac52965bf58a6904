using FsCheck;

namespace ReadCodes.Properties;

/// <summary>
/// FsCheck.Xunit's attribute, which may also give a number of cases for READCODES_EFFORT to scale. It sets nothing
/// else, so the settings of the class count as they do in FsCheck, and after them <see cref="OurDefaultsAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class PropertyAttribute : FsCheck.Xunit.PropertyAttribute
{
    public PropertyAttribute() => Cases = OurDefaultsAttribute.Cases;

    public PropertyAttribute(int cases)
    {
        Cases = cases;
        MaxTest = OurDefaultsAttribute.Scaled(cases);
        MaxRejected = OurDefaultsAttribute.MostRejected(MaxTest);
    }

    public int Cases { get; }
}

/// <summary>
/// The settings of an assembly: a fixed seed, which READCODES_SEED changes, and 100 cases, which READCODES_EFFORT
/// scales in percent.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class OurDefaultsAttribute : FsCheck.Xunit.PropertiesAttribute
{
    internal const int Cases = 100;

    /// <summary>The second number of an FsCheck seed, which must be odd.</summary>
    internal const ulong Gamma = 11400714819323198485;

    private static readonly int Percent = Environment.GetEnvironmentVariable("READCODES_EFFORT") switch
    {
        null or "" => 100,
        var text when int.TryParse(text, out var percent) && percent is > 0 and <= 1_000_000 => percent,
        var text => throw new FormatException($"READCODES_EFFORT is '{text}'; set it to a percentage such as 20 or 2000."),
    };

    public OurDefaultsAttribute()
    {
        MaxTest = Scaled(Cases);
        MaxRejected = MostRejected(MaxTest);
        Replay = $"{Seed.Default},{Gamma}";
        QuietOnSuccess = true;
    }

    internal static bool IsFullEffort => Percent >= 100;

    /// <summary>The same settings, for a property that a test runs itself.</summary>
    internal static Config Config(int cases = Cases) => FsCheck.Config.QuickThrowOnFailure
        .WithMaxTest(Scaled(cases))
        .WithReplay(Seed.Default, Gamma)
        .WithArbitrary([typeof(Arbitraries)])
        .WithQuietOnSuccess(true);

    internal static int Scaled(int cases) => Math.Max(1, cases * Percent / 100);

    internal static int MostRejected(int cases) => 10 * Math.Max(Cases, cases);
}
