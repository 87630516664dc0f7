using Timings.Language.Binding;
using Timings.Scheduling;

namespace Timings.Language;

/// <summary>A finished model, with what the compiler knows of it and the library does not.</summary>
/// <param name="Source">The file.</param>
/// <param name="Procedure">The model.</param>
/// <param name="Editions">The scenarios of each of the procedure's editions, each after those that it extends.</param>
internal sealed record SettledSpec(SourceFile Source, Procedure Procedure, IReadOnlyList<IReadOnlyList<SettledScenario>> Editions)
{
    /// <summary>Each edition's paths that the spec does not name, those with the fewest incidents first.</summary>
    public IReadOnlyList<IReadOnlyList<SettledScenario>> Derived { get; init; } = [];

    /// <summary>Whether all paths are there, or only the own ones.</summary>
    public Coverage Coverage { get; init; } = Coverage.AllPaths;

    /// <summary>How the paths of the latest revision were derived, or null for a spec without incidents.</summary>
    public PathTree? Tree { private get; init; }

    /// <summary>The scenarios of the latest revision.</summary>
    public IReadOnlyList<SettledScenario> Scenarios => Editions[Editions.Count - 1];

    /// <summary>The pairs of incidents that no path has, each with the reason.</summary>
    public IReadOnlyList<NeverMeeting> NeverMeet() => Tree is null ? [] : NeverMeeting.In(Tree);

    /// <summary>A scenario in the last revision in which it is valid, by its index in <see cref="Scenarios"/>.</summary>
    public SettledScenario LastValid(int index) =>
        Editions.Select(edition => edition[index]).LastOrDefault(scenario => scenario.Days.Count > 0) ?? Scenarios[index];

    /// <summary>The days on which a scenario is proved, in all revisions. One that is proved on none has the ordinary day.</summary>
    public IEnumerable<DayFrame> DaysOf(Scenario scenario) =>
        Editions
            .SelectMany(edition => edition)
            .Where(settled => settled.Model == scenario)
            .SelectMany(settled => settled.Days)
            .DefaultIfEmpty(DayFrame.Ordinary(Procedure));
}
