using Timings.Language.Diagnostics;

namespace Timings.Reports.Plain;

/// <summary>Timetables as tables with a bar timeline, for a terminal.</summary>
internal static class TimetableText
{
    public static void Write(TimetableView view, TextStyle style, TextWriter output)
    {
        output.WriteLine(style.Bold(DiagnosticPrinter.Printable(view.Procedure.Title)));
        output.WriteLine(style.Dim(DiagnosticPrinter.Printable($"Times in {view.Caption()}. █ earliest run, ░ and · as late as.")));
        WriteKey(view.Procedure, style, output);
        WritePreface(view, style, output);
        foreach (Timetable timetable in view.Timetables)
        {
            output.WriteLine();
            output.WriteLine(style.Bold(Heading(timetable.Scenario)));
            foreach (string remark in PathRemarks.Of(timetable.Schedule))
            {
                output.WriteLine(timetable.Schedule.AlwaysMissed is null ? style.Dim(remark) : style.Yellow(remark));
            }

            WriteLines(view, timetable, style, output);
            foreach (TimedTable table in timetable.DeadlineTables.Where(table => table.Applies != Firing.Never))
            {
                output.WriteLine();
                DeadlineTableText.Write(view, table, table.Bands, style, output);
            }
        }
    }

    /// <summary>The name, and the title where there is one.</summary>
    public static string Heading(Declaration declaration) =>
        DiagnosticPrinter.Printable(declaration.OwnTitle is null ? declaration.Name : $"{declaration.Name}: {declaration.Title}");

    public static void WriteKey(Procedure procedure, TextStyle style, TextWriter output)
    {
        if (procedure.Assumptions.Count > 0)
        {
            output.WriteLine(style.Dim(BasisMarks.Key));
        }
    }

    public static void WritePreface(TimetableView view, TextStyle style, TextWriter output)
    {
        foreach (string line in Remarks.Preface(view))
        {
            output.WriteLine(style.Dim(DiagnosticPrinter.Printable(line)));
        }
    }

    public static string RegionsOf(RegionalDeclaration line) => string.Join(", ", line.Regions);

    private static void WritePast(TimetableView view, Timetable timetable, TextTable table)
    {
        PastLine[] past = [.. PathRemarks.Past(timetable)];
        if (past.Length > 0)
        {
            table.Heading("Past", "From", "Until");
        }

        foreach (PastLine line in past)
        {
            table.Row(
                "  " + line.Name,
                view.Clock(line.Time.Earliest),
                view.Clock(line.Time.Latest),
                "",
                RegionsOf(line.Past.Item),
                "",
                line.Fate
            );
        }
    }

    private static void WriteLines(TimetableView view, Timetable timetable, TextStyle style, TextWriter output)
    {
        TimedMessage[] messages =
        [
            .. timetable.Messages.Where(message => message.Fires != Firing.Never).OrderBy(message => message.Time.Earliest.ToInstant()),
        ];
        TimedDeadline[] deadlines = [.. timetable.Deadlines.Where(deadline => deadline.Applies != Firing.Never)];
        (var remarks, var basis) = (new Remarks(view, timetable.Schedule), new Provenance(timetable.Schedule));
        var timeline = new TextTimeline(
            [
                .. timetable.Items.Where(item => item.Happens != Firing.Never).SelectMany(item => new[] { item.Start, item.End }),
                .. messages.Select(message => message.Time),
                .. deadlines.Select(deadline => deadline.Limit),
            ],
            Math.Clamp((style.Width ?? 116) - 80, 16, 48)
        );
        Cell Spare(Duration? time) =>
            time is { } known
                ? new Cell(
                    Spell.Duration(known),
                    known < Duration.Zero ? style.Red
                        : known == Duration.Zero ? style.Yellow
                        : null
                )
                : "";

        var table = new TextTable(style);
        table.Remark(Remarks.Assumed(timetable.Scenario.Assumed));
        table.Heading("Item", "Start", "End", "Slack", "In", timeline.Axis(view));
        foreach ((int index, PhaseRun run) in PhaseRun.Of(timetable).Index())
        {
            if (run.Phase.Length > 0 || index > 0)
            {
                table.Line(new Cell(run.Phase, style.Cyan));
            }

            foreach (TimedItem item in run.Items)
            {
                bool isStep = item.Item.Kind == ItemKind.Step;
                string bar = isStep ? timeline.Bar(item.Start, item.End) : timeline.Mark(item.End, '◆');
                table.Row(
                    "  " + item.Item.Name,
                    view.Clock(item.Start).Marked(basis.OfStart(item.Item)),
                    isStep ? view.Clock(item.End).Marked(basis.OfEnd(item.Item)) : "",
                    Spare(item.Slack),
                    RegionsOf(item.Item),
                    bar,
                    item.Item.OwnTitle ?? ""
                );
                table.Remark(remarks.Of(item.Item));
            }
        }

        WritePast(view, timetable, table);
        if (messages.Length > 0)
        {
            table.Heading("Message", "Time", "Sent", "");
        }

        foreach (TimedMessage message in messages)
        {
            string sent = MessageUse.VerdictOf(message.Fires, message.Send.IsOptional);
            table.Row(
                "  " + message.Message.Name,
                view.Clock(message.Time).Marked(basis.Of(message.Send)),
                sent,
                "",
                RegionsOf(message.Send),
                timeline.Mark(message.Time, '>'),
                message.Message.OwnTitle ?? ""
            );
            table.Remark(remarks.Of(message.Send));
        }

        if (deadlines.Length > 0)
        {
            table.Heading("Deadline", "Time", "Limit", "Margin");
        }

        foreach (TimedDeadline deadline in deadlines)
        {
            Cell margin = Spare(deadline.Margin);
            string told = Remarks.Margin(deadline, margin.Text);
            string title = deadline.Deadline.OwnTitle ?? deadline.Deadline.Subject.Describe(view.PlainDay);
            table.Row(
                "  " + deadline.Deadline.Name,
                view.Clock(deadline.Time).Marked(basis.Of(deadline.Deadline.Subject)),
                view.Clock(deadline.Limit).Marked(basis.OfLimit(deadline.Deadline)),
                told == margin.Text ? margin : told,
                RegionsOf(deadline.Deadline),
                timeline.Mark(deadline.Limit, '|'),
                title
            );
            table.Remark(remarks.Of(deadline));
        }

        table.Write(output);
    }
}
