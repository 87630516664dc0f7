using System.Security.Cryptography;
using System.Text;
using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Exports;

/// <summary>Timetables as iCalendar. Each day is worked out on its own and written in UTC, so no reader needs the zone's rules.</summary>
internal static class TimetableCalendar
{
    /// <param name="view">What to write. Its own date is not used.</param>
    /// <param name="deliveryDays">The days to write, but for those on which the procedure does not run or a scenario is not valid.</param>
    /// <param name="now">The stamp by which a calendar tells this export from an older one.</param>
    /// <param name="output">Takes an event at a time, since years of them would not fit in memory.</param>
    /// <exception cref="ExportException">There is no event. Nothing has been written then.</exception>
    public static void Write(TimetableView view, DateInterval deliveryDays, Instant now, TextWriter output)
    {
        using IEnumerator<CalendarEvent> events = (
            from date in deliveryDays
            where view.Procedure.RunsFor(date)
            let day = view with
            {
                Date = date,
            }
            from timetable in day.Timetables
            where day.Has(timetable.Scenario)
            from entry in Entries(day, timetable)
            select Event(day, timetable, entry, now)
        ).GetEnumerator();
        if (!events.MoveNext())
        {
            string where = view.Region is null ? "" : $" for {view.Region.Name}";
            throw new ExportException($"nothing happens{where} in the chosen scenarios, and a calendar needs at least one event");
        }

        output.Write("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Timings//Timetable//EN\r\n");
        do
        {
            events.Current.Write(output);
        } while (events.MoveNext());

        output.Write("END:VCALENDAR\r\n");
    }

    /// <summary>
    /// Each cell of a deadline table is an event, since which areas share a time changes with an edit. A cell is counted among the bands
    /// that can be reached, so that a move into the next band moves the deadline and leaves no stale one behind.
    /// </summary>
    private static IEnumerable<ExportRow> Entries(TimetableView view, Timetable timetable)
    {
        ILookup<bool, ExportRow> rows = ExportRow
            .Of(view, timetable)
            .Where(row => row.CanApply)
            .ToLookup(row => row.Kind == ExportRowKind.Due);
        IEnumerable<ExportRow> cells = rows[true]
            .SelectMany(row => row.Regions, (row, area) => row with { Regions = [area], Occasion = $"{row.Occasion} {area.Name}" })
            .GroupBy(cell => (cell.Line, cell.Occasion))
            .SelectMany(bands => bands.Select((cell, band) => cell with { Occasion = $"{Spell.Number(band)} {cell.Occasion}" }));
        return rows[false].Concat(cells);
    }

    private static CalendarEvent Event(TimetableView view, Timetable timetable, ExportRow entry, Instant now)
    {
        (Instant start, Instant end) = ((entry.Limit ?? entry.Start).Earliest.ToInstant(), (entry.Limit ?? entry.End).Latest.ToInstant());
        string summary = entry.Kind switch
        {
            ExportRowKind.Message => $"Message ({entry.Sent}): {entry.Title}",
            ExportRowKind.Deadline => $"Deadline: {entry.Title}",
            ExportRowKind.Due => $"{entry.Title} ({string.Join(", ", entry.Regions)})",
            _ => entry.Title,
        };
        return new CalendarEvent
        {
            Uid = Uid(timetable, entry, view.Shift),
            Stamp = now,
            Start = start,
            End = end,
            Summary = DiagnosticPrinter.Printable(
                (view.Shift == Duration.Zero ? "" : "Rehearsal: ")
                    + (view.Scenarios.Count > 1 ? $"[{timetable.Scenario.Name}] " : "")
                    + summary
                    + entry.Flags
            ),
            Description = string.Join(
                '\n',
                Describe(view, timetable, entry).Concat(Remarks.Sources(view.Procedure)).Select(DiagnosticPrinter.Printable)
            ),
        };
    }

    private static IEnumerable<string> Describe(TimetableView view, Timetable timetable, ExportRow entry)
    {
        yield return $"{view.Procedure.Title}, scenario {TimetableText.Heading(timetable.Scenario)}";
        yield return $"Times in {view.Caption()}.";
        yield return entry.Limit is { } limit ? $"{entry.Line.Name} is due by {view.Clock(limit)}."
        : entry.Kind == ExportRowKind.Step ? $"{entry.Line.Name} starts at {view.Clock(entry.Start)} and ends at {view.Clock(entry.End)}."
        : $"{entry.Line.Name} is at {view.Clock(entry.Start)}.";
        if (entry.Remark.Length > 0)
        {
            yield return "Remarks: " + entry.Remark;
        }

        if (entry.Basis == Basis.Derived && entry.Limit is null)
        {
            yield return "This is worked out from an assumed value.";
        }

        if (timetable.Scenario.IsAssumed)
        {
            yield return "The whole scenario is " + Remarks.Assumed(timetable.Scenario.Assumed);
        }

        foreach (string remark in PathRemarks.Of(timetable.Schedule))
        {
            yield return remark;
        }

        if (entry.By.Count > 0)
        {
            yield return "By: " + string.Join(", ", entry.By.Select(party => party.Title));
        }

        if (entry.Regions.Count > 0)
        {
            yield return "In: " + string.Join(", ", entry.Regions.Select(region => region.Title));
        }
    }

    /// <summary>Made of names and the day, so that an event keeps it when its time or title changes. A rehearsal never replaces the real day.</summary>
    private static string Uid(Timetable timetable, ExportRow entry, Duration shift)
    {
        string kind = entry.Line is Item ? "item" : Json.Word(entry.Kind);
        string identity = string.Join(
            '/',
            timetable.Scenario.Procedure.Name,
            timetable.Scenario.Name,
            kind,
            entry.Line.Name,
            entry.Occasion,
            shift == Duration.Zero ? "" : "rehearsal"
        );
        return $"{Spell.Date(timetable.DeliveryDay)}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity.ToUpperInvariant())), 0, 16)}@timings";
    }
}
