using Timings.Scheduling;

namespace Timings.Reports.Explaining;

/// <summary>An item on a chain, with its times in that run and the wait that decides its start, such as "after Calculation + 5 min".</summary>
internal sealed record Link(Item Item, ZonedDateTime Start, ZonedDateTime End, string Reason);

/// <summary>Why an item happens when it does in one scenario.</summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="Timed">The item's times and slack.</param>
/// <param name="Earliest">The items that decide its time with every step at its shortest, from a clock time to the item itself.</param>
/// <param name="Latest">The same with every step at its longest.</param>
/// <param name="Waits">All that the item itself waits for, and when each comes.</param>
/// <param name="LimitedBy">The deadlines that are missed first when it overruns.</param>
internal sealed record Explanation(
    Scenario Scenario,
    TimedItem Timed,
    IReadOnlyList<Link> Earliest,
    IReadOnlyList<Link> Latest,
    IReadOnlyList<(string Reason, TimeWindow Time)> Waits,
    IReadOnlyList<TimedDeadline> LimitedBy
)
{
    /// <summary>The limits besides deadlines that it can overrun, tightest first.</summary>
    public IReadOnlyList<OtherLimit> OtherLimits { get; private init; } = [];

    /// <summary>The assumed items on which its time depends.</summary>
    public IReadOnlyList<Item> RestsOn { get; private init; } = [];

    /// <summary>The open steps on which its time depends, and whose allowance is worked out from an assumed value.</summary>
    public IReadOnlyList<Item> AssumedAllowances { get; private init; } = [];

    /// <summary>The deadlines with less to spare than its slack, on a day on which their limit comes earlier.</summary>
    public IReadOnlyList<TimedDeadline> Tighter { get; private init; } = [];

    /// <summary>What its line says besides its times.</summary>
    public string Remark { get; private init; } = "";

    /// <summary>How long it may take, if it is an open step.</summary>
    public Duration? Allowance { get; private init; }

    /// <summary>Which days a derived path stands for.</summary>
    public IReadOnlyList<string> OnPath { get; private init; } = [];

    /// <summary>One for each item that the name means in each of the view's scenarios. It may be bare, qualified or an alias.</summary>
    public static IEnumerable<Explanation> Of(TimetableView view, string name) =>
        from timetable in view.Timetables
        from item in ItemsCalled(timetable.Scenario, name)
        where timetable.Shows(item)
        select Of(view, timetable.Schedule, timetable[item]);

    public static IReadOnlyList<Item> ItemsCalled(Scenario scenario, string name) => scenario.Called(scenario.Items, Names.Compose(name));

    private static Explanation Of(TimetableView view, Schedule schedule, TimedItem timed)
    {
        (Item item, int end) = (timed.Item, schedule.Network.NodeOf(timed.Item.End));
        (var remarks, var overrun) = (new Remarks(view, schedule), new Overrun(view, schedule, end));
        Point[] waits = schedule.WaitsOf(schedule.Network.IndexOf(item.Name));
        return new Explanation(
            schedule.Scenario,
            timed,
            Chain(remarks, schedule, end, schedule.Earliest, schedule.Graph.Lo),
            Chain(remarks, schedule, end, schedule.Latest, schedule.Graph.Hi),
            [.. waits.Select((wait, index) => (Wait(remarks, item, index), schedule.Window(wait)))],
            [.. overrun.Deadlines(timed.Slack)]
        )
        {
            OtherLimits = [.. overrun.OtherLimits()],
            RestsOn = schedule.RestsOn(item.End),
            AssumedAllowances = [.. schedule.AssumedAllowances(item.End)],
            Tighter = [.. overrun.Tighter(timed.Slack)],
            Remark = remarks.Of(item),
            Allowance = Remarks.Allowance(schedule, item),
            OnPath = schedule.Scenario.IsDerived ? [.. PathRemarks.Of(schedule)] : [],
        };
    }

    /// <summary>The path enters each item at its start, or a step with <c>until</c> where those moments have come.</summary>
    private static List<Link> Chain(Remarks remarks, Schedule schedule, int last, long[] times, long[] durations)
    {
        (Graph graph, Network network) = (schedule.Graph, schedule.Network);
        var links = new List<Link>();
        foreach (int node in graph.DecidingPath(last, times, durations))
        {
            int index = network.ItemOf(node);
            Item item = schedule.Scenario.Items[index];
            bool isUntil = item.Until.Length > 0 && node == network.UntilNode(index);
            if (isUntil || node == network.StartNode(index))
            {
                int edge = graph.DecidingEdge(node, times, durations[node]) - graph.FirstEdge(node);
                string reason = isUntil ? "until " + remarks.Describe(item.Until[edge]) : Start(remarks, item, edge);
                links.Add(
                    new Link(item, schedule.Day.At(times[network.StartNode(index)]), schedule.Day.At(times[network.EndNode(index)]), reason)
                );
            }
        }

        return links;
    }

    /// <summary>An <c>at</c> is the first edge of a start, before the waits.</summary>
    private static string Start(Remarks remarks, Item item, int edge) =>
        item.At switch
        {
            null => Wait(remarks, item, edge),
            { } first when edge == 0 => "at " + remarks.Window(first, item.AtLatest ?? first),
            _ => Wait(remarks, item, edge - 1),
        };

    private static string Wait(Remarks remarks, Item item, int index) =>
        (index < item.After.Length ? "after " : "not before ") + remarks.Describe(item.Waits[index]);
}
