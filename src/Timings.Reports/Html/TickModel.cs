using System.Text.Json.Nodes;
using Timings.Language;
using Timings.Language.Diagnostics;

namespace Timings.Reports.Html;

/// <summary>What ticks.js needs to know: the incidents, the paths that the checker derived, and why some incidents never meet.</summary>
internal static class TickModel
{
    /// <summary>The paths of the view's day, those with the fewest incidents first.</summary>
    public static Scenario[] Paths(TimetableView view) =>
        view.Procedure.Incidents.Count == 0 ? [] : [.. view.Procedure.Paths.Where(view.Has)];

    public static JsonObject Of(TimetableView view, Compilation compilation) =>
        new()
        {
            ["incidents"] = Json.Array(view.Procedure.Incidents, Describe),
            ["paths"] = Json.Array(Paths(view), path => Json.Array(path.Incidents, incident => incident.Index)),
            ["apart"] = Json.Array(compilation.Spec!.NeverMeet(), pair => new JsonArray(pair.First.Index, pair.Second.Index, pair.Reason)),
        };

    private static JsonObject Describe(Incident incident) =>
        new()
        {
            ["name"] = incident.Name,
            ["title"] = DiagnosticPrinter.Printable(incident.Title),
            ["valid"] = incident.Valid == DateRange.All ? "" : incident.Valid.ToString(),
        };
}
