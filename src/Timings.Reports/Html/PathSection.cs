using System.Text.Json.Nodes;
using System.Xml.Linq;
using Timings.Language;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The ticks for what goes wrong, with the day of every path for paths.js to show.</summary>
internal static class PathSection
{
    private const string Id = "paths";

    /// <summary>A link that ticks a path's incidents. Where the ticks cannot show it, this is only its text.</summary>
    public static XElement Link(Scenario path, Selection selection, string text) =>
        selection.HasTicks && (path.Incidents.Count > 0 || path == path.Procedure.Scenarios[0]) && selection.View.Has(path)
            ? Tag("a", Attr("href", "#" + Id), Attr("data-path", Incident.PathName(path.Incidents)), text)
            : Tag("span", text);

    public static XElement? Of(Selection selection, RegionFilter filter, LaneKind[] lanes, Compilation compilation)
    {
        if (!selection.HasTicks)
        {
            return null;
        }

        Scenario[] paths = TickModel.Paths(selection.View);
        var days = new PathDays(selection, filter, lanes, compilation);
        int[] drawn = days.Draw(paths);
        var data = new JsonObject
        {
            ["ticks"] = TickModel.Of(selection.View, compilation),
            ["parts"] = days.Parts.All,
            ["days"] = Json.Array(drawn, part => part),
        };
        return Tag(
            "section",
            Attr("id", Id),
            Tag("h2", "What goes wrong ", Tag("small", Spell.Count(paths.Length, "path"))),
            Tag("noscript", Tag("p.notice", "Ticking incidents needs JavaScript. Each incident's own day is drawn further down.")),
            drawn.Length == paths.Length
                ? null
                : Tag("p.notice", $"Only the {Spell.Count(drawn.Length, "path")} with the fewest incidents fit in this page."),
            Tag(
                "fieldset.scripted",
                Attr("hidden", ""),
                Tag("legend.muted", "Tick what goes wrong to see that day. The toolbar narrows it to a region."),
                Tag("div.ticks"),
                Link(selection.View.Procedure.Scenarios[0], selection, "Clear the ticks")
            ),
            NamedPaths(selection),
            Tag("p.notice.not-drawn", Attr("hidden", ""), "This path is not in the page. A report with ", Tag("code"), " draws it."),
            Tag("div", Attr("id", "ticked")),
            // The encoder escapes every angle bracket, so no text can end the element.
            new XElement("script", Attr("type", "application/json"), data.ToJsonString())
        );
    }

    private static XElement? NamedPaths(Selection selection)
    {
        XElement Row(Scenario named) =>
            Tag(
                "tr",
                Tag("th", Attr("scope", "row"), named.Name),
                Tag("td", named.OwnTitle, named.Valid == DateRange.All ? null : Tag("small", $" valid {named.Valid}")),
                Tag("td", Link(named, selection, named.PathName))
            );

        Scenario[] names = [.. selection.Ticked.Where(scenario => scenario.OwnIncident is null)];
        return names.Length == 0
            ? null
            : Tag(
                "details.prints",
                Attr("id", "named-paths"),
                Tag("summary", Spell.Count(names.Length, "named path")),
                ListTable.Of(["Scenario", "Title", "Path"], names.Select(Row))
            );
    }
}
