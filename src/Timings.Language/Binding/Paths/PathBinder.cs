using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Finds each incident's own paths and the path of each scenario that extends incidents, and then lists the rest.</summary>
internal sealed class PathBinder(Scope scope, LayerBinder layers, Coverage coverage)
{
    private readonly Dictionary<string, Scenario> derived = [];

    /// <summary>For each incident, the incidents before it on each of its own paths. Revisions change no structure, so all share them.</summary>
    private readonly Dictionary<Incident, List<IReadOnlyList<Incident>>> needs = [];

    public List<PathTree> Trees { get; } = [];

    /// <summary>Binds those of an edition's scenarios that have incidents, and returns them with the further own paths, parents first.</summary>
    public List<BoundScenario> Bind(IReadOnlyList<BoundScenario> scenarios, ScenarioResolver resolver, List<NamedStatement> revised)
    {
        BoundScenario root = scenarios.First(scenario => scenario.Model == scope.Procedure.Scenarios[0]);
        BoundScenario[] declared =
        [
            .. scenarios.Where(scenario => scenario.Syntax is IncidentStatement).OrderBy(scenario => scenario.Model.OwnIncident!.Index),
        ];
        BoundScenario[] named = [.. scenarios.Where(scenario => scenario.HasIncident).Except(declared)];
        if (root.HasIncident || root.IsOrphan)
        {
            Array.ForEach([.. declared, .. named], scenario => scenario.IsOrphan = true);
            return [.. declared, .. named];
        }

        var tree = new PathTree(scope, root, new PathLayers(scope, layers, revised, declared), resolver, derived);
        List<BoundScenario> own = [];
        foreach (BoundScenario incident in declared)
        {
            own.AddRange(BindOwn(tree, incident, own));
        }

        ILookup<Incident, BoundScenario> ownPaths = own.Where(path => !path.IsOrphan).ToLookup(path => path.Model.OwnIncident!);
        Array.ForEach(named, scenario => BindNamed(tree, scenario, ownPaths));
        if (coverage == Coverage.AllPaths && !scope.Diagnostics.HasStructuralErrors)
        {
            tree.ListAll();
        }
        else
        {
            tree.ListBound();
        }

        Trees.Add(tree);
        return [.. own, .. named];
    }

    private List<BoundScenario> BindOwn(PathTree tree, BoundScenario declared, List<BoundScenario> earlier)
    {
        Incident incident = declared.Model.OwnIncident!;
        if (!needs.TryGetValue(incident, out List<IReadOnlyList<Incident>>? before))
        {
            before = needs[incident] = declared.IsOrphan ? [] : FindNeeds(tree, incident, [.. earlier.Where(path => !path.IsOrphan)]);
        }

        declared.IsOrphan = before.Count == 0;
        List<BoundScenario> own = [declared, .. before.Skip(1).Select(others => Further(declared, [.. others, incident]))];
        foreach ((BoundScenario path, IReadOnlyList<Incident> others) in own.Zip(before, (path, others) => (path, others)))
        {
            if (tree.Find(others, out _) is { } parent)
            {
                tree.BindOwn(path, parent);
            }
            else
            {
                path.IsOrphan = true;
            }
        }

        return own;
    }

    /// <summary>
    /// The least paths on which an incident is possible, one for each of its <c>only with</c> and causes. They are sought among
    /// the own paths above it, and then among the paths that join several of those.
    /// </summary>
    private List<IReadOnlyList<Incident>> FindNeeds(PathTree tree, Incident incident, BoundScenario[] earlier)
    {
        List<BoundScenario> found = [];
        HashSet<BoundScenario> tried = [tree.Root, .. earlier];
        Obstacle? deepest = null;
        bool IsServed(Incident needed) => found.Exists(path => path.Model.Incidents.Contains(needed));
        bool HoldsFound(BoundScenario path) => found.Exists(least => least.Model.Incidents.All(path.Model.Incidents.Contains));
        for (List<BoundScenario> candidates = [.. tried]; candidates.Count > 0; )
        {
            foreach (BoundScenario path in candidates.OrderBy(path => path.Model.Incidents.Count).Where(path => !HoldsFound(path)))
            {
                Obstacle? obstacle = tree.ObstacleTo(incident, path);
                found.AddRange(obstacle is null ? [path] : []);
                deepest = obstacle is null || deepest?.Depth >= obstacle.Depth ? deepest : obstacle;
            }

            // Joining can only help a path that has an incident which is still wanted.
            Incident[] wanted = [.. incident.OnlyWith.Where(needed => needed.Index < incident.Index && !IsServed(needed))];
            bool IsWanted(BoundScenario path) =>
                incident.OnlyWith.Count == 0 ? found.Count == 0 : wanted.Any(path.Model.Incidents.Contains);
            bool MayHelp(BoundScenario path) =>
                IsWanted(path) && !HoldsFound(path) && path.IsSound && tree.ObstacleTo(incident, path)?.Depth is 2 or 3;
            IEnumerable<BoundScenario?> joined = candidates
                .Where(MayHelp)
                .SelectMany(path =>
                    earlier
                        .Where(other => tree.Supplies(other, incident))
                        .Select(other => tree.Find(path.Model.Incidents.Concat(other.Model.Incidents), out _))
                );
            candidates = [.. joined.OfType<BoundScenario>().Where(tried.Add)];
            LimitException.ThrowIfOver(
                tried.Count,
                Limits.Paths,
                incident.Origin.Span,
                $"paths were tried for {incident}",
                "name what it needs with 'only with'"
            );
        }

        if (found.Count == 0)
        {
            ReportNoPath(incident, deepest!);
        }

        int Rank(BoundScenario path) => incident.OnlyWith.TakeWhile(needed => !path.Model.Incidents.Contains(needed)).Count();
        return [.. found.OrderBy(Rank).Select(path => path.Model.Incidents)];
    }

