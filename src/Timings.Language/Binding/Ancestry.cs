using Timings.Collections;
using Timings.CompilerServices;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Declares the scenarios and works out what each inherits from.</summary>
internal static class Ancestry
{
    /// <summary>The scenarios, each after those that it extends.</summary>
    public static IReadOnlyList<BoundScenario> Bind(Scope scope)
    {
        foreach (ScenarioStatement statement in scope.Statements<ScenarioStatement>())
        {
            scope.Scenarios.Declare(statement.Name, new BoundScenario(statement, scope.Named(new Scenario { Procedure = scope.Procedure }, statement)));
            LimitException.ThrowIfOver(scope.Scenarios.Count, Limits.Scenarios, statement.Span, "scenarios");
        }

        BoundScenario[] all = [.. scope.Scenarios.Values];
        Dictionary<BoundScenario, int> index = Enumerable.Range(0, all.Length).ToDictionary(i => all[i]);
        IReadOnlyList<BoundScenario>[] parents = [.. all.Select(scenario => scope.Scenarios.UseAll(scenario.Syntax.Extends))];
        int[] order = TopologicalOrder.Sort(
            all.Length,
            i => [.. parents[i].Select(parent => index[parent])],
            cycle => scope.Errors.Cycle(cycle.Select(i => (all[i].Model.Name, all[i].Syntax.Name.Span)), "extends"));

        var isDone = new bool[all.Length];
        var lastHeir = new BoundScenario?[all.Length];
        foreach (int i in order)
        {
            BoundScenario scenario = all[i];
            scenario.IsOrphan = scenario.Syntax.Extends.Any(name => scope.Scenarios.Peek(name.Text) is not { IsOrphan: false } parent || !isDone[index[parent]]);
            isDone[i] = true;
            if (scenario.IsOrphan)
            {
                continue;
            }

            var ancestors = new List<BoundScenario>();
            foreach (BoundScenario parent in parents[i].Where(parent => lastHeir[index[parent]] != scenario))
            {
                scope.Budget.Prove(10L * parent.Ancestors.Count, scenario.Syntax.Span);
                foreach (BoundScenario ancestor in parent.Ancestors.Append(parent).Where(ancestor => lastHeir[index[ancestor]] != scenario))
                {
                    lastHeir[index[ancestor]] = scenario;
                    ancestors.Add(ancestor);
                }
            }

            LimitException.ThrowIfOver(ancestors.Count, Limits.Ancestors, scenario.Syntax.Span, "scenarios above this one", "extend a scenario nearer the top");
            scenario.Ancestors = ancestors;
            scenario.Model.Extends = parents[i].Select(parent => parent.Model).ToValueList();
        }

        scope.Procedure.Scenarios = all.Select(scenario => scenario.Model).ToValueList();
        return [.. order.Select(i => all[i])];
    }
}
