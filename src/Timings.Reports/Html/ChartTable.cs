using System.Xml.Linq;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>A chart as a table with a picture in each row, so that its text wraps, prints and can be read aloud.</summary>
/// <param name="chart">The chart.</param>
/// <param name="id">A name that no other chart on the page has.</param>
/// <param name="filter">The region filter, or null where it does not apply.</param>
/// <param name="parts">Where many charts with this axis share their markup, if they do.</param>
internal sealed class ChartTable(Chart chart, string id, RegionFilter? filter, Parts? parts = null)
{
    public Plot Plot { get; } = new(chart.Axis, null);

    /// <summary>Whether a last cell holds more than a duration, as an allowance does.</summary>
    private bool HasLongNotes => chart.Groups.SelectMany(group => group.Rows).Any(row => row.Cells[^1].Length > 18);

    /// <summary>The notes, the legend and the table. <paramref name="draw"/> gives the table's rows for each of the chart's.</summary>
    public IEnumerable<XElement> Draw(string label, Func<RowGroup, ChartRow, object> draw, Phases? phases = null) =>
        [
            Tag("p.muted", string.Join(' ', chart.Notes)),
            Key([.. phases is null ? [] : Legend.Of(phases), .. Legend.Of(chart)]),
            Tag(
                "svg.definitions",
                Attr("aria-hidden", "true"),
                Tag("defs", Tag("g", Attr("id", "grid-" + id), Shared("grid", () => Tag("g", Plot.Grid("100%"))), chart.Rules.Select(Rule)))
            ),
            Tag(
                "table.chart",
                Attr("aria-label", label),
                Tag(
                    "colgroup",
                    Tag("col.titles"),
                    Tag("col.times"),
                    Tag("col.times"),
                    Tag(HasLongNotes ? "col.notes.wide" : "col.notes"),
                    Tag("col")
                ),
                Tag("thead", Attr("aria-hidden", "true"), Ticks()),
                chart.Groups.Select(group =>
                    Tag(
                        group.Rows[0].Subject switch
                        {
                            Item => "tbody.lane",
                            null => "tbody.fixed",
                            _ => "tbody",
                        },
                        Tag(
                            "tr.heading",
                            Tag("th", Attr("scope", "rowgroup"), group.Heading),
                            group.Columns.Select(column => column.Length == 0 ? Tag("td") : Tag("th", column)),
                            Tag("td.plot", Track(Grid()))
                        ),
                        group.Rows.Select(row => draw(group, row))
                    )
                ),
                Tag("tfoot", Attr("aria-hidden", "true"), Ticks())
            ),
        ];

    /// <param name="group">The group whose column headings a narrow page repeats in the row.</param>
    /// <param name="row">The row.</param>
    /// <param name="over">What to draw over its marks.</param>
    public XElement Row(RowGroup group, ChartRow row, XElement? over = null) =>
        Tag(
            "tr." + Json.Word(row.Emphasis),
            Attr("data-name", row.Subject?.Name),
            filter?.In(row.Regions),
            Tag(
                "th",
                Attr("scope", "row"),
                row.Subject is Scenario scenario
                    ? Tag("a", Attr("href", "#" + ScenarioSection.Id(scenario)), row.Title)
                    : Tag("span.title", Attr("title", row.Subject?.Name), row.Title),
                row.Emphasis == Emphasis.Critical ? Tag("span.spoken", " (critical chain)") : null,
                row.Detail.Length == 0
                    ? null
                    : new object[] { " ", Tag("small", Attr("title", row.Aside.Length == 0 ? null : row.Aside), row.Detail) },
                Badge(row.Subject)
            ),
            row.Cells.Select(
                (cell, column) => Tag(Cell(row.BasisOf(column)), Attr("data-label", cell == "never" ? "" : group.Columns[column]), cell)
            ),
            Tag(
                "td.plot",
                Track(
                    Grid(),
                    row.Marks.Where(mark => mark.Shape == Shape.Rule).Select(Rule),
                    Centred(Tag("g.ranges", Plot.Marks(row)), over)
                ),
                row.Tracks == 1 ? null : Attr("style", $"height:{Number((row.Tracks * Plot.TrackHeight) + 2)}px")
            )
        );

    /// <summary>The selector of a cell that holds a time. The style sheet adds the sign of its basis.</summary>
    public static string Cell(Basis basis) => basis == Basis.Stated ? "td" : "td." + Json.Word(basis);

    /// <summary>The mark of an assumed line, with its reason as a tooltip. The page lists the reasons once, and not in every row.</summary>
    public static object?[] Badge(Declaration? line) =>
        line?.Assumed is { } reason ? [" ", Tag("span.badge", Attr("title", reason.Length == 0 ? null : reason), "assumed")] : [];

    private static XElement Key(IEnumerable<(XElement[] Sample, string Text)> legend) =>
        Tag(
            "ul.legend",
            legend.Select(entry =>
                Tag(
                    "li",
                    Tag("svg", Attr("aria-hidden", "true"), Attr("viewBox", $"0 -10 {Number(Legend.SampleWidth)} 20"), entry.Sample),
                    Tag("span", entry.Text)
                )
            )
        );

    private static XElement Track(params object?[] content) => Tag("div.track", Attr("aria-hidden", "true"), Tag("svg", content));

    private static XElement Centred(params object?[] content) => Tag("svg", Attr("y", "50%"), content);

    private XElement Grid() => Tag("use", Attr("href", "#grid-" + id));

    private XElement Ticks() =>
        Shared("axis", () => Tag("tr.axis", Tag("td", Attr("colspan", 4)), Tag("td.plot", Track(Centred(Plot.TickLabels())))));

    private XElement Shared(string key, Func<XElement> draw) => parts?.Once(key, draw) ?? draw();

    private XElement Rule(Mark mark)
    {
        XElement rule = Plot.Rule(mark, "100%");
        rule.Add(filter?.In(mark.Regions));
        return rule;
    }
}
