using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>The one day that shows a fault: the chain of items that leads there, and the limits that it passes.</summary>
internal sealed class CounterexampleChart
{
    private const int MostItems = 40;
    private const int MostLimits = 8;

    private readonly Schedule schedule;
    private readonly Rows rows;
    private readonly long[] times;

    private CounterexampleChart(TimetableView view, Counterexample example)
    {
        schedule = view.TimetableOf(view.Scenarios[0]).Schedule;
        rows = new Rows(new ChartClock(view), schedule);
        long[] durations = [.. schedule.Graph.Lo];
        foreach (Choice choice in example.Choices)
        {
            durations[choice.Node] = choice.NodeDuration;
        }

        times = schedule.Graph.Times(durations);
    }

    /// <summary>It is drawn on the spec's own clocks and for all regions, so that it agrees with the diagnostic's words.</summary>
    /// <param name="scenario">The scenario that the diagnostic explains, in any revision. That of the example's day is drawn.</param>
    /// <param name="example">The day.</param>
    /// <param name="line">The line of the model that has the fault.</param>
    public static Chart Of(Scenario scenario, Counterexample example, Origin? line)
    {
        var view = new TimetableView(scenario.Procedure, [scenario]) { Date = example.DeliveryDay };
        scenario = view.Scenarios[0];
        var day = new CounterexampleChart(view, example);
        HashSet<string> chain = [.. example.Chain];
        Item[] all =
        [
            .. day
                .schedule.Network.Order.Select(index => scenario.Items[index])
                .Where(item => chain.Contains(item.Name) || item.Origin == line)
                .Where(item => day.schedule.Happens(item.End) != Firing.Never)
                .OrderBy(item => day.At(item.Start)),
        ];
        Item[] items = all.Length <= MostItems ? all : [.. all[..(MostItems / 2)], .. all[^(MostItems / 2)..]];
        ChartRow[] limits =
        [
            .. day.MissedDeadlines(line)
                .Concat(
                    scenario
                        .Procedure.Guarantees.Where(guarantee => guarantee.Origin == line)
                        .SelectMany(guarantee => day.MissedGuarantee(guarantee, example))
                )
                .Concat(items.SelectMany(day.MissedPin))
                .Concat(items.SelectMany(day.MissedEnd))
                .Concat(scenario.DeadlineTables.Where(table => day.schedule.Happens(table.From) != Firing.Never).SelectMany(day.MissedCell))
                .Take(MostLimits),
        ];
        return Chart.Of(
            new ChartClock(view),
            [
                new RowGroup("The day that shows it", ["Start", "End", "Takes"], [.. items.Select(item => day.ItemRow(item, items))]),
                new RowGroup("Missed", Rows.DeadlineColumns, limits),
            ],
            limits
                .SelectMany(row => row.Marks)
                .Where(mark => mark.Shape == Shape.Flag)
                .Select(mark => new Mark(Shape.Rule, "deadline-line", mark.From)),
            [
                $"Times in {view.Caption()}.",
                .. all.Length > MostItems
                    ? [$"{Spell.Count(all.Length - MostItems, "item")} in the middle of the chain are left out."]
                    : Array.Empty<string>(),
            ]
        );
    }

    private long At(Moment moment) => schedule.Locate(moment).In(times);

    private ChartRow ItemRow(Item item, Item[] shown)
    {
        (long start, long end) = (At(item.Start), At(item.End));
        ChartRow row = rows.Item(item, new Extent(start), new Extent(end), null, false);
        Item? rival = Array.Find(shown, other =>
            other != item
            && At(other.Start) < end
            && start < At(other.End)
            && item.SharesAreaWith(other)
            && item.Resources.Intersect(other.Resources).Any()
        );
        return row with
        {
            Cells = [row.Cells[0], row.Cells[1], item.Kind == ItemKind.Step ? Spell.Duration(end - start) : ""],
            Marks =
            [
                .. row.Marks,
                .. item.Until.Length == 0 && end > start + item.Takes.Lo
                    ? [new Mark(Shape.Bar, "uncertain", start + item.Takes.Lo, end)]
                    : Array.Empty<Mark>(),
                .. rival is null
                    ? Array.Empty<Mark>()
                    : [new Mark(Shape.Bar, "over", Math.Max(start, At(rival.Start)), Math.Min(end, At(rival.End)))],
            ],
            Detail = rival is not null ? $"overlaps “{rival.Title}”" : row.Detail,
            Emphasis = rival is null ? Emphasis.None : Emphasis.Fault,
        };
    }

    private long LimitOf(Deadline deadline) =>
        deadline.Cell is null ? At(deadline.Limit) : new BandedLimit(schedule, deadline).At(At(deadline.Limit));

    private IEnumerable<ChartRow> MissedDeadlines(Origin? line) =>
        from deadline in schedule.Scenario.Deadlines
        let time = At(deadline.Subject)
        let limit = LimitOf(deadline)
        where time > limit && schedule.Applies(deadline) != Firing.Never
        orderby deadline.Origin != line
        select rows.Deadline(new TimedDeadline(schedule, deadline), new Extent(time), new Extent(limit), limit - time);

    /// <summary>The chain ends in the item that is late.</summary>
    private ChartRow[] MissedGuarantee(Guarantee guarantee, Counterexample example) =>
        example.Chain is [.., var last] && schedule.Scenario.Items.Find(last) is { } late
            ? Missed(guarantee.Title, At(late.End), At(guarantee.Limit))
            : [];

    private IEnumerable<ChartRow> MissedPin(Item item)
    {
        Point[] waits = schedule.WaitsOf(schedule.Network.IndexOf(item.Name));
        return item.At is null || waits.Length == 0
            ? []
            : Missed($"Start of “{item.Title}”", waits.Max(wait => wait.In(times)), schedule.LastStart(item));
    }

    private IEnumerable<ChartRow> MissedEnd(Item item) =>
        item.Until.Length == 0
            ? []
            : Missed($"End of “{item.Title}”", At(item.Start), times[schedule.Network.UntilNode(schedule.Network.IndexOf(item.Name))]);

    private IEnumerable<ChartRow> MissedCell(DeadlineTable table)
    {
        long time = At(table.From);
        int band = table.Bands.ToList().FindIndex(until => time <= At(until));
        return band < 0
            ? Missed($"Last band of “{table.Title}”", time, At(table.Bands[^1]))
            : table
                .Cells.Where(cell => cell.Band == band)
                .SelectMany(cell => Missed($"{table.Title}: {cell.Kind} in {cell.Area}", time, At(cell.Due)));
    }

    private ChartRow[] Missed(string title, long time, long limit) =>
        time > limit ? [rows.Limit(title, new Extent(time), new Extent(limit), limit - time)] : [];
}
