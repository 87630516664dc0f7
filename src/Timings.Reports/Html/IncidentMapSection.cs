using System.Xml.Linq;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The map of the incidents. As in BPMN, a cause is a ring on the edge of what it interrupts. It is made of nested lists.</summary>
internal sealed class IncidentMapSection(Selection selection)
{
    private const string Key =
        "Each incident stands once, in the order of the day. The ring on the edge of a box is its cause: a clock for a deadline that is missed, "
        + "an arrow for a price that reaches a threshold, and a flash for what may simply happen. "
        + "An incident that hangs on another needs it. Otherwise they combine, unless a box says not or one takes away what the other needs.";

    private const string Clock = "M0-4.5V0H3.5";
    private const string Arrow = "M0 4.5V-4M-3.5-1 0-4.5 3.5-1";
    private const string Flash = "M1.5-5-2.5 .5H2.5L-1.5 5";

    private readonly IncidentMap map = new(selection.View);
    private readonly ChartClock clock = new(selection.View);

    public static XElement? Of(Selection selection) =>
        selection.View.Procedure.Incidents.Count == 0 ? null : new IncidentMapSection(selection).Section();

    private static XElement Ring(Way? cause)
    {
        (string style, string sign) = cause switch
        {
            DeadlineWay => ("missed", Clock),
            PriceWay => ("price", Arrow),
            _ => ("muted", Flash),
        };
        return Tag(
            "svg.ring." + style,
            Attr("aria-hidden", "true"),
            Attr("viewBox", "-12 -12 24 24"),
            Tag("circle", Attr("r", 11)),
            Tag("circle", Attr("r", 8.5)),
            Tag("path", Attr("d", sign))
        );
    }

    private XElement Section()
    {
        Scenario first = selection.View.Procedure.Scenarios[0];
        bool hasSigns = map.Boxes.SelectMany(box => box.Causes).Any(way => way is DeadlineWay { Basis: not Basis.Stated });
        return Tag(
            "section",
            Attr("id", "incidents"),
            Tag("h2", "Map of the incidents"),
            Tag("p.muted", hasSigns ? $"{Key} {BasisMarks.Key}" : Key),
            Tag("div.scrolls", Tag("div.incidents", Tag("div.activity", Title(first)), Attached(null)))
        );
    }

    private XElement? Attached(Incident? host) => map.On(host).Any() ? Tag("ul", map.On(host).Select(Branch)) : null;

    private XElement Branch(IncidentBox box) =>
        Tag(
            "li",
            Tag(
                "div.boundary",
                Ring(box.Causes.Count == 0 ? null : box.Causes[0]),
                box.Causes.Count == 0 ? Tag("p.muted", "may happen") : box.Causes.Select((way, index) => Cause(way, box, index))
            ),
            Tag(
                "div.activity",
                Attr("data-incident", box.Incident.Name),
                Title(box.Path),
                ChartTable.Badge(box.Incident),
                Tag("small", Remarks.Joined(Notes(box.Incident)))
            ),
            Attached(box.Incident)
        );

    private XElement Title(Scenario path) =>
        selection.View.Scenarios.Contains(path) ? ScenarioSection.Link(path) : PathSection.Link(path, selection, path.Title);

    private XElement Cause(Way way, IncidentBox box, int index)
    {
        object[] words = way is DeadlineWay passing
            ?
            [
                Tag("strong.missed", clock.Text(passing.Limit.Earliest, passing.Limit.Latest).Marked(passing.Basis)),
                " ",
                passing.Deadline.Title,
                Tag("span.spoken", " is missed"),
            ]
            :
            [
                Tag("strong.price", Attr("title", MapSection.Cause(way)), "Price"),
                MapSection.PriceAreas((PriceWay)way),
                Tag("span.spoken", ". " + MapSection.Cause(way)),
            ];
        return Tag("p", index == 0 ? null : "or ", words, way.From == box.Path.Before ? null : $", after {way.From.PathName}");
    }

    private IEnumerable<string> Notes(Incident incident)
    {
        static string Either(IEnumerable<Incident> incidents) => Spell.List(incidents.Select(other => other.Name), "or");
        Incident[] rivals =
        [
            .. selection.View.Procedure.Incidents.Where(other => incident.NotWith.Contains(other) || other.NotWith.Contains(incident)),
        ];
        return
        [
            incident.OwnTitle is null ? "" : incident.Name,
            incident.OnlyWith.Count < 2 ? "" : "only with " + Either(incident.OnlyWith),
            Further(incident) is { Length: > 0 } needed ? "also needs " + Spell.List(needed.Select(other => other.Name)) : "",
            rivals.Length == 0 ? "" : "not with " + Either(rivals),
            incident.Valid == DateRange.All ? "" : $"valid {incident.Valid}",
        ];
    }

    /// <summary>What an incident's own path has beside the boxes that it hangs on.</summary>
    private Incident[] Further(Incident incident)
    {
        IReadOnlyList<Incident> before = map.Boxes.First(box => box.Incident == incident).Path.Before!.Incidents;
        IncidentBox? host = map.Boxes.LastOrDefault(box => before.Contains(box.Incident));
        return [.. before.Except(host?.Path.Incidents ?? [])];
    }
}
