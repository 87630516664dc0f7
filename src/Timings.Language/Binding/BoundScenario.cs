using Timings.Language.Syntax;
using Timings.Scheduling;

namespace Timings.Language.Binding;

/// <summary>A scenario's model and, in the same order as the model's lists, where each line came from.</summary>
internal sealed class BoundScenario(ScenarioStatement syntax, Scenario model)
{
    public ScenarioStatement Syntax => syntax;

    public Scenario Model => model;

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

    public List<BoundExpect> Expects { get; } = [];

    /// <summary>The send that each of its own <c>change send</c> lines means.</summary>
    public Dictionary<ChangeSendStatement, SendStatement> ChangedSends { get; private init; } = [];

    /// <summary>One day of each sort on which it is valid.</summary>
    public IReadOnlyList<DayFrame> Days { get; set; } = [];

    /// <summary>Its timetable on an ordinary day or, where zones or business days make days differ, on one of its usual sort.</summary>
    public Timetable Typical() =>
        model.Procedure.TypicalDay is null || Days.Count == 0 ? model.OnOrdinaryDay() : new Timetable(model, Days[0], null);

    /// <summary>Which day and revision <see cref="Typical"/> shows, as in "delivery day 2026-01-06 before the first revision".</summary>
    public string DescribeTypical()
    {
        Procedure edition = model.Procedure;
        LocalDate? date = edition.TypicalDay is not null && Days.Count > 0 ? Days[0].DeliveryDay : edition.TypicalDay;
        string day = date is { } typical ? "delivery day " + Spell.Date(typical) : "an ordinary day";
        string revision = edition.Revision is null ? "before the first revision" : "under the revision from " + edition.Revision.Name;
        return edition.Revisions.Count == 0 ? day : $"{day} {revision}";
    }

    /// <summary>The same scenario in an earlier revision, with no lines yet.</summary>
    public BoundScenario CopyFor(Procedure edition) =>
        new(syntax, edition.Own(model))
        {
            Ancestors = Ancestors,
            IsOrphan = IsOrphan,
            ChangedSends = ChangedSends,
        };

    public bool IsOrExtends(Scenario other) => model == other || Ancestors.Any(ancestor => ancestor.Model == other);
}
