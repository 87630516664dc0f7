using System.Xml.Linq;
using Timings.Language;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>One scenario: its sliders, its Gantt chart and its deadline tables.</summary>
internal sealed class ScenarioSection(Selection selection, RegionFilter filter, LaneKind[] lanes, Compilation compilation)
{
    /// <summary>With more rows than these, a slider would lag behind the hand.</summary>
    private const int MostMovingRows = 1_000;

    private readonly TimetableView view = selection.View;
    private readonly ChartClock clock = new(selection.View);
    private readonly ScenarioHead head = new(selection, compilation);

    public static string Id(Scenario scenario) => "scenario-" + scenario.Name;

    public static XElement Link(Scenario scenario) => Tag("a", Attr("href", "#" + Id(scenario)), scenario.Title);

    public XElement Of(Timetable timetable)
    {
        Scenario scenario = timetable.Scenario;
        Chart chart = GanttChart.Of(timetable, clock, null);
        var table = new ChartTable(chart, Id(scenario), filter);
        var basis = new Provenance(timetable.Schedule);
        bool varies = chart.Groups.Count > 0 && !timetable.Schedule.Graph.Lo.SequenceEqual(timetable.Schedule.Graph.Hi);
        bool isSmall = Math.Max(scenario.Items.Count, chart.Groups.Sum(group => group.Rows.Count)) <= MostMovingRows;
        WhatIf? whatIf = varies && isSmall ? new WhatIf(timetable.Schedule, chart.Axis) : null;
        Dictionary<Item, int> order = timetable.Items.Index().ToDictionary(timed => timed.Item.Item, timed => timed.Index);
        Dictionary<Send, TimedMessage> messages = timetable.Messages.ToDictionary(timed => timed.Send);
        var dependencies = new Dependencies(timetable.Schedule, view);

        XElement Row(RowGroup group, ChartRow row)
        {
            if (row.Subject is null)
            {
                return table.Row(group, row);
            }

            XElement drawn = table.Row(group, ScenarioRows.WithParties(row), whatIf is null ? null : WhatIf.Marks(row, table.Plot));
            drawn.Add(
                whatIf?.Line(row.Subject),
                dependencies.Line(row.Subject),
                row.Subject is Item item ? Attr("data-order", order[item]) : null
            );
            return ScenarioRows.Finish(
                drawn,
                row,
                lanes,
                row.Subject is Send send ? MessageTexts.Of(messages[send], timetable, view) : null
            );
        }

        XElement Gantt() =>
            Tag(
                "div.gantt",
                order.Count == 0 ? null : dependencies.Model(),
                table.Draw(scenario.Title, Row),
                ScenarioRows.UnsentSwitch(chart),
                order.Count == 0 ? null : Dependencies.Panel()
            );

        return Tag(
            "section.scenario",
            Attr("id", Id(scenario)),
            whatIf?.Model(),
            head.Of(timetable, "h2"),
            varies && !isSmall
                ? Tag("p.notice", $"A scenario of more than {Spell.Count(MostMovingRows, "row")} has no what-if sliders.")
                : whatIf?.Panel(),
            chart.Groups.Count == 0 ? null : Gantt(),
            ScenarioRows.Nothing(chart.Groups.Count == 0),
            timetable.DeadlineTables.Select(timed => DeadlineTableSection.Of(timed, basis.Of(timed.Table.From), view, filter, whatIf))
        );
    }
}
