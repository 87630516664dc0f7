using System.Diagnostics.CodeAnalysis;
using Timings.Collections;
using Timings.Paths;
using Timings.Text;

namespace Timings;

public sealed partial class Procedure
{
    private Lazy<PathGraph>? pathGraph;

    /// <summary>The incidents, in the spec's order, which is that of the day.</summary>
    public IReadOnlyList<Incident> Incidents { get; internal set; } = ValueList<Incident>.Empty;

    /// <summary>
    /// Every way in which the day can go, those with the fewest incidents first. A path that the spec names is that scenario.
    /// In a spec without incidents, these are its scenarios.
    /// </summary>
    public IReadOnlyList<Scenario> Paths => PathGraph?.All ?? Scenarios;

    /// <summary>What is promised on every path.</summary>
    public IReadOnlyList<Guarantee> Guarantees { get; internal set; } = ValueList<Guarantee>.Empty;

    /// <summary>The aliases that hold in every scenario.</summary>
    internal IReadOnlyList<Alias> Aliases { get; set; } = ValueList<Alias>.Empty;

    /// <summary>Null for a spec without incidents.</summary>
    internal PathGraph? PathGraph => pathGraph?.Value;

    /// <summary>The scenarios that the spec names, and then the paths that it does not.</summary>
    internal IEnumerable<Scenario> ScenariosAndPaths => Scenarios.Concat(Paths.Where(path => path.IsDerived));

    /// <summary>Gets the scenario or the path that has a name. The incidents of a path such as <c>Partial+Full</c> may stand in any order.</summary>
    public bool TryGetScenario(string name, [NotNullWhen(true)] out Scenario? scenario)
    {
        Incident?[] named = [.. name.Split('+').Select(part => Incidents.Find(part.Trim()))];
        scenario = Scenarios.Find(name) ?? (named.Contains(null) ? null : PathGraph?.Find(named!));
        return scenario is not null;
    }

    /// <summary>Gives the procedure its paths, once. They are built when they are first asked for.</summary>
    internal void DefinePaths(Func<IReadOnlyList<Scenario>> build) =>
        pathGraph = pathGraph is null
            ? new(() => new PathGraph(build()))
            : throw new InvalidOperationException($"{Name} has its paths already.");

    /// <summary>A path that the spec does not name, still without its lines.</summary>
    /// <param name="incidents">Its incidents, in order.</param>
    /// <param name="latest">The same path in the latest revision, where this is an earlier one.</param>
    internal Scenario NewPath(IReadOnlyList<Incident> incidents, Scenario? latest)
    {
        if (latest is not null)
        {
            return latest.CopyFor(this);
        }

        Scenario[] named = [Scenarios[0], .. incidents.Select(incident => Scenarios.First(scenario => scenario.OwnIncident == incident))];
        return new Scenario
        {
            Procedure = this,
            Name = Incident.PathName(incidents),
            OwnTitle = incidents.Any(incident => incident.OwnTitle is not null)
                ? string.Join("; ", incidents.Select(incident => incident.Title))
                : null,
            Origin = incidents[incidents.Count - 1].Origin,
            Assumed = incidents.Select(incident => incident.Assumed).Aggregate(Assumption.Join),
            Incidents = incidents,
            IsDerived = true,
            Extends = named.Skip(1).ToValueList(),
            Valid = incidents.Aggregate(named[0].Valid, (dates, incident) => dates.Within(incident.Valid)),
        };
    }
}
