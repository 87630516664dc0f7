using System.Text.Json.Nodes;

namespace Timings.Reports.Comparing;

/// <summary>A comparison as JSON. Fields are only ever added.</summary>
internal static class ComparisonJson
{
    /// <summary>Writes a change at a time, since a large spec's whole tree would not fit in memory.</summary>
    public static void Write(Comparison comparison, Stream output) => Json.Write(output, json =>
        {
            json.WriteString("procedure", comparison.Procedure.Name);
            json.WriteString("region", comparison.Region?.Name);
            json.WriteString("oldDate", Json.Date(comparison.Old.Date));
            json.WriteString("newDate", Json.Date(comparison.New.Date));
            json.WriteString("oldRevision", comparison.Old.Procedure.Revision?.Name);
            json.WriteString("newRevision", comparison.New.Procedure.Revision?.Name);
            json.WriteStartArray("changes");
            foreach (JsonObject change in comparison.Earlier.Prepend(comparison).SelectMany(Nodes))
            {
                change.WriteTo(json);
                if (json.BytesPending > 64 * 1024)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
        });

    private static IEnumerable<JsonObject> Nodes(Comparison comparison) =>
        comparison.Changes.Select(change => Node(change, comparison.DaysOf(change)));

    private static JsonObject Node(Change change, DateRange? days) =>
        new()
        {
            ["kind"] = change.Kind,
            ["name"] = change.Name,
            ["change"] = change.Verb,
            ["summary"] = ChangeWording.Summary(change),
            ["scenarios"] = Json.Array(change.Scenarios, name => name),
            ["from"] = Json.Date(days?.From),
            ["until"] = Json.Date(days?.Until),
            ["fields"] = Json.Array(change.Differences, difference => new JsonObject
            {
                ["field"] = difference.Field,
                ["old"] = difference.Old?.Text,
                ["new"] = difference.New?.Text,
                ["bySeconds"] = difference.By is var (lo, hi)
                    ? new JsonObject { ["earliest"] = lo / 1000m, ["latest"] = hi / 1000m }
                    : null,
            }),
        };
}
