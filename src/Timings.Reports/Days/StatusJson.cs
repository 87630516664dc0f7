using System.Text.Json.Nodes;
using Timings.Reports.Messages;

namespace Timings.Reports.Days;

/// <summary>The operator's screen as JSON. Fields are only ever added.</summary>
internal static class StatusJson
{
    public static void Write(DayStatus status, Stream output)
    {
        (TimetableView view, Forecast forecast) = (status.View, status.Forecast);
        JsonObject Next(string name, TimeWindow time) =>
            new()
            {
                ["name"] = name,
                ["time"] = Json.Window(view, time),
                ["inSeconds"] = Json.Seconds(status.Until(time)),
            };

        Json.Write(
            output,
            status.Path.WithAmbiguous(
                new JsonObject
                {
                    ["procedure"] = view.Procedure.Name,
                    ["date"] = Spell.Date(view.Date!.Value),
                    ["now"] = view.Stamp(forecast.Now),
                    ["journalEmpty"] = forecast.IsJournalEmpty,
                    ["scenario"] = forecast.Scenario.Name,
                    ["bestFit"] = status.IsFromJournal,
                    ["otherReadings"] = Json.Names(forecast.OtherReadings),
                    ["takeOvers"] = status.Path.TakeOversJson(),
                    ["fittingScenarios"] = Json.Names(forecast.FittingScenarios),
                    ["takingOver"] = Json.Names(forecast.TakingOver),
                    ["nextMessage"] = status.NextMessage is { } message ? Next(message.Message.Name, message.Time) : null,
                    ["nextDeadline"] = status.NextDeadline is { } next ? Next(next.Name, next.Limit) : null,
                    ["messagesDue"] = Json.Array(forecast.MessagesDue, due => Drafted(view, due.Timed, due.Draft)),
                    ["messagesUncertain"] = Json.Array(forecast.MessagesUncertain, uncertain => Uncertain(view, uncertain)),
                    ["messagesMissed"] = Json.Array(forecast.MessagesMissed, timed => TimetableJson.Message(view, timed)),
                    ["messagesAhead"] = Json.Array(forecast.MessagesAhead, timed => TimetableJson.Message(view, timed)),
                    ["deadlines"] = Json.Array(status.Deadlines, deadline => Deadline(status, deadline)),
                    ["tableDeadlines"] = Json.Array(forecast.TableDeadlines, cell => TableDeadline(status, view, cell)),
                    ["deadlineTables"] = Json.Array(forecast.DeadlineTables, table => TimetableJson.Table(view, table)),
                    ["remaining"] = Json.Array(forecast.Remaining, item => Item(view, item)),
                    ["doubts"] = Json.Array(status.Doubts, doubt => doubt),
                }.Dated(view)
            )
        );
    }

    private static JsonObject Drafted(TimetableView view, TimedMessage timed, RenderedMessage draft)
    {
        JsonObject json = MessageJson.Of(draft);
        (json["optional"], json["time"]) = (timed.Send.IsOptional, Json.Window(view, timed.Time));
        json["assumed"] = Json.Array(draft.Assumed, parameter => parameter.Name);
        return json;
    }

    private static JsonObject Uncertain(TimetableView view, UncertainMessage message)
    {
        JsonObject json = Drafted(view, message.Timed, message.Draft);
        json["dependsOn"] = new JsonObject { ["scenarios"] = Json.Names(message.Scenarios), ["items"] = Json.Names(message.Items) };
        return json;
    }

    private static JsonObject TableDeadline(DayStatus status, TimetableView view, ForecastTableDeadline cell) =>
        new()
        {
            ["table"] = cell.Table.Name,
            ["kind"] = cell.Kind.Name,
            ["area"] = cell.Area.Name,
            ["state"] = Json.Word(status.Trusted(cell.State)),
            ["unrecorded"] = cell.IsUnrecorded,
            ["limit"] = Json.Window(view, cell.Limit),
            ["submitted"] = cell.Submitted is { } time ? view.Stamp(time) : null,
        };

    private static JsonObject Deadline(DayStatus status, ForecastDeadline deadline) =>
        new()
        {
            ["name"] = deadline.Deadline.Name,
            ["state"] = Json.Word(status.Trusted(deadline.State)),
            ["unrecorded"] = status.IsUnrecorded(deadline),
            ["time"] = Json.Window(status.View, deadline.Time),
            ["limit"] = Json.Window(status.View, deadline.Limit),
            ["marginSeconds"] = Json.Seconds(deadline.Margin),
            ["ifMissed"] = status.Fallback(deadline)?.Name,
        };

    private static JsonObject Item(TimetableView view, ForecastItem item) =>
        new()
        {
            ["name"] = item.Item.Name,
            ["running"] = item.IsRunning,
            ["overdue"] = item.IsOverdue,
            ["unrecorded"] = item.IsUnrecorded,
            ["happens"] = Json.Word(item.Happens),
            ["start"] = Json.Window(view, item.Start),
            ["end"] = Json.Window(view, item.End),
            ["safeUntil"] = item.SafeUntil is { } safe ? view.Stamp(safe) : null,
            ["lastChance"] = item.LastChance is { } last ? view.Stamp(last) : null,
        };
}
