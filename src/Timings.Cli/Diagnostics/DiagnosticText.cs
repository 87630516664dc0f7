using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Cli.Diagnostics;

/// <summary>Diagnostics for people.</summary>
internal static class DiagnosticText
{
    public static void Write(CheckedFile file, TextStyle style, TextWriter output)
    {
        foreach (Diagnostic diagnostic in file.Diagnostics)
        {
            Func<string, string> paint = diagnostic.Code.Severity switch
            {
                Severity.Error => style.Red,
                Severity.Warning => style.Yellow,
                _ => style.Cyan,
            };
            output.WriteLine(DiagnosticPrinter.Print(diagnostic, file.Source, paint));
        }
    }

    public static string Summary(CheckRun run, TextStyle style) =>
        Summary(run.Files, style)
        + (run.Unreadable.Count == 0 ? "" : " " + style.Red($"{Spell.Count(run.Unreadable.Count, "path")} could not be checked."));

    public static string Summary(IReadOnlyList<CheckedFile> files, TextStyle style)
    {
        Diagnostic[] all = [.. files.SelectMany(file => file.Diagnostics)];
        string Tally(Severity severity, DiagnosticCode overflow) =>
            (Array.Exists(all, diagnostic => diagnostic.Code == overflow) ? "more than " : "")
            + Spell.Count(
                all.Count(diagnostic => diagnostic.Code.Severity == severity && diagnostic.Code != overflow),
                overflow.SeverityName
            );

        string errors = files.Any(file => file.HasErrors) ? style.Red(Tally(Severity.Error, Codes.MoreErrors)) : style.Green("no errors");
        string warnings = Array.Exists(all, diagnostic => diagnostic.Code.Severity == Severity.Warning)
            ? ", " + style.Yellow(Tally(Severity.Warning, Codes.MoreWarnings))
            : "";
        string notes = Array.Exists(all, diagnostic => diagnostic.Code.Severity == Severity.Note)
            ? ", " + style.Cyan(Tally(Severity.Note, Codes.MoreNotes))
            : "";
        int assumed = files.Sum(file => file.Assumptions.Count);
        string assumptions = assumed == 0 ? "" : ", " + Spell.Count(assumed, "assumption");
        string paths = files.Sum(file => file.Paths) is > 0 and var count ? " and " + Spell.Count(count, "path") : "";
        return $"Checked {Spell.Count(files.Sum(file => file.Scenarios), "scenario")}{paths} in {Spell.Count(files.Count, "file")}: {errors}{warnings}{notes}{assumptions}.";
    }
}
