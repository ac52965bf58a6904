namespace ReadCodes;

/// <summary>The free distance of a window: the least read distance between two distinct words, over all lengths.</summary>
public static class FreeDistance
{
    /// <summary>
    /// Two words that attain it, as short as possible, for ℓ ≤ 14. R(x) − R(y) depends only on D = x − y, so this is a cheapest path
    /// through the 3^(ℓ−1) states "last ℓ−1 digits of D" that leaves the zero state and returns, paying 1 for each nonzero entry.
    /// </summary>
    public static WordPair Of(Window window)
    {
        var (weights, length) = (window.Weights, Require.InRange(window.Length, 1, 14, "ℓ"));
        var states = (int)Math.Pow(3, length - 1);

        // A state is written in base 3, newest digit lowest, with 2 for −1. A step is a state with the next digit appended.
        int Cost(int step)
        {
            long entry = 0;
            for (var h = length - 1; h >= 0; h--, step /= 3)
            {
                entry += (long)weights[h] * (((step + 1) % 3) - 1);
            }

            return entry == 0 ? 0 : 1;
        }

        const int FirstStep = 1;
        var stepInto = new int[states];
        var queue = new PriorityQueue<int, (int Cost, int Steps)>([(FirstStep, (Cost(FirstStep), 1))]);
        while (stepInto[0] == 0 && queue.TryDequeue(out var step, out var path))
        {
            var state = step % states;
            if (stepInto[state] == 0)
            {
                stepInto[state] = step;
                queue.EnqueueRange(Enumerable.Range(3 * state, 3).Select(next => (next, (path.Cost + Cost(next), path.Steps + 1))));
            }
        }

        List<int> digits = [];
        for (var step = stepInto[0]; step != 0; step = step == FirstStep ? 0 : stepInto[step / 3])
        {
            digits.Insert(0, step % 3);
        }

        Word Where(int digit) => Word.Of(digits.Count - (length - 1), i => digits[i - 1] == digit ? 1 : 0);
        return new WordPair(window, Where(2), Where(1));
    }
}
