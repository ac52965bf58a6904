using System.Runtime.CompilerServices;

[assembly: ReadCodes.Properties.SeededProperties]

namespace ReadCodes.Properties;

/// <summary>Fixes the seed of every property. READCODES_SEED changes it.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class SeededPropertiesAttribute : PropertiesAttribute
{
    // FsCheck needs the second number to be odd.
    public SeededPropertiesAttribute() => (Replay, QuietOnSuccess) = ($"{Seed.Default},11400714819323198485", true);
}

internal static class Setup
{
    [ModuleInitializer]
    public static void KeepSnapshotsTogether()
    {
        DerivePathInfo((_, _, type, method) => new PathInfo(Repository.PathTo("snapshots"), type.Name, method.Name));
        DiffEngine.DiffRunner.Disabled = true;
    }
}
