using System.Xml;

namespace Timings.Reports.Charts;

/// <summary>Timetables as one picture: an overview where there are several, and a Gantt chart for each.</summary>
internal static class TimetableSvg
{
    public static void Write(TimetableView view, Stream output)
    {
        var selection = new Selection(view);
        var clock = new ChartClock(view);
        var sheet = new SvgSheet();
        sheet.Paragraph(view.Procedure.Title, "sheet-title", 20);
        sheet.Paragraph($"Times in {view.Caption()}.");
        foreach (string line in Remarks.Preface(view))
        {
            sheet.Paragraph(line);
        }

        if (selection.LeftOut is not null || view.Procedure.Scenarios.Count == 0)
        {
            sheet.Paragraph((selection.LeftOut ?? "The spec has no scenarios") + ".", "fault");
        }

        if (selection.Timetables.Count > 1)
        {
            var overview = new OverviewChart(selection.Timetables, clock);
            sheet.Chart("Overview", overview.Chart, Legend.Of(overview.Phases).Concat(Legend.Of(overview.Chart)));
        }

        LaneKind? lanes = Lanes.Offered(selection.View.Scenarios).Cast<LaneKind?>().FirstOrDefault();
        foreach (Timetable timetable in selection.Timetables)
        {
            Chart chart = GanttChart.Of(timetable, clock, lanes);
            string[] assumed = timetable.Scenario.IsAssumed
                ? [$"The whole scenario is {Remarks.Assumed(timetable.Scenario.Assumed)}."]
                : [];
            string[] leadsOn = PathNotes.LeadsOn(timetable.Schedule, clock) is { } sentence ? [sentence] : [];
            sheet.Chart(timetable.Scenario.Title, chart with { Notes = [.. assumed, .. leadsOn, .. chart.Notes] }, Legend.Of(chart));
        }

        using (XmlWriter writer = Markup.Writer(output))
        {
            sheet.Finish(view.Procedure.Title).WriteTo(writer);
        }

        output.WriteByte((byte)'\n');
    }
}
