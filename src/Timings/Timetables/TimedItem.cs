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
        Slack = lastTimes[end] == Graph.None ? null : (lastTimes[end] - schedule.Latest[end]).ToDuration();
    }

    /// <summary>The step or event.</summary>
    public Item Item { get; }

    /// <summary>When it starts.</summary>
    public TimeWindow Start { get; }

    /// <summary>When it ends.</summary>
    public TimeWindow End { get; }

    /// <summary>
    /// How far it may overrun, with every step at its longest, before a deadline is missed. It is negative where one
    /// is missed already, and has no value where no deadline depends on the item.
    /// </summary>
    public Duration? Slack { get; }
}
