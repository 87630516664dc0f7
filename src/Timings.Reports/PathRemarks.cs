using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Reports;

/// <summary>An item that a path has lost, but that may have begun before.</summary>
/// <param name="Name">Its name, qualified where the path has another of that name.</param>
/// <param name="Past">The item, and what took it away.</param>
/// <param name="Time">From its earliest start to the last time at which it can be under way.</param>
internal sealed record PastLine(string Name, PastItem Past, TimeWindow Time)
{
    public string Fate => Past.IsOver ? $"over before {Past.CutBy}" : $"may have begun before {Past.CutBy}";
}

/// <summary>What every output says of a path as a whole. Of a plain scenario there is nothing to say.</summary>
internal static class PathRemarks
{
    /// <summary>Sentences on which days the path stands for.</summary>
    public static IEnumerable<string> Of(Schedule schedule)
    {
        if (schedule.Scenario.PathName != schedule.Scenario.Name)
        {
            yield return $"This is the path {schedule.Scenario.PathName}.";
        }

        Deadline[] kept = [.. schedule.Kept.Where(deadline => schedule.Applies(deadline) != Firing.Never)];
        if (LeadingOn(schedule) is { } leading)
        {
            yield return leading + ".";
        }
        else if (kept.Length > 0)
        {
            string names = Spell.List(kept.Select(deadline => deadline.Name));
            yield return $"The times are those of the days on which {(kept.Length == 1 ? $"deadline {names} is" : $"deadlines {names} are")} kept.";
        }
    }

    /// <summary>Why no day ends on a path, without a full stop. Null where one can.</summary>
    public static string? LeadingOn(Schedule schedule) =>
        schedule.AlwaysMissed is { } missed
            ? $"Deadline {missed} is never kept on {schedule.Scenario}, so {(Next(schedule) is { } next ? $"the day always goes on to {next}" : "no day ends there")}, and the times after its limit are never reached"
            : null;

    /// <summary>The path that this one always leads on to, if there is one.</summary>
    public static Scenario? Next(Schedule schedule) => schedule.AlwaysMissed is { } missed ? Validity.TakingOver(schedule, missed) : null;

    public static IEnumerable<PastLine> Past(Timetable timetable)
    {
        Schedule schedule = timetable.Schedule;
        IReadOnlyList<PastItem> past = PastItem.Of(schedule);
        ILookup<string, Item> namesakes = timetable
            .Scenario.Items.Concat(past.Select(lost => lost.Item))
            .ToLookup(item => QualifiedName.Bare(item.Name), Names.Comparer);
        return from lost in past
            where timetable.Shows(lost.Item)
            let bare = QualifiedName.Bare(lost.Item.Name)
            let time = new TimeWindow(schedule.Day.At(lost.FirstStart), schedule.Day.At(lost.LastEnd))
            select new PastLine(namesakes[bare].Count() > 1 ? lost.Item.FullName : bare, lost, time);
    }
}
