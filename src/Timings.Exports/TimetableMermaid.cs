using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Exports;

/// <summary>Timetables as one Mermaid Gantt chart, with a section for each scenario.</summary>
internal static partial class TimetableMermaid
{
    public static void Write(TimetableView view, TextWriter output)
    {
        output.WriteLine("gantt");
        output.WriteLine($"  title {Escape($"{view.Procedure.Title} ({view.Caption()})")}");
        output.WriteLine("  dateFormat YYYY-MM-DD HH:mm:ss");
        output.WriteLine("  axisFormat %H:%M");
        output.WriteLine("  todayMarker off");
        foreach (string notice in view.Notices())
        {
            output.WriteLine($"  %% {Escape(notice)}");
        }

        foreach (string source in view.Procedure.Sources)
        {
            output.WriteLine($"  %% Source: {Escape(source)}");
        }

        int tasks = 0;
        foreach (Timetable timetable in view.Timetables)
        {
            string assumed = timetable.Scenario.IsAssumed ? " (assumed)" : "";
            string leadsOn = timetable.Schedule.AlwaysMissed is null ? "" : " (no day ends on this path)";
            output.WriteLine($"  section {Escape(TimetableText.Heading(timetable.Scenario) + assumed + leadsOn)}");
            foreach (ExportRow entry in ExportRow.Of(view, timetable).Where(entry => entry.CanApply))
            {
                string title = string.IsNullOrWhiteSpace(entry.Title) ? entry.Line.Name : entry.Title;
                (string label, string tags, TimeWindow start, TimeWindow end) = entry switch
                {
                    { Kind: ExportRowKind.Due, Limit: { } due } => (
                        $"{title} ({string.Join(", ", entry.Regions)})",
                        "crit, milestone, ",
                        due,
                        due
                    ),
                    { Limit: { } limit } => (title, "crit, milestone, ", limit, limit),
                    { Kind: ExportRowKind.Message } => ($"{title} (message, {entry.Sent})", "done, milestone, ", entry.Start, entry.End),
                    _ => (title, entry.Kind == ExportRowKind.Event ? "milestone, " : "", entry.Start, entry.End),
                };
                Task(label + entry.Flags, tags, start.Earliest, end.Earliest);
                if (!end.IsCertain)
                {
                    Task($"{label}, at the latest", "active, " + tags, start.Latest, end.Latest);
                }
            }
        }

        void Task(string label, string tags, ZonedDateTime start, ZonedDateTime end)
        {
            // The axis has clock times only, so a step across the repeated hour could seem to end before it starts.
            LocalDateTime from = view.Shown(start).LocalDateTime,
                to = LocalDateTime.Max(from, view.Shown(end).LocalDateTime);
            output.WriteLine(
                FormattableString.Invariant($"    {Escape(label)} :{tags}t{++tasks}, {from:uuuu-MM-dd HH:mm:ss}, {to:uuuu-MM-dd HH:mm:ss}")
            );
        }
    }

    /// <summary>Writes as <c>#58;</c> whatever Mermaid could take for syntax or markup, and the first letter of a keyword or date.</summary>
    private static string Escape(string text)
    {
        text = DiagnosticPrinter.Printable(text).Trim();
        bool startsLikeSyntax = Keyword().IsMatch(text);
        var escaped = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isPlain =
                (Rune.IsLetterOrDigit(rune) || (rune.IsAscii && " .,()-_/'+=?!".Contains((char)rune.Value)))
                && !(startsLikeSyntax && escaped.Length == 0);
            escaped.Append(isPlain ? rune.ToString() : string.Create(CultureInfo.InvariantCulture, $"#{rune.Value};"));
        }

        return escaped.ToString();
    }

    [GeneratedRegex(
        @"^(\d{4}-|(gantt|title|section|click|call|href|dateFormat|axisFormat|tickInterval|includes|excludes|inclusiveEndDates|topAxis|todayMarker|weekday|weekend|acc(Title|Descr\w*))\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ECMAScript
    )]
    private static partial Regex Keyword();
}
