using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A scenario as the binder works it out: its lines and, in the same order, the drafts that they were made from.</summary>
internal sealed class BoundScenario(ScenarioStatement syntax, Scenario model)
{
    public ScenarioStatement Syntax => syntax;

    /// <summary>The scenario in the model, which is given its lines once they are settled.</summary>
    public Scenario Model => model;

    /// <summary>Its lines as they are written. An open step has no allowance here.</summary>
    public ScenarioLines Lines { get; set; } = ScenarioLines.None;

    /// <summary>The values that its times and durations have.</summary>
    public ValueBinder? Values { get; set; }

    /// <summary>Depth first, left to right, each once.</summary>
    public IReadOnlyList<BoundScenario> Ancestors { get; set; } = [];

    /// <summary>Whether an ancestor is unknown or in a cycle, so that nothing can be said of its items.</summary>
    public bool IsOrphan { get; set; }

    /// <summary>Whether a variation could not be applied, so that its times would mislead.</summary>
    public bool IsUnreliable { get; set; }

    /// <summary>Its own statements.</summary>
    public IReadOnlyList<Edit> Edits => model.IsDerived || Layers.Count == 0 ? [] : Layers[Layers.Count - 1].Edits;

    /// <summary>Its ancestors' statements and then its own, all read with its own times and durations.</summary>
    public IReadOnlyList<Layer> Layers { get; set; } = [];

    public IReadOnlyList<ItemDraft> Items { get; set; } = [];

    public List<DeadlineDraft> Deadlines { get; } = [];

    public List<TableDraft> Tables { get; } = [];

    public List<Expect> Expects { get; } = [];

    /// <summary>The send that each of its own <c>change send</c> lines means.</summary>
    public Dictionary<Origin, Origin> ChangedSends { get; private init; } = [];

    /// <summary>The same scenario in an earlier revision, with no lines yet.</summary>
    public BoundScenario CopyFor(Procedure edition) =>
        new(syntax, edition.Own(model))
        {
            Ancestors = Ancestors,
            IsOrphan = IsOrphan,
            ChangedSends = ChangedSends,
        };

    /// <summary>Whether its times can be trusted.</summary>
    public bool IsSound => !IsOrphan && !IsUnreliable;

    /// <summary>For a path, the path without its last incident.</summary>
    public BoundScenario? Parent { get; set; }

    /// <summary>What an incident after it finds. Only the scenarios of a spec with incidents keep it.</summary>
    public PathState? State { get; set; }

    /// <summary>Whether it is, or extends, an incident, so that its statements are read for a path.</summary>
    public bool HasIncident => syntax is IncidentStatement || Ancestors.Any(ancestor => ancestor.Syntax is IncidentStatement);

    /// <summary>Whether it is the one scenario that is declared under the name of its block.</summary>
    public bool IsDeclared => model.Name == syntax.Name.Text;

    /// <summary>Whether something is written in its own block. A path that is not the incident's first has no block of its own.</summary>
    public bool Holds(SyntaxNode node) => IsDeclared && syntax.Span.Start <= node.Span.Start && node.Span.Start < syntax.BlockEnd;

    /// <summary>Whether a line is written in its own block, or comes from a routine that is done there.</summary>
    public bool Holds(Origin line) =>
        line.Use is { } use ? Holds(use) : syntax.Span.Start <= line.Span.Start && line.Span.Start < syntax.BlockEnd;

    public bool IsOrExtends(Scenario other) => model == other || Ancestors.Any(ancestor => ancestor.Model == other);
}
