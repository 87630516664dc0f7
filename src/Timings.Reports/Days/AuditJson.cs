using System.Text.Json;
using System.Text.Json.Nodes;

namespace Timings.Reports.Days;

/// <summary>A day's audit as JSON. Fields are only ever added.</summary>
internal static class AuditJson
{
    public static void Write(Audit audit, Stream output) => Json.Write(output, Of(audit).Dated(audit.View));

    public static JsonObject Of(Audit audit) =>
        audit.Path.WithAmbiguous(
            new JsonObject
            {
                ["procedure"] = audit.View.Procedure.Name,
                ["date"] = Spell.Date(audit.View.Date!.Value),
                ["journalEmpty"] = audit.IsJournalEmpty,
                ["scenario"] = audit.Scenario.Name,
                ["bestFit"] = audit.IsFromJournal,
                ["otherReadings"] = Json.Names(audit.Path.OtherReadings),
                ["takeOvers"] = audit.Path.TakeOversJson(),
                ["records"] = audit.Journal.Entries.Count,
                ["findings"] = Json.Array(audit.Findings, finding => Finding(audit, finding)),
                ["undecidedDeadlines"] = Json.Names(audit.Undecided),
                ["doubts"] = Json.Array(audit.Doubts, doubt => doubt),
            }
        );

    private static JsonObject Finding(Audit audit, Finding finding) =>
        new()
        {
            ["kind"] = JsonNamingPolicy.CamelCase.ConvertName(finding.GetType().Name),
            ["name"] = finding.Subject,
            ["time"] = audit.View.Stamp(finding.Time),
            ["sizeSeconds"] = Json.Seconds(finding.Size),
            ["message"] = finding.Description,
            ["uncertain"] = audit.IsUncertain(finding) || audit.Doubts.Count > 0,
            ["file"] = finding.Location.File,
            ["line"] = finding.Location.Line,
            ["column"] = finding.Location.Column,
        };
}
