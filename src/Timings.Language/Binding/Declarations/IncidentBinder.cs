using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Declares the incidents. Each is a scenario too, which is its own path.</summary>
internal static class IncidentBinder
{
    public static void Bind(Scope scope)
    {
        BoundScenario[] declared = [.. scope.Scenarios.Values.Where(scenario => scenario.Syntax is IncidentStatement)];
        HashSet<string> caused = new(
            (declared.Length == 0 ? [] : scope.Tree.AllStatements).Select(CausedBy).OfType<NameSyntax>().Select(name => name.Text),
            Names.Comparer
        );
        for (int i = 0; i < declared.Length; i++)
        {
            Incident incident = declared[i].Model.OwnIncident = scope.Named(new Incident(i), declared[i].Syntax);
            (incident.Valid, incident.HasCause) = (declared[i].Model.Valid, caused.Contains(incident.Name));
        }

        foreach (BoundScenario scenario in declared)
        {
            Incident incident = scenario.Model.OwnIncident!;
            (incident.OnlyWith, incident.NotWith) = (Named(scope, scenario, Clauses.OnlyWith), Named(scope, scenario, Clauses.NotWith));
        }

        scope.Procedure.Incidents = declared.Select(scenario => scenario.Model.OwnIncident!).ToValueList();
        if (scope.Scenarios.Values.FirstOrDefault() is not { } first)
        {
            return;
        }

        scope.Outlines.OnPaths = [.. first.Ancestors.Append(first).Concat(declared).Select(scenario => scenario.Syntax).Distinct()];
        if (first.HasIncident)
        {
            const string Help = "write the scenario of the normal day first; every path starts from it";
            scope.Diagnostics.Add(Codes.Missing, first.Syntax.Span, "there is no normal day above the incidents", Help);
        }
    }

    /// <summary>The name after a statement's <c>else</c> or <c>triggers</c>.</summary>
    public static NameSyntax? CausedBy(Statement line) =>
        line switch
        {
            ThresholdStatement threshold => threshold.Triggers,
            ChangeThresholdStatement change => change.Triggers,
            _ => line.Clauses.One<NameSyntax>(Clauses.Else),
        };

    private static IReadOnlyList<Incident> Named(Scope scope, BoundScenario owner, string keyword)
    {
        List<Incident> incidents = [];
        foreach (NameSyntax name in owner.Syntax.Clauses.Many<NameSyntax>(keyword))
        {
            BoundScenario? other = scope.Scenarios.TryUse(name);
            if (other is null)
            {
                scope.Errors.Unknown(name, "incident", scope.Statements<IncidentStatement>().Select(incident => incident.Name.Text));
            }
            else if (other.Model.OwnIncident is not { } incident || other == owner)
            {
                string title = other == owner ? $"{name} is this incident itself" : $"{name} is a scenario, and not an incident";
                scope.Diagnostics.Add(Codes.BadValue, name.Span, title, $"'{keyword}' names other incidents");
            }
            else
            {
                incidents.Add(incident);
                continue;
            }

            owner.IsOrphan = true;
        }

        return incidents.Distinct().ToValueList();
    }
}
