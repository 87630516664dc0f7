using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>What the checker should say of a drawn spec, found by trying every day of every path.</summary>
internal sealed class Truth
{
    private readonly Dictionary<Mix, Trial> own = [];

    public Truth(DrawnSpec spec, PathSet paths)
    {
        (Spec, Paths) = (spec, paths);
        foreach (Course path in paths.All.Where(path => paths.Own.Contains(path.Mix)))
        {
            own[path.Mix] = Trial.AsScenario(spec, path, Within(path.Mix));
        }

        Named = spec.Named.ToDictionary(named => named.Block.Name, named => Trial.AsScenario(spec, paths.Named(named.Block, named.Path), Within(named.Path)));
        Trials = paths.All.ToDictionary(path => path.Mix, TrialOf);
    }

    public DrawnSpec Spec { get; }

    public PathSet Paths { get; }

    /// <summary>Each path, or the scenario that stands for it.</summary>
    public Dictionary<Mix, Trial> Trials { get; }

    /// <summary>The scenarios that extend incidents, whether they stand for a path or not.</summary>
    public Dictionary<string, Trial> Named { get; }

    /// <summary>The name of the scenario that stands for a path, if one does.</summary>
    public string? StandIn(Mix path) => own.ContainsKey(path) ? null : Spec.Named.Find(named => named.Path == path).Block?.Name;

    private Trial TrialOf(Course path) =>
        own.GetValueOrDefault(path.Mix) ?? (StandIn(path.Mix) is { } name ? Named[name] : Trial.Derived(Spec, Paths, path, Within(path.Mix)));

    /// <summary>The allowances of the own paths that a path holds.</summary>
    private Allowed[] Within(Mix path) => [.. own.Where(other => path.HasAll(other.Key)).SelectMany(other => other.Value.Allowances)];
}
