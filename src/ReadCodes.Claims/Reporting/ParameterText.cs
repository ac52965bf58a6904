namespace ReadCodes.Claims;

/// <summary>The values that the parameters of a proof take, such as "ℓ 2–8, p 2–6".</summary>
internal static class ParameterText
{
    private const int MostListed = 6;

    /// <summary>The named parts of one choice of parameters. A claim without parameters has none.</summary>
    public static List<(string Name, object? Value)> Parts(object? choice, string[] names) =>
        choice is ValueTuple ? [] : CaseText.Named(choice, names);

    /// <summary>The values of each parameter, and the number of choices if they are not all combinations of those.</summary>
    public static string Of<T>(List<T> choices, string[] names)
    {
        var parameters = choices.SelectMany(choice => Parts(choice, names)).GroupBy(part => part.Name, part => part.Value).ToList();
        var text = string.Join(", ", parameters.Select(values => Values(values.Key, [.. values.Distinct()])));
        var combinations = parameters.Aggregate(1.0, (product, values) => product * values.Distinct().Count());
        var distinct = choices.Distinct().Count();
        return combinations <= distinct || distinct == 0 ? text : $"the domain's {Scope.Number(distinct)} choices among {text}";
    }

    private static string Values(string name, List<object?> values)
    {
        if (values is [var only])
        {
            return CaseText.Parts([(name, only)]);
        }

        if (values.TrueForAll(value => value is int))
        {
            return Numbers(name, values.Cast<int>());
        }

        if (values.TrueForAll(value => value is Window { IsUniform: true }))
        {
            var lengths = Numbers("ℓ", values.Cast<Window>().Select(window => window.Length));
            return name == CaseText.UnnamedWindow ? lengths : $"{name} uniform, {lengths}";
        }

        if (values.Count <= MostListed || !values.TrueForAll(value => value is Window))
        {
            return $"{name} in {CaseText.Value(values)}";
        }

        var windows = values.Cast<Window>().ToList();
        var weights = windows.SelectMany(window => window.Weights).ToList();
        var lengthRange = Numbers("ℓ", windows.Select(window => window.Length));
        var weightRange = Ranges.Text("weights", new Interval(weights.Min(), weights.Max()));
        return $"the domain's {Scope.Number(windows.Count)} windows of {lengthRange} and {weightRange}";
    }

    private static string Numbers(string name, IEnumerable<int> values)
    {
        var sorted = values.Distinct().Order().ToList();
        var hasGaps = (long)sorted[^1] - sorted[0] >= sorted.Count;
        return hasGaps ? $"{name} in {CaseText.Value(sorted)}" : Ranges.Text(name, new Interval(sorted[0], sorted[^1]));
    }
}
