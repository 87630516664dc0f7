using Timings.Cli.Commands;
using Timings.Reports;

namespace Timings.Cli.Options;

/// <summary>The options that choose which timetables to show, and on which clocks.</summary>
internal sealed class ViewOptions(Command command)
{
    private readonly Option<string[]> scenarios = command.AddOption<string[]>(
        "--scenario",
        "NAME",
        "Only this scenario, or a path such as Partial+Full. May be given several times."
    );
    private readonly Option<string?> region = command.AddOption<string?>("--region", "NAME", "Only what concerns this region or area.");
    private readonly Option<string?> date = command.AddOption<string?>(
        "--date",
        "DAY",
        "The delivery day, such as 2026-03-30. Without it, an ordinary day of the latest revision."
    );
    private readonly Option<string?> zone = command.AddOption<string?>(
        "--zone",
        "ID",
        "Show the times in this zone, such as Europe/London."
    );
    private readonly Option<string?> shift = command.AddOption<string?>(
        "--shift",
        "DURATION",
        "Move the whole procedure, as in a rehearsal: 3h, or -30min."
    );

    public bool NamesScenarios(ParseResult arguments) => arguments.GetValue(scenarios) is { Length: > 0 };

    /// <summary>The view, with the scenarios that are named or else those that exist.</summary>
    public TimetableView Read(ParseResult arguments, Procedure procedure, Terminal terminal)
    {
        TimetableView view = ReadWhateverTheirDates(arguments, procedure, terminal);
        view = NamesScenarios(arguments) ? ScenarioChoice.Named(view, view.Scenarios, terminal) : ScenarioChoice.Existing(view);
        return view.Date is not null || view.Zone == procedure.Zone || TimetableView.ConstantLead(view.Procedure, view.Zone) is not null
            ? view
            : throw new ToolException(
                $"the difference between {procedure.Zone.Id} and {view.Zone.Id} changes in the year or over the years, so --zone needs --date"
            );
    }

    /// <summary>The view, with the scenarios that are named or else all.</summary>
    public TimetableView ReadWhateverTheirDates(ParseResult arguments, Procedure procedure, Terminal terminal)
    {
        string[] names = arguments.GetValue(scenarios) ?? [];
        return new TimetableView(
            procedure,
            names.Length == 0 ? procedure.Scenarios : [.. names.Select(name => Values.Scenario(procedure, name)).Distinct()]
        )
        {
            Region = arguments.GetValue(region) is { } area ? Values.Named(procedure.Regions, area, "region") : null,
            Date = arguments.GetValue(date) is { } day ? Values.DeliveryDay(day, procedure, terminal) : null,
            Zone = arguments.GetValue(zone) is { } id ? Values.Zone(id) : procedure.Zone,
            Shift = arguments.GetValue(shift) is { } by ? Values.SignedDuration(by, "--shift") : Duration.Zero,
        };
    }
}
