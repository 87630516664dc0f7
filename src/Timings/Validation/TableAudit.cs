using Timings.Scheduling;
using Timings.Text;

namespace Timings.Validation;

/// <summary>Holds one deadline table against the records, for the areas of a region or for all.</summary>
internal sealed class TableAudit(RecordedDay day, DeadlineTable table, Region? region)
{
    private readonly Point from = day.Schedule.Locate(table.From);

    public static void Run(RecordedDay day, Region? region, long tolerance, List<Finding> findings)
    {
        foreach (DeadlineTable table in day.Scenario.DeadlineTables)
        {
            new TableAudit(day, table, region).Report(tolerance, findings);
        }

        foreach (Record record in day.Submitted)
        {
            if (!HasPlace(day.Scenario, record))
            {
                findings.Add(new Finding.NotInScenario(day.Scenario, record.Entry, day.At(record.Time), 0));
            }
        }
    }

    public static bool HasPlace(Scenario scenario, Record submission) =>
        scenario.DeadlineTables.Any(table => Names.Same(submission.Entry.CellNames[0], QualifiedName.Bare(table.Name)));

    /// <summary>Whether a submission is what a cell asks for.</summary>
    public bool Answers(Record submission, DeadlineKind kind, Region area)
    {
        string[] names = submission.Entry.CellNames;
        return Names.Same(names[0], QualifiedName.Bare(table.Name))
            && Names.Same(names[1], kind.Name)
            && day.Scenario.Procedure.Regions.Find(names[2])?.Overlaps(area) == true;
    }

    /// <summary>The band for a time of the table's event. Past the last it is the last.</summary>
    public int BandAt(long time)
    {
        int band = 0;
        while (band < table.Bands.Count - 1 && TimeOf(table.Bands[band]) < time)
        {
            band++;
        }

        return band;
    }

    /// <summary>Times that are written alike compare without the cost of placing them.</summary>
    private bool IsEarlier(Moment first, Moment second) =>
        first.Dating == second.Dating && first.Offset == second.Offset
            ? first.ClockTime < second.ClockTime
            : TimeOf(first) < TimeOf(second);

    private long TimeOf(Moment moment) => day.Schedule.Day.Resolve(moment);

    private void Report(long tolerance, List<Finding> findings)
    {
        void Late(string subject, long time, long limit, string what)
        {
            findings.Add(
                new Finding.TableDeadlineMissed(table, subject, $"{day.Schedule.Day.Spell(limit)}, {what}", day.At(time), time - limit)
            );
        }

        if (day.IsKnown(from))
        {
            (long time, long lastBand) = (day.NotBefore(from), TimeOf(table.Bands[table.Bands.Count - 1]));
            TableCell? soonest = time > lastBand ? null : Soonest(BandAt(time), null);
            long limit = soonest is null ? lastBand : TimeOf(soonest.Due);
            if (time - limit > tolerance)
            {
                Late(
                    table.From.Describe(day.Schedule.Day.ProcedureDay),
                    time,
                    limit,
                    soonest is null ? "the end of the last band" : $"the {soonest.Kind} deadline for {soonest.Area}"
                );
            }
        }

        foreach (Record submission in day.Submitted)
        {
            long due = LastDue(submission);
            if (due != RecordedDay.Open && submission.Time - due > tolerance)
            {
                Late($"{submission.Entry.CellNames[1]} for {submission.Entry.CellNames[2]}", submission.Time, due, "the deadline");
            }
        }
    }

    /// <summary>Where the band is not known, only what is late in every band that it can have been is late.</summary>
    private long LastDue(Record submission)
    {
        long last = Graph.None;
        int first = BandAt(day.NotBefore(from));
        for (int band = first; band <= Math.Max(first, BandAt(day.NotAfter(from))); band++)
        {
            last = Math.Max(last, Soonest(band, submission) is { } cell ? TimeOf(cell.Due) : RecordedDay.Open);
        }

        return last;
    }

    /// <summary>The band's earliest cell, of those that a submission answers or of all.</summary>
    private TableCell? Soonest(int band, Record? submission)
    {
        TableCell? soonest = null;
        foreach (TableCell cell in table.Cells)
        {
            bool counts =
                cell.Band == band
                && region?.Overlaps(cell.Area) != false
                && (submission is null || Answers(submission, cell.Kind, cell.Area));
            bool isSooner = soonest is null || IsEarlier(cell.Due, soonest.Due);
            soonest = counts && isSooner ? cell : soonest;
        }

        return soonest;
    }
}
