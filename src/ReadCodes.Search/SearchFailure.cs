namespace ReadCodes.Search;

/// <summary>A result of the search failed its check, so none is given.</summary>
internal sealed class SearchFailure(string what) : InvalidOperationException($"{what}. This is a bug, so no size is reported.");
