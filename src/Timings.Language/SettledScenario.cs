using Timings.Language.Binding;
using Timings.Language.Settling;
using Timings.Language.Syntax;
using Timings.Scheduling;

namespace Timings.Language;

/// <summary>One revision's scenario, whose open steps have their allowances.</summary>
/// <param name="Bound">What the binder made of it.</param>
/// <param name="Days">One day of each sort on which it is valid.</param>
/// <param name="Open">How its open steps were settled.</param>
/// <param name="Guarantees">Those that are given in it.</param>
internal sealed record SettledScenario(
    BoundScenario Bound,
    IReadOnlyList<DayFrame> Days,
    OpenSteps Open,
    IReadOnlyList<Guarantee> Guarantees
)
{
    public Scenario Model => Bound.Model;

    public ScenarioStatement Syntax => Bound.Syntax;

    /// <summary>Whether its times can be trusted.</summary>
    public bool IsSound => Bound.IsSound;

    /// <inheritdoc cref="BoundScenario.IsDeclared"/>
    public bool IsDeclared => Bound.IsDeclared;

    public IReadOnlyList<Expect> Expects => Bound.Expects;

    /// <inheritdoc cref="BoundScenario.Holds(Origin)"/>
    public bool Holds(Origin line) => Bound.Holds(line);

    /// <summary>The line that gives a <c>time</c> or <c>duration</c> its value here.</summary>
    public NamedStatement InForce(NamedStatement declaration) => Bound.Values?.InForce(declaration) ?? declaration;

    /// <summary>The send that a <c>change send</c> means, if the scenario has or inherits that line.</summary>
    public Origin? SendChangedBy(ChangeSendStatement change) =>
        Bound.Layers.SelectMany(layer => layer.Owner.ChangedSends).FirstOrDefault(known => known.Key.Span == change.Span).Value;

    /// <summary>Its timetable on an ordinary day or, where zones or business days make days differ, on one of its usual sort.</summary>
    public Timetable Typical() =>
        Model.Procedure.TypicalDay is null || Days.Count == 0 ? Model.OnOrdinaryDay() : new Timetable(Model, Days[0], null);

    /// <summary>Which day and revision <see cref="Typical"/> shows, as in "delivery day 2026-01-06 before the first revision".</summary>
    public string DescribeTypical()
    {
        Procedure edition = Model.Procedure;
        LocalDate? date = edition.TypicalDay is not null && Days.Count > 0 ? Days[0].DeliveryDay : edition.TypicalDay;
        string day = date is { } typical ? "delivery day " + Spell.Date(typical) : "an ordinary day";
        string revision = edition.Revision is null ? "before the first revision" : "under the revision from " + edition.Revision.Name;
        return edition.Revisions.Count == 0 ? day : $"{day} {revision}";
    }
}
