using System.Diagnostics.CodeAnalysis;
using Timings.Collections;
using Timings.Text;

namespace Timings;

public partial class Scenario
{
    /// <summary>The incidents that have happened in it, in the spec's order. A plain scenario has none.</summary>
    public IReadOnlyList<Incident> Incidents { get; internal set; } = ValueList<Incident>.Empty;

    /// <summary>The name of its path, such as <c>Partial+Full</c>. A scenario without incidents gives its own name.</summary>
    public string PathName => Incidents.Count == 0 ? Name : Incident.PathName(Incidents);

    /// <summary>The incident whose own path this is, if it is one.</summary>
    internal Incident? OwnIncident { get; set; }

    /// <summary>Whether it is a path that the spec does not name, and that the checker derived.</summary>
    internal bool IsDerived { get; set; }

    /// <summary>The path that the day was on until the last of this one's incidents began.</summary>
    internal Scenario? Before => Incidents.Count == 0 ? null : Procedure.PathGraph?.Find(Incidents.Take(Incidents.Count - 1));

    /// <summary>Whether incidents can follow it: it is, or extends, the first scenario of a spec that has some.</summary>
    internal bool IsOnPath => Procedure.Incidents.Count > 0 && (Incidents.Count > 0 || Lineage.Contains(Procedure.Scenarios[0]));

    /// <summary>The path of a day on which <paramref name="incident"/> happens too.</summary>
    /// <exception cref="ArgumentException">It has happened already, or cannot happen on this day.</exception>
    public Scenario Then(Incident incident) =>
        TryGetNext(incident, out Scenario? next)
            ? next
            : throw new ArgumentException($"Incident {incident} cannot happen in {Name}.", nameof(incident));

    /// <summary>Gets the path of a day on which <paramref name="incident"/> happens too, if it can and has not yet.</summary>
    public bool TryGetNext(Incident incident, [NotNullWhen(true)] out Scenario? next)
    {
        bool isNew = IsOnPath && Procedure.Incidents.Contains(incident) && !Incidents.Contains(incident);
        next = isNew ? Procedure.PathGraph?.Find(Incidents.Append(incident)) : null;
        return next is not null;
    }

    /// <summary>Where a deadline or a threshold that names <paramref name="named"/> leads from here, if that is an incident.</summary>
    internal Scenario? After(Scenario named) => named.OwnIncident is { } incident && TryGetNext(incident, out Scenario? next) ? next : null;

    /// <summary>The deadlines whose miss causes an incident.</summary>
    internal Deadline[] DeadlinesLeadingTo(Incident incident) => [.. Deadlines.Where(deadline => deadline.Else?.OwnIncident == incident)];

    /// <summary>The lines that a name from outside the spec can mean. A bare name means all that are so named.</summary>
    internal IReadOnlyList<T> Called<T>(IReadOnlyList<T> candidates, string name)
        where T : ScenarioLine
    {
        T? Target(IEnumerable<Alias> aliases) =>
            aliases
                .Where(alias => Names.Same(alias.Name, name))
                .Select(alias => QualifiedName.Meant(alias.Target, candidates, line => line.FullName))
                .LastOrDefault(line => line is not null);

        if ((Target(Lines.Aliases) ?? candidates.Find(name)) is { } only)
        {
            return [only];
        }

        T[] named =
            name.IndexOf('.') < 0
                ? [.. candidates.Where(line => QualifiedName.CanMean(name, line.FullName))]
                : [.. new[] { QualifiedName.Meant(name, candidates, line => line.FullName) }.OfType<T>()];
        return named.Length == 0 && Target(Procedure.Aliases) is { } renamed ? [renamed] : named;
    }

    /// <summary>The item that a name from outside the spec means. Of several with a bare name, that is the latest.</summary>
    internal Item? FindItem(string name) => Called(Items, Names.Compose(name)) is [.., var last] ? last : null;
}
