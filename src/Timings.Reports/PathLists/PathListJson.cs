using System.Text.Json.Nodes;

namespace Timings.Reports.PathLists;

/// <summary>The list of paths as JSON. Fields are only ever added.</summary>
internal static class PathListJson
{
    public static JsonObject Of(PathList list) =>
        new JsonObject
        {
            ["procedure"] = list.View.Procedure.Name,
            ["incidents"] = Json.Names(list.View.Procedure.Incidents),
            ["paths"] = Json.Array(list.Paths, listed => Path(list, listed)),
            ["guarantees"] = Json.Array(list.Guarantees, guarantee => Guarantee(list, guarantee)),
            ["neverMeet"] = Json.Array(list.NeverMeet, pair => new JsonObject
            {
                ["incidents"] = Json.Names([pair.First, pair.Second]),
                ["reason"] = pair.Reason,
            }),
        }.Dated(list.View);

    private static JsonObject Path(PathList list, ListedPath listed) =>
        new()
        {
            ["name"] = listed.Path.PathName,
            ["incidents"] = Json.Names(listed.Path.Incidents),
            ["scenario"] = listed.Path.IsDerived ? null : listed.Path.Name,
            ["leadsTo"] = Json.Array(listed.Ways, way => new JsonObject
            {
                ["path"] = way.To.PathName,
                ["incident"] = way.Incident?.Name,
                ["deadlines"] = Json.Names(way.Causes.OfType<Deadline>()),
                ["thresholds"] = Json.Names(way.Causes.OfType<Threshold>()),
            }),
            ["alwaysLeadsTo"] = list.AlwaysLeadsTo(listed)?.PathName,
        };

    private static JsonObject Guarantee(PathList list, Guarantee guarantee)
    {
        long limit = list.Day.Resolve(guarantee.Limit);
        return new JsonObject
        {
            ["name"] = guarantee.Name,
            ["title"] = guarantee.Title,
            ["items"] = Json.Array(guarantee.Items, name => name),
            ["limit"] = list.View.Stamp(list.Day.At(limit)),
            ["assumed"] = guarantee.Assumed,
            ["areas"] = Json.Array(list.WorstCases(guarantee), worst => new JsonObject
            {
                ["area"] = worst.Area?.Name,
                ["latest"] = worst.Item is null ? null : list.View.Stamp(list.Day.At(worst.Time)),
                ["item"] = worst.Item?.Name,
                ["path"] = worst.Path.PathName,
                ["holds"] = worst.Time <= limit,
                ["restsOnAssumption"] = list.IsAssumed(worst),
            }),
        };
    }
}
