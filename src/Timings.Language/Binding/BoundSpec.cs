using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The model, with the place in the text of everything that a check may have to point at.</summary>
/// <param name="Source">The file.</param>
/// <param name="Procedure">The model.</param>
/// <param name="Editions">The scenarios of each of the procedure's editions, each after those that it extends.</param>
/// <param name="Clocks">Every clock time that the spec writes.</param>
/// <param name="Messages">Each message's name in its declaration.</param>
/// <param name="Paths">Each edition's paths. There are none for a spec without incidents.</param>
internal sealed record BoundSpec(
    SourceFile Source,
    Procedure Procedure,
    IReadOnlyList<IReadOnlyList<BoundScenario>> Editions,
    IReadOnlyList<ClockSyntax> Clocks,
    IReadOnlyList<Symbol<Message>> Messages,
    IReadOnlyList<PathTree> Paths
)
{
    /// <summary>The scenarios of the latest revision.</summary>
    public IReadOnlyList<BoundScenario> Scenarios => Editions[Editions.Count - 1];
}
