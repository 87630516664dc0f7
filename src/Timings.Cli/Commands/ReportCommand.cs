using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Reports.Charts;
using Timings.Reports.Html;

namespace Timings.Cli.Commands;

internal sealed class ReportCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<string> output;
    private readonly ViewOptions options;

    public ReportCommand()
        : base(
            "report",
            "Check a spec and write one HTML page with its charts, tables and what-if sliders.",
            "timings report specs/nwe.timing --output nwe.html",
            "timings report specs/mrc.timing --output cwe.html --region CWE --date 2021-03-29",
            "timings report specs/nwe.timing --output rehearsal.html --scenario Case4 --shift 3h"
        )
    {
        spec = AddSpec();
        output = this.AddOption<string>("--output", "FILE", "The page to write, such as report.html.", required: true);
        options = new ViewOptions(this);
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        (string input, string path) = (arguments.GetRequiredValue(spec), arguments.GetRequiredValue(output));
        Compilation compilation = Compilation.Of(SpecFiles.Read(input));
        var selection = Selection.ForReport(options.Read(arguments, compilation.Usable(terminal), terminal), compilation);
        if (selection.LeftOut is { } leftOut)
        {
            // A failing spec still has its problems to draw.
            if (selection.Timetables.Count == 0 && !compilation.HasErrors)
            {
                throw new ToolException($"{input} is too large for a report: {leftOut}; 'timings show' has no such limit");
            }

            terminal.Warn($"{leftOut}; choose scenarios with --scenario");
        }

        OutputFile.Write(path, [input], stream => ReportPage.Write(selection, compilation, stream));
        terminal.Out.WriteLine(
            $"Wrote {DiagnosticPrinter.Printable(path)} with {Spell.Count(selection.Timetables.Count, "scenario")}{(compilation.HasErrors ? " and the spec's errors" : "")}."
        );
        return compilation.Status();
    }
}
