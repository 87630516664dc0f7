using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>A row with its activity, and its times or else what places it.</summary>
/// <param name="Source">The row.</param>
/// <param name="Time">Its times, with their days and zones.</param>
/// <param name="Activity">What happens.</param>
/// <param name="Rest">The cells that were not read.</param>
internal sealed record ReadRow(Row Source, WrittenTime? Time, string Activity, string Rest)
{
    public DurationRange? Takes { get; init; }

    /// <summary>Whether its one time is its end.</summary>
    public bool HasOnlyEnd { get; init; }
}
