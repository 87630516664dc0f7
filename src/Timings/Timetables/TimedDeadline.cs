using Timings.Scheduling;
using Timings.Text;

namespace Timings;

/// <summary>A deadline on a given day.</summary>
public sealed record TimedDeadline
{
    internal TimedDeadline(Schedule schedule, Deadline deadline)
    {
        Deadline = deadline;
        Time = schedule.Window(schedule.Locate(deadline.Subject));
        Limit = schedule.Window(schedule.Locate(deadline.Limit));
        Margin = schedule.Margin(deadline).ToDuration();
    }

    /// <summary>The deadline.</summary>
    public Deadline Deadline { get; }

    /// <summary>When the moment that it limits comes.</summary>
    public TimeWindow Time { get; }

    /// <summary>The limit. It is uncertain only where it is counted from an item.</summary>
    public TimeWindow Limit { get; }

    /// <summary>The time to spare in the worst case, negative for a miss.</summary>
    public Duration Margin { get; }
}
