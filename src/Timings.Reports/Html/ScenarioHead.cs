using System.Xml.Linq;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The title of a scenario or a path, and what a reader must know before its chart.</summary>
internal sealed class ScenarioHead(Selection selection, Compilation compilation)
{
    private readonly ChartClock clock = new(selection.View);
    private readonly Diagnostic[] errors = [.. compilation.Diagnostics.Where(diagnostic => diagnostic.IsError)];

    /// <param name="timetable">The scenario's day.</param>
    /// <param name="level">The tag of the title.</param>
    public XElement?[] Of(Timetable timetable, string level)
    {
        Scenario scenario = timetable.Scenario;
        return
        [
            Tag(level, scenario.Title, " ", Tag("small", Lineage(scenario))),
            scenario.IsAssumed ? Tag("p.notice", $"The whole scenario is {Remarks.Assumed(scenario.Assumed)}") : null,
            scenario.Valid == DateRange.All ? null : Tag("p.muted", $"Valid {scenario.Valid}."),
            Failure(scenario) is { } failure ? Tag("p.verdict.failed", Tag("a", Attr("href", "#problems"), failure)) : null,
            LeadsOn(timetable),
        ];
    }

    private static string Lineage(Scenario scenario)
    {
        string name = scenario.OwnTitle is null ? "" : scenario.Name + " ";
        if (scenario.Incidents.Count > 0)
        {
            return scenario.Name == scenario.PathName ? name : $"{name}on path {scenario.PathName}";
        }

        return name + (scenario.Extends.Count == 0 ? "" : "extends " + string.Join(", ", scenario.Extends));
    }

    private XElement? LeadsOn(Timetable timetable)
    {
        if (PathNotes.LeadsOn(timetable.Schedule, clock) is not { } sentence)
        {
            return null;
        }

        Scenario? next = selection.HasTicks ? Validity.TakingOver(timetable.Schedule, timetable.Schedule.AlwaysMissed!) : null;
        return Tag(
            "p.notice.leads-on",
            sentence,
            next is null ? null : new object[] { " ", PathSection.Link(next, selection, "See that day") }
        );
    }

    /// <summary>
    /// An error lists its scenarios and its revisions apart, so with several of each it does not say which go together. Of the
    /// derived paths it names one at most, and only counts the others.
    /// </summary>
    private string? Failure(Scenario scenario)
    {
        Diagnostic[] own = Array.FindAll(errors, error => error.Scenarios.Contains(scenario.Name));
        Diagnostic[] here = Array.FindAll(own, error =>
            error.Revisions.Count == 0 || error.Revisions.Contains(selection.View.Procedure.Revision)
        );
        string subject = scenario.IsDerived ? "✗ This path" : "✗ This scenario";
        return (own, here) switch
        {
            ([], _) when scenario.IsDerived && Array.Exists(errors, error => error.OtherPaths > 0) =>
                "The spec has a fault on several paths, and this may be one of them.",
            ([], _) => null,
            (_, []) => $"{subject} fails a check in another revision.",
            _ when Array.Exists(here, error => error.Revisions.Count <= 1 || error.Scenarios.Count + error.OtherPaths == 1) =>
                $"{subject} fails a check.",
            _ => $"{subject} fails a check, in this revision or another.",
        };
    }
}
