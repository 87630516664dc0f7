using Timings.Collections;

namespace Timings;

/// <summary>All that happens in one scenario.</summary>
internal sealed record ScenarioLines(
    IReadOnlyList<Item> Items,
    IReadOnlyList<Send> Sends,
    IReadOnlyList<Deadline> Deadlines,
    IReadOnlyList<DeadlineTable> Tables,
    IReadOnlyList<Threshold> Thresholds
)
{
    public static readonly ScenarioLines None = new(
        ValueList<Item>.Empty,
        ValueList<Send>.Empty,
        ValueList<Deadline>.Empty,
        ValueList<DeadlineTable>.Empty,
        ValueList<Threshold>.Empty
    );

    /// <summary>The aliases that hold in this scenario only.</summary>
    public IReadOnlyList<Alias> Aliases { get; init; } = ValueList<Alias>.Empty;
}
