using System;
using System.Collections;
using System.Globalization;
using System.Linq;
using NodaTime;
using Timings;

namespace Released;

/// <summary>The library's values as text, without the library's own wording.</summary>
internal static class Words
{
    // Only a number without a name is passed over. A new named value is CS8509, and so an error.
#pragma warning disable CS8524
    public static string Name(Firing firing) => firing switch
    {
        Firing.Never => "never",
        Firing.Possibly => "possibly",
        Firing.Always => "always",
    };

    public static string Name(DeadlineState state) => state switch
    {
        DeadlineState.Safe => "safe",
        DeadlineState.AtRisk => "at risk",
        DeadlineState.Lost => "lost",
        DeadlineState.Met => "met",
    };

    public static string Name(DayKind kind) => kind switch
    {
        DayKind.WorkingDay => "working day",
        DayKind.Saturday => "Saturday",
        DayKind.Sunday => "Sunday",
        DayKind.Holiday => "holiday",
    };
#pragma warning restore CS8524

    public static string Name(ItemKind kind) => kind switch
    {
        ItemKind.Step => "step",
        ItemKind.Event => "event",
        _ => "other",
    };

    public static string Name(EntryKind kind) => kind switch
    {
        EntryKind.Started => "started",
        EntryKind.Ended => "ended",
        EntryKind.Sent => "sent",
        EntryKind.Submitted => "submitted",
        _ => "other",
    };

    public static string Name(ParameterType type) => type switch
    {
        ParameterType.Time => "time",
        ParameterType.Date => "date",
        ParameterType.Duration => "duration",
        ParameterType.Number => "number",
        ParameterType.Text => "text",
        ParameterType.List => "list",
        _ => "other",
    };

    public static string Line(params object?[] values) => string.Join(" ", values.Select(Text));

    public static string[] Model(Procedure procedure) =>
    [
        Line(procedure.Name, procedure.Title, procedure.Zone.Id, procedure.ValidFrom, procedure.ValidUntil),
        Line(procedure.TradingDay(new LocalDate(2021, 3, 30)), procedure.IsValidFor(new LocalDate(2021, 3, 30))),
        Line(procedure.Regions, procedure.Parties, procedure.Resources),
        Line(procedure.Messages, procedure.DeadlineKinds, procedure.Thresholds, procedure.Calendars),
    ];

    public static string Outline(Timetable day) => Line(
        day.Scenario, day.Scenario.Extends, day.Scenario.Items.Count, day.Scenario.Sends.Count, day.Scenario.Deadlines,
        day.Scenario.DeadlineTables, day.Scenario.Thresholds.Count, day.Items.Max(item => item.End.Latest.ToInstant()),
        day.Deadlines.Select(deadline => deadline.Margin));

    public static string[] Lines(Timetable day) =>
    [
        .. day.Items.Select(timed => Line(timed.Item, Name(timed.Item.Kind), timed.Start, timed.End, timed.Slack)),
        .. day.Messages.Select(timed => Line(timed.Message, Name(timed.Fires), timed.Time, timed.Send.IsOptional)),
        .. day.Deadlines.Select(timed => Line(timed.Deadline, timed.Time, timed.Limit, timed.Margin)),
        .. day.DeadlineTables.Select(timed => Line(timed.Table, timed.From, timed.Bands.Count)),
    ];

    private static string Text(object? value) => value switch
    {
        null => "-",
        string text => text,
        Declaration declaration => declaration.Name,
        TimeWindow window => $"{Text(window.Earliest)}..{Text(window.Latest)}",
        ZonedDateTime time => time.ToString("MM-dd'T'HH:mmo<g>", CultureInfo.InvariantCulture),
        LocalDate day => day.ToString("uuuu-MM-dd", CultureInfo.InvariantCulture),
        Duration duration => $"{(long)duration.TotalSeconds}s",
        IEnumerable list => $"[{string.Join(",", list.Cast<object>().Select(Text))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
