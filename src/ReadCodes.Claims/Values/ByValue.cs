using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace ReadCodes.Claims;

/// <summary>Equality as in mathematics. To .NET, arrays with the same items differ, and NaN equals itself.</summary>
/// <param name="listsMeetSets">A set equals a list of its items in any order, so then no hash may depend on that.</param>
internal sealed class ByValue(bool listsMeetSets = false) : IEqualityComparer<object?>
{
    private static readonly ByValue Comparer = new();
    private static readonly ConcurrentDictionary<Type, List<FieldInfo>> Fields = [];

    public static bool AreEqual<T>(T left, T right)
    {
        if (EqualityComparer<T>.Default.Equals(left, right))
        {
            return CaseParts.IsAtom<T>() || !HasNaN(left);
        }

        return !CaseParts.IsAtom<T>() && Comparer.Equals(left, right);
    }

    public new bool Equals(object? x, object? y)
    {
        if (object.Equals(x, y))
        {
            return !HasNaN(x);
        }

        if (x is IEnumerable left and not string && y is IEnumerable right and not string)
        {
            return HaveSameItems(left, right) && Equals(KeyOf(left), KeyOf(right)) && HaveSameFields(x, y);
        }

        return x?.GetType() == y?.GetType() && CaseParts.Of(x) is not null && HaveSameFields(x!, y!);
    }

    public int GetHashCode(object? obj)
    {
        if (ItemsOrParts(obj) is not { } items)
        {
            return obj?.GetHashCode() ?? 0;
        }

        var inAnyOrder = obj is IEnumerable sequence && (listsMeetSets || IsUnordered(sequence));
        var hash = 0;
        foreach (var item in items)
        {
            hash = inAnyOrder ? hash + HashCode.Combine(GetHashCode(item)) : HashCode.Combine(hash, GetHashCode(item));
        }

        return hash;
    }

    private static IEnumerable<object?>? ItemsOrParts(object? value) =>
        value is IEnumerable sequence and not string ? sequence.Cast<object?>() : PartsOf(value);

    private static bool HoldsASet(object? value) =>
        (value is IEnumerable items && IsUnordered(items)) || ItemsOrParts(value)?.Any(HoldsASet) == true;

    private static IEnumerable<object?>? PartsOf(object? value) => CaseParts.Of(value)?.Select(part => part.Value);

    private static bool HasNaN(object? value) =>
        value is double.NaN or float.NaN || PartsOf(value)?.Any(HasNaN) == true;

    private static bool IsUnordered(IEnumerable items) =>
        items is IDictionary || Interface(items.GetType(), typeof(IReadOnlySet<>)) is not null;

    public static object? KeyOf(IEnumerable items) =>
        Interface(items.GetType(), typeof(IGrouping<,>))?.GetProperty("Key")!.GetValue(items);

    public static Type? Interface(Type type, Type generic) =>
        Array.Find(type.GetInterfaces(), face => face.IsGenericType && face.GetGenericTypeDefinition() == generic);

    // Every field is content, but for the way in which a sequence stores its items. That is all that a sequence of .NET
    // or of the compiler has, and what a user's sequence keeps private, unless it has an Equals of its own or a public
    // property of that name.
    private static List<FieldInfo> ContentFields(Type type)
    {
        var isSequence = type.IsAssignableTo(typeof(IEnumerable));
        var hasOwnEquals = type.GetMethod(nameof(Equals), [typeof(object)])!.DeclaringType != typeof(object);
        var shown = type.GetProperties().Select(property => property.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);

        // The compiler calls the field of a property N <N>k__BackingField, and that of a parameter n <n>P.
        bool IsShown(FieldInfo field) => field.IsPublic
            || field.Name.EndsWith("BackingField", StringComparison.Ordinal)
            || shown.Contains(field.Name.TrimStart('_', '<').Split('>')[0]);

        List<FieldInfo> fields = [];
        for (var level = type; level is not null; level = level.BaseType)
        {
            var isTheUsers = level.Namespace?.Split('.')[0] != "System" && !CaseParts.IsAnonymous(level);
            const BindingFlags AnyAccess = BindingFlags.Public | BindingFlags.NonPublic;
            var declared = level.GetFields(BindingFlags.Instance | AnyAccess | BindingFlags.DeclaredOnly);
            fields.AddRange(declared.Where(field => !isSequence || (isTheUsers && (hasOwnEquals || IsShown(field)))));
        }

        return fields;
    }

    private static IEnumerable<int> Shape(IEnumerable items) =>
        items is Array { Rank: > 1 } array ? Enumerable.Range(0, array.Rank).Select(array.GetLength) : [];

    // Sequences of two types may still share the fields of a base class.
    private bool HaveSameFields(object x, object y) => Fields.GetOrAdd(x.GetType(), ContentFields)
        .Where(field => field.DeclaringType!.IsInstanceOfType(y))
        .All(field => Equals(field.GetValue(x), field.GetValue(y)));

    private bool HaveSameItems(IEnumerable left, IEnumerable right)
    {
        var a = left.Cast<object?>().ToList();
        var b = right.Cast<object?>().ToList();
        if (a.Count != b.Count || !Shape(left).SequenceEqual(Shape(right)))
        {
            return false;
        }

        bool AreOneSet() => a.ToHashSet(new ByValue(listsMeetSets: a.Concat(b).Any(HoldsASet))).SetEquals(b);
        return a.SequenceEqual(b, this) || ((IsUnordered(left) || IsUnordered(right)) && AreOneSet());
    }
}
