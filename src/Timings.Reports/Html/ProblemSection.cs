using System.Text.Json.Nodes;
using System.Xml.Linq;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The errors of a failing spec, each with the day that shows it.</summary>
internal static class ProblemSection
{
    private const int MostDrawn = 20;

    public static XElement? Of(Compilation compilation, Selection selection)
    {
        Diagnostic[] errors = [.. compilation.Diagnostics.Where(diagnostic => diagnostic.IsError)];
        return errors.Length == 0
            ? null
            : Tag(
                "section",
                Attr("id", "problems"),
                Tag("h2", "Problems"),
                errors.Length > MostDrawn ? Tag("p.notice", $"Only the first {MostDrawn} are drawn.") : null,
                errors.Select((error, index) => Problem(error, index, compilation.Source, selection))
            );
    }

    private static XElement Problem(Diagnostic error, int index, SourceFile source, Selection selection)
    {
        TimetableView view = selection.View;
        int line = source.LineOf(error.Span);

        // The chart stands in for the chains, which are the indented notes.
        IEnumerable<string> notes =
            index < MostDrawn && error.Counterexample is not null
                ? error.Notes.Where(note => !note.StartsWith(' ')).Select(note => note.TrimEnd(':'))
                : error.Notes;
        XElement article = Tag(
            "article.problem",
            Tag("h3", error.Headline, " ", Tag("small", error.Span == default ? error.Code.Id : $"{error.Code.Id}, line {line}")),
            Tag(
                "ul.causes",
                notes
                    .Prepend(error.Label)
                    .Append(error.Help is null ? null : "help: " + error.Help)
                    .OfType<string>()
                    .Select(note => Tag("li", note.Trim()))
            )
        );
        if (
            index < MostDrawn
            && error is { Counterexample: { } example, Scenarios: [var name, ..] }
            && view.Procedure.TryGetScenario(name, out Scenario? scenario)
        )
        {
            if (CounterexampleChart.Of(scenario, example, error.Origin) is { Groups.Count: > 0 } chart)
            {
                var table = new ChartTable(chart, $"problem-{index}", null);
                article.Add(table.Draw("Counterexample", (group, row) => table.Row(group, row)));
            }

            article.Add(TryButton(scenario, example, view));
        }

        if (selection.HasTicks && error.Scenarios is [var first, ..] && TickedPath(first, view) is { } path)
        {
            article.Add(Tag("p.scripted", Attr("hidden", ""), PathSection.Link(path, selection, "Tick this path")));
        }

        return article;
    }

    /// <summary>The path with this name, if ticking its incidents shows it.</summary>
    private static Scenario? TickedPath(string name, TimetableView view) =>
        view.Procedure.TryGetScenario(name, out Scenario? path)
        && path.Incidents.Count > 0
        && view.Has(path)
        && view.Procedure.Paths.Contains(path)
            ? path
            : null;

    /// <summary>Sets the scenario's sliders to the counterexample, where the report is of the day that it needs.</summary>
    private static XElement? TryButton(Scenario scenario, Counterexample example, TimetableView view) =>
        example.Choices.Count == 0 || !view.Scenarios.Contains(scenario) || !IsOfSuchADay(view, scenario, example)
            ? null
            : Tag(
                "button.scripted",
                Attr("hidden", ""),
                Attr("type", "button"),
                Attr("data-scenario", ScenarioSection.Id(scenario)),
                Attr(
                    "data-durations",
                    Json.Array(example.Choices, choice => new JsonArray(choice.Node, choice.NodeDuration)).ToJsonString()
                ),
                "Try this day in the whole scenario"
            );

    private static bool IsOfSuchADay(TimetableView view, Scenario scenario, Counterexample example)
    {
        if (example.DeliveryDay is not { } day || day == view.Date)
        {
            return true;
        }

        bool isOfRevision = view.Date is null && ReferenceEquals(view.Procedure.RevisedFor(day), view.Procedure);
        return isOfRevision && (view.TypicalDay is null ? !HasClockChange(scenario.On(day)) : view.TypicalDay == day);
    }

    private static bool HasClockChange(Timetable timetable)
    {
        IEnumerable<ZonedDateTime> cells = timetable
            .DeadlineTables.SelectMany(table => table.Bands)
            .SelectMany(band => band.Deadlines.Select(cell => cell.Due).Append(band.Until));
        IEnumerable<ZonedDateTime> lines = timetable
            .Items.SelectMany(item => new[] { item.Start, item.End })
            .Concat(timetable.Deadlines.Select(deadline => deadline.Limit))
            .SelectMany(window => new[] { window.Earliest, window.Latest });

        // A skipped time is moved past the change, so the hours before the first time count too.
        return lines.Concat(cells).SelectMany(time => new[] { time.Offset, time.PlusHours(-2).Offset }).Distinct().Skip(1).Any();
    }
}
