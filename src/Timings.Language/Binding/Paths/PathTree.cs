using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>One edition's paths. Each is the path before it and one later incident, and is bound when it is first asked for.</summary>
internal sealed class PathTree
{
    private readonly Scope scope;
    private readonly PathLayers layers;
    private readonly ScenarioResolver resolver;
    private readonly Dictionary<string, BoundScenario> bound = [];
    private readonly Dictionary<string, Scenario> latest;

    /// <param name="scope">The file's declarations.</param>
    /// <param name="root">The first scenario, which is resolved.</param>
    /// <param name="layers">Reads the incidents.</param>
    /// <param name="resolver">Applies them.</param>
    /// <param name="latest">The latest edition's object for each derived path, which all editions share.</param>
    public PathTree(Scope scope, BoundScenario root, PathLayers layers, ScenarioResolver resolver, Dictionary<string, Scenario> latest)
    {
        (this.scope, Root, this.layers, this.resolver, this.latest) = (scope, root, layers, resolver, latest);
        bound[""] = root;

        KeepLiveThresholds(root);
    }

    public BoundScenario Root { get; }

    /// <summary>The paths that have been listed, those with the fewest incidents first.</summary>
    public List<BoundScenario> All { get; } = [];

    /// <summary>The scenarios that stand for a path, by the name of that path.</summary>
    public Dictionary<string, BoundScenario> StandIns { get; } = [];

    private IReadOnlyList<Incident> Incidents => scope.Procedure.Incidents;

    /// <summary>The scenario that stands for a path, or else the path itself.</summary>
    public BoundScenario Node(BoundScenario path) => StandIns.TryGetValue(path.Model.PathName, out BoundScenario? named) ? named : path;

    /// <summary>Why an incident is not possible on a path, wherever it stands in the file. Null where it is.</summary>
    public Obstacle? ObstacleTo(Incident incident, BoundScenario path)
    {
        Scenario model = path.Model;
        scope.Budget.Prove(50, incident.Origin.Span);
        if (incident.OnlyWith.Count > 0 && !incident.OnlyWith.Any(model.Incidents.Contains))
        {
            return Obstacle.OnlyWith(incident);
        }

        if (model.Incidents.FirstOrDefault(other => incident.NotWith.Contains(other) || other.NotWith.Contains(incident)) is { } rival)
        {
            return incident.NotWith.Contains(rival) ? Obstacle.NotWith(incident, rival) : Obstacle.NotWith(rival, incident);
        }

        if (model.Valid.Within(incident.Valid).IsEmpty)
        {
            return Obstacle.Dates(incident, model);
        }

        if (incident.HasCause && !HasCause(incident, path))
        {
            return Obstacle.NoCause(incident, model);
        }

        return layers.Next(path, incident).Ground!.Missing is { } item ? Obstacle.Needs(incident, item, model) : null;
    }

    /// <summary>Whether an own path's incident can bring what another incident needs: its cause, or an item that it names.</summary>
    public bool Supplies(BoundScenario own, Incident incident) =>
        scope.Outlines.DeclaredIn(own.Syntax).Exists(entry => entry.Name.Kind == NameKind.Moment)
        || scope.Outlines.StatementsOf(own.Syntax).Exists(line => Names.Same(IncidentBinder.CausedBy(line)?.Text, incident.Name));

    /// <summary>Whether a path's last incident can make an item earlier, or give a deadline another limit. To insert or to cancel cannot.</summary>
    public bool AltersTimes(BoundScenario path) =>
        path.Values != path.Parent!.Values
        || scope
            .Outlines.StatementsOf(path.Syntax)
            .Exists(line => line is ChangeStatement or ChangeDeadlineStatement or TableStatement { IsChange: true } || RemovesItems(line));

    /// <summary>The path with these incidents. Where there is none, <paramref name="obstacle"/> says why.</summary>
    public BoundScenario? Find(IEnumerable<Incident> incidents, out Obstacle? obstacle)
    {
        (BoundScenario path, obstacle) = (Root, null);
        foreach (Incident incident in incidents.Distinct().OrderBy(incident => incident.Index))
        {
            if ((obstacle = ObstacleTo(incident, path)) is not null)
            {
                return null;
            }

            path = After(path, incident);
        }

        return path;
    }

    /// <summary>Binds an incident's own path as a scenario that the spec declares.</summary>
    public void BindOwn(BoundScenario own, BoundScenario parent)
    {
        own.Model.Incidents = parent.Model.Incidents.Append(own.Model.OwnIncident!).ToValueList();
        own.Model.Valid = parent.Model.Valid.Within(own.Model.OwnIncident!.Valid);
        own.Model.Extends = parent.Model.IsDerived ? parent.Model.Extends : new[] { parent.Model }.ToValueList();
        Bind(own, parent);
    }

    /// <summary>Binds a scenario that extends incidents: its path, and then the statements of its plain ancestors and its own.</summary>
    public void BindNamed(BoundScenario named, BoundScenario path)
    {
        BoundScenario[] exceptions =
        [
            .. named.Ancestors.Where(other =>
                other.Syntax is not IncidentStatement && !path.Layers.Any(layer => layer.Owner.Syntax == other.Syntax)
            ),
            named,
        ];
        (named.Model.Incidents, named.Model.Valid) = (path.Model.Incidents, named.Model.Valid.Within(path.Model.Valid));
        (named.Parent, named.IsUnreliable) = (path.Parent, path.IsUnreliable);
        layers.Bind(named, path, exceptions);
        resolver.Resolve(named);
        KeepLiveThresholds(named);
    }

