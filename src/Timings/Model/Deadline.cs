using System.Diagnostics.CodeAnalysis;

namespace Timings;

/// <summary>A moment that may not come later than a limit. Meeting the limit exactly is fine.</summary>
public sealed class Deadline : ScenarioLine
{
    internal Deadline() { }

    /// <summary>A copy, for an initializer to give other values.</summary>
    internal Deadline(Deadline other)
        : base(other) =>
        (Subject, Limit, Cell, Allows, Else, Keeping) = (other.Subject, other.Limit, other.Cell, other.Allows, other.Else, other.Keeping);

    internal Moment Subject { get; init; }

    /// <summary>The limit. Where that is a <see cref="Cell"/>, this is the table's event, which selects it.</summary>
    internal Moment Limit { get; init; }

    /// <summary>The cells of a deadline table that are the limit, if any are.</summary>
    internal CellLimit? Cell { get; init; }

    /// <summary>The names of the open steps whose allowance it sets.</summary>
    internal string[] Allows { get; init; } = [];

    internal Scenario? Else { get; init; }

    internal Keeping Keeping { get; init; }

    /// <summary>Gets the scenario that takes over when the deadline passes, if the spec names one. For an incident that is its own path.</summary>
    public bool TryGetElse([NotNullWhen(true)] out Scenario? scenario) => (scenario = Else) is not null;

    /// <summary>The limit as a spec spells it.</summary>
    internal string DescribeLimit(int procedureDay) => Cell?.ToString() ?? Limit.Describe(procedureDay);
}
