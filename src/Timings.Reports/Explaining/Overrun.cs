using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Reports.Explaining;

/// <summary>A limit that is no deadline, such as "the 'at' of B (12:15)", and how far it lets an item overrun.</summary>
/// <param name="Kind">"at", "window", "until", "table" or "guarantee".</param>
/// <param name="Line">The item, table or guarantee that sets it.</param>
/// <param name="Text">The limit in words.</param>
/// <param name="Allows">The overrun that just keeps it, negative where it can be missed already.</param>
internal sealed record OtherLimit(string Kind, Declaration Line, string Text, Duration Allows);

/// <summary>What one item runs into when it overruns, with every step at its longest. One pass forwards serves all limits.</summary>
internal sealed class Overrun(TimetableView view, Schedule schedule, int end)
{
    private readonly long[] distance = LongestPathsFrom(schedule.Graph, end);

    /// <summary>The deadlines that leave just <paramref name="slack"/>.</summary>
    public IEnumerable<TimedDeadline> Deadlines(Duration? slack) =>
        from deadline in schedule.Scenario.Deadlines
        where slack is not null && schedule.Applies(deadline) != Firing.Never && Allowed(deadline) == slack
        select new TimedDeadline(schedule, deadline);

    /// <summary>Slack is for the day with everything at its latest, and a limit that moves can leave less on another.</summary>
    public IEnumerable<TimedDeadline> Tighter(Duration? slack) =>
        from deadline in schedule.Scenario.Deadlines
        where schedule.Applies(deadline) != Firing.Never && Allowed(deadline) is not null
        let timed = new TimedDeadline(schedule, deadline)
        where timed.Margin < slack && !schedule.IsCertain(schedule.Locate(deadline.Limit))
        select timed;

    /// <summary>The fixed starts, windows, ends, tables and guarantees that it can overrun, tightest first.</summary>
    public IEnumerable<OtherLimit> OtherLimits()
    {
        int[] items = [.. schedule.Network.Order.Where(index => schedule.Happens(index) != Firing.Never)];
        return items
            .Select(Start)
            .Concat(items.Select(Until))
            .Concat(schedule.Scenario.DeadlineTables.Where(table => schedule.Happens(table.From) != Firing.Never).Select(Table))
            .Concat(Guarantees())
            .OfType<OtherLimit>()
            .OrderBy(limit => limit.Allows);
    }

    private Duration? Allowed(Deadline deadline)
    {
        Point subject = schedule.Locate(deadline.Subject);
        if (deadline.Cell is null || distance[subject.Node] == Graph.None)
        {
            return Allowed(subject, schedule.Locate(deadline.Limit));
        }

        var cells = new BandedLimit(schedule, deadline);
        long last = cells.LastTime(subject.In(distance), distance[cells.Event.Node]);
        return last == Graph.None ? null : Floored(last - schedule.Latest[end], () => schedule.Margin(deadline));
    }

    /// <summary>Null where the overrun does not reach the subject, or pushes the limit at least as far.</summary>
    private Duration? Allowed(Point subject, Point limit) =>
        distance[subject.Node] != Graph.None && (distance[limit.Node] == Graph.None || subject.In(distance) > limit.In(distance))
            ? Floored(limit.In(schedule.Latest) - subject.In(distance) - schedule.Latest[end], () =>
                limit.In(schedule.Latest) - subject.In(schedule.Latest)
            )
            : null;

    /// <summary>Where deadlines are taken as kept, the steps are never all at their longest, so only a real miss is less than nothing.</summary>
    private Duration Floored(long overrun, Func<long> margin) =>
        (schedule.Kept.Count > 0 && schedule.AlwaysMissed is null ? Math.Max(overrun, Math.Min(0, margin())) : overrun).ToDuration();

    private IEnumerable<OtherLimit?> Guarantees() =>
        schedule.Scenario.Procedure.Guarantees.Where(_ => Guarantee.Holds(schedule.Scenario, other => other.Lines)).Select(Promise);

