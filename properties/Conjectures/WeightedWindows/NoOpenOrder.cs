namespace ReadCodes.Properties;

public sealed class NoOpenOrder : Conjecture
{
    // Only a window with a live cycle can be open, and each of these factors gives it one.
    private static readonly Domain<Window> Windows =
        from w in Domain.BoundedWindows(leastLength: 1, mostLength: 6, leastWeight: -3, mostWeight: 3)
        from factor in Domain.Of(Window.Weighted(1, 1), Window.Weighted(1, 0, 1), Window.Weighted(1, 1, 1))
        select Product(w, factor);

    public override Claim Claim => Claim
        .Named("no-open-order", "The open row of the table of orders is empty.")
        .ForAll(Windows)
        .Within(1500, 1000)
        .Holds(w =>
        {
            var order = RedundancyOrder.Of(w);
            return Enumerable.Range(1, order.FreeDistance).All(t => order.At(t) != RedundancyOrder.Open);
        });

    private static Window Product(Window a, Window b)
    {
        int Weight(int i) => a.Weights.Select((weight, h) => weight * b.Weights.ElementAtOrDefault(i - h)).Sum();
        return Window.Weighted(Enumerable.Range(0, a.Length + b.Length - 1).Select(Weight));
    }
}
