using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Why an incident is not possible on a path.</summary>
/// <param name="Depth">How many of the conditions it met before this one. Over many paths, the deepest obstacle tells most.</param>
/// <param name="Explain">Gives the reason as a sentence without a full stop.</param>
internal sealed record Obstacle(int Depth, Func<string> Explain)
{
    public static Obstacle NotWith(Incident one, Incident other) => new(4, () => $"{one} is not with {other}");

    public static Obstacle OnlyWith(Incident incident) =>
        new(0, () => $"{incident} is only with {Spell.List(incident.OnlyWith.Select(other => other.Name), "or")}");

    public static Obstacle Dates(Incident incident, Scenario path) =>
        new(1, () => $"{incident} is valid on no day on which {path.PathName} is");

    public static Obstacle NoCause(Incident incident, Scenario path) =>
        new(2, () => $"no deadline or threshold leads to {incident} on {path.PathName}");

    public static Obstacle Needs(Incident incident, NameSyntax item, Scenario path) =>
        new(3, () => $"{incident} needs {item.Written}, which does not happen on {path.PathName}");
}