    /// <summary>Lists every path. Where that is too many, it says which incidents multiply them.</summary>
    public void ListAll()
    {
        All.Add(Root);
        for (int done = 0; done < All.Count; )
        {
            List<KeyValuePair<BoundScenario, Incident>> next = [];
            for (; done < All.Count; done++)
            {
                BoundScenario path = All[done];
                int first = path.Model.Incidents is [.., var last] ? last.Index + 1 : 0;
                next.AddRange(
                    Incidents
                        .Skip(first)
                        .Where(incident => path.IsSound && ObstacleTo(incident, path) is null)
                        .Select(incident => new KeyValuePair<BoundScenario, Incident>(path, incident))
                );
                if (All.Count + next.Count > Limits.Paths)
                {
                    throw TooMany([.. All.Select(known => known.Model.Incidents), .. next.Select(step => (Incident[])[.. step.Key.Model.Incidents, step.Value])]);
                }
            }

            All.AddRange(next.Select(step => After(step.Key, step.Value)));
        }
    }

    /// <summary>Lists only the paths that have been bound so far.</summary>
    public void ListBound() => All.AddRange(bound.Values.OrderBy(path => path.Model.Incidents.Count));

    private static bool RemovesItems(Statement line) =>
        line is RemoveStatement remove && remove.Targets.Any(target => target.Kind == NameKind.Moment);

    /// <summary>The incidents that multiply the paths are those that meet many others.</summary>
    private static LimitException TooMany(IReadOnlyList<Incident>[] paths)
    {
        const int MostNamed = 20;
        Dictionary<Incident, int> partners = paths
            .SelectMany(path => path, (path, incident) => new KeyValuePair<Incident, IReadOnlyList<Incident>>(incident, path))
            .GroupBy(use => use.Key, use => use.Value)
            .ToDictionary(uses => uses.Key, uses => uses.SelectMany(path => path).Distinct().Count());
        int most = partners.Values.Max();
        Incident[] many = [.. partners.Keys.Where(incident => 2 * partners[incident] >= most).OrderBy(incident => incident.Index)];
        IEnumerable<string> names = many.Take(MostNamed)
            .Select(incident => incident.Name)
            .Concat(many.Length > MostNamed ? [Spell.Count(many.Length - MostNamed, "other")] : []);
        return new LimitException(
            many[many.Length - 1].Origin.Span,
            FormattableString.Invariant($"more than {Limits.Paths:N0} paths"),
            $"{Spell.List(names)} multiply them, since they combine freely; say with 'only with' and 'not with' which cannot meet, or write several as one"
        );
    }

    private bool HasCause(Incident incident, BoundScenario path) =>
        path.Lines.Deadlines.Any(deadline => deadline.Else?.OwnIncident == incident)
        || path.State!.Thresholds.Any(threshold =>
            threshold.Triggers.OwnIncident == incident && layers.Unreached(path, incident)?.IsOnlyTheirs(threshold.Regions) != true
        );

    private BoundScenario After(BoundScenario parent, Incident incident)
    {
        IReadOnlyList<Incident> incidents = parent.Model.Incidents.Append(incident).ToValueList();
        string name = Incident.PathName(incidents);
        if (bound.TryGetValue(name, out BoundScenario? known))
        {
            return known;
        }

        if (!latest.TryGetValue(name, out Scenario? model))
        {
            model = latest[name] = scope.Procedure.NewPath(incidents, null);
        }

        Procedure edition = Root.Model.Procedure;
        var path = new BoundScenario(
            layers.Declared(incident).Syntax,
            ReferenceEquals(edition, scope.Procedure) ? model : edition.NewPath(incidents, model)
        );
        scope.Diagnostics.NotePath(name);
        Bind(path, parent);
        return path;
    }

    private void Bind(BoundScenario path, BoundScenario parent)
    {
        (path.Parent, path.IsUnreliable) = (parent, parent.IsUnreliable);
        layers.Bind(path, parent);
        resolver.Resolve(path);
        bound[path.Model.PathName] = path;
        KeepLiveThresholds(path);
    }

    /// <summary>A threshold can trigger its incident only where that is possible, and only in the areas that it reaches.</summary>
    private void KeepLiveThresholds(BoundScenario path)
    {
        Dictionary<Incident, bool> isPossible = [];
        Threshold? Live(Threshold threshold)
        {
            if (threshold.Triggers.OwnIncident is not { } incident)
            {
                return threshold;
            }

            if (!isPossible.TryGetValue(incident, out bool can))
            {
                can = isPossible[incident] = !path.Model.Incidents.Contains(incident) && ObstacleTo(incident, path) is null;
            }

            IReadOnlyList<Region>? regions =
                !can ? null
                : layers.Unreached(path, incident) is { } unreached ? unreached.Rest(threshold.Regions)
                : threshold.Regions;
            return regions is null ? null
                : regions.Equals(threshold.Regions) ? threshold
                : threshold.In(regions);
        }

        path.Lines = path.Lines with { Thresholds = path.Lines.Thresholds.Select(Live).OfType<Threshold>().ToValueList() };
    }
}
