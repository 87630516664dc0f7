using System.Text.Json.Nodes;
using Timings.Cli.Options;
using Timings.Language.Syntax;
using Timings.Reports;
using Timings.Reports.Plain;

namespace Timings.Cli.Commands;

internal sealed class ThresholdsCommand : SpecCommand
{
    private readonly Argument<string[]> prices;
    private readonly Option<string> date;
    private readonly Option<string?> scenario;
    private readonly Option<string> format;

    public ThresholdsCommand()
        : base(
            "thresholds",
            "Say which scenario some prices trigger.",
            "timings thresholds specs/mrc.timing FR=1620EUR GB=900GBP --date 2021-01-15",
            "timings thresholds specs/mrc.timing DE=-150EUR --date 2021-01-15 --scenario FullDecoupling"
        )
    {
        prices = AddOneOrMore("prices", "Prices for one MWh, each as AREA=AMOUNT with its currency.");
        date = AddDate();
        scenario = AddScenario("The scenario or path that the day is already in.");
        format = AddFormat("text", "json");
    }

    protected override int Answer(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        if (procedure.Thresholds.Count == 0)
        {
            throw new ToolException($"{procedure} has no thresholds");
        }

        TimetableView view = ViewOf(procedure, arguments.GetRequiredValue(date), null, terminal);
        view = WithScenario(view, arguments.GetValue(scenario), terminal);
        return Answer(view, arguments, terminal);
    }

    private int Answer(TimetableView view, ParseResult arguments, Terminal terminal)
    {
        (Procedure procedure, LocalDate day) = (view.Procedure, view.Date!.Value);
        AreaPrice[] given = [.. arguments.GetRequiredValue(prices).Select(text => Price(text, procedure))];

        // An incident may need another, so on a day that has gone normally not every threshold can trigger.
        Scenario? current = view.Scenarios.SingleOrDefault() ?? (procedure.Incidents.Count > 0 ? procedure.Scenarios[0] : null);
        IReadOnlyList<ThresholdHit> hits = ToolException.Guard(() =>
            current?.ThresholdsReached(day, given) ?? procedure.ThresholdsReached(day, given)
        );
        Scenario[] triggered = [.. hits.Select(hit => hit.Triggers).Distinct()];
        IdleThreshold[] idle = [.. IdleThreshold.Of(procedure, current, day, given)];

        // A threshold that is not reached decides the answer as much as one that is.
        Threshold[] assumed =
        [
            .. (current?.Thresholds ?? procedure.Thresholds).Where(threshold =>
                threshold.IsAssumed && Array.Exists(given, price => threshold.Concerns(price.Area))
            ),
        ];
        if (arguments.GetValue(format) == "json")
        {
            Json.Write(
                terminal.Output,
                new JsonObject
                {
                    ["triggers"] = Json.Names(triggered),
                    ["reached"] = Json.Array(hits, hit => Reached(hit.Threshold, hit.Price, "triggers", hit.Triggers.Name)),
                    ["withoutEffect"] = Json.Array(idle, hit => Reached(hit.Threshold, hit.Price, "reason", hit.Reason)),
                    ["restsOn"] = Json.Names(assumed),
                }.Dated(view)
            );
            return Exit.Fine;
        }

        var table = new TextTable(terminal.OutStyle);
        string nothing = idle.Length == 0 ? "No threshold is reached." : "A threshold is reached, but triggers nothing.";
        table.Line(triggered.Length == 0 ? nothing : $"Triggers {Spell.List(triggered.Select(found => found.Name))}.");
        foreach (ThresholdHit hit in hits)
        {
            table.Row(Cells(hit.Threshold, hit.Price, hit.Triggers.Name));
        }

        foreach (IdleThreshold hit in idle)
        {
            table.Row(Cells(hit.Threshold, hit.Price, "nothing: " + hit.Reason));
        }

        if (procedure.Revisions.Count > 0)
        {
            table.Line($"The thresholds are those of {Validity.RevisionOf(procedure)}.");
        }

        foreach (Threshold threshold in assumed)
        {
            table.Line($"Threshold {threshold} is {Remarks.Assumed(threshold.Assumed)}");
        }

        table.Write(terminal.Out);
        return Exit.Fine;
    }

    private static Cell[] Cells(Threshold threshold, AreaPrice price, string outcome) =>
        ["  " + price.Area.Name, $"{Spell.Number(price.Amount)} {price.Currency}/MWh", $"{threshold}: {threshold.Describe()}", outcome];

    private static JsonObject Reached(Threshold threshold, AreaPrice price, string field, string outcome) =>
        new()
        {
            ["threshold"] = threshold.Name,
            ["limit"] = threshold.Amount,
            ["area"] = price.Area.Name,
            ["price"] = price.Amount,
            ["currency"] = price.Currency,
            [field] = outcome,
            ["assumed"] = threshold.Assumed,
        };

    private static AreaPrice Price(string text, Procedure procedure)
    {
        (string area, string value) = Values.Pair(text, "a price", "FR=1620EUR");
        value = value.EndsWith("/MWh", StringComparison.OrdinalIgnoreCase) ? value[..^4] : value;
        if (value.Length < 4 || !value[^3..].All(char.IsAsciiLetter))
        {
            throw new ToolException($"{text} has no currency; write it like {area}=1620EUR");
        }

        decimal amount = ValueParser.Number(value[..^3], out string problem) ?? throw new ToolException($"{text}: {problem}");
        return new AreaPrice(Values.Named(procedure.Regions, area, "area"), amount, value[^3..]);
    }
}
