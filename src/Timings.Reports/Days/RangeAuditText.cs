using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>The audit of many days for people: a line for each day, and then the sums.</summary>
internal sealed class RangeAuditText(RangeAudit range, TextStyle style)
{
    public void Write(TextWriter output)
    {
        foreach (Action<TextTable> section in new Action<TextTable>[] { Days, Counts, Deadlines, Steps })
        {
            var table = new TextTable(style with { Width = null });
            section(table);
            table.Write(output);
        }
    }

    private static string Length(Duration? duration) => duration is { } known ? Spell.Duration(known) : "";

    private static string Count(int count) => count == 0 ? "" : Spell.Number(count);

    private static string Verdict(Audit day)
    {
        string[] missed =
        [
            .. day
                .Findings.Where(finding => finding is Finding.DeadlineMissed or Finding.TableDeadlineMissed)
                .Select(finding => finding.Line.Name)
                .Distinct(),
        ];
        return Remarks.Joined(
            day.Findings.Count == 0 ? "no findings" : Spell.Count(day.Findings.Count, "finding"),
            missed.Length == 0 ? "" : $"missed {Spell.List(missed)}",
            day.Undecided.Count == 0 ? "" : $"undecided {Spell.List(day.Undecided.Select(deadline => deadline.Name))}",
            day.Path.OtherReadings.Count == 0 ? "" : Spell.Count(day.Path.OtherReadings.Count, "other reading")
        );
    }

    private void Days(TextTable table)
    {
        DoubtLines.Add(table, range.Doubts, style);
        if (range.Days.Count == 0)
        {
            table.Line(
                new Cell("NOTHING IS RECORDED on a day that could be judged, so this audit cannot tell how the days went.", style.Red)
            );
            return;
        }

        table.Heading("Delivery", "Revision", "Scenario", "Records", "Result");
        foreach (Audit day in range.Days)
        {
            table.Row(
                Spell.Date(day.View.Date!.Value),
                day.View.Procedure.Revision?.Name ?? "",
                day.Scenario.Name,
                Spell.Number(day.Journal.Entries.Count),
                new Cell(Verdict(day), day.Findings.Count > 0 ? style.Red : null)
            );
        }

        table.Line("");
    }

    private void Counts(TextTable table)
    {
        int faulty = range.Days.Count(day => day.Findings.Count > 0);
        string region = range.View.Region is { } only ? $" for {only.Title}" : "";
        table.Line(new Cell($"{Spell.Count(range.Days.Count, "day")} judged{region}, {Spell.Number(faulty)} with findings.", style.Bold));
        if (range.WithoutRecords.Count > 0)
        {
            string days = Spell.List(RangeAudit.Runs(range.WithoutRecords));
            table.Line(new Cell($"No records for {Spell.Count(range.WithoutRecords.Count, "day")}: {days}.", style.Yellow));
        }

        if (range.Skipped.Count > 0)
        {
            table.Line($"Skipped {Spell.Count(range.Skipped.Count, "day")} on which {range.View.Procedure} does not run.");
        }
    }

    private void Deadlines(TextTable table)
    {
        if (range.Deadlines.Count > 0)
        {
            table.Line("");
            table.Heading("Deadline", "Days missed", "Only in some readings", "Worst", "Days undecided");
        }

        foreach (DeadlineTally tally in range.Deadlines)
        {
            string worst = tally.Worst == Duration.Zero ? "not known" : Length(tally.Worst);
            table.Row(tally.Name, Spell.Number(tally.Missed.Count), Count(tally.Uncertain), worst, Count(tally.Undecided));
        }
    }

    private void Steps(TextTable table)
    {
        if (range.Steps.Count == 0)
        {
            return;
        }

        table.Line("");
        table.Heading("Step", "Spec", "", "Days measured", "Shortest", "Median", "Longest", "Days outside");
        foreach (StepTimes times in range.Steps)
        {
            table.Row(
                times.Step.Name,
                times.Step.IsOpen ? $"at least {Spell.Duration(times.Step.Takes.Shortest)}" : times.Step.Takes.ToString(),
                new Cell(times.Step.IsAssumed ? "assumed" : "", style.Yellow),
                Spell.Number(times.Real.Count),
                Length(times.Shortest),
                Length(times.Median),
                Length(times.Longest),
                Count(times.Outside)
            );
        }

        table.Line(new Cell("A step is measured on the days that record both its start and its end.", style.Dim));
    }
}
