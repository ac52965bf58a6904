using System.Numerics;

namespace ReadCodes;

/// <summary>
/// Sequence replacement on z_i = x_i ⊕ x_{i−ℓ}, at the cost of one bit. A stall is L zeros z_i, z_{i−ℓ}, … beside L zeros of another
/// residue class, ending fewer than ℓ places earlier, with all of them past place ℓ. Check places count as zeros, so filling them in
/// later cannot make a stall.
/// </summary>
/// <remarks>
/// The data is the message and a 0. While there is a stall, cut some of its zeros out and append as many bits: where it was, and a 1.
/// Each step adds a one and removes none, so there are at most n steps, and each goes back at most Lℓ places.
/// </remarks>
internal sealed class RunLimiter
{
    private readonly int n, l, recordBits;
    private readonly bool[] isCheck;

    public RunLimiter(int n, int windowLength, int[] checks)
    {
        (this.n, l, isCheck) = (n, windowLength, new bool[n + 1]);
        Array.ForEach(checks, place => isCheck[place] = true);
        recordBits = BitOperations.Log2((uint)((n * (l - 1)) - 1)) + 2;

        // The least L at which a stall has enough data zeros for a record, however many evenly spaced checks it takes in.
        var spacing = n / checks.Length;
        Rows = Enumerable.Range(1, n + recordBits).First(rows => (2 * rows) - Math.Min(checks.Length, ((rows * l) + spacing - 1) / spacing) >= recordBits);
    }

    /// <summary>L.</summary>
    public int Rows { get; }

    /// <summary>A sequence z of length n with no stall and zeros at the check places.</summary>
    public Word Expand(Word message)
    {
        var waiting = new LinkedList<int>(Enumerable.Range(1, message.Length + 1).Select(i => message[i]));
        var (z, run) = (new int[n + 1], new int[n + 1]);
        for (var i = 1; i <= n; i++)
        {
            z[i] = isCheck[i] ? 0 : Take(waiting, waiting.First!);
            run[i] = i > l && z[i] == 0 ? run[i - l] + 1 : 0;
            var lag = run[i] < Rows ? 0 : run.AsSpan(i - l + 1, l - 1).IndexOfAnyInRange(Rows, n) + 1;
            if (lag > 0)
            {
                var record = ((i - 1) * (l - 1)) + lag - 1;
                var (start, _, cut) = Stall(record);
                for (; i >= start; i--)
                {
                    if (!isCheck[i] && !cut.Contains(i))
                    {
                        waiting.AddFirst(z[i]);
                    }
                }

                for (var bit = recordBits - 1; bit >= 0; bit--)
                {
                    waiting.AddLast((((2 * record) + 1) >> bit) & 1);
                }
            }
        }

        return Word.Of(n, i => z[i]);
    }

    /// <summary>Undoes <see cref="Expand"/>, last step first. For a z that no message expands to, it gives null or some other message.</summary>
    public Word? Contract(Word z)
    {
        // The data is placed[…], filling the places up to the cursor, and then waiting.
        var placed = new Stack<int>(Enumerable.Range(1, n).Where(i => !isCheck[i]).Select(i => z[i]));
        var waiting = new LinkedList<int>();
        var (cursor, latestEnd) = (n, n);
        void Retreat(Func<bool> until)
        {
            for (; cursor > 0 && !until(); cursor--)
            {
                if (!isCheck[cursor])
                {
                    waiting.AddFirst(placed.Pop());
                }
            }
        }

        for (Retreat(() => waiting.Count >= recordBits); waiting.Last!.Value == 1; Retreat(() => waiting.Count >= recordBits))
        {
            if (waiting.Count < recordBits)
            {
                return null;
            }

            var (start, end, cut) = Stall(Enumerable.Range(0, recordBits).Sum(bit => Take(waiting, waiting.Last!) << bit) / 2);
            if (cut.Length < recordBits || start > latestEnd)
            {
                return null;
            }

            Retreat(() => cursor < start);
            for (latestEnd = end; cursor < end;)
            {
                if (!isCheck[++cursor])
                {
                    placed.Push(cut.Contains(cursor) ? 0 : Take(waiting, waiting.First!));
                }
            }
        }

        int[] data = [.. placed.Reverse(), .. waiting];
        return Word.Of(data.Length - 1, i => data[i - 1]);
    }

    private static int Take(LinkedList<int> list, LinkedListNode<int> node)
    {
        list.Remove(node);
        return node.Value;
    }

    // A record names the stall's last place, and which of the ℓ−1 places before that one ends the other class.
    private (int Start, int End, int[] Cut) Stall(int record)
    {
        var end = (record / (l - 1)) + 1;
        var other = end - l + 1 + (record % (l - 1));
        var start = other - ((Rows - 1) * l);
        var places = Enumerable.Range(0, Rows).SelectMany(row => new[] { end - (row * l), other - (row * l) });
        return (start, end, start <= l || end > n ? [] : [.. places.Where(i => !isCheck[i]).Take(recordBits)]);
    }
}
