using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>
/// Reads each scenario's statements once for each set of times and durations under which they are applied. An incident's are
/// read again for a path only where its names mean other lines there.
/// </summary>
internal sealed class LayerBinder(Scope scope, NamedValues named)
{
    private readonly Dictionary<Statement, List<NamedStatement>> changes = scope.Scenarios.Values.ToDictionary(
        Statement (scenario) => scenario.Syntax,
        scenario => named.ChangesIn(scenario.Syntax)
    );

    private readonly Dictionary<LayerKey, List<Layer>> layers = [];

    public bool ChangesValues(BoundScenario owner) => changes[owner.Syntax].Count > 0;

    /// <summary>The values after the <paramref name="revised"/> ones and then the changes of some scenarios.</summary>
    public ValueBinder ValuesOf(IEnumerable<BoundScenario> owners, List<NamedStatement> revised) =>
        named.With([.. revised, .. owners.SelectMany(owner => changes[owner.Syntax])]);

    /// <summary>Reads the layers of a scenario without incidents.</summary>
    public void Bind(BoundScenario scenario, List<NamedStatement> revised)
    {
        BoundScenario[] owners = [.. scenario.Ancestors, scenario];
        ValueBinder values = scenario.Values = ValuesOf(owners, revised);
        scenario.Layers = Array.ConvertAll(owners, owner => Read(owner, values));
    }

    /// <param name="owner">The scenario or incident.</param>
    /// <param name="values">The values to read it with.</param>
    /// <param name="path">The path that it is applied to, or null where it follows no incident and is none.</param>
    /// <param name="unreached">The areas that it does not reach.</param>
    /// <param name="exceptions">The plain scenarios that are applied between the path and it.</param>
    public Layer Read(
        BoundScenario owner,
        ValueBinder values,
        PathState? path = null,
        Narrowing? unreached = null,
        IEnumerable<BoundScenario>? exceptions = null
    )
    {
        var key = new LayerKey(
            owner.Syntax,
            values,
            unreached,
            path is null ? null : (exceptions ?? []).Select(other => other.Syntax).ToValueList()
        );
        if (!layers.TryGetValue(key, out List<Layer>? known))
        {
            known = layers[key] = [];
        }

        scope.Budget.Prove(100L * known.Count, owner.Syntax.Span);
        if (known.Find(candidate => path is null || candidate.Ground!.IsSameOn(path)) is not { } layer)
        {
            // The first reading is bounded by the size of the file.
            bool isFirst = values == named.Unchanged && known.Count == 0;
            scope.Budget.Resolve(isFirst ? 0 : Math.Max(0, owner.Syntax.BlockEnd - owner.Syntax.Span.Start) / 8, owner.Syntax.Span);
            Ground? ground = path is null ? null : new Ground(path, unreached, key.Exceptions!);
            IReadOnlyList<Edit> edits = EditBinder.Bind(scope, owner.Syntax, values, ground);
            Narrowing? without = scope.Without(edits.OfType<WithoutEdit>().SelectMany(edit => edit.Regions), owner.Syntax.Span);
            known.Add(layer = new Layer(owner, edits, without, ground));
        }

        return layer.Owner == owner ? layer : layer with { Owner = owner };
    }

    private sealed record LayerKey(Statement Owner, ValueBinder Values, Narrowing? Unreached, IReadOnlyList<ScenarioStatement>? Exceptions);
}
