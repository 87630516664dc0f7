using System.Xml.Linq;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>A deadline table, as a small table for each band. The bands that the scenario can select say so.</summary>
internal static class DeadlineTableSection
{
    public static XElement Of(TimedTable timed, Basis basis, TimetableView view, RegionFilter filter, WhatIf? whatIf)
    {
        var clock = new ChartClock(view);
        Region[] areas = [.. timed.Table.Regions.Where(area => view.Region?.Overlaps(area) != false)];
        int BandOf(ZonedDateTime time) => timed.Bands.TakeWhile(band => band.Until.ToInstant() < time.ToInstant()).Count();
        (int first, int last) = timed.Applies == Firing.Never ? (-1, -1) : (BandOf(timed.From.Earliest), BandOf(timed.From.Latest));

        XElement Row(IGrouping<DeadlineKind, TableDeadline> kind)
        {
            Dictionary<Region, string> dues = kind.ToDictionary(cell => cell.Area, cell => clock.Text(cell.Due));
            return Tag(
                "tr",
                Tag("th", Attr("scope", "row"), kind.Key.Title),
                areas.Select(area => Tag("td", filter.In([area]), dues.GetValueOrDefault(area, "–")))
            );
        }

        XElement Band(DeadlineBand band, int index) =>
            Tag(
                first <= index && index <= last ? "div.band-card.applies" : "div.band-card",
                Tag(
                    "table",
                    Tag(
                        "caption",
                        $"Until {clock.Text(band.Until)} ",
                        Tag(
                            "strong",
                            index < first || index > last ? ""
                                : first == last && timed.Applies == Firing.Always ? "applies"
                                : "can apply"
                        )
                    ),
                    Tag(
                        "tbody",
                        Tag(
                            "tr",
                            Tag("td"),
                            areas.Select(area =>
                                Tag("th", Attr("scope", "col"), Attr("title", area.OwnTitle), filter.In([area]), area.Name)
                            )
                        ),
                        band.Deadlines.GroupBy(cell => cell.Kind).Select(Row)
                    )
                )
            );

        return Tag(
            "div.deadline-table",
            Attr("data-name", timed.Table.Name),
            filter.In(timed.Table.Regions),
            whatIf?.Line(timed.Table),
            Tag(
                "h3",
                Tag("span.title", timed.Table.Title),
                " ",
                Tag(
                    "small",
                    $"by the time of {timed.Table.From.Describe(view.PlainDay)}: ",
                    Tag(
                        basis == Basis.Stated ? "span.when" : "span.when.derived",
                        timed.Applies == Firing.Never ? "never" : clock.Text(timed.From)
                    )
                ),
                ChartTable.Badge(timed.Table)
            ),
            Tag("div.bands", timed.Bands.Select(Band))
        );
    }
}
