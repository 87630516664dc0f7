using Timings.Collections;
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
            scope.Scenarios.Declare(
                statement.Name,
                new BoundScenario(statement, scope.Named(new Scenario { Procedure = scope.Procedure }, statement))
            );
            LimitException.ThrowIfOver(scope.Scenarios.Count, Limits.Scenarios, statement.Span, "scenarios");
        }

        HashSet<BoundScenario> done = [];
        ScenarioStatement[] order = scope.InOrderOfUse<ScenarioStatement>(
            [.. scope.Scenarios.Values.Select(scenario => scenario.Syntax)],
            statement => scope.Scenarios.UseAll(statement.Extends).Select(parent => parent.Syntax),
            "extends"
        );
        BoundScenario[] scenarios = Array.ConvertAll(order, statement => scope.Scenarios.Peek(statement.Name.Text)!);
        foreach (BoundScenario scenario in scenarios)
        {
            BoundScenario?[] parents = [.. scenario.Syntax.Extends.Select(name => scope.Scenarios.Peek(name.Text)).Distinct()];
            scenario.IsOrphan = Array.Exists(parents, parent => parent is null || !done.Contains(parent));
            if (scenario.IsOrphan)
            {
                scenario.Ancestors = scope.Semantics is null
                    ? []
                    :
                    [
                        .. parents
                            .OfType<BoundScenario>()
                            .SelectMany(parent => parent.Ancestors.Append(parent))
                            .Distinct()
                            .Where(other => other != scenario),
                    ];
            }
            else
            {
                Inherit(scope, scenario, parents!);
                scenario.Model.Valid = Dates(scope, scenario);
                done.Add(scenario);
            }
        }

        scope.Procedure.Scenarios = scope.Scenarios.Values.Select(scenario => scenario.Model).ToValueList();
        return scenarios;
    }

    private static void Inherit(Scope scope, BoundScenario scenario, BoundScenario[] parents)
    {
        HashSet<BoundScenario> seen = [];
        var ancestors = new List<BoundScenario>();
        foreach (BoundScenario parent in parents.Where(parent => !seen.Contains(parent)))
        {
            scope.Budget.Prove(10L * parent.Ancestors.Count, scenario.Syntax.Span);
            ancestors.AddRange(parent.Ancestors.Append(parent).Where(seen.Add));
        }

        LimitException.ThrowIfOver(
            ancestors.Count,
            Limits.Ancestors,
            scenario.Syntax.Span,
            "scenarios above this one",
            "extend a scenario nearer the top"
        );
        scenario.Ancestors = ancestors;
        scenario.Model.Extends = parents.Select(parent => parent.Model).ToValueList();
    }

    /// <summary>The days that a scenario's own <c>valid</c> line has in common with its parents'.</summary>
    private static DateRange Dates(Scope scope, BoundScenario scenario)
    {
        ValidStatement[] lines = [.. scenario.Syntax.Children.OfType<ValidStatement>()];
        foreach (ValidStatement again in lines.Skip(1))
        {
            scope.Diagnostics.Add(Codes.Duplicate, again.Span, "a scenario has one 'valid' line", "remove one of them");
        }

        DateRange inherited = scenario.Model.Extends.Aggregate(DateRange.All, (dates, parent) => dates.Within(parent.Valid));
        DateRange own = lines.Length == 0 ? inherited : inherited.Within(lines[0].Dates);
        var ofProcedure = new DateRange(scope.Procedure.ValidFrom, scope.Procedure.ValidUntil);
        if (own.Within(ofProcedure).IsEmpty && !scenario.Model.Extends.Any(parent => parent.Valid.Within(ofProcedure).IsEmpty))
        {
            TextSpan span = lines.Length == 0 ? scenario.Syntax.Name.Span : lines[0].Span;
            scope.Diagnostics.Add(
                Codes.BadValue,
                span,
                $"{scenario.Model} is valid on no day",
                "its dates, those of the scenarios that it extends and the procedure's need a day in common"
            );
        }

        return own;
    }
}
