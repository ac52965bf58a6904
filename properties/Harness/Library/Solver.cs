using ReadCodes.Search;

namespace ReadCodes.Properties;

/// <summary>A fact that is skipped where the solver cannot be loaded.</summary>
public sealed class SolverFactAttribute : FactAttribute
{
    public SolverFactAttribute() => Skip = Solver.WhyNot;
}

/// <summary>A theory that is skipped where the solver cannot be loaded.</summary>
public sealed class SolverTheoryAttribute : TheoryAttribute
{
    public SolverTheoryAttribute() => Skip = Solver.WhyNot;
}

internal static class Solver
{
    /// <summary>Null if it loads.</summary>
    public static string? WhyNot => Component.HasSolver
        ? null
        : "The native library of OR-Tools cannot be loaded here, so no size of a code can be proved.";
}
