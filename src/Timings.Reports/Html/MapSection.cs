using System.Globalization;
using System.Xml.Linq;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The map of the scenarios. It is made of nested lists, so that its text wraps, prints and can be read aloud.</summary>
internal sealed class MapSection(TimetableView view, ScenarioMap map)
{
    private const string Key =
        "An arrow is a deadline that is missed, or a price that reaches a threshold. A dashed one leads to a variant, which has no such cause. "
        + "Each scenario stands once, so “→ 2” in a box is a further arrow, to box 2. "
        + "The map holds for all regions, and leaves out a deadline that is over before a day can be in the scenario.";

    private readonly ChartClock clock = new(view);
    private readonly HashSet<Scenario> shown = [.. view.Scenarios];

    /// <summary>Where no scenario leads to another, there is no map.</summary>
    public static XElement? Of(Selection selection)
    {
        TimetableView view = selection.View;
        bool hasIncidents = view.Procedure.Incidents.Count > 0;
        Way[] ways = hasIncidents ? ToPlainScenarios(selection) : Ways.Of(selection);
        Scenario[] boxes = [.. view.Scenarios.Where(scenario => !hasIncidents || ways.Any(way => way.From == scenario))];
        return ways.Length == 0 ? null : new MapSection(view, new ScenarioMap(boxes, ways)).Section();
    }

    /// <summary>The causes that the map of the incidents lacks. One that a path only inherits is not drawn again.</summary>
    private static Way[] ToPlainScenarios(Selection selection) =>
        [
            .. selection
                .Timetables.SelectMany(timetable => Ways.Caused(timetable, selection.View))
                .Where(way => way.To.Incidents.Count == 0)
                .DistinctBy(way => (way.To, Cause(way))),
        ];

    private static string Id(Scenario scenario) => "map-" + scenario.Name;

    private static string In(IEnumerable<Region> regions) => regions.Any() ? " in " + string.Join(", ", regions.Distinct()) : "";

    private static string Describe(Threshold threshold)
    {
        static string Day(AnnualDate day) => day.ToString("d MMM", CultureInfo.InvariantCulture);
        string season = threshold.Season is var (first, last) ? $" from {Day(first)} to {Day(last)}" : "";
        return threshold.Describe() + In(threshold.Regions) + season + (threshold.IsAssumed ? " (assumed)" : "");
    }

    public static string Cause(Way way) =>
        way switch
        {
            DeadlineWay passing => $"“{passing.Deadline.Title}” is missed",
            PriceWay price => "A price is " + string.Join(", or ", price.Thresholds.Select(Describe)),
            _ => "A variant: no deadline or threshold leads there",
        };

    public static string PriceAreas(PriceWay price) =>
        price.Thresholds.Any(threshold => threshold.Regions.Count == 0) ? "" : In(price.Thresholds.SelectMany(each => each.Regions));

    private XElement Section()
    {
        bool hasSigns = map.Ways.Any(way => way is DeadlineWay { Basis: not Basis.Stated });
        return Tag(
            "section",
            Attr("id", "map"),
            Tag("h2", "Map of the scenarios"),
            Tag("p.muted", hasSigns ? $"{Key} {BasisMarks.Key}" : Key),
            Tag("ul.map", map.Trees.Select(Branch)),
            Tag(
                "details",
                Tag("summary", "The map as a table, with each threshold's price"),
                ListTable.Of(["From", "At", "Cause", "To"], map.Ways.Select(Row))
            )
        );
    }

    private XElement Branch(MapBox box) =>
        Tag(
            box.Entry is VariantWay ? "li.variant" : "li",
            box.Entry is null ? null : Tag("div.cause", Attr("title", Cause(box.Entry)), Label(box.Entry)),
            Tag(
                "div.box",
                Attr("id", Id(box.Scenario)),
                Tag("span.number", map.NumberOf(box.Scenario)),
                " ",
                shown.Contains(box.Scenario) ? ScenarioSection.Link(box.Scenario) : Tag("span", box.Scenario.Title),
                box.Scenario.IsAssumed ? new object[] { " ", Tag("span.badge", "assumed") } : null,
                Notes(box).Select(note => Tag("small", note)),
                box.Jumps.Count == 0 ? null : Tag("ul.jumps", box.Jumps.Select(Jump))
            ),
            box.Branches.Count == 0 ? null : Tag("ul.branches", box.Branches.Select(Branch))
        );

    private IEnumerable<string> Notes(MapBox box)
    {
        Scenario scenario = box.Scenario;
        string[] sources = [.. map.Ways.Where(way => way.To == scenario).Select(way => Spell.Number(map.NumberOf(way.From))).Distinct()];
        if (box.Entry is null && sources.Length > 0)
        {
            yield return "reached from " + Spell.List(sources);
        }

        if (scenario.Valid != DateRange.All)
        {
            yield return $"valid {scenario.Valid}";
        }

        if (!shown.Contains(scenario))
        {
            yield return "not on this page, nor are its arrows";
        }
        else if (scenario.IsOnlyAPart)
        {
            yield return "only a part of other scenarios";
        }
    }

    private XElement Label(Way way) =>
        way switch
        {
            DeadlineWay passing => Tag(
                "span",
                Tag("strong.missed", Time(passing)),
                " ",
                passing.Deadline.Title,
                Tag("span.spoken", " is missed:")
            ),
            PriceWay price => Tag("span", Tag("strong.price", "Price"), PriceAreas(price), Tag("span.spoken", " reaches a threshold:")),
            _ => Tag("span.muted", "variant"),
        };

    private XElement Jump(Way way)
    {
        XElement cause = way switch
        {
            DeadlineWay passing => Tag("span.missed", Time(passing)),
            PriceWay price => Tag("span.price", "price" + PriceAreas(price)),
            _ => Tag("span", "variant"),
        };
        string whole = $"{Cause(way)}: {way.To.Title}";
        return Tag(
            "li",
            Tag(
                "a",
                Attr("href", "#" + Id(way.To)),
                Attr("title", whole),
                cause,
                $"\u00A0→\u00A0{Spell.Number(map.NumberOf(way.To))}",
                Tag("span.spoken", ". " + whole)
            )
        );
    }

    private XElement Row(Way way) =>
        Tag(
            "tr",
            Tag("th", Attr("scope", "row"), Numbered(way.From)),
            Tag("td.time", way is DeadlineWay passing ? Time(passing) : ""),
            Tag("td", Cause(way)),
            Tag("td", Numbered(way.To))
        );

    private string Numbered(Scenario scenario) => $"{Spell.Number(map.NumberOf(scenario))}. {scenario.Title}";

    private string Time(DeadlineWay way) => clock.Text(way.Limit.Earliest, way.Limit.Latest).Marked(way.Basis);
}
