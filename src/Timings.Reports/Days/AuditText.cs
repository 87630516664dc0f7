using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>A day's audit for people: its path, its findings, and what the journal leaves open.</summary>
internal sealed class AuditText(Audit audit, TextStyle style)
{
    private readonly TimetableView view = audit.View;

    public void Write(TextWriter output)
    {
        foreach (Action<TextTable> section in new Action<TextTable>[] { Summary, Findings, Undecided })
        {
            var table = new TextTable(style with { Width = null });
            section(table);
            table.Write(output);
        }
    }

    private void Summary(TextTable table)
    {
        DoubtLines.Add(table, audit.Doubts, style);
        if (audit.IsJournalEmpty)
        {
            table.Line(new Cell("NOTHING IS RECORDED, so this audit cannot tell how the day went.", style.Red));
        }

        table.Line(new Cell(TimetableText.Heading(audit.Scenario) + (audit.IsFromJournal ? "" : " (set by --scenario)"), style.Bold));
        table.Line(new Cell($"Times in {view.Caption()}.", style.Dim));
        table.Line("");
        if (audit.Path.TakeOvers.Count + audit.Path.OtherReadings.Count + audit.Path.Ambiguous.Count > 0)
        {
            audit.Path.AddRows(table, style, audit.Journal.Entries[^1].Time.InZone(view.Zone));
            table.Line("");
        }
    }

    private void Findings(TextTable table)
    {
        foreach (Finding finding in audit.Findings)
        {
            table.Row(
                view.Clock(finding.Time),
                new Cell(finding.Location.ToString(), style.Dim),
                finding.Description
                    + (audit.IsUncertain(finding) ? " (only in some readings)" : "")
                    + (audit.Doubts.Count > 0 ? " (in doubt)" : "")
            );
        }

        string records = Spell.Count(audit.Journal.Entries.Count, "record");
        bool isAllKnown = audit.Undecided.Count == 0 && !audit.IsJournalEmpty && audit.Doubts.Count == 0;
        table.Line(
            audit.Findings.Count == 0
                ? new Cell($"No findings in {records}.", isAllKnown ? style.Green : null)
                : new Cell($"{Spell.Count(audit.Findings.Count, "finding")} in {records}.", style.Red)
        );
        if (audit.Elsewhere > 0)
        {
            table.Line($"--region leaves out {Spell.Count(audit.Elsewhere, "finding")}.");
        }
    }

    private void Undecided(TextTable table)
    {
        if (audit.Undecided.Count > 0)
        {
            table.Line("");
        }

        foreach (Deadline deadline in audit.Undecided)
        {
            string question = deadline.Subject.Item is { } item ? $"{item} came in time" : "it was kept";
            string cause = audit.Doubts.Count > 0 ? "the journal is in doubt, and does not show" : "the journal ends without showing";
            table.Row(new Cell("UNDECIDED", style.Yellow), $"deadline {deadline}: {cause} whether {question}");
        }
    }
}
