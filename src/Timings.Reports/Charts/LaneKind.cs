namespace Timings.Reports.Charts;

/// <summary>What the steps and events of a chart are grouped by.</summary>
internal enum LaneKind
{
    Party,
    Region,
    Phase,
}
