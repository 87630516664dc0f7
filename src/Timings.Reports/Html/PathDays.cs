using System.Xml.Linq;
using Timings.Collections;
using Timings.Language;
using Timings.Reports.Charts;
using Timings.Scheduling;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>
/// The charts and tables of many paths. They share one axis, so a row that has the same words and times on two paths is the
/// same part, and a bar stays in its place when a tick does not move it.
/// </summary>
internal sealed class PathDays(Selection selection, RegionFilter filter, LaneKind[] lanes, Compilation compilation)
{
    /// <summary>The rows of all paths together. Each is a number in the page.</summary>
    private const int MostRows = 600_000;

    /// <summary>The rows that differ. Each is drawn.</summary>
    private const int MostDistinctRows = 30_000;

    private readonly TimetableView view = selection.View;
    private readonly ChartClock clock = new(selection.View);
    private readonly ScenarioHead head = new(selection, compilation);
    private readonly Dictionary<object, ChartRow> distinct = [];
    private readonly Dictionary<ChartRow, RowText> texts = new(ReferenceEqualityComparer.Instance);

    public Parts Parts { get; } = new();

    /// <summary>The part of each path's day, for as many of the first paths as fit.</summary>
    public int[] Draw(IEnumerable<Scenario> paths)
    {
        List<Day> days = [];
        int rows = 0;
        foreach (Scenario path in paths.TakeWhile(_ => rows < MostRows && distinct.Count < MostDistinctRows))
        {
            days.Add(DayOf(view.TimetableOf(path)));
            rows += days[^1].Chart.Groups.Sum(group => group.Rows.Count);
        }

        TimeAxis axis = Chart.AxisOf(clock, distinct.Values);
        return [.. days.Select(day => Parts.Add(Draw(day, axis)))];
    }

    private Day DayOf(Timetable timetable)
    {
        Chart chart = GanttChart.Of(timetable, clock, null);
        Dictionary<Send, TimedMessage> messages = timetable.Messages.ToDictionary(timed => timed.Send);
        ChartRow Shared(RowGroup group, ChartRow row) =>
            Share(group, ScenarioRows.WithParties(row), row.Subject is Send send ? MessageTexts.Of(messages[send], timetable, view) : null);

        RowGroup[] groups = [.. chart.Groups.Select(group => group with { Rows = [.. group.Rows.Select(row => Shared(group, row))] })];
        XElement heading = Tag("div", head.Of(timetable, "h3"), Sliders(timetable.Scenario));
        return new Day(
            timetable.Scenario.Title,
            Parts.Once(timetable.Scenario, () => heading),
            chart with
            {
                Groups = groups,
            },
            [.. Tables(timetable)]
        );
    }

    /// <summary>The first row that looks the same.</summary>
    private ChartRow Share(RowGroup group, ChartRow row, XElement? text)
    {
        object subject = (row.Subject?.Name, row.Subject?.Assumed, (row.Subject as Item)?.Phase, row.Regions.ToValueList());
        object words = (group.Heading, row.Title, row.Detail, row.Aside, row.Cells.ToValueList(), row.Bases.ToValueList(), text?.Value);
        object look = (subject, words, row.Emphasis, row.Marks.ToValueList());
        if (distinct.TryAdd(look, row))
        {
            texts[row] = new RowText(text);
        }

        return distinct[look];
    }

    private IEnumerable<XElement> Tables(Timetable timetable)
    {
        Schedule schedule = timetable.Schedule;
        var provenance = new Provenance(schedule);
        foreach (DeadlineTable table in timetable.Scenario.DeadlineTables.Where(timetable.Shows))
        {
            Basis basis = provenance.Of(table.From);
            object content = (
                table.Name,
                table.Title,
                table.Assumed,
                table.Regions.ToValueList(),
                table.Bands.ToValueList(),
                table.Cells.ToValueList()
            );
            object selector = (table.From, schedule.Window(schedule.Locate(table.From)), schedule.Happens(table.From), basis);
            yield return Parts.Once((content, selector), () =>
                DeadlineTableSection.Of(new TimedTable(schedule, table, view.Region), basis, view, filter, null)
            );
        }
    }

    private XElement? Sliders(Scenario path) =>
        view.Scenarios.Contains(path)
            ? Tag(
                "p.muted.further",
                Tag("a", Attr("href", "#" + ScenarioSection.Id(path)), "This day has a section of its own"),
                ", where steps can be selected and tried."
            )
            : null;

    private XElement Draw(Day day, TimeAxis axis)
    {
        var table = new ChartTable(day.Chart with { Axis = axis }, "ticked", filter, Parts);
        XElement Row(RowGroup group, ChartRow row) =>
            Parts.Once(texts[row], () => ScenarioRows.Finish(table.Row(group, row), row, lanes, texts[row].Markup));

        bool isEmpty = day.Chart.Groups.Count == 0;
        return Tag(
            "div.scenario",
            day.Heading,
            isEmpty ? null : Tag("div.gantt", table.Draw(day.Title, Row), ScenarioRows.UnsentSwitch(day.Chart)),
            ScenarioRows.Nothing(isEmpty),
            day.Tables
        );
    }

    /// <summary>Each distinct row has one of its own, so it also serves as that row's key.</summary>
    private sealed class RowText(XElement? markup)
    {
        public XElement? Markup => markup;
    }

    private sealed record Day(string Title, XElement Heading, Chart Chart, XElement[] Tables);
}
