using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads the layers of one edition's paths.</summary>
/// <param name="scope">The file's declarations.</param>
/// <param name="layers">Reads a block.</param>
/// <param name="revised">The changes of values that the edition has.</param>
/// <param name="declared">The edition's scenario for each incident, in their order.</param>
internal sealed class PathLayers(Scope scope, LayerBinder layers, List<NamedStatement> revised, IReadOnlyList<BoundScenario> declared)
{
    private readonly Dictionary<IReadOnlyList<LeaveEdit>, Narrowing?> narrowings = [];

    public BoundScenario Declared(Incident incident) => declared[incident.Index];

    /// <summary>An incident's statements as they apply to a path.</summary>
    public Layer Next(BoundScenario path, Incident incident) => Read(path, incident, ValuesAfter(path, [Declared(incident)]));

    /// <summary>The areas that have left on a path, but for those that left in an incident which this one is only with.</summary>
    public Narrowing? Unreached(BoundScenario path, Incident incident)
    {
        bool IsOnlyWith(Incident one, Incident other) =>
            one.OnlyWith.Any(needed =>
                needed == other || (needed.Index < one.Index && path.Model.Incidents.Contains(needed) && IsOnlyWith(needed, other))
            );

        IReadOnlyList<LeaveEdit> leaves = path
            .Layers.Where(layer =>
                layer.Leaves.Count > 0 && (layer.Owner.Model.OwnIncident is not { } leaver || !IsOnlyWith(incident, leaver))
            )
            .SelectMany(layer => layer.Leaves)
            .ToValueList();
        if (!narrowings.TryGetValue(leaves, out Narrowing? unreached))
        {
            unreached = narrowings[leaves] = scope.Without(leaves.SelectMany(leave => leave.Regions), incident.Origin.Span);
        }

        return unreached;
    }

    /// <summary>Gives a path its layers: those of its parent, and then its last incident's.</summary>
    public void Bind(BoundScenario path, BoundScenario parent)
    {
        Incident incident = path.Model.Incidents[path.Model.Incidents.Count - 1];
        ValueBinder values = path.Values = ValuesAfter(parent, [Declared(incident)]);
        Layer last = Read(parent, incident, values);
        path.Layers = [.. LayersOf(parent, values), path.Model.IsDerived ? last : last with { Owner = path }];
        path.Ancestors = [.. path.Layers.Select(layer => layer.Owner).Where(owner => owner != path)];
        RequireOneValue(path, last);
    }

    /// <summary>Gives a scenario that names a path its layers: those of the path, and then those of its exceptions.</summary>
    public void Bind(BoundScenario named, BoundScenario path, BoundScenario[] exceptions)
    {
        ValueBinder values = named.Values = ValuesAfter(path, exceptions);
        named.Layers =
        [
            .. LayersOf(path, values),
            .. exceptions.Select((owner, i) => layers.Read(owner, values, path.State, null, exceptions.Take(i))),
        ];
        named.Ancestors = [.. named.Layers.Select(layer => layer.Owner).Where(owner => owner != named)];
        foreach (Layer exception in named.Layers.Skip(path.Layers.Count))
        {
            RequireOneValue(path, exception);
        }
    }

    private ValueBinder ValuesAfter(BoundScenario path, BoundScenario[] more) =>
        Array.Exists(more, layers.ChangesValues)
            ? layers.ValuesOf(path.Layers.Select(layer => layer.Owner).Concat(more), revised)
            : path.Values!;

    /// <summary>A changed time or duration holds in every line of a path, so with other values all its layers are read again.</summary>
    private IEnumerable<Layer> LayersOf(BoundScenario path, ValueBinder values)
    {
        if (values == path.Values)
        {
            return path.Layers;
        }

        return path.Parent is { } parent
            ? LayersOf(parent, values).Append(Read(parent, path.Model.Incidents[path.Model.Incidents.Count - 1], values))
            : path.Layers.Select(layer => layers.Read(layer.Owner, values));
    }

    private Layer Read(BoundScenario path, Incident incident, ValueBinder values)
    {
        Narrowing? unreached = Unreached(path, incident);
        Layer layer = layers.Read(Declared(incident), values, path.State, unreached);
        return unreached is not null && layers.ChangesValues(layer.Owner) ? layer with { Before = path.State } : layer;
    }

    /// <summary>A path has one value for each name. The lines that an incident spares keep the old ones, so no later statement may be meant for those areas.</summary>
    private void RequireOneValue(BoundScenario path, Layer last)
    {
        bool IsSparedAndReached(Layer earlier) =>
            earlier.Before is not null && last.Ground!.Unreached?.Holds(earlier.Ground!.Unreached!) != true;
        if (path.Layers.FirstOrDefault(IsSparedAndReached) is not { } other)
        {
            return;
        }

        (NameSyntax first, NameSyntax second) = (other.Owner.Syntax.Name, last.Owner.Syntax.Name);
        if (layers.ChangesValues(last.Owner))
        {
            string title = $"{second} and {first} both change a time or a duration, and they reach different areas";
            scope.Diagnostics.Add(Codes.BadValue, last.Owner.Syntax.Span, title, "in one of them, change the steps themselves");
        }
        else if (last.Edits.Count > 0)
        {
            string title = $"{second} reaches areas that have left, for which {first} does not change its time or duration";
            scope.Diagnostics.Add(
                Codes.BadValue,
                last.Owner.Syntax.Span,
                title,
                $"write {second} above {first}, or change the steps themselves in {first}"
            );
        }
    }
}
