using Timings.Text;

namespace Timings.Paths;

/// <summary>One revision's paths. From a path, an incident leads to the path that has that incident too.</summary>
internal sealed class PathGraph
{
    private readonly Dictionary<string, Scenario> byIncidents;

    /// <param name="paths">The paths, those with the fewest incidents first.</param>
    public PathGraph(IReadOnlyList<Scenario> paths) =>
        (All, byIncidents) = (paths, paths.ToDictionary(path => Incident.PathName(path.Incidents), Names.Comparer));

    public IReadOnlyList<Scenario> All { get; }

    /// <summary>The path with exactly these incidents, if they can all happen on one day.</summary>
    public Scenario? Find(IEnumerable<Incident> incidents) =>
        byIncidents.TryGetValue(Incident.PathName(incidents), out Scenario? path) ? path : null;
}
