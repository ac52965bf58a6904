using System.Collections.Concurrent;
using System.Reflection;

namespace ReadCodes.Claims;

/// <summary>
/// Puts back the arrays and collections of a case after a law has changed them. A pinned case, or a value given to
/// <see cref="Domain.Of"/>, is one object for all runs, so a law that sorts it would otherwise spoil it for good.
/// </summary>
internal sealed class CaseGuard : IDisposable
{
    private const int Deepest = 8;

    // For each type of collection, SaveCollection at the type of its items.
    private static readonly ConcurrentDictionary<Type, MethodInfo?> Savers = [];

    private readonly List<Action> restores = [];

    public static bool IsNeededFor<T>() => Needs<T>.Guard;

    /// <summary>A guard, or null where the type rules out any collection.</summary>
    public static CaseGuard? Protect<T>(T value)
    {
        if (!Needs<T>.Guard)
        {
            return null;
        }

        var guard = new CaseGuard();
        guard.Save(value, Deepest);
        return guard;
    }

    public void Dispose() => restores.ForEach(restore => restore());

    private static bool MayHoldCollection(Type type, int depth)
    {
        if (type == typeof(object) || type.IsInterface || type.IsArray || SaverFor(type) is not null)
        {
            return true;
        }

        return depth > 0 && CaseParts.TypesIn(type)?.Any(part => MayHoldCollection(part, depth - 1)) == true;
    }

    private static MethodInfo? SaverFor(Type type) => Savers.GetOrAdd(type, _ =>
    {
        var collection = ByValue.Interface(type, typeof(ICollection<>));
        const BindingFlags Private = BindingFlags.NonPublic | BindingFlags.Instance;
        var saver = typeof(CaseGuard).GetMethod(nameof(SaveCollection), Private)!;
        return collection is null ? null : saver.MakeGenericMethod(collection.GetGenericArguments());
    });

    private void Save(object? value, int depth)
    {
        if (value is null || depth < 0)
        {
            return;
        }

        if (value is Array array)
        {
            var copy = (Array)array.Clone();
            restores.Add(() => Array.Copy(copy, array, array.Length));
            SaveAll(CaseParts.IsSimple(array.GetType().GetElementType()!) ? [] : array.Cast<object?>(), depth - 1);
        }
        else if (SaverFor(value.GetType()) is { } saver)
        {
            saver.Invoke(this, [value, depth]);
        }
        else if (CaseParts.Of(value) is { } parts)
        {
            SaveAll(parts.Select(part => part.Value), depth - 1);
        }
    }

    private void SaveAll(IEnumerable<object?> values, int depth)
    {
        foreach (var value in values)
        {
            Save(value, depth);
        }
    }

    // A list, a set or a dictionary. It is written to only if it has changed, since another check may be reading it.
    private void SaveCollection<TItem>(ICollection<TItem> collection, int depth)
    {
        if (collection.IsReadOnly)
        {
            return;
        }

        TItem[] items = [.. collection];
        restores.Add(() =>
        {
            if (!collection.SequenceEqual(items))
            {
                collection.Clear();
                Array.ForEach(items, collection.Add);
            }
        });
        SaveAll(Needs<TItem>.Guard ? items.Cast<object?>() : [], depth - 1);
    }

    private static class Needs<T>
    {
        public static readonly bool Guard = MayHoldCollection(typeof(T), Deepest);
    }
}
