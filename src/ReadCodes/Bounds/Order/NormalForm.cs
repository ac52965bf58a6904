using MathNet.Numerics;

namespace ReadCodes;

/// <summary>
/// One window for each class of equivalent windows. Those have the same largest codes up to a change of the words:
/// zeros at the ends and a common factor change no read distance, reversing the window reverses the words, and
/// z^u → −z^u complements every second block of u symbols, where u divides the distances between nonzero weights.
/// </summary>
internal static class NormalForm
{
    public static Window Of(Window window) => Greatest([WithoutReversal(window), WithoutReversal(window.Reverse())]);

    /// <summary>The greatest of the equivalent windows that face the same way.</summary>
    public static Window WithoutReversal(Window window)
    {
        var weights = SieveDesign.Trimmed(window).Weights;
        var factor = weights.Aggregate(0L, (common, weight) => Euclid.GreatestCommonDivisor(common, weight));
        var places = Enumerable.Range(0, weights.Count).Where(h => weights[h] != 0);
        var u = Math.Max(1, places.Aggregate(0L, (common, h) => Euclid.GreatestCommonDivisor(common, h)));

        // The negative of the least 32-bit weight is no weight, so an image that has it is left out.
        var images =
            from even in (int[])[1, -1]
            from odd in (int[])[1, -1]
            let image = weights.Select((weight, h) => weight / factor * (h / u % 2 == 0 ? even : odd)).ToList()
            where image.Max() <= int.MaxValue
            select Window.Weighted(image.Select(weight => (int)weight));
        return Greatest(images);
    }

    private static Window Greatest(IEnumerable<Window> windows) =>
        windows.Aggregate((a, b) => a.Weights.ToArray().SequenceCompareTo([.. b.Weights]) >= 0 ? a : b);
}
