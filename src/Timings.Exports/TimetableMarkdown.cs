using Timings.Reports.Plain;

namespace Timings.Exports;

/// <summary>Timetables and the message matrix as Markdown tables.</summary>
internal static class TimetableMarkdown
{
    public static void Write(TimetableView view, TextWriter output)
    {
        MarkdownWriter page = Start(view, output);
        foreach (Timetable timetable in view.Timetables)
        {
            ILookup<ExportRowKind, ExportRow> entries = ExportRow
                .Of(view, timetable)
                .ToLookup(entry => entry.Kind == ExportRowKind.Event ? ExportRowKind.Step : entry.Kind);
            page.Heading(2, TimetableText.Heading(timetable.Scenario));
            if (timetable.Scenario.IsAssumed)
            {
                page.Paragraph("The whole scenario is " + Remarks.Assumed(timetable.Scenario.Assumed));
            }

            foreach (string remark in PathRemarks.Of(timetable.Schedule))
            {
                page.Paragraph(remark);
            }

            page.Table(
                ["Phase", "Item", "Title", "Start", "End", "Takes", "Slack", "In", "By", "Remarks"],
                entries[ExportRowKind.Step]
                    .Select(entry =>
                        new[]
                        {
                            entry.Line.Phase,
                            entry.Line.Name,
                            entry.Line.OwnTitle ?? "",
                            view.Clock(entry.Start).Marked(entry.StartBasis),
                            entry.Kind == ExportRowKind.Step ? view.Clock(entry.End).Marked(entry.EndBasis) : "",
                            entry.Takes?.ToString() ?? "",
                            Spare(entry),
                            List(entry.Regions),
                            List(entry.By),
                            entry.Remark,
                        }
                    )
            );
            WritePast(view, timetable, page);
            page.Table(
                ["Message", "Title", "Time", "Sent", "In", "From", "Remarks"],
                entries[ExportRowKind.Message]
                    .Select(entry =>
                        new[]
                        {
                            entry.Line.Name,
                            entry.Line.OwnTitle ?? "",
                            view.Clock(entry.Start).Marked(entry.StartBasis),
                            entry.Sent,
                            List(entry.Regions),
                            List(entry.By),
                            entry.Remark,
                        }
                    )
            );
            page.Table(
                ["Deadline", "Title", "Time", "Limit", "Margin", "In", "Remarks"],
                entries[ExportRowKind.Deadline]
                    .Select(entry =>
                        new[]
                        {
                            entry.Line.Name,
                            entry.Line.OwnTitle ?? "",
                            view.Clock(entry.Start).Marked(entry.StartBasis),
                            view.Clock(entry.Limit!.Value).Marked(entry.LimitBasis),
                            Remarks.Margin(entry.Deadline!, Spare(entry)),
                            List(entry.Regions),
                            entry.Remark,
                        }
                    )
            );
            foreach (TimedTable table in timetable.DeadlineTables.Where(table => table.Applies != Firing.Never))
            {
                WriteTable(view, table, page);
            }
        }
    }

    public static void WriteMessages(TimetableView view, TextWriter output) =>
        Start(view, output)
            .Table(
                ["Message", "Code", "Title", "Time", "Sent", "From", "To", "In", "Scenarios", "Remarks"],
                MessageMatrix
                    .Of(view)
                    .SelectMany(row =>
                        row.Uses.Select(use =>
                            new[]
                            {
                                row.Message.Name,
                                row.Message.OwnCode ?? "",
                                row.Message.OwnTitle ?? "",
                                view.Clock(use.Time).Marked(use.Basis),
                                use.Verdict,
                                List(row.Message.From),
                                List(row.Message.To),
                                List(use.Regions),
                                List(use.Scenarios),
                                Remarks.Assumed(use.Assumed),
                            }
                        )
                    )
            );

    private static MarkdownWriter Start(TimetableView view, TextWriter output)
    {
        var page = new MarkdownWriter(output);
        page.Heading(1, view.Procedure.Title);
        page.Paragraph($"Times in {view.Caption()}.");
        if (view.Procedure.Assumptions.Count > 0)
        {
            page.Paragraph("Signs: " + BasisMarks.Key);
        }

        foreach (string line in Remarks.Preface(view))
        {
            page.Paragraph(line);
        }

        return page;
    }

    private static void WritePast(TimetableView view, Timetable timetable, MarkdownWriter page) =>
        page.Table(
            ["Past", "Title", "From", "Until", "In", "Remarks"],
            PathRemarks
                .Past(timetable)
                .Select(line =>
                    new[]
                    {
                        line.Name,
                        line.Past.Item.OwnTitle ?? "",
                        view.Clock(line.Time.Earliest),
                        view.Clock(line.Time.Latest),
                        List(line.Past.Item.Regions),
                        line.Fate,
                    }
                )
        );

    private static void WriteTable(TimetableView view, TimedTable timed, MarkdownWriter page)
    {
        Region[] areas = [.. timed.Table.Regions.Where(area => view.Region?.Overlaps(area) != false)];
        string[] Row(DeadlineBand band, IGrouping<DeadlineKind, TableDeadline> cells)
        {
            Dictionary<Region, string> dues = cells.ToDictionary(cell => cell.Area, cell => view.Clock(cell.Due));
            return [view.Clock(band.Until), cells.Key.Name, .. areas.Select(area => dues.GetValueOrDefault(area, "-"))];
        }

        page.Heading(3, TimetableText.Heading(timed.Table));
        page.Paragraph(
            Remarks.Joined($"By the time of {timed.Table.From.Describe(view.PlainDay)} ({view.Clock(timed.From)})", Remarks.Of(timed)) + "."
        );
        page.Table(
            ["Until", "Kind", .. areas.Select(area => area.Name)],
            timed.Bands.SelectMany(band => band.Deadlines.GroupBy(cell => cell.Kind), Row)
        );
    }

    private static string Spare(ExportRow entry) => entry.Spare is { } time ? Spell.Duration(time) : "";

    private static string List(IEnumerable<Declaration> declarations) => string.Join(", ", declarations);
}
