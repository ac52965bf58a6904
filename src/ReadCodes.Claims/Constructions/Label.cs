using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace ReadCodes.Claims;

/// <summary>A label that compares by value. Its hash is taken at once, since the user may fill one array again.</summary>
internal readonly record struct Label(object Value)
{
    private static readonly ByValue Comparer = new();
    private static readonly ConcurrentDictionary<Type, bool> KnownTypes = [];

    private readonly int hash = HasItsOwnEquality(Value) ? Value.GetHashCode() : Comparer.GetHashCode(Value);

    public bool Equals(Label other) => hash == other.hash
        && (HasItsOwnEquality(Value) ? Value.Equals(other.Value) : Comparer.Equals(Value, other.Value));

    public override int GetHashCode() => hash;

    private static bool HasItsOwnEquality(object value) =>
        value is bool or int or long || KnownTypes.GetOrAdd(value.GetType(), HasItsOwnEquality);

    // Someone wrote it for this type, as for a number, a word or a clique, or the type is a tuple of such types.
    private static bool HasItsOwnEquality(Type type)
    {
        var hash = type.GetMethod(nameof(GetHashCode), [])!;
        var isWritten = hash?.DeclaringType == type && !hash.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
        return type.IsAssignableTo(typeof(ITuple))
            ? Array.TrueForAll(type.GetGenericArguments(), HasItsOwnEquality)
            : CaseParts.IsSimple(type) || (isWritten && !type.IsGenericType && type != typeof(object));
    }
}
