using System.Text;
using Timings.Language.Diagnostics;
using Timings.Reports;
using Timings.Reports.Charts;
using Timings.Reports.Html;

namespace Timings.Web;

/// <summary>The report, whole for a download or of one scenario for the page.</summary>
internal static class Drawings
{
    public static byte[] Report(ChosenView chosen)
    {
        var selection = Selection.ForReport(chosen.Existing(), chosen.Compilation);
        return selection is { LeftOut: { } leftOut, Timetables.Count: 0 } && !chosen.Compilation.HasErrors
            ? throw new RefusalException($"The spec is too large for a report: {leftOut}.")
            : Page(page => ReportPage.Write(selection, chosen.Compilation, page));
    }

    public static Drawing Of(ChosenView chosen, string scenario)
    {
        TimetableView view = chosen.View.Scenarios.Count == 0 ? chosen.View : chosen.Only(scenario);
        var selection = new Selection(view);
        IEnumerable<Diagnostic> errors = chosen.Compilation.Diagnostics.Where(diagnostic => diagnostic.IsError);
        return new Drawing(
            Encoding.UTF8.GetString(Page(page => ReportPage.WriteCharts(selection, chosen.Compilation, page))),
            Lines(selection.Timetables.SelectMany(Subjects)),
            [.. errors.Select(error => Lines(Subjects(error, view.Procedure)))]
        );
    }

    private static byte[] Page(Action<Stream> write)
    {
        using var page = new MemoryStream();
        write(page);
        return page.ToArray();
    }

    /// <summary>In the order of the chart, which tells apart the rows of one name, such as two sends of one message.</summary>
    private static IEnumerable<Declaration> Subjects(Timetable timetable) =>
        [
            .. timetable.Items.Select(timed => timed.Item),
            .. timetable.Messages.OrderBy(timed => timed.Time.Earliest.ToInstant()).Select(timed => timed.Send),
            .. timetable.Deadlines.OrderBy(timed => timed.Limit.Earliest.ToInstant()).Select(timed => timed.Deadline),
        ];

    private static IEnumerable<Declaration> Subjects(Diagnostic error, Procedure procedure) =>
        error is { Counterexample: not null, Scenarios: [var name, ..] } && procedure.TryGetScenario(name, out Scenario? scenario)
            ? [.. scenario.Items, .. scenario.Deadlines]
            : [];

    private static RowLine[] Lines(IEnumerable<Declaration> subjects) =>
        [.. subjects.Select(subject => new RowLine(subject.Name, subject.Location.Line))];
}
