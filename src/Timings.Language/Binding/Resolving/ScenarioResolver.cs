namespace Timings.Language.Binding;

/// <summary>Takes the scenarios of one edition from their layers to their lines, and shares what they have in common.</summary>
internal sealed class ScenarioResolver(Scope scope, ValueBinder values, IReadOnlyList<BoundScenario> scenarios)
{
    private readonly ItemModels itemModels = new(scenarios);
    private readonly TableVariations tableVariations = new(scope);
    private readonly TableModels tableModels = new();

    public void Resolve(BoundScenario scenario)
    {
        scope.Semantics?.Enter(scenario);
        var items = ItemVariations.Apply(scope, scenario);
        var resolver = new ItemResolver(scope, values, scenario, items, itemModels);
        var lines = LineVariations.Apply(scope, scenario, items, tableVariations);
        new LineResolver(scope, scenario, resolver, tableModels).Resolve(lines);
        scenario.State = scope.Procedure.Incidents.Count == 0 ? null : new PathState(items.Slots, lines);
    }
}
