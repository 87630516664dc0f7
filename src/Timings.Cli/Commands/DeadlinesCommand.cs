using System.Text.Json.Nodes;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Reports;
using Timings.Reports.Plain;
using Timings.Tables.Cells;

namespace Timings.Cli.Commands;

internal sealed class DeadlinesCommand : SpecCommand
{
    private readonly Option<string?> at;
    private readonly Option<string?> scenario;
    private readonly Option<string?> region;
    private readonly Option<string> date;
    private readonly Option<string> format;

    public DeadlinesCommand()
        : base(
            "deadlines",
            "Look up the deadlines that depend on when the results were published.",
            "timings deadlines specs/mrc.timing --at 13:25",
            "timings deadlines specs/mrc.timing --at 14:45 --scenario FullSecondAuction --region BE"
        )
    {
        at = this.AddOption<string?>("--at", "TIME", "When the table's event happened. Without it, every band.");
        scenario = AddScenario("The scenario or path. Without it, the first that has a table.");
        region = AddRegion();
        date = AddDate(required: false);
        format = AddFormat("text", "json");
    }

    protected override int Answer(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        TimetableView view = ViewOf(procedure, arguments.GetValue(date), arguments.GetValue(region), terminal);
        Scenario? chosen = ScenarioOf(procedure, arguments.GetValue(scenario))
            ?? procedure
                .ScenariosAndPaths.Where(candidate => candidate.DeadlineTables.Count > 0)
                .OrderByDescending(view.Has)
                .FirstOrDefault();
        view = WithScenario(view, chosen?.Name, terminal);
        if (chosen is null || view.TimetableOf(chosen) is not { DeadlineTables.Count: > 0 } timetable)
        {
            throw new ToolException(
                $"{chosen?.Name ?? procedure.Name} has no deadline table{(view.Region is null ? "" : " for " + view.Region)}"
            );
        }

        WarnIfLeadingOn(view, terminal);
        Instant? happened = arguments.GetValue(at) is { } text ? Time(text, view, timetable) : null;
        (TimedTable Table, IReadOnlyList<DeadlineBand> Bands)[] tables =
        [
            .. timetable.DeadlineTables.Select(table =>
                (
                    table,
                    happened is not { } time ? table.Bands
                    : table.BandAt(time) is { } band ? [band]
                    : []
                )
            ),
        ];
        if (arguments.GetValue(format) == "json")
        {
            Json.Write(terminal.Output, new JsonObject { ["scenario"] = chosen.Name, ["tables"] = Json.Array(tables, found => new JsonObject
                    {
                        ["name"] = found.Table.Table.Name,
                        ["applies"] = Json.Word(found.Table.Applies),
                        ["assumed"] = found.Table.Table.Assumed,
                        ["bands"] = Json.Array(found.Bands, band => TimetableJson.Band(view, band)),
                    }) }.Dated(view));
        }
        else
        {
            terminal.Out.WriteLine(terminal.OutStyle.Bold(TimetableText.Heading(chosen)));
            if (view.NeedsCaption)
            {
                terminal.Out.WriteLine(terminal.OutStyle.Dim(DiagnosticPrinter.Printable($"Times in {view.Caption()}.")));
            }

            Array.ForEach(tables, found => DeadlineTableText.Write(view, found.Table, found.Bands, terminal.OutStyle, terminal.Out));
        }

        TimedTable[] passed = [.. tables.Where(found => found.Bands.Count == 0).Select(found => found.Table)];
        Array.ForEach(passed, table =>
            terminal.Fail(
                $"{arguments.GetValue(at)} is after the last band of {table.Table}, which ends at {view.Clock(table.Bands[^1].Until)}"
            )
        );
        return passed.Length > 0 ? Exit.Errors : Exit.Fine;
    }

    private static Instant Time(string text, TimetableView view, Timetable timetable) =>
        view.Date is { } day
            ? RecordedTime.Read(text, view.Procedure, day, "--at")
            : timetable
                .Day.At(
                    (ValueParser.Clock(text, out string problem) ?? throw new ToolException($"--at: {problem}")).On(
                        timetable.Day.ProcedureDay
                    )
                )
                .ToInstant();
}
