using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>What the checker should say of a drawn spec, found by trying every day of every path.</summary>
internal sealed class Truth
{
    public Truth(DrawnSpec spec, PathSet paths)
    {
        (Spec, Paths) = (spec, paths);
        foreach (Course path in paths.All)
        {
            Trials[path.Mix] =
                paths.Own.Contains(path.Mix) ? Trial.AsScenario(this, path, Within(path.Mix))
                : StandIn(path.Mix) is { } name ? Named[name] = Try(spec.Named.Find(named => named.Block.Name == name))
                : Trial.Derived(this, path, Within(path.Mix));
        }

        spec.Named.FindAll(named => !Named.ContainsKey(named.Block.Name)).ForEach(named => Named[named.Block.Name] = Try(named));
    }

    public DrawnSpec Spec { get; }

    public PathSet Paths { get; }

    /// <summary>Each path, or the scenario that stands for it.</summary>
    public Dictionary<Mix, Trial> Trials { get; } = [];

    /// <summary>The scenarios that extend incidents, whether they stand for a path or not.</summary>
    public Dictionary<string, Trial> Named { get; } = [];

    /// <summary>The name of the scenario that stands for a path, if one does.</summary>
    public string? StandIn(Mix path) => Paths.Own.Contains(path) ? null : Spec.Named.Find(named => named.Path == path).Block?.Name;

    private Trial Try((Block Block, Mix Path) named) => Trial.AsScenario(this, Paths.Named(named.Block, named.Path), Within(named.Path));

    /// <summary>The allowances of the own paths that a path holds.</summary>
    private Allowed[] Within(Mix path) =>
        [.. Paths.Own.Where(own => path.HasAll(own) && Trials.ContainsKey(own)).SelectMany(own => Trials[own].Allowances)];
}
