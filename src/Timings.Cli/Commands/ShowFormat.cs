using Timings.Exports;
using Timings.Reports;
using Timings.Reports.Charts;
using Timings.Reports.Messages;
using Timings.Reports.Plain;

namespace Timings.Cli.Commands;

/// <summary>A value of <c>show --format</c>, with its writers. One without <paramref name="Messages"/> has no message matrix.</summary>
internal sealed record ShowFormat(
    string Name,
    string Extension,
    Action<ShowRequest, Stream> Timetables,
    Action<ShowRequest, Stream>? Messages = null
)
{
    /// <summary>The first is the default. A writer's library is loaded only when the writer runs.</summary>
    public static IReadOnlyList<ShowFormat> All { get; } =
    [
        new(
            "text",
            ".txt",
            Text((show, to) => TimetableText.Write(show.View, show.Style, to)),
            Text((show, to) => MessageMatrixText.Write(show.View, show.Style, to))
        ),
        new("json", ".json", (show, to) => TimetableJson.Write(show.View, to), (show, to) => MessageMatrixJson.Write(show.View, to)),
        new(
            "md",
            ".md",
            Text((show, to) => TimetableMarkdown.Write(show.View, to)),
            Text((show, to) => TimetableMarkdown.WriteMessages(show.View, to))
        ),
        new(
            "csv",
            ".csv",
            Text((show, to) => SheetCsv.Write(show.View, Sheet.Timetables(show.View), to)),
            Text((show, to) => SheetCsv.Write(show.View, Sheet.Messages(show.View), to))
        ),
        new(
            "xlsx",
            ".xlsx",
            (show, to) => SheetWorkbook.Write(show.View, Sheet.Timetables(show.View), to),
            (show, to) => SheetWorkbook.Write(show.View, Sheet.Messages(show.View), to)
        ),
        new("ics", ".ics", Text((show, to) => TimetableCalendar.Write(show.View, show.Days!, show.Clock.GetCurrentInstant(), to))),
        new("svg", ".svg", (show, to) => TimetableSvg.Write(show.View, to)),
        new("mermaid", ".mmd", Text((show, to) => TimetableMermaid.Write(show.View, to))),
    ];

    private static Action<ShowRequest, Stream> Text(Action<ShowRequest, TextWriter> write) =>
        (request, stream) =>
        {
            using TextWriter writer = Terminal.Writer(stream);
            write(request, writer);
        };
}
