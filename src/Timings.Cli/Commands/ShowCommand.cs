using Timings.Cli.Diagnostics;
using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Exports;
using Timings.Language;
using Timings.Reports;
using Timings.Reports.Plain;

namespace Timings.Cli.Commands;

internal sealed class ShowCommand : ToolCommand
{
    private const int MostDays = 3660;

    private readonly Argument<string> spec;
    private readonly ViewOptions options;
    private readonly Option<string?> until;
    private readonly SetOption set;
    private readonly Option<bool> messages;
    private readonly Option<string> format;
    private readonly Option<string?> output;

    public ShowCommand()
        : base(
            "show",
            "Check a spec and print or export its timetables.",
            "timings show specs/nwe.timing --scenario Case2a",
            "timings show specs/nwe.timing --region Nordic --date 2026-03-30 --zone Europe/Helsinki",
            "timings show specs/mrc.timing --messages",
            "timings show specs/nwe.timing --format json",
            "timings show specs/nwe.timing --output nwe.xlsx",
            "timings show specs/nwe.timing --scenario Normal --date 2026-03-01 --until 2026-03-31 --output march.ics"
        )
    {
        spec = AddSpec();
        options = new ViewOptions(this);
        until = this.AddOption<string?>("--until", "DAY", "The last delivery day of a calendar that starts at --date.");
        set = new SetOption(this);
        messages = this.AddOption<bool>("--messages", null, "Show which message goes out where, from whom to whom, in which scenario.");
        format = AddFormat([.. ShowFormat.All.Select(known => known.Name)]);
        output = this.AddOption<string?>("--output", "FILE", "Write to this file. Without --format, its extension chooses the format.");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        (string path, string? target) = (arguments.GetRequiredValue(spec), arguments.GetValue(output));
        ShowFormat chosen = Format(arguments, target);
        Action<ShowRequest, Stream> write = !arguments.GetValue(messages)
            ? chosen.Timetables
            : chosen.Messages
                ?? throw new ToolException(
                    $"{chosen.Name} has no message matrix; with --messages, choose {Spell.List(ShowFormat.All.Where(known => known.Messages is not null).Select(known => known.Name), "or")}"
                );
        if (chosen.Name == "xlsx" && target is null && terminal.OutStyle != TextStyle.None)
        {
            throw new ToolException("a workbook cannot be shown on the screen; add --output FILE.xlsx");
        }

        Compilation compilation = set.Compile(arguments, SpecFiles.Read(path));
        Procedure procedure = compilation.Usable(terminal);
        TimetableView view =
            chosen.Name == "ics"
                ? options.ReadWhateverTheirDates(arguments, procedure, terminal)
                : options.Read(arguments, procedure, terminal);
        DateInterval? days = Days(arguments, chosen, view, terminal);
        if (days is not null)
        {
            view = CalendarDays.Choose(view, days, options.NamesScenarios(arguments), terminal);
        }
        else if (!options.NamesScenarios(arguments))
        {
            view = arguments.GetValue(messages) ? MessageMatrix.WithEveryUse(view.NotingOtherPaths()) : view.NotingOtherPaths();
        }

        try
        {
            if (target is null)
            {
                write(new ShowRequest(view, terminal.OutStyle, days, terminal.Clock), terminal.Output);
            }
            else
            {
                OutputFile.Write(target, [path], stream => write(new ShowRequest(view, TextStyle.None, days, terminal.Clock), stream));
            }
        }
        catch (ExportException problem)
        {
            throw new ToolException(problem.Message);
        }

        if (chosen.Name == "text" && target is null)
        {
            terminal.Out.WriteLine();
            terminal.Out.WriteLine(DiagnosticText.Summary([new CheckedFile(compilation)], terminal.OutStyle));
        }

        return compilation.Status();
    }

    private ShowFormat Format(ParseResult arguments, string? target) =>
        arguments.GetResult(format) is { Implicit: false } || !Path.HasExtension(target)
            ? ShowFormat.All.First(known => known.Name == arguments.GetValue(format))
            : ShowFormat.All.FirstOrDefault(known => Names.Same(known.Extension, Path.GetExtension(target)))
                ?? throw new ToolException(
                    $"the name {target} does not tell the format; add --format, or end it in {Spell.List(ShowFormat.All.Select(known => known.Extension), "or")}"
                );

    private DateInterval? Days(ParseResult arguments, ShowFormat chosen, TimetableView view, Terminal terminal)
    {
        string? text = arguments.GetValue(until);
        if (chosen.Name != "ics")
        {
            return text is null ? null : throw new ToolException("only a calendar holds several days; --until needs --format ics");
        }

        LocalDate first = view.Date ?? throw new ToolException("a calendar needs a delivery day: add --date, and --until for several days");
        LocalDate last = text is null ? first : Values.Date(text, "--until");
        if (last < first || Period.DaysBetween(first, last) >= MostDays)
        {
            throw new ToolException(
                last < first
                    ? $"--until {text} is before --date {Spell.Date(first)}"
                    : $"a calendar holds at most {Spell.Count(MostDays, "day")}"
            );
        }

        // The first day has had its own warning, and days on which the procedure does not run are counted later.
        var valid = new DateRange(view.Procedure.ValidFrom, view.Procedure.ValidUntil);
        if (valid.Contains(view.Procedure.TradingDay(first)) && !valid.Contains(view.Procedure.TradingDay(last)))
        {
            terminal.Warn(Validity.Causes(view.Procedure, last).First());
        }

        return new DateInterval(first, last);
    }
}
