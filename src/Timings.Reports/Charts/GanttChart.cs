namespace Timings.Reports.Charts;

/// <summary>One scenario: its past, its steps and events in lanes, and then its messages, deadlines and guarantees.</summary>
internal static class GanttChart
{
    public static Chart Of(Timetable timetable, ChartClock clock, LaneKind? lanes)
    {
        var rows = new Rows(clock, timetable.Schedule);
        var chain = CriticalChain.Of(timetable, clock);
        Extent Of(TimeWindow window) => Extent.Of(clock, window);
        ChartRow ItemRow(TimedItem timed) =>
            rows.Item(timed.Item, Of(timed.Start), Of(timed.End), timed.Slack?.ToMillis(), chain.Items.Contains(timed.Item));

        RowGroup[] groups =
        [
            PastRows.Of(timetable, clock),
            .. timetable
                .Items.GroupBy(timed => Lanes.Of(timed.Item, lanes))
                .Select(lane => new RowGroup(lane.Key, ["Start", "End", "Slack"], [.. lane.Select(ItemRow)])),
            new(
                "Messages",
                ["Time", "", "Sent"],
                [.. timetable.Messages.OrderBy(timed => timed.Time.Earliest.ToInstant()).Select(rows.Message)]
            ),
            new(
                "Deadlines",
                Rows.DeadlineColumns,
                [.. timetable.Deadlines.OrderBy(timed => timed.Limit.Earliest.ToInstant()).Select(rows.Deadline)]
            ),
            GuaranteeRows.Of(timetable, clock),
        ];

        // A limit that is counted from an item, or read from a table, can move, so it is marked in its own row only.
        IEnumerable<Mark> rules = timetable
            .Deadlines.Where(timed => timed is { Deadline: { Cell: null, Limit.IsFixed: true }, Applies: not Firing.Never })
            .Select(timed => new Mark(Shape.Rule, "deadline-line", Of(timed.Limit).Earliest) { Regions = timed.Deadline.Regions });
        string[] notes = [PathNotes.Kept(timetable.Schedule, clock) ?? "", chain.Note];
        return Chart.Of(clock, groups, rules, notes.Where(note => note.Length > 0));
    }
}
