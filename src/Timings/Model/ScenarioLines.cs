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

    /// <summary>Every line, one sort after another.</summary>
    public IEnumerable<RegionalDeclaration> All => [.. Items, .. Sends, .. Deadlines, .. Tables, .. Thresholds, .. Aliases];

    /// <summary>Sorts lines, and keeps the order within each sort.</summary>
    public static ScenarioLines Of(IReadOnlyList<RegionalDeclaration> lines)
    {
        IReadOnlyList<T> Sort<T>() => lines.OfType<T>().ToValueList();
        return new ScenarioLines(Sort<Item>(), Sort<Send>(), Sort<Deadline>(), Sort<DeadlineTable>(), Sort<Threshold>())
        {
            Aliases = Sort<Alias>(),
        };
    }
}
