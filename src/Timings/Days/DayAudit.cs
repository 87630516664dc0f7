using Timings.Collections;
using Timings.Days;
using Timings.Scheduling;
using Timings.Validation;

namespace Timings;

/// <summary>A finished day, followed through its scenarios and held against each for the time that it was in it.</summary>
public sealed record DayAudit
{
    internal DayAudit(List<Reading> readings, Region? region, long tolerance)
    {
        List<Finding> FindingsOf(Reading reading) => region is null ? reading.Findings : PathAudit.Find(reading, region, tolerance);

        (Reading lead, RecordedDay day) = (readings[0], readings[0].Record);
        (Scenario, TakeOvers, IsJournalEmpty) = (lead.Scenario, lead.TakeOvers, day.IsEmpty);
        OtherReadings = readings.Select(reading => reading.Scenario).Distinct().Skip(1).ToValueList();
        AmbiguousEntries = Namings.LeftOpen(readings);
        Findings = Validator.Shown(FindingsOf(lead), region);

        List<List<Finding>> others = Findings.Count == 0 ? [] : [.. readings.Skip(1).Select(FindingsOf)];
        UncertainFindings = Findings
            .Where(finding => !others.TrueForAll(found => found.Exists(other => IsAlike(finding, other))))
            .ToValueList();
        Undecided = lead
            .Scenario.Deadlines.Where(deadline =>
                (region is null || deadline.Concerns(region))
                && readings.Exists(reading => reading.Scenario == lead.Scenario && IsUndecided(reading, deadline))
            )
            .ToValueList();
    }

    /// <summary>The scenario in which the day ended. Of several that the records allow, it is the most general that has no findings, or else the most general.</summary>
    public Scenario Scenario { get; }

    /// <summary>The other scenarios that the records allow the day to have ended in.</summary>
    public IReadOnlyList<Scenario> OtherReadings { get; }

    /// <summary>The entries whose name can mean several items of the scenario, so that what follows from them is not certain. A qualified name settles that.</summary>
    public IReadOnlyList<JournalEntry> AmbiguousEntries { get; }

    /// <summary>How the day came from one scenario to another, first to last.</summary>
    public IReadOnlyList<TakeOver> TakeOvers { get; }

    /// <summary>Whether nothing is recorded, so that having no findings means nothing.</summary>
    public bool IsJournalEmpty { get; }

    /// <summary>How the day departs from the spec, in order of time. A deadline that caused a take-over is among them.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Those of the <see cref="Findings"/> that one of the other readings does not have.</summary>
    public IReadOnlyList<Finding> UncertainFindings { get; }

    /// <summary>The deadlines of which the journal shows neither that they were kept nor that they were missed.</summary>
    public IReadOnlyList<Deadline> Undecided { get; }

    private static bool IsAlike(Finding first, Finding second) =>
        first.GetType() == second.GetType() && first.Time == second.Time && HaveOneSubject(first, second);

    /// <summary>What is found of one line holds of its namesake only if it is just as large.</summary>
    private static bool HaveOneSubject(Finding first, Finding second) =>
        (first.Line, second.Line) is (ScenarioLine one, ScenarioLine other) && (one.HasNamesake || other.HasNamesake) && one is not Send
            ? one.JournalName == other.JournalName || (Namings.AreAlike(one, other) && first.Size == second.Size)
            : first.Subject == second.Subject;

    private static bool IsUndecided(Reading reading, Deadline deadline)
    {
        RecordedDay day = reading.Record;
        Firing applies = day.Happens(deadline.Subject).And(day.Happens(deadline.Limit));
        bool canApply = applies == Firing.Always || (applies == Firing.Possibly && day.Schedule.Applies(deadline) != Firing.Never);
        bool isOwn = DeadlineAudit.LastLimit(day, deadline) > reading.Since;
        return canApply && isOwn && !DeadlineAudit.IsMet(day, deadline) && !DeadlineAudit.IsMissed(day, deadline, 0);
    }
}
