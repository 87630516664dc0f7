using System.Text.Json.Nodes;
using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>How a day came to its scenario, and which others the journal allows. No region narrows it.</summary>
internal sealed record DayPath(
    TimetableView View,
    IReadOnlyList<TakeOver> TakeOvers,
    IReadOnlyList<Scenario> OtherReadings,
    IReadOnlyList<JournalEntry> Ambiguous
)
{
    public bool CausedTakeOver(Deadline deadline) => TakeOvers.Any(step => step.Missed == deadline);

    /// <param name="table">The table to add to.</param>
    /// <param name="style">The colours.</param>
    /// <param name="settledAt">The time to suggest for the row that names the scenario.</param>
    public void AddRows(TextTable table, TextStyle style, ZonedDateTime settledAt)
    {
        string label = OtherReadings.Count == 0 ? "Path" : "In this reading";
        foreach ((int index, TakeOver step) in TakeOvers.Index())
        {
            string cause = step.Missed is { } missed ? $", as {missed} was missed" : "";
            table.Row(
                index == 0 ? label : "",
                new Cell($"{View.Clock(step.Time)}  {step.To} took over from {step.From}{cause}", step.IsAfterMiss ? style.Red : null)
            );
        }

        foreach ((int index, Scenario other) in OtherReadings.Index())
        {
            table.Row(index == 0 ? "Other readings" : "", TimetableText.Heading(other));
        }

        foreach ((int index, JournalEntry entry) in Ambiguous.DistinctBy(entry => entry.Name).Index())
        {
            string meanings = Spell.List(View.Procedure.ItemsCalled(entry.Name).Select(item => item.JournalName), "or");
            table.Row(
                index == 0 ? "Not settled" : "",
                new Cell($"{entry.Name} can mean several items; in the journal, write {meanings}", style.Yellow)
            );
        }

        if (OtherReadings.Count > 0)
        {
            table.Row(
                "To settle it",
                new Cell($"add a row with the true scenario's name: NAME.scenario,{View.Clock(settledAt)}", style.Yellow)
            );
        }
    }

    /// <summary>Adds the names that can mean several items, where there are any.</summary>
    public JsonObject WithAmbiguous(JsonObject json)
    {
        if (Ambiguous.Count > 0)
        {
            json["ambiguousNames"] = Json.Array(Ambiguous.Select(entry => entry.Name).Distinct(), name => name);
        }

        return json;
    }

    public JsonArray TakeOversJson() => Json.Array(TakeOvers, step => new JsonObject
        {
            ["from"] = step.From.Name,
            ["to"] = step.To.Name,
            ["time"] = View.Stamp(step.Time),
            ["missedDeadline"] = step.Missed?.Name,
        });
}
