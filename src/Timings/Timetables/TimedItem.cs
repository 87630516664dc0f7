using Timings.Scheduling;
using Timings.Text;

namespace Timings;

/// <summary>A step or event on a given day.</summary>
public sealed record TimedItem
{
    internal TimedItem(Schedule schedule, int index, long[] lastTimes)
    {
        int end = schedule.Network.EndNode(index);
        Item = schedule.Scenario.Items[index];
        Start = schedule.Window(new Point(schedule.Network.StartNode(index), 0));
        End = schedule.Window(new Point(end, 0));
        (Takes, Happens) = (schedule.Takes(index), schedule.Happens(index));

        // Where deadlines are taken as kept, the steps after this one are not all at their longest, and it has no time to spare.
        long least = schedule.Kept.Count > 0 && schedule.AlwaysMissed is null ? 0 : long.MinValue;
        Slack = lastTimes[end] == Graph.None ? null : Math.Max(least, lastTimes[end] - schedule.Latest[end]).ToDuration();
    }

    /// <summary>The step or event.</summary>
    public Item Item { get; }

    /// <summary>When it starts.</summary>
    public TimeWindow Start { get; }

    /// <summary>When it ends.</summary>
    public TimeWindow End { get; }

    /// <summary>How long it takes on this day. It differs from the item's own only for a step with <c>until</c>.</summary>
    public DurationRange Takes { get; }

    /// <summary>Whether its conditions let it happen. Its times are those of the days on which it would.</summary>
    public Firing Happens { get; }

    /// <summary>
    /// How far it may overrun, with every step at its longest, before a deadline is missed. It is negative where one
    /// is missed already, and has no value where no deadline depends on the item.
    /// </summary>
    public Duration? Slack { get; }
}
