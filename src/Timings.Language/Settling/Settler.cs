using Timings.Collections;
using Timings.Language.Binding;
using Timings.Language.Checks;
using Timings.Language.DaySorts;
using Timings.Scheduling;

namespace Timings.Language.Settling;

/// <summary>
/// Finishes the model. The binder knows every line as it is written; this works out what depends on the days of the year,
/// which is each open step's allowance and the length of each step with <c>until</c>, and gives each scenario its lines.
/// </summary>
internal static class Settler
{
    public static SettledSpec Settle(BoundSpec spec, DistinctDays days, Budget budget)
    {
        foreach (Procedure edition in spec.Procedure.Editions)
        {
            DayFrame? usual = days.In(edition.Dates).FirstOrDefault();
            edition.TypicalDay = days.IsPlain ? null : usual?.DeliveryDay ?? edition.Dates.From ?? edition.Dates.Until;
        }

        SettledScenario Settle(BoundScenario scenario)
        {
            List<DayFrame> valid = scenario.IsSound ? days.In(scenario.Model.Procedure.Dates.Within(scenario.Model.Valid)) : [];
            var prover = new Prover(spec.Source, scenario, valid, days.IsPlain, budget);
            var open = OpenSteps.Settle(prover);
            scenario.Model.Define(WithLengths(open.Lines, prover));
            return new SettledScenario(scenario, valid, open);
        }

        SettledScenario[][] editions = [.. spec.Editions.Select(edition => edition.Select(Settle).ToArray())];
        spec.Procedure.LinkEditions();
        return new SettledSpec(spec.Source, spec.Procedure, editions);
    }

    /// <summary>The lines, in which each step with <c>until</c> has the lengths that it has on the usual day.</summary>
    private static ScenarioLines WithLengths(ScenarioLines lines, Prover prover)
    {
        if (!prover.Scenario.IsSound || !lines.Items.Any(item => item.Until.Length > 0))
        {
            return lines;
        }

        Proof usual = prover.Proofs(lines)[0];
        return lines with { Items = lines.Items.Select(WithLength).ToValueList() };

        Item WithLength(Item item, int index)
        {
            usual.Spend(item.Until.Length == 0 ? 0 : 4);
            return item.Until.Length == 0 ? item : new Item(item) { Takes = usual.Schedule.Takes(index) };
        }
    }
}
