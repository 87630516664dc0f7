using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads each scenario's statements once for each set of times and durations under which they are applied.</summary>
internal sealed class LayerBinder(Scope scope, NamedValues named)
{
    private readonly Dictionary<Statement, List<NamedStatement>> changes = scope.Scenarios.Values.ToDictionary(
        Statement (scenario) => scenario.Syntax,
        scenario => named.ChangesIn(scenario.Syntax)
    );
    private readonly Dictionary<LayerKey, Layer> layers = [];

    /// <summary>Reads a scenario's layers, with the values after the <paramref name="revised"/> ones and then its own changes.</summary>
    public void Bind(BoundScenario scenario, List<NamedStatement> revised)
    {
        BoundScenario[] owners = [.. scenario.Ancestors, scenario];
        ValueBinder values = named.With([.. revised, .. owners.SelectMany(owner => changes[owner.Syntax])]);
        scenario.Values = values;
        scenario.Layers = Array.ConvertAll(owners, owner => LayerOf(owner, values));
        scenario.Edits = scenario.Layers[owners.Length - 1].Edits;
    }

    private Layer LayerOf(BoundScenario owner, ValueBinder values)
    {
        var key = new LayerKey(owner.Syntax, values);
        if (!layers.TryGetValue(key, out Layer? layer))
        {
            // The first reading is bounded by the size of the file.
            scope.Budget.Resolve(values == named.Unchanged ? 0 : (owner.Syntax.BlockEnd - owner.Syntax.Span.Start) / 8, owner.Syntax.Span);
            IReadOnlyList<Edit> edits = new EditBinder(scope, values).Bind(owner.Syntax);
            layer = layers[key] = new Layer(owner, edits, Narrowing.Of(scope, owner.Syntax.Span, edits));
        }

        return layer.Owner == owner ? layer : layer with { Owner = owner };
    }

    private sealed record LayerKey(Statement Owner, ValueBinder Values);
}
