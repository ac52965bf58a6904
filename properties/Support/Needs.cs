using System.Reflection;
using System.Runtime.CompilerServices;

namespace ReadCodes.Properties;

/// <summary>A domain, and the kinds of case that a property needs from it. Without those the law would hold for no reason.</summary>
internal sealed class Needs<T>(Domain<T> domain, (int Percent, string Kind, Func<T, bool> Test)[] kinds)
{
    /// <summary>The property fails unless at least this share of its cases is of this kind.</summary>
    public Needs<T> Needing(int percent, string kind, Func<T, bool> test) => new(domain, [.. kinds, (percent, kind, test)]);

    /// <summary>The property of the calling test, whose attribute says how many cases it takes.</summary>
    public Law ForAll(Func<T, Outcome> law, [CallerMemberName] string test = "", [CallerFilePath] string file = "")
    {
        var testClass = Type.GetType($"ReadCodes.Properties.{Path.GetFileNameWithoutExtension(file)}", throwOnError: true)!;
        return ForCases(testClass.GetMethod(test)!.GetCustomAttribute<PropertyAttribute>()!.Cases, law);
    }

    /// <summary>The shares are judged once this many cases have passed. A run at less than full effort stops before that.</summary>
    public Law ForCases(int cases, Func<T, Outcome> law)
    {
        var seen = 0;
        var met = new int[kinds.Length];
        return domain.ForAll(value =>
        {
            seen++;
            for (var at = 0; at < kinds.Length; at++)
            {
                met[at] += kinds[at].Test(value) ? 1 : 0;
            }

            return law(value) & (seen == cases ? All(kinds.Index(), kind => Enough(kind.Item.Percent, kind.Item.Kind, met[kind.Index], cases)) : true);
        });
    }

    private static Outcome Enough(int percent, string kind, int met, int cases) =>
        100 * met >= percent * cases ? true : new Outcome($"Only {met} of {cases} cases have {kind}, and the property needs {percent}%.");
}

internal static class Needs
{
    /// <inheritdoc cref="Needs{T}.Needing"/>
    public static Needs<T> Needing<T>(this Domain<T> domain, int percent, string kind, Func<T, bool> test) => new(domain, [(percent, kind, test)]);
}
