using Timings.Cli.Options;
using Timings.Reports;
using Timings.Reports.Days;

namespace Timings.Cli.Commands;

internal sealed class AuditCommand : JournalCommand
{
    private const int MostDays = 36_600;

    private static readonly Duration AboutADay = Duration.FromHours(20);

    private readonly Option<string?> tolerance;
    private readonly Option<string?> until;

    public AuditCommand()
        : base(
            "audit",
            "Hold a finished day's journal against the timetable.",
            "timings audit specs/mrc.timing examples/journals/2020-02-04.csv --date 2020-02-05",
            "timings audit specs/nwe.timing day.csv --date 2026-03-30 --scenario Case1 --tolerance 30s",
            "timings audit specs/mrc.timing march.xlsx --date 2021-03-01 --until 2021-03-31"
        )
    {
        tolerance = this.AddOption<string?>("--tolerance", "DURATION", "Pass over departures up to this size, such as 30s.");
        until = this.AddOption<string?>("--until", "DAY", "Judge each delivery day up to this one, and sum them up.");
    }

    protected override int Answer(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        Duration allowed = arguments.GetValue(tolerance) is { } text ? Values.Length(text, "--tolerance") : Duration.Zero;
        return arguments.GetValue(until) is { } last
            ? ManyDays(CandidatesFrom(procedure, arguments, terminal), Values.Date(last, "--until"), allowed, arguments, terminal)
            : OneDay(Candidates(procedure, arguments, terminal), allowed, arguments, terminal);
    }

    private int ManyDays(TimetableView view, LocalDate last, Duration allowed, ParseResult arguments, Terminal terminal)
    {
        if (Period.DaysBetween(view.Date!.Value, last) is < 0 or >= MostDays)
        {
            throw new ToolException(
                last < view.Date ? "--until is before --date" : $"an audit takes at most {Spell.Count(MostDays, "day")}"
            );
        }

        (Dictionary<LocalDate, Journal> journals, IReadOnlyList<string> doubts) = ReadJournals(view, last, arguments, terminal);
        var range = new RangeAudit(view, last, journals, allowed, !NamesScenario(arguments), doubts);
        foreach (string warning in range.Warnings())
        {
            terminal.Warn(warning);
        }

        if (WantsJson(arguments))
        {
            RangeAuditJson.Write(range, terminal.Output);
        }
        else
        {
            new RangeAuditText(range, terminal.OutStyle).Write(terminal.Out);
        }

        return range.Days.Any(day => day.Findings.Count > 0) ? Exit.Errors : Exit.Fine;
    }

    private int OneDay(TimetableView view, Duration allowed, ParseResult arguments, Terminal terminal)
    {
        Procedure procedure = view.Procedure;
        (Journal journal, IReadOnlyList<string> doubts) = ReadJournal(view, arguments, terminal);
        var audit = new Audit(view, journal, allowed, !NamesScenario(arguments)) { Doubts = doubts };
        if (audit.Findings.Any(finding => finding.Size >= AboutADay && finding is not Finding.MessageNotSent) && procedure.Day != 0)
        {
            terminal.Warn(
                $"some times are off by about a day or more; --date is the delivery day, so the procedure runs on {Spell.Date(procedure.TradingDay(view.Date!.Value))}"
            );
        }

        if (WantsJson(arguments))
        {
            AuditJson.Write(audit, terminal.Output);
        }
        else
        {
            new AuditText(audit, terminal.OutStyle).Write(terminal.Out);
        }

        return audit.Findings.Count > 0 ? Exit.Errors : Exit.Fine;
    }
}
