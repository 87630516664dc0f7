using Timings.Text;

namespace Timings.Scheduling;

/// <summary>A limit that a deadline table sets on one day: a time for each band, never earlier than that of the band before.</summary>
internal sealed class BandedLimit
{
    /// <summary>The limit in a band whose cells are empty.</summary>
    public const long NoLimit = long.MaxValue;

    private readonly Schedule schedule;
    private readonly long[] until;
    private readonly long[] due;

    public BandedLimit(Schedule schedule, Deadline deadline)
    {
        CellLimit limit = deadline.Cell!;
        DeadlineTable table = schedule.Scenario.DeadlineTables.Find(limit.Table)!;
        (this.schedule, Event) = (schedule, schedule.Locate(table.From));
        until = [.. table.Bands.Select(schedule.Day.Resolve)];
        due = Array.ConvertAll(until, _ => NoLimit);
        foreach (TableCell cell in table.Cells.Where(cell => limit.Holds(cell, deadline.Regions)))
        {
            due[cell.Band] = Math.Min(due[cell.Band], schedule.Day.Resolve(cell.Due) + limit.Offset);
        }
    }

    /// <summary>The moment that selects a band.</summary>
    public Point Event { get; }

    /// <summary>Whether the event selects a cell that is not empty.</summary>
    public Firing Applies
    {
        get
        {
            if (At(Event.In(schedule.Earliest)) == NoLimit)
            {
                return Firing.Never;
            }

            return At(Event.In(schedule.Latest)) == NoLimit ? Firing.Possibly : Firing.Always;
        }
    }

    /// <summary>The last limit that the event can select, of those that are not empty.</summary>
    public long Latest => due.Take(BandAt(Event.In(schedule.Latest)) + 1).Last(time => time != NoLimit);

    /// <summary>The limit when the event comes at this time. Past the last band there is none.</summary>
    public long At(long happened) => BandAt(happened) < due.Length ? due[BandAt(happened)] : NoLimit;

    /// <summary>The greatest limit of any band up to the one that holds this time.</summary>
    public long AtMost(long happened) => due[Math.Min(BandAt(happened), due.Length - 1)];

    /// <summary>The most by which the subject can pass its limit, and the end of the band in which it does. Null where it has none.</summary>
    public BandMiss? Worst(Point subject)
    {
        BandMiss? worst = null;
        int last = Math.Min(BandAt(Event.In(schedule.Latest)), due.Length - 1);
        for (int band = BandAt(Event.In(schedule.Earliest)); band <= last; band++)
        {
            if (due[band] != NoLimit && until[band] >= Event.In(schedule.Earliest))
            {
                long late = subject.In(schedule.Graph.Keeping(new Bound(Event, until[band])).LatestTimes()) - due[band];
                worst = worst?.Late >= late ? worst : new BandMiss(late, until[band]);
            }
        }

        return worst;
    }

    /// <summary>
    /// The last time for a node that is <paramref name="toSubject"/> before the subject and <paramref name="toEvent"/> before
    /// the event, or <see cref="Graph.None"/> where a delay always reaches a later band first.
    /// </summary>
    public long LastTime(long toSubject, long toEvent)
    {
        for (int band = BandAt(Event.In(schedule.Latest)); band < due.Length && due[band] != NoLimit; band++)
        {
            long last = due[band] - toSubject;
            if (toEvent == Graph.None || last + toEvent + Event.Offset < until[band])
            {
                return last;
            }
        }

        return Graph.None;
    }

    private int BandAt(long time)
    {
        int band = 0;
        while (band < until.Length && until[band] < time)
        {
            band++;
        }

        return band;
    }
}

/// <summary>How <paramref name="Late"/> a moment can be while a table's event comes by <paramref name="Until"/>. It is negative for time to spare.</summary>
internal sealed record BandMiss(long Late, long Until);
