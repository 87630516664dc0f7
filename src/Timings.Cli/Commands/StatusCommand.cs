using Timings.Reports;
using Timings.Reports.Days;
using Timings.Tables;
using Timings.Tables.Cells;

namespace Timings.Cli.Commands;

internal sealed class StatusCommand : JournalCommand
{
    private const string ClearScreen = "\e[H\e[2J";

    private readonly Option<string?> now;
    private readonly Option<bool> watch;

    public StatusCommand()
        : base(
            "status",
            "Show how a day under way stands: what runs, what is due, and which deadlines are at risk.",
            "timings status specs/mrc.timing today.csv --date 2021-03-30 --watch",
            "timings status specs/mrc.timing examples/journals/delay.csv --date 2021-03-30 --now 13:02"
        )
    {
        now = this.AddOption<string?>("--now", "TIME", "The time to look from. Without it, this machine's clock.");
        watch = this.AddOption<bool>("--watch", null, "Read the journal again and redraw every second, until Ctrl+C.");
    }

    protected override int Answer(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        TimetableView view = Candidates(procedure, arguments, terminal);
        Instant started = terminal.Clock.GetCurrentInstant();
        Instant first = arguments.GetValue(now) is { } text
            ? RecordedTime.Read(text, procedure, view.Date!.Value, "--now")
            : Instant.FromUnixTimeSeconds(started.ToUnixTimeSeconds());
        if (!arguments.GetValue(watch))
        {
            return Draw(view, first, arguments, terminal);
        }

        int status;
        do
        {
            terminal.Out.Write(terminal.OutStyle.Width is null || !terminal.ObeysEscapes || WantsJson(arguments) ? "" : ClearScreen);
            try
            {
                status = Draw(
                    view,
                    first + Duration.FromSeconds(terminal.Clock.GetCurrentInstant().ToUnixTimeSeconds() - started.ToUnixTimeSeconds()),
                    arguments,
                    terminal
                );
            }
            catch (Exception problem) when (problem is ToolException or TableException)
            {
                // The journal may be half saved, and the next frame may well read it.
                Array.ForEach((problem as TableException)?.Lines ?? [problem.Message], terminal.Fail);
                status = Exit.Usage;
            }

            terminal.Flush();
        } while (terminal.NextFrame());
        return status;
    }

    private int Draw(TimetableView view, Instant instant, ParseResult arguments, Terminal terminal)
    {
        (Journal journal, IReadOnlyList<string> doubts) = ReadJournal(view, arguments, terminal);
        var status = new DayStatus(view, journal, instant, !NamesScenario(arguments)) { Doubts = doubts };
        if (WantsJson(arguments))
        {
            StatusJson.Write(status, terminal.Output);
        }
        else
        {
            new StatusText(status, terminal.OutStyle).Write(terminal.Out);
        }

        return status.HasLost ? Exit.Errors : Exit.Fine;
    }
}
