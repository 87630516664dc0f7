using Timings.Validation;

namespace Timings.Days;

/// <summary>A deadline that the day is known to have missed, and its limit.</summary>
internal sealed record PassedDeadline(Deadline Deadline, long Time);

/// <summary>Finds the missed deadlines that take a reading to another scenario.</summary>
internal static class Misses
{
    /// <summary>Those that passed since the reading's scenario took over, first to last.</summary>
    public static List<PassedDeadline> LeadingOn(Reading reading) =>
        [.. Passed(reading).Where(found => found.Time >= reading.Since && LeadsOn(reading, found)).OrderBy(found => found.Time)];

    /// <summary>Whether a deadline that leads elsewhere can have passed by a time. It is cheap, and mostly spares the forecast of a reading.</summary>
    public static bool MayHaveMissed(Reading reading, long time) =>
        reading.Scenario.Deadlines.Any(deadline =>
            reading.Evidence.Successor(reading.Scenario, deadline) is not null
            && (deadline.Cell is not null || DeadlineAudit.FirstLimit(reading.Record, deadline) <= time)
            && (deadline.Subject.IsFixed || !DeadlineAudit.IsMet(reading.Record, deadline))
        );

    /// <summary>On a day under way, silence can show that a deadline has passed. On one that is over, only a record can.</summary>
    public static IEnumerable<PassedDeadline> Passed(Reading reading)
    {
        Evidence evidence = reading.Evidence;
        if (!MayHaveMissed(reading, evidence.Now))
        {
            return [];
        }

        if (evidence.IsLive)
        {
            return reading
                .Deadlines.Where(deadline => deadline.HasPassed)
                .Select(deadline => new PassedDeadline(deadline.Deadline, deadline.LimitTime));
        }

        return reading
            .Scenario.Deadlines.Where(deadline =>
                deadline.Else is not null && DeadlineAudit.IsMissed(reading.Record, deadline, evidence.Tolerance)
            )
            .Select(deadline => new PassedDeadline(deadline, DeadlineAudit.LastLimit(reading.Record, deadline)));
    }

    /// <summary>
    /// Where the late item came after all, the fallback has no place for it, and nothing of another scenario came first, the
    /// day went on as it was.
    /// </summary>
    private static bool LeadsOn(Reading reading, PassedDeadline miss)
    {
        if (reading.Evidence.Successor(reading.Scenario, miss.Deadline) is not { } target)
        {
            return false;
        }

        long came = reading.Record.NotAfter(reading.Record.Schedule.Locate(miss.Deadline.Subject));
        bool NeedsAMove(Record record) => record.Time >= miss.Time && record.Time < came && !reading.Explains(record);
        return miss.Deadline.Subject.Item is not { } subject
            || came == RecordedDay.Open
            || target.Network.IndexOfRecorded(reading.Scenario.Items[reading.Scenario.Network.IndexOf(subject)].JournalName) >= 0
            || reading.Evidence.Records.Exists(NeedsAMove);
    }
}
