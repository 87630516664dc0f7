using System.Text.Json;
using System.Text.Json.Nodes;
using Timings.Scheduling;

namespace Timings.Reports;

/// <summary>Timetables as JSON. Fields are only ever added.</summary>
internal static class TimetableJson
{
    /// <summary>Writes a line at a time, since a large spec's whole tree would not fit in memory.</summary>
    public static void Write(TimetableView view, Stream output) => Json.Write(output, json =>
        {
            json.WriteString("procedure", view.Procedure.Name);
            json.WriteString("title", view.Procedure.Title);
            json.WriteString("zone", view.Zone.Id);
            json.WriteString("day", view.Procedure.DayText);
            json.WriteString("date", view.Date is { } date ? Spell.Date(date) : null);
            json.WriteString("region", view.Region?.Name);
            json.WriteNumber("shiftSeconds", view.Shift.ToMillis() / 1000m);
            Json.WriteFields(json, Json.Dating(view));
            WriteArray(json, "sources", view.Procedure.Sources.Select(source => (JsonNode)source));
            WriteArray(json, "assumptions", view.Procedure.Assumptions.Select(Json.Assumption));
            json.WriteStartArray("scenarios");
            foreach (Timetable timetable in view.Timetables)
            {
                var remarks = new Remarks(view, timetable.Schedule);
                json.WriteStartObject();
                json.WriteString("name", timetable.Scenario.Name);
                json.WriteString("title", timetable.Scenario.Title);
                json.WriteString("path", timetable.Scenario.PathName);
                WriteArray(json, "incidents", timetable.Scenario.Incidents.Select(incident => (JsonNode)incident.Name));
                json.WriteString("alwaysMissed", timetable.Schedule.AlwaysMissed?.Name);
                json.WriteString("leadsOnTo", PathRemarks.Next(timetable.Schedule)?.Name);
                json.WriteString("assumed", timetable.Scenario.Assumed);
                json.WriteString("validFrom", Json.Date(timetable.Scenario.ValidFrom));
                json.WriteString("validUntil", Json.Date(timetable.Scenario.ValidUntil));
                WriteArray(json, "extends", timetable.Scenario.Extends.Select(parent => (JsonNode)parent.Name));
                WriteArray(
                    json,
                    "steps",
                    timetable.Scenario.Items.Where(timetable.Shows).Select(item => Item(view, remarks, timetable.Schedule, timetable[item]))
                );
                WriteArray(json, "past", PathRemarks.Past(timetable).Select(line => Past(view, line)));
                WriteArray(json, "messages", timetable.Messages.Select(message => Message(view, message)));
                WriteArray(json, "deadlines", timetable.Deadlines.Select(deadline => Deadline(view, timetable, deadline)));
                WriteArray(json, "deadlineTables", timetable.DeadlineTables.Select(table => Table(view, table)));
                json.WriteEndObject();
            }

            json.WriteEndArray();
        });

    public static JsonObject Message(TimetableView view, TimedMessage timed) =>
        Line(
            timed.Send,
            new()
            {
                ["code"] = timed.Message.Code,
                ["fires"] = Json.Word(timed.Fires),
                ["optional"] = timed.Send.IsOptional,
                ["time"] = Json.Window(view, timed.Time),
                ["from"] = Json.Names(timed.Message.From),
                ["to"] = Json.Names(timed.Message.To),
                ["assumedValues"] = Json.Array(timed.Draft(MessageValues.Empty).Assumed, parameter => parameter.Name),
            }
        );

    public static JsonObject Table(TimetableView view, TimedTable timed) =>
        Line(
            timed.Table,
            new()
            {
                ["from"] = timed.Table.From.Describe(view.PlainDay),
                ["time"] = Json.Window(view, timed.From),
                ["bands"] = Json.Array(timed.Bands, band => Band(view, band)),
                ["applies"] = Json.Word(timed.Applies),
            }
        );

    public static JsonObject Band(TimetableView view, DeadlineBand band) =>
        new() { ["until"] = view.Stamp(band.Until), ["deadlines"] = Json.Array(band.Deadlines, cell => new JsonObject
            {
                ["kind"] = cell.Kind.Name,
                ["area"] = cell.Area.Name,
                ["due"] = view.Stamp(cell.Due),
            }) };

    private static JsonObject Item(TimetableView view, Remarks remarks, Schedule schedule, TimedItem timed) =>
        Line(
            timed.Item,
            new()
            {
                ["kind"] = Json.Word(timed.Item.Kind),
                ["slackSeconds"] = Json.Seconds(timed.Slack),
                ["start"] = Json.Window(view, timed.Start),
                ["end"] = Json.Window(view, timed.End),
                ["takesSeconds"] = new JsonObject
                {
                    ["shortest"] = Json.Seconds(timed.Takes.Shortest),
                    ["longest"] = Json.Seconds(timed.Takes.Longest),
                },
                ["by"] = Json.Names(timed.Item.Parties),
                ["uses"] = Json.Names(timed.Item.Resources),
                ["happens"] = Json.Word(timed.Happens),
                ["allowanceSeconds"] = Json.Seconds(Remarks.Allowance(schedule, timed.Item)),
                ["window"] = timed.Item is { At: { } first, AtLatest: { } last } ? remarks.Window(first, last) : null,
                ["until"] = Json.Array(timed.Item.Until, moment => remarks.Describe(moment)),
            }
        );

    private static JsonObject Past(TimetableView view, PastLine line) =>
        new()
        {
            ["name"] = line.Name,
            ["title"] = line.Past.Item.Title,
            ["time"] = Json.Window(view, line.Time),
            ["before"] = line.Past.CutBy.Name,
            ["over"] = line.Past.IsOver,
            ["regions"] = Json.Names(line.Past.Item.Regions),
        };

    private static JsonObject Deadline(TimetableView view, Timetable timetable, TimedDeadline timed) =>
        Line(
            timed.Deadline,
            new()
            {
                ["marginSeconds"] = timed.Applies == Firing.Never ? null : Json.Seconds(timed.Margin),
                ["subject"] = timed.Deadline.Subject.Describe(view.PlainDay),
                ["time"] = Json.Window(view, timed.Time),
                ["limit"] = timed.Applies == Firing.Never ? null : Json.Window(view, timed.Limit),
                ["else"] = timed.Deadline.Else?.Name,
                ["takesOver"] = Validity.TakingOver(timetable.Schedule, timed.Deadline)?.Name,
                ["cell"] = timed.Deadline.Cell?.ToString(),
                ["applies"] = Json.Word(timed.Applies),
                ["allows"] = Json.Array(timetable.Schedule.AlwaysMissed is null ? timed.Allows : [], step => new JsonObject
                {
                    ["step"] = step.Name,
                    ["seconds"] = Json.Seconds(timetable[step].Takes.Longest),
                }),
                ["takenAsKept"] = Remarks.IsTakenAsKept(timed.Deadline),
                ["restsOn"] = Json.Names(timed.RestsOn),
            }
        );

    private static JsonObject Line(ScenarioLine line, JsonObject own)
    {
        own.Insert(0, "name", line.Name);
        own.Insert(1, "title", line.Title);
        own["phase"] = line.Phase.Length == 0 ? null : line.Phase;
        own["regions"] = Json.Names(line.Regions);
        own["line"] = line.Location.Line;
        own["assumed"] = line.Assumed;
        return own;
    }

    private static void WriteArray(Utf8JsonWriter json, string name, IEnumerable<JsonNode> nodes)
    {
        json.WriteStartArray(name);
        foreach (JsonNode node in nodes)
        {
            node.WriteTo(json);
            if (json.BytesPending > 64 * 1024)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
