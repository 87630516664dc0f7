namespace Timings.Language.Diagnostics;

/// <summary>A fault's remedies, before any is tried.</summary>
/// <param name="For">The remedies for a fault of some size, best first.</param>
internal sealed record Untried(Func<long, IEnumerable<Remedy>> For)
{
    public FaultKey? Key { get; init; }

    /// <summary>The fault's size in each of the diagnostic's scenarios.</summary>
    public IReadOnlyList<long> Sizes { get; init; } = [];
}
