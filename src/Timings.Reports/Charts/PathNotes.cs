using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>Which days a path's times are those of, in whole sentences.</summary>
internal static class PathNotes
{
    /// <summary>Where a path always leads on, or null where a day can stay on it.</summary>
    public static string? LeadsOn(Schedule schedule, ChartClock clock)
    {
        if (schedule.AlwaysMissed is not { } deadline)
        {
            return null;
        }

        string missed = $"“{deadline.Title}” at {clock.Text(schedule.LimitOf(deadline))} is missed even with every step at its shortest";
        return deadline.Else is { } next
            ? $"This path always leads on to “{next.Title}”: {missed}. No day has the times after that."
            : $"No day can go this way: {missed}.";
    }

    /// <summary>The deadlines that cut the path's times short, or null where all of its days keep them anyway.</summary>
    public static string? Kept(Schedule schedule, ChartClock clock)
    {
        if (schedule.AlwaysMissed is not null)
        {
            return null;
        }

        string[] limits =
        [
            .. schedule
                .Kept.Where(deadline => schedule.Applies(deadline) != Firing.Never && schedule.Margin(deadline) == 0)
                .Select(schedule.LimitOf)
                .OrderBy(limit => limit.Earliest.ToInstant())
                .Select(limit => clock.Text(limit))
                .Distinct(),
        ];
        string deadlines = limits.Length == 1 ? "deadline" : "deadlines";
        return limits.Length == 0 ? null : $"The times are those of the days that keep the {deadlines} at {Spell.List(limits)}.";
    }
}
