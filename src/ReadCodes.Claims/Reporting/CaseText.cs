using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>Writes a case for a reader, and as C# that builds it again.</summary>
internal static class CaseText
{
    /// <summary>The parts of a case. If it has one window and one or two words, their reads follow, aligned.</summary>
    public static string Describe(object? value, IReadOnlyList<string>? tupleNames = null)
    {
        var parts = Flatten("case", value, tupleNames).ToList();
        var words = parts.Where(part => part.Value is Word).Select(part => (part.Name, Word: (Word)part.Value!)).ToList();
        var reads = (parts.Select(part => part.Value).OfType<Window>().ToList(), words) switch
        {
            ([var window], [var x]) => $"R({x.Name}) = {window.Read(x.Word)}",
            ([var window], [var x, var y]) when x.Word.Length == y.Word.Length => Notation.Align($"R({x.Name})", window.Read(x.Word), $"R({y.Name})", window.Read(y.Word)),
            _ => null,
        };
        var text = string.Join(", ", parts.Select(part => part.Value is Window { IsUniform: true } window ? $"ℓ = {window.Length}" : $"{part.Name} = {Value(part.Value)}"));
        return reads is null ? text : $"{text}\n{reads}";
    }

    public static string Value(object? value) => value switch
    {
        null => "none",
        Window or ReadVector => $"({value})",
        double number => number.ToString("0.####", CultureInfo.InvariantCulture),
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object?>().Select(Value))}]",
        _ => value.ToString() ?? "",
    };

    /// <summary>A C# expression for the case, or null if it has a part that cannot be written.</summary>
    public static string? Source(object? value)
    {
        static string? Join(string open, IEnumerable<string?> items, string close) => items.ToList() is var list && list.Contains(null) ? null : open + string.Join(", ", list) + close;
        return value switch
        {
            Word x => $"Word.Parse(\"{x}\")",
            ReadVector read => $"ReadVector.Of({read})",
            Window window => window.IsUniform ? $"Window.Uniform({window.Length})" : $"Window.Weighted({window.ToString().Replace(",", ", ")})",
            int => Value(value),
            long => Value(value) + "L",
            double number when double.IsFinite(number) => number.ToString("R", CultureInfo.InvariantCulture) + "d",
            bool flag => flag ? "true" : "false",
            int[] numbers => Join("new int[] { ", numbers.Select(number => Source(number)), " }"),
            Word[] words => Join("new Word[] { ", words.Select(Source), " }"),
            _ when Parts(value, null) is { } parts =>
                value is ITuple ? Join("(", parts.Select(part => Source(part.Value)), ")")
                : IsAnonymous(value!.GetType()) ? Join("new { ", parts.Select(part => Source(part.Value) is { } source ? $"{part.Name} = {source}" : null), " }")
                : Join("new(", parts.Select(part => Source(part.Value)), ")"),
            _ => null,
        };
    }

    private static bool IsAnonymous(Type type) => type.IsDefined(typeof(CompilerGeneratedAttribute));

    private static IEnumerable<(string Name, object? Value)> Flatten(string name, object? value, IReadOnlyList<string>? tupleNames) => Parts(value, tupleNames) is { } parts
        ? parts.SelectMany(part => Flatten(part.Name, part.Value, null))
        : [(value is Window ? "weights" : name == "case" && value is Word ? "x" : name, value)];

    // The items of a tuple, or the constructor arguments of a positional record or an anonymous object.
    private static List<(string Name, object? Value)>? Parts(object? value, IReadOnlyList<string>? tupleNames)
    {
        if (value is ITuple tuple)
        {
            return [.. Enumerable.Range(0, tuple.Length).Select(i => (tupleNames?.Count == tuple.Length ? tupleNames[i] : $"#{i + 1}", tuple[i]))];
        }

        var type = value?.GetType();
        if (type is null || (!IsAnonymous(type) && type.GetMethod("Deconstruct") is null) || type.GetConstructors() is not [var constructor])
        {
            return null;
        }

        PropertyInfo?[] properties = [.. constructor.GetParameters().Select(parameter => type.GetProperty(parameter.Name!))];
        string Name(string name) => IsAnonymous(type) ? name : name == "L" ? "ℓ" : char.ToLowerInvariant(name[0]) + name[1..];
        return properties.Contains(null) ? null : [.. properties.Select(property => (Name(property!.Name), property.GetValue(value)))];
    }
}
