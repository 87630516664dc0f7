namespace Timings.Reports.Days;

/// <summary>What the audit of one day shows.</summary>
internal sealed class Audit
{
    private readonly DayAudit whole;
    private readonly DayAudit narrowed;

    /// <param name="view">The day. Unless the journal is to choose, its first scenario is the one to hold it against.</param>
    /// <param name="journal">The records.</param>
    /// <param name="tolerance">The departures to pass over.</param>
    /// <param name="mayChoose">Whether the journal decides the scenario.</param>
    public Audit(TimetableView view, Journal journal, Duration tolerance, bool mayChoose)
    {
        (View, Journal, IsFromJournal) = (view, journal, mayChoose);
        ProcedureDay day = WholeDay.Of(view, mayChoose);
        whole = day.Audit(journal, tolerance);
        narrowed = view.Region is { } region ? day.For(region).Audit(journal, tolerance) : whole;
        Path = new DayPath(view, whole.TakeOvers, whole.OtherReadings, whole.AmbiguousEntries);

        IEnumerable<Finding> ofPath = whole.Findings.Where(finding =>
            finding is Finding.DeadlineMissed miss && Path.CausedTakeOver(miss.Deadline) && !narrowed.Findings.Contains(finding)
        );
        Findings = [.. narrowed.Findings.Concat(ofPath).OrderBy(finding => finding.Time.ToInstant())];
    }

    public TimetableView View { get; }

    public Journal Journal { get; }

    public bool IsFromJournal { get; }

    /// <summary>Why the journal may have been misread. With any, no deadline counts as kept.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public DayPath Path { get; }

    public Scenario Scenario => whole.Scenario;

    public bool IsJournalEmpty => whole.IsJournalEmpty;

    /// <summary>The region's findings, and each missed deadline that caused a take-over.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>How many findings the region leaves out.</summary>
    public int Elsewhere => Math.Max(0, whole.Findings.Count - Findings.Count);

    public IReadOnlyList<Deadline> Undecided =>
        Doubts.Count == 0 ? narrowed.Undecided : [.. narrowed.Undecided.Union(Scenario.Deadlines.Where(IsShownAsKept))];

    public bool IsUncertain(Finding finding) => narrowed.UncertainFindings.Contains(finding) || whole.UncertainFindings.Contains(finding);

    private bool IsShownAsKept(Deadline deadline) =>
        (View.Region is not { } region || deadline.Concerns(region))
        && !Findings.Any(finding => finding is Finding.DeadlineMissed miss && miss.Deadline.Name == deadline.Name)
        && !narrowed.Undecided.Any(open => open.Name == deadline.Name);
}
