using System.Xml.Linq;
using Timings.Paths;
using Timings.Reports.Charts;
using Timings.Scheduling;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>Each guarantee with the worst case of each area, and the path that has it.</summary>
internal sealed class GuaranteeSection(Selection selection, RegionFilter filter)
{
    private readonly TimetableView view = selection.View;
    private readonly ChartClock clock = new(selection.View);

    public static XElement? Of(Selection selection, RegionFilter filter)
    {
        Procedure procedure = selection.View.Procedure;
        IReadOnlyList<Guarantee> guarantees = procedure.Scenarios.Count == 0 ? [] : procedure.Guarantees;
        XElement[] articles = [.. guarantees.Select(new GuaranteeSection(selection, filter).Article).OfType<XElement>()];
        string key = procedure.Assumptions.Count == 0 ? "" : " " + BasisMarks.Key;
        return articles.Length == 0
            ? null
            : Tag(
                "section",
                Attr("id", "guarantees"),
                Tag("h2", "Guarantees"),
                Tag("p.muted", "Each area's worst case, over every way in which the day can go." + key),
                articles
            );
    }

    private XElement? Article(Guarantee guarantee)
    {
        DayFrame day = view.TimetableOf(view.Procedure.Scenarios[0]).Day;
        long limit = day.Resolve(guarantee.Limit);
        IReadOnlyList<Delivery> worst = guarantee.WorstCases(day, GuaranteeRows.Areas(guarantee, view));
        string promise = $"{Spell.List(guarantee.Items, "or")} by {clock.Text(limit)}";
        return worst.Count == 0
            ? null
            : Tag(
                "article",
                filter.In(guarantee.Regions),
                Tag("h3", guarantee.Title, " ", Tag("small", promise), ChartTable.Badge(guarantee)),
                ListTable.Of(
                    ["Areas", "At the latest", "Margin", "Kept by", "On the path"],
                    GuaranteeRows.Alike(worst).Select(alike => Row(guarantee, alike, limit))
                )
            );
    }

    private XElement Row(Guarantee guarantee, Delivery[] alike, long limit)
    {
        (Scenario path, Item? item, long time) = (alike[0].Path, alike[0].Item, alike[0].Time);
        Region[] regions = GuaranteeRows.Regions(alike);
        Basis basis = item is null ? Basis.Stated : GuaranteeRows.BasisOf(item, view.TimetableOf(path).Schedule);
        return Tag(
            time > limit ? "tr.failed" : "tr",
            filter.In(regions),
            Tag("th", Attr("scope", "row"), regions.Length == 0 ? "All" : string.Join(", ", regions.AsEnumerable())),
            Tag(ChartTable.Cell(basis) + ".time", Tag("strong", item is null ? "never" : clock.Text(time))),
            Tag(
                basis == Basis.Stated && !guarantee.IsAssumed ? "td.time" : "td.time.derived",
                item is null ? "missing" : Rows.Margin(limit - time)
            ),
            Tag("td", item?.Title),
            Tag("td", PathLink(path), " ", path.PathName == path.Title ? null : Tag("small", path.PathName))
        );
    }

    /// <summary>A scenario with exceptions may not be the day that its incidents tick, so its own chart comes first.</summary>
    private XElement PathLink(Scenario path) =>
        view.Scenarios.Contains(path) && !(selection.HasTicks && view.Procedure.Paths.Contains(path))
            ? ScenarioSection.Link(path)
            : PathSection.Link(path, selection, path.Title);
}
