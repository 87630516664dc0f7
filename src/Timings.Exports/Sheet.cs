namespace Timings.Exports;

/// <summary>A grid for CSV and workbooks. A cell is a string, a <see cref="ZonedDateTime"/>, a <see cref="Duration"/> or null.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<Column> Columns, IEnumerable<object?[]> Rows)
{
    public static Sheet Timetables(TimetableView view) =>
        new Sheet(
            "Timetable",
            [
                new("scenario", "Scenario"),
                new("kind", "Kind"),
                new("phase", "Phase"),
                new("name", "Name"),
                new("title", "Title"),
                new("earliestStart", "Earliest start"),
                new("latestStart", "Latest start"),
                new("earliestEnd", "Earliest end"),
                new("latestEnd", "Latest end"),
                new("earliestLimit", "Earliest limit"),
                new("latestLimit", "Latest limit"),
                new("slackSeconds", "Slack (min)"),
                new("marginSeconds", "Margin (min)"),
                new("sent", "Sent"),
                new("regions", "In"),
                new("by", "By"),
                new("basis", "Basis"),
                new("assumed", "Assumed"),
                new("happens", "Happens"),
                new("allowanceSeconds", "Allowance (min)"),
                new("allows", "Allows"),
                new("restsOn", "Rests on"),
                new("remarks", "Remarks"),
            ],
            view.Timetables.SelectMany(timetable =>
                ExportRow
                    .Of(view, timetable)
                    .Select(entry =>
                        new object?[]
                        {
                            timetable.Scenario.Name,
                            Json.Word(entry.Kind),
                            entry.Line.Phase,
                            entry.Line.Name,
                            entry.Title,
                            entry.Start.Earliest,
                            entry.Start.Latest,
                            entry.End.Earliest,
                            entry.End.Latest,
                            entry.Limit?.Earliest,
                            entry.Limit?.Latest,
                            entry.Limit is null ? entry.Spare : null,
                            entry.Limit is null ? null : entry.Spare,
                            entry.Sent,
                            string.Join(", ", entry.Regions),
                            string.Join(", ", entry.By),
                            Json.Word(entry.Basis),
                            Assumed(entry.Line.Assumed),
                            entry.Kind == ExportRowKind.Message ? "" : Json.Word(entry.Happens),
                            entry.Line is Item item ? Remarks.Allowance(timetable.Schedule, item) : null,
                            entry.Deadline is { } deadline ? Remarks.Allows(deadline) : "",
                            string.Join(", ", entry.Deadline?.RestsOn ?? []),
                            RemarksOn(timetable, entry),
                        }
                    )
            )
        ).WithSources(view);

    /// <summary>A row for each time and place that a message goes out, and a column for each scenario.</summary>
    public static Sheet Messages(TimetableView view) =>
        new Sheet(
            "Messages",
            [
                new("name", "Message"),
                new("code", "Code"),
                new("title", "Title"),
                new("from", "From"),
                new("to", "To"),
                new("regions", "In"),
                new("earliest", "Earliest"),
                new("latest", "Latest"),
                .. view.Scenarios.Select(scenario => new Column(scenario.Name, scenario.Name)),
                new("assumed", "Assumed"),
            ],
            MessageMatrix
                .Of(view)
                .SelectMany(row =>
                    row.Uses.GroupBy(use => (use.Time, use.Regions, use.Assumed)).Select(uses => MessageRow(view, row.Message, [.. uses]))
                )
        ).WithSources(view);

    /// <summary>A row may be read alone, so it carries what is true of its whole scenario.</summary>
    private static string RemarksOn(Timetable timetable, ExportRow entry) =>
        Remarks.Joined(
            entry.IsTakenAsKept ? Remarks.TakenAsKept : "",
            entry.Remark,
            timetable.Scenario.IsAssumed ? "the scenario is assumed" : "",
            timetable.Schedule.AlwaysMissed is null ? "" : "no day ends on this path"
        );

    /// <summary>A cell cannot tell an empty reason from none.</summary>
    private static string? Assumed(string? reason) => reason is "" ? "no reason given" : reason;

    private static object?[] MessageRow(TimetableView view, Message message, MessageUse[] uses)
    {
        ILookup<Scenario, string> verdicts = uses.SelectMany(use => use.Scenarios, (use, scenario) => (scenario, use.Verdict))
            .ToLookup(cell => cell.scenario, cell => cell.Verdict);
        return
        [
            message.Name,
            message.Code,
            message.Title,
            string.Join(", ", message.From),
            string.Join(", ", message.To),
            string.Join(", ", uses[0].Regions),
            uses[0].Time.Earliest,
            uses[0].Time.Latest,
            .. view.Scenarios.Select(scenario => string.Join("; ", verdicts[scenario])),
            Assumed(uses[0].Assumed),
        ];
    }

    /// <summary>A grid has no place for a heading, so the sources stand in the first row of a last column, and so does a word on dates.</summary>
    private Sheet WithSources(TimetableView view)
    {
        Sheet sheet = With(new("sources", "Sources"), string.Join("; ", view.Procedure.Sources));
        string[] notes = [.. view.NeedsCaption ? [$"Times in {view.Caption()}."] : Array.Empty<string>(), .. view.Notices()];
        return notes.Length == 0 ? sheet : sheet.With(new("notes", "Notes"), string.Join(' ', notes));
    }

    private Sheet With(Column column, string firstCell) =>
        new(Name, [.. Columns, column], Rows.Select(object?[] (row, index) => [.. row, index == 0 ? firstCell : null]));
}
