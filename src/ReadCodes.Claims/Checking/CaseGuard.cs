using System.Collections;

namespace ReadCodes.Claims;

/// <summary>
/// Puts back the arrays and lists of a case after a law has changed them. A pinned case, or a value given to <see cref="Domain.Of"/>,
/// is one object for all runs, so a law that sorts it would otherwise spoil it for good.
/// </summary>
internal sealed class CaseGuard : IDisposable
{
    private const int Deepest = 8;

    private readonly List<(Array Array, Array Copy)> arrays = [];
    private readonly List<(IList List, object?[] Items)> lists = [];

    /// <summary>A guard, or null where the type rules out any array or list.</summary>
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

    public void Dispose()
    {
        foreach (var (array, copy) in arrays)
        {
            Array.Copy(copy, array, array.Length);
        }

        foreach (var (list, items) in lists)
        {
            if (!items.SequenceEqual(list.Cast<object?>()))
            {
                list.Clear();
                Array.ForEach(items, item => list.Add(item));
            }
        }
    }

    private static bool MayHoldList(Type type, int depth)
    {
        if (type == typeof(object) || type.IsInterface || type.IsAssignableTo(typeof(IList)))
        {
            return true;
        }

        return depth > 0 && CaseParts.TypesIn(type)?.Any(part => MayHoldList(part, depth - 1)) == true;
    }

    private void Save(object? value, int depth)
    {
        IEnumerable<object?> inside = [];
        if (value is Array array)
        {
            arrays.Add((array, (Array)array.Clone()));
            inside = CaseParts.IsSimple(array.GetType().GetElementType()!) ? [] : array.Cast<object?>();
        }
        else if (value is IList { IsReadOnly: false, IsFixedSize: false } list)
        {
            object?[] items = [.. list];
            lists.Add((list, items));
            inside = items;
        }
        else if (CaseParts.Of(value) is { } parts)
        {
            inside = parts.Select(part => part.Value);
        }

        foreach (var item in depth > 0 ? inside : [])
        {
            Save(item, depth - 1);
        }
    }

    private static class Needs<T>
    {
        public static readonly bool Guard = MayHoldList(typeof(T), Deepest);
    }
}