    /// <summary>The scenario of an own path that is not the incident's first. It is called by its path.</summary>
    private BoundScenario Further(BoundScenario declared, Incident[] incidents)
    {
        string name = Incident.PathName(incidents);
        if (scope.Procedure.Scenarios.Find(name) is null)
        {
            Scenario latest = scope.Named(
                new Scenario { Procedure = scope.Procedure, OwnIncident = declared.Model.OwnIncident },
                declared.Syntax
            );
            latest.Name = name;
            foreach (Procedure edition in scope.Procedure.Editions)
            {
                edition.Scenarios = edition
                    .Scenarios.Append(ReferenceEquals(edition, scope.Procedure) ? latest : latest.CopyFor(edition))
                    .ToValueList();
            }
        }

        return new BoundScenario(declared.Syntax, declared.Model.Procedure.Scenarios.Find(name)!);
    }

    /// <summary>A scenario has the incidents that it extends and, for each that is not possible with those alone, an own path.</summary>
    private void BindNamed(PathTree tree, BoundScenario named, ILookup<Incident, BoundScenario> ownPaths)
    {
        IEnumerable<Scenario> parents = named.Model.Extends.Select(named.Model.Procedure.Own);
        Incident[] wanted =
        [
            .. parents
                .SelectMany(parent => parent.OwnIncident is { } incident ? [incident] : parent.Incidents)
                .Distinct()
                .OrderBy(incident => incident.Index),
        ];
        named.IsOrphan |= named.Ancestors.Any(ancestor =>
            ancestor.Model.OwnIncident is { } incident && (!ownPaths.Contains(incident) || !wanted.Contains(incident))
        );
        if (named.IsOrphan)
        {
            return;
        }

        Obstacle? obstacle = null;
        BoundScenario? path = tree.Root;
        foreach (Incident incident in wanted)
        {
            IReadOnlyList<Incident> soFar = path.Model.Incidents;
            IEnumerable<IEnumerable<Incident>> choices = ownPaths[incident]
                .Select(own => own.Model.Incidents.AsEnumerable())
                .Prepend([incident]);
            path = choices.Select(more => tree.Find(soFar.Concat(more), out obstacle)).FirstOrDefault(found => found is not null);
            if (path is null)
            {
                ReportNoPath(named, obstacle!);
                return;
            }
        }

        // One that also extends a plain variation is another day, and must not hide the path.
        bool isVaried = named.Ancestors.Any(other =>
            other.Syntax is not IncidentStatement && other.Model.Incidents.Count == 0 && !tree.Root.Model.Lineage.Contains(other.Model)
        );
        if (
            path.Model.IsDerived
            && !isVaried
            && !tree.StandIns.ContainsKey(path.Model.Name)
            && named.Model.Valid.Within(path.Model.Valid) == path.Model.Valid
        )
        {
            tree.StandIns[path.Model.Name] = named;
            scope.Diagnostics.Replace(path.Model.Name);
        }

        tree.BindNamed(named, path);
    }

    private void ReportNoPath(BoundScenario named, Obstacle obstacle)
    {
        named.IsOrphan = true;
        var error = new Diagnostic(Codes.NoPath, named.Syntax.Span, $"the incidents of {named.Model} cannot happen on one day")
        {
            Notes = [obstacle.Explain()],
        };
        scope.Diagnostics.Add(error);
    }

    private void ReportNoPath(Incident incident, Obstacle obstacle)
    {
        // An earlier error may have taken away its cause, or the incident that it needs.
        if (scope.Diagnostics.HasStructuralErrors)
        {
            return;
        }

        Incident? later = incident.OnlyWith.FirstOrDefault(needed => needed.Index > incident.Index);
        scope.Diagnostics.Add(
            new Diagnostic(Codes.NoPath, incident.Origin.Span, $"{incident} is possible on no path")
            {
                Notes = [obstacle.Explain()],
                Help =
                    $"incidents are applied from the top down, so write it below {later?.Name ?? "the one that brings its cause or its items"}",
            }
        );
    }
}
