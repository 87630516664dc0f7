using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>A deadline table on a given day.</summary>
public sealed record TimedTable
{
    internal TimedTable(Schedule schedule, DeadlineTable table, Region? region)
    {
        ZonedDateTime At(Moment moment) => schedule.Day.At(schedule.Locate(moment).Offset);

        (Table, Applies) = (table, schedule.Happens(table.From));
        From = schedule.Window(schedule.Locate(table.From));
        ILookup<int, TableCell> cells = table.Cells.Where(cell => region?.Overlaps(cell.Area) != false).ToLookup(cell => cell.Band);
        Bands = table
            .Bands.Select(
                (until, band) =>
                    new DeadlineBand(
                        At(until),
                        cells[band].Select(cell => new TableDeadline(cell.Kind, cell.Area, At(cell.Due))).ToValueList()
                    )
            )
            .ToValueList();
    }

    /// <summary>The table.</summary>
    public DeadlineTable Table { get; }

    /// <summary>When the moment that selects a band comes in this scenario.</summary>
    public TimeWindow From { get; }

    /// <summary>The bands, earliest first.</summary>
    public IReadOnlyList<DeadlineBand> Bands { get; }

    /// <summary>The deadlines of the first band whose <c>until</c> is not passed at <paramref name="happened"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="happened"/> is after the last band.</exception>
    public IReadOnlyList<TableDeadline> Deadlines(Instant happened) =>
        BandAt(happened)?.Deadlines
        ?? throw new ArgumentOutOfRangeException(
            nameof(happened),
            happened,
            $"The last band of {Table.Name} ends at {Text.Spell.Iso(Bands[Bands.Count - 1].Until)}."
        );

    /// <summary>One of <see cref="Deadlines"/>. It has no value where the cell is empty. For a region it is the earliest of its areas.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="happened"/> is after the last band.</exception>
    public ZonedDateTime? Due(DeadlineKind kind, Region area, Instant happened) =>
        Deadlines(happened)
            .Where(deadline => deadline.Kind == kind && area.Overlaps(deadline.Area))
            .OrderBy(deadline => deadline.Due.ToInstant())
            .FirstOrDefault()
            ?.Due;

    /// <summary>Whether its event happens.</summary>
    internal Firing Applies { get; }

    internal DeadlineBand? BandAt(Instant happened) => Bands.FirstOrDefault(band => happened <= band.Until.ToInstant());
}
