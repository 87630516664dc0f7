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
    public IReadOnlyList<Edit> Edits { get; set; } = [];

    /// <summary>Its ancestors' statements and then its own, all read with its own times and durations.</summary>
    public IReadOnlyList<Layer> Layers { get; set; } = [];

    public IReadOnlyList<ItemDraft> Items { get; set; } = [];

    public List<DeadlineDraft> Deadlines { get; } = [];

    public List<TableDraft> Tables { get; } = [];

    public List<Expect> Expects { get; } = [];

    /// <summary>The send that each of its own <c>change send</c> lines means.</summary>
    public Dictionary<ChangeSendStatement, Origin> ChangedSends { get; private init; } = [];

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

    /// <summary>Whether something is written in its own block.</summary>
    public bool Holds(SyntaxNode node) => syntax.Span.Start <= node.Span.Start && node.Span.Start < syntax.BlockEnd;

    public bool IsOrExtends(Scenario other) => model == other || Ancestors.Any(ancestor => ancestor.Model == other);
}
