using Timings.Language.Syntax;
using Timings.Scheduling;

namespace Timings.Language.Binding;

/// <summary>The model, with the place in the text of everything that a check may have to point at.</summary>
/// <param name="Source">The file.</param>
/// <param name="Procedure">The model.</param>
/// <param name="Editions">The scenarios of each of the procedure's editions, each after those that it extends.</param>
/// <param name="Clocks">Every clock time that the spec writes.</param>
/// <param name="Messages">Each message's name in its declaration.</param>
internal sealed record BoundSpec(
    SourceFile Source,
    Procedure Procedure,
    IReadOnlyList<IReadOnlyList<BoundScenario>> Editions,
    IReadOnlyList<ClockSyntax> Clocks,
    IReadOnlyList<Symbol<Message>> Messages
)
{
    /// <summary>The scenarios of the latest revision.</summary>
    public IReadOnlyList<BoundScenario> Scenarios => Editions[Editions.Count - 1];

    /// <summary>A scenario in the last revision in which it is valid, by its index in <see cref="Scenarios"/>.</summary>
    public BoundScenario LastValid(int index) =>
        Editions.Select(edition => edition[index]).LastOrDefault(scenario => scenario.Days.Count > 0) ?? Scenarios[index];

    /// <summary>The days on which a scenario was proved, in all revisions. One that was proved on none has the ordinary day.</summary>
    public IEnumerable<DayFrame> DaysOf(Scenario scenario) =>
        Editions
            .SelectMany(edition => edition)
            .Where(bound => bound.Model == scenario)
            .SelectMany(bound => bound.Days)
            .DefaultIfEmpty(DayFrame.Ordinary(Procedure));
}

/// <summary>The statements of one scenario, as a scenario that is or extends it applies them.</summary>
internal sealed record Layer(BoundScenario Owner, IReadOnlyList<Edit> Edits, Narrowing? Narrowing);

/// <summary>An <c>expect</c> whose item happens. An end that it leaves open is null.</summary>
internal sealed record BoundExpect(ExpectStatement Syntax, Moment Subject, Moment? Earliest, Moment? Latest);
