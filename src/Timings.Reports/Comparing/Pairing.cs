using Timings.Language;

namespace Timings.Reports.Comparing;

/// <summary>A scenario or a path as each side has it.</summary>
/// <param name="Name">What the comparison calls it.</param>
/// <param name="Old">It before the edit.</param>
/// <param name="New">It after the edit.</param>
/// <param name="IsNamed">Whether both sides have it under that name. Otherwise they have a path with the same incidents.</param>
internal sealed record Pairing(string Name, SettledScenario Old, SettledScenario New, bool IsNamed)
{
    /// <summary>The scenarios of one name, and then the paths of the same incidents that those do not cover.</summary>
    public static IEnumerable<Pairing> Of(Side old, Side now)
    {
        (Dictionary<Scenario, SettledScenario> olds, Dictionary<Scenario, SettledScenario> news) = (Settled(old), Settled(now));
        Dictionary<string, Scenario> oldNames = old
            .Procedure.Scenarios.Where(olds.ContainsKey)
            .ToDictionary(scenario => scenario.Name, Names.Comparer);
        Dictionary<string, Pairing> named = new(Names.Comparer);
        foreach (Scenario scenario in now.Procedure.Scenarios.Where(news.ContainsKey))
        {
            if (oldNames.TryGetValue(scenario.Name, out Scenario? before))
            {
                yield return named[scenario.Name] = new Pairing(scenario.Name, olds[before], news[scenario], IsNamed: true);
            }
        }

        Dictionary<string, Scenario> oldPaths = PathsOf(old).ToDictionary(KeyOf, Names.Comparer);
        foreach (Scenario path in PathsOf(now))
        {
            if (oldPaths.TryGetValue(KeyOf(path), out Scenario? before) && named.GetValueOrDefault(path.Name)?.Old.Model != before)
            {
                string name = named.ContainsKey(path.PathName) ? "path " + path.PathName : path.PathName;
                yield return new Pairing(name, olds[before], news[path], IsNamed: false);
            }
        }
    }

    /// <summary>The paths that exist on a side. A spec without incidents has none.</summary>
    public static IEnumerable<Scenario> PathsOf(Side side) =>
        side.Procedure.Incidents.Count == 0 ? [] : side.Procedure.Paths.Where(side.Has);

    /// <summary>Finds a path's other version, in whatever order its incidents stand there.</summary>
    public static string KeyOf(Scenario path) => string.Join('+', path.Incidents.Select(incident => incident.Name).Order(Names.Comparer));

    private static Dictionary<Scenario, SettledScenario> Settled(Side side) => side.Scenarios.ToDictionary(scenario => scenario.Model);
}
