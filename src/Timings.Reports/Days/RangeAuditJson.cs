using System.Text.Json.Nodes;

namespace Timings.Reports.Days;

/// <summary>The audit of many days as JSON. Fields are only ever added.</summary>
internal static class RangeAuditJson
{
    public static void Write(RangeAudit range, Stream output) =>
        Json.Write(
            output,
            new JsonObject
            {
                ["procedure"] = range.View.Procedure.Name,
                ["date"] = Json.Date(range.View.Date),
                ["until"] = Spell.Date(range.Last),
                ["days"] = Json.Array(range.Days, Day),
                ["daysWithoutRecords"] = Dates(range.WithoutRecords),
                ["daysSkipped"] = Dates(range.Skipped),
                ["deadlines"] = Json.Array(range.Deadlines, Deadline),
                ["steps"] = Json.Array(range.Steps, Step),
                ["doubts"] = Json.Array(range.Doubts, doubt => doubt),
            }
        );

    private static JsonArray Dates(IEnumerable<LocalDate> days) => Json.Array(days, day => Spell.Date(day));

    private static JsonObject Day(Audit audit)
    {
        JsonObject json = AuditJson.Of(audit);
        json["revision"] = audit.View.Procedure.Revision?.Name;
        return json;
    }

    private static JsonObject Deadline(DeadlineTally tally) =>
        new()
        {
            ["name"] = tally.Name,
            ["missedOn"] = Dates(tally.Missed),
            ["worstSeconds"] = Json.Seconds(tally.Worst),
            ["uncertainDays"] = tally.Uncertain,
            ["undecidedDays"] = tally.Undecided,
        };

    private static JsonObject Step(StepTimes times) =>
        new()
        {
            ["name"] = times.Step.Name,
            ["assumed"] = times.Step.Assumed,
            ["open"] = times.Step.IsOpen,
            ["specShortestSeconds"] = Json.Seconds(times.Step.Takes.Shortest),
            ["specLongestSeconds"] = Json.Seconds(times.Step.Takes.Longest),
            ["measuredDays"] = times.Real.Count,
            ["shortestSeconds"] = Json.Seconds(times.Shortest),
            ["medianSeconds"] = Json.Seconds(times.Median),
            ["longestSeconds"] = Json.Seconds(times.Longest),
            ["outsideDays"] = times.Outside,
            ["line"] = times.Step.Location.Line,
        };
}
