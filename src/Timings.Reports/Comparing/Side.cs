using Timings.Language;
using Timings.Scheduling;

namespace Timings.Reports.Comparing;

/// <summary>One side of a comparison: a complete spec in one of its revisions, on a delivery day or else an ordinary one.</summary>
internal sealed record Side(Compilation Compilation, Procedure Procedure, LocalDate? Date)
{
    /// <summary>Whether a side without a date stands for the days after the last change, as it does beside one with a date.</summary>
    public bool IsLatest { get; init; }

    public DayFrame Day => Date is { } date ? DayFrame.Dated(Procedure, date) : DayFrame.Ordinary(Procedure);

    /// <summary>The scenarios and the derived paths. On a date, only those that exist on it.</summary>
    public IEnumerable<SettledScenario> Scenarios =>
        Compilation
            .Spec!.Editions.Concat(Compilation.Spec.Derived)
            .SelectMany(edition => edition)
            .Where(scenario => ReferenceEquals(scenario.Model.Procedure, Procedure) && Has(scenario.Model));

    /// <summary>The spec on a delivery day, or without one in its latest revision.</summary>
    public static Side On(Compilation compilation, LocalDate? date) =>
        new(compilation, date is { } day ? compilation.Procedure!.RevisedFor(day) : compilation.Procedure!, date);

    /// <summary>The spec in the revision that holds at the start of some trading days.</summary>
    public static Side During(Compilation compilation, DateRange days) =>
        new(
            compilation,
            compilation.Procedure!.Editions.Last(edition => edition.Revision is null || edition.Revision.From <= days.From),
            null
        );

    public bool Has(Scenario scenario) => Date is { } date ? scenario.IsValidFor(date) : !IsLatest || scenario.IsCurrent;

    /// <summary>What the scenario of a threshold is called, or "nothing" on a date without it.</summary>
    public string Triggered(Threshold? threshold) => threshold is not null && Has(threshold.Triggers) ? threshold.Triggers.Name : "nothing";

    /// <summary>"delivery on 2022-06-09, in the revision from 2022-06-08".</summary>
    public string Describe()
    {
        string typical = Procedure.TypicalDay is { } day ? $"a typical day, as for delivery on {Spell.Date(day)}" : "an ordinary day";
        return (Date is { } date ? $"delivery on {Spell.Date(date)}" : typical)
            + (Procedure.Revisions.Count == 0 ? "" : ", in " + Validity.RevisionOf(Procedure));
    }
}
