using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.Reports.Charts;

/// <summary>The scenarios that need no chart of their own, since ticking their incidents shows the same day.</summary>
internal static class Shorthands
{
    /// <summary>Those that only name a path, and each incident's own paths after its first.</summary>
    public static HashSet<Scenario> In(Compilation compilation)
    {
        HashSet<Scenario> found = [];
        foreach (SettledScenario settled in compilation.Spec?.Scenarios ?? [])
        {
            Scenario scenario = settled.Model;
            bool AddsNothing(Scenario parent) =>
                parent.OwnIncident is not null || parent == scenario.Procedure.Scenarios[0] || found.Contains(parent);
            bool isShorthand = scenario.OwnIncident is { } incident
                ? scenario.Name != incident.Name
                : scenario.Incidents.Count > 0
                    && scenario.Extends.All(AddsNothing)
                    && settled.Syntax.Children.All(line => line is AliasStatement or ExpectStatement or ValidStatement);
            found.UnionWith(isShorthand ? [scenario] : []);
        }

        return found;
    }
}
