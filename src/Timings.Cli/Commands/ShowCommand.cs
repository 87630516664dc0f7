using Timings.Cli.Diagnostics;
using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Language;
using Timings.Reports;
using Timings.Reports.Plain;

namespace Timings.Cli.Commands;

internal sealed class ShowCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly ViewOptions options;
    private readonly Option<bool> messages;
    private readonly Option<string> format;

    public ShowCommand()
        : base(
            "show",
            "Check a spec and print its timetables.",
            "timings show specs/nwe.timing --scenario Case2a",
            "timings show specs/nwe.timing --region Nordic --date 2026-03-30 --zone Europe/Helsinki",
            "timings show specs/mrc.timing --messages",
            "timings show specs/nwe.timing --format json")
    {
        spec = AddSpec();
        options = new ViewOptions(this);
        messages = this.AddOption<bool>("--messages", null, "Show which message goes out where, from whom to whom, in which scenario.");
        format = AddFormat("text", "json");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        Compilation compilation = Compilation.Of(SpecFiles.Read(arguments.GetRequiredValue(spec)));
        TimetableView view = options.Read(arguments, compilation.Usable(terminal), terminal);
        if (arguments.GetValue(format) == "json")
        {
            TimetableJson.Write(view, terminal.Output);
        }
        else
        {
            Action<TimetableView, TextStyle, TextWriter> write = arguments.GetValue(messages) ? MessageMatrixText.Write : TimetableText.Write;
            write(view, terminal.OutStyle, terminal.Out);
            terminal.Out.WriteLine();
            terminal.Out.WriteLine(DiagnosticText.Summary([new CheckedFile(compilation)], terminal.OutStyle));
        }

        return compilation.Status();
    }
}
