using Timings.Language.Diagnostics;

namespace Timings.Web;

/// <summary>The diagnostics of <c>timings check</c>, with their fixes and a line that sums them up.</summary>
internal static class Verdicts
{
    public static Verdict Of(Compilation compilation)
    {
        Procedure? whole = compilation.IsComplete ? compilation.Procedure : null;
        return new Verdict(
            Summary(compilation),
            compilation.HasErrors,
            whole is not null,
            LastAnalysis.IsPartial(compilation),
            whole?.Incidents.Count > 0,
            compilation.Diagnostics.Any(diagnostic => diagnostic.Untried is not null),
            [.. compilation.Diagnostics.Select(diagnostic => Describe(diagnostic, compilation.Source))],
            [.. (whole?.Scenarios ?? []).Select(Choice)],
            Choices(whole?.Regions ?? [])
        );
    }

    private static NamedScenario Choice(Scenario scenario)
    {
        // An incident's further own paths have its title too.
        string title = scenario.OwnIncident is { } incident && incident.Name != scenario.Name ? scenario.Name : scenario.Title;
        return new NamedScenario(scenario.Name, DiagnosticPrinter.Printable(title), Incident.PathName(scenario.Incidents));
    }

    private static Named[] Choices(IEnumerable<Declaration> declarations) =>
        [.. declarations.Select(declaration => new Named(declaration.Name, DiagnosticPrinter.Printable(declaration.Title)))];

    private static string Summary(Compilation compilation)
    {
        string? Tally(DiagnosticCode overflow)
        {
            int count = compilation.Diagnostics.Count(found => found.Code.Severity == overflow.Severity && found.Code != overflow);
            string more = compilation.Diagnostics.Any(found => found.Code == overflow) ? "more than " : "";
            return count == 0 ? null : more + Spell.Count(count, overflow.SeverityName);
        }

        string?[] tallies =
        [
            (Tally(Codes.MoreErrors) ?? "no errors") + Scope(compilation),
            Tally(Codes.MoreWarnings),
            Tally(Codes.MoreNotes),
        ];
        int assumptions = compilation.HasErrors ? 0 : compilation.Procedure?.Assumptions.Count ?? 0;
        string proviso = assumptions == 0 ? "" : $", given its {Spell.Count(assumptions, "assumption")}";
        return string.Join(", ", tallies.OfType<string>()) + proviso;
    }

    private static string Scope(Compilation compilation) =>
        compilation switch
        {
            _ when LastAnalysis.IsPartial(compilation) => " on the own paths",
            { HasErrors: false, Procedure: { Incidents.Count: > 0 } procedure } => $" on {Spell.Count(procedure.Paths.Count, "path")}",
            _ => "",
        };

    private static Problem Describe(Diagnostic diagnostic, SourceFile source)
    {
        string?[] details = [diagnostic.Label, .. diagnostic.Notes, diagnostic.Help is null ? null : "help: " + diagnostic.Help];
        TextSpan underlined = diagnostic.Focus ?? diagnostic.Span;
        return new Problem(
            underlined.Start,
            underlined.End,
            source.LineOf(diagnostic.Span),
            diagnostic.Code.SeverityName,
            diagnostic.Code.Id,
            DiagnosticPrinter.Printable(diagnostic.Headline),
            [.. details.OfType<string>().Select(DiagnosticPrinter.Printable)],
            diagnostic.Fix is { } fix ? new QuickFix(fix.Title, new Edit(fix.Span.Start, fix.Span.End, fix.NewText)) : null
        );
    }
}
