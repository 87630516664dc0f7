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
internal sealed class Settler(BoundSpec spec, DistinctDays days, Budget budget)
{
    public SettledSpec Settle()
    {
        foreach (Procedure edition in spec.Procedure.Editions)
        {
            DayFrame? usual = days.In(edition.Dates).FirstOrDefault();
            edition.TypicalDay = days.IsPlain ? null : usual?.DeliveryDay ?? edition.Dates.From ?? edition.Dates.Until;
        }

        (List<SettledScenario[]> named, List<SettledScenario[]> derived) = ([], []);
        foreach (IReadOnlyList<BoundScenario> scenarios in spec.Editions)
        {
            PathTree? tree = spec.Paths.ElementAtOrDefault(named.Count);
            BoundScenario[] paths = tree is null ? [] : [.. tree.All.Select(tree.Node)];
            tree?.Root.Model.Procedure.DefinePaths(() => paths.Select(path => path.Model).ToValueList());

            var allowances = new OwnAllowances();
            Dictionary<Scenario, BoundScenario> bound = scenarios.ToDictionary(scenario => scenario.Model);
            bool IsPromised(Scenario model) => model.Procedure.Guarantees.Count > 0 && Guarantee.Holds(model, other => bound[other].Lines);
            named.Add([.. scenarios.Select(scenario => Settle(scenario, allowances, IsPromised(scenario.Model)))]);
            derived.Add([.. paths.Where(path => path.Model.IsDerived).Select(path => Settle(path, allowances, isPromised: true))]);
        }

        spec.Procedure.LinkEditions();
        return new SettledSpec(spec.Source, spec.Procedure, named)
        {
            Derived = derived,
            Tree = spec.Paths.Count == 0 ? null : spec.Paths[spec.Paths.Count - 1],
        };
    }

    private SettledScenario Settle(BoundScenario scenario, OwnAllowances allowances, bool isPromised)
    {
        Scenario model = scenario.Model;
        List<DayFrame> valid = scenario.IsSound ? days.In(model.Procedure.Dates.Within(model.Valid)) : [];
        IReadOnlyList<Guarantee> guarantees = isPromised ? model.Procedure.Guarantees : [];
        var prover = new Prover(spec.Source, scenario, valid, days.IsPlain, budget) { Guarantees = guarantees };
        var open = OpenSteps.Settle(prover, model.IsDerived ? allowances.ApplyTo(model, scenario.Lines) : scenario.Lines, item =>
            allowances.For(model, item)
        );
        model.Define(WithLengths(open.Lines, prover));
        allowances.Add(model);
        return new SettledScenario(scenario, valid, open, guarantees);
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