    /// <summary>An area keeps the promise for as long as one of its items does. One that is conditional, or past, is not judged.</summary>
    private OtherLimit? Promise(Guarantee guarantee)
    {
        var limit = new Point(Graph.Root, schedule.Day.Resolve(guarantee.Limit));
        Item[] named =
        [
            .. schedule.Scenario.Items.Where(item => Delivery.IsNamed(guarantee, item) && schedule.Happens(item.End) != Firing.Never),
        ];
        PastItem[] over =
        [
            .. PastItem.Of(schedule).Where(past => past.IsOver && past.LastEnd <= limit.Offset && Delivery.IsNamed(guarantee, past.Item)),
        ];
        Duration? For(Region? area)
        {
            bool IsTheirs(Item item) => area is null || item.Concerns(area);
            Item[] own = Array.FindAll(named, IsTheirs);
            bool IsSafe(Item item) =>
                schedule.Happens(item.End) != Firing.Always
                || (Allowed(schedule.Locate(item.End), limit) is null && schedule.Locate(item.End).In(schedule.Latest) <= limit.Offset);
            return own.Any(IsSafe) || over.Any(past => IsTheirs(past.Item))
                ? null
                : own.Max(item => Allowed(schedule.Locate(item.End), limit));
        }

        return guarantee.Areas.Min(For) is { } allowed
            ? new OtherLimit("guarantee", guarantee, $"guarantee {guarantee} ({Clock(limit)})", allowed)
            : null;
    }

    private OtherLimit? Start(int index)
    {
        Item item = schedule.Scenario.Items[index];
        if (item.At is null)
        {
            return null;
        }

        var last = new Point(Graph.Root, schedule.LastStart(item));
        if (schedule.WaitsOf(index).Min(wait => Allowed(wait, last)) is not { } allowed)
        {
            return null;
        }

        return item.IsPinned
            ? new OtherLimit("at", item, $"the 'at' of {item} ({Clock(last)})", allowed)
            : new OtherLimit("window", item, $"the window of {item} (by {Clock(last)})", allowed);
    }

    private OtherLimit? Until(int index)
    {
        Item step = schedule.Scenario.Items[index];
        var until = new Point(schedule.Network.UntilNode(index), 0);
        return step.Until.Length > 0 && Allowed(schedule.Locate(step.Start), until) is { } allowed
            ? new OtherLimit("until", step, $"the 'until' of {step} ({Clock(until)})", allowed)
            : null;
    }

    /// <summary>A table's event may pass neither the last band, nor a cell of the band that it selects.</summary>
    private OtherLimit? Table(DeadlineTable table)
    {
        Point happened = schedule.Locate(table.From);
        OtherLimit? Limit(string what, long time)
        {
            var last = new Point(Graph.Root, time);
            return Allowed(happened, last) is { } allowed
                ? new OtherLimit("table", table, $"{what} of {table} ({Clock(last)})", allowed)
                : null;
        }

        long[] until = [.. table.Bands.Select(schedule.Day.Resolve)];
        var passed = (
            from cell in table.Cells
            let due = schedule.Day.Resolve(cell.Due)
            where due < until[cell.Band] && happened.In(schedule.Earliest) <= until[cell.Band]
            select new { cell.Kind, Last = cell.Band == 0 ? due : Math.Max(due, until[cell.Band - 1]) }
        ).MinBy(cell => cell.Last);
        return passed is null ? Limit("the last band", until.Max()) : Limit($"the {passed.Kind} deadline", passed.Last);
    }

    private string Clock(Point point) => view.Clock(schedule.Window(point));

    private static long[] LongestPathsFrom(Graph graph, int first)
    {
        long[] distance = graph.Unknown();
        distance[first] = 0;
        for (int node = first + 1; node < graph.Count; node++)
        {
            long duration = graph.Hi[node];
            for (int edge = graph.FirstEdge(node); edge < graph.FirstEdge(node + 1); edge++, duration = 0)
            {
                if (distance[graph.Edge(edge).Node] != Graph.None)
                {
                    distance[node] = Math.Max(distance[node], graph.Edge(edge).In(distance) + duration);
                }
            }
        }

        return distance;
    }
}
