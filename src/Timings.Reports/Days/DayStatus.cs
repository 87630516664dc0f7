namespace Timings.Reports.Days;

/// <summary>The soonest limit that is still open.</summary>
/// <param name="Name">A deadline's name, or <c>Table.Kind.Area</c>.</param>
/// <param name="Limit">When it comes.</param>
internal sealed record NextLimit(string Name, TimeWindow Limit);

/// <summary>What the operator's screen shows: a forecast, and what comes next.</summary>
internal sealed class DayStatus
{
    private readonly Forecast whole;
    private readonly Journal journal;

    /// <param name="view">The day. Unless the journal is to choose, its first scenario is the one to hold it against.</param>
    /// <param name="journal">The records.</param>
    /// <param name="now">The instant to look from.</param>
    /// <param name="mayChoose">Whether the journal decides the scenario.</param>
    public DayStatus(TimetableView view, Journal journal, Instant now, bool mayChoose)
    {
        (View, IsFromJournal, this.journal) = (view, mayChoose, journal);
        ProcedureDay day = WholeDay.Of(view, mayChoose);
        whole = day.Forecast(journal, now);
        Forecast = view.Region is { } region ? day.For(region).Forecast(journal, now) : whole;
        Path = new DayPath(view, whole.TakeOvers, whole.OtherReadings, whole.AmbiguousEntries);
        Deadlines = [.. whole.Deadlines.Where(IsShown)];
    }

    public TimetableView View { get; }

    public bool IsFromJournal { get; }

    /// <summary>The forecast for the view's region.</summary>
    public Forecast Forecast { get; }

    /// <summary>Why the journal may have been misread. With any, no deadline counts as kept.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public DayPath Path { get; }

    /// <summary>The region's deadlines, and each that caused a take-over.</summary>
    public IReadOnlyList<ForecastDeadline> Deadlines { get; }

    /// <summary>The names of the lost deadlines that the region leaves out.</summary>
    public IEnumerable<string> LostElsewhere =>
        whole
            .Deadlines.Where(deadline => deadline.State == DeadlineState.Lost && !IsShown(deadline))
            .Select(deadline => deadline.Deadline.Name)
            .Concat(whole.TableDeadlines.Except(Forecast.TableDeadlines).Where(cell => cell.State == DeadlineState.Lost).Select(NameOf));

    public bool HasLost =>
        Deadlines.Any(deadline => deadline.State == DeadlineState.Lost)
        || Forecast.TableDeadlines.Any(cell => cell.State == DeadlineState.Lost);

    /// <summary>The soonest message that is not optional, or failing that the soonest.</summary>
    public TimedMessage? NextMessage => Forecast.MessagesAhead.OrderBy(message => message.Send.IsOptional).FirstOrDefault();

    public NextLimit? NextDeadline =>
        Deadlines
            .Where(deadline => deadline.State != DeadlineState.Met && !deadline.HasPassed)
            .Select(deadline => new NextLimit(deadline.Deadline.Name, deadline.Limit))
            .Concat(Forecast.TableDeadlines.Where(cell => cell.Submitted is null).Select(cell => new NextLimit(NameOf(cell), cell.Limit)))
            .Where(next => next.Limit.Latest.ToInstant() >= Forecast.Now.ToInstant())
            .MinBy(next => next.Limit.Earliest.ToInstant());

    /// <summary>A cell as a journal spells it.</summary>
    public static string NameOf(ForecastTableDeadline cell) => $"{QualifiedName.Bare(cell.Table.Name)}.{cell.Kind.Name}.{cell.Area.Name}";

    /// <summary>A deadline's state, where one that a doubtful journal shows as met or safe is only at risk.</summary>
    public DeadlineState Trusted(DeadlineState state) => Doubts.Count > 0 && state != DeadlineState.Lost ? DeadlineState.AtRisk : state;

    /// <summary>The time left until the start of a window, and zero inside it.</summary>
    public Duration Until(TimeWindow window) => Duration.Max(Duration.Zero, window.Earliest - Forecast.Now);

    /// <summary>Whether only the plan speaks for a deadline: its limit has come, or its item should have, and the journal is silent.</summary>
    public bool IsUnrecorded(ForecastDeadline deadline) =>
        deadline.IsUnrecorded || (IsPastPlan(deadline) && (deadline.State == DeadlineState.Safe || Forecast.IsJournalEmpty));

    /// <summary>Whether a deadline's time and margin are the plan's alone, and would mislead beside its state.</summary>
    public bool HasNoTime(ForecastDeadline deadline)
    {
        bool IsOfSubject(JournalEntry entry) =>
            entry.Kind == EntryKind.Ended
            && entry.Time <= Forecast.Now.ToInstant()
            && Names.Same(QualifiedName.Bare(entry.Name), QualifiedName.Bare(deadline.Deadline.Subject.Item ?? ""));

        bool isGivenUp = Path.CausedTakeOver(deadline.Deadline) && !journal.Entries.Any(IsOfSubject);
        return IsUnrecorded(deadline)
            || IsPastPlan(deadline)
            || isGivenUp
            || (deadline.State == DeadlineState.Lost && deadline.Margin > Duration.Zero);
    }

    /// <summary>The scenario that took over for a deadline, or would if it passed.</summary>
    public Scenario? Fallback(ForecastDeadline deadline)
    {
        if (Path.TakeOvers.FirstOrDefault(step => step.Missed == deadline.Deadline) is { } taken)
        {
            return taken.To;
        }

        return Forecast.Scenario.Deadlines.Contains(deadline.Deadline)
            ? Forecast.Scenario.TakingOver(deadline.Deadline, Forecast.Day)
            : null;
    }

    private bool IsPastPlan(ForecastDeadline deadline) =>
        deadline is { State: DeadlineState.Safe or DeadlineState.AtRisk, Deadline.Subject.Item: not null }
        && deadline.Time.Latest.ToInstant() < Forecast.Now.ToInstant();

    private bool IsShown(ForecastDeadline deadline) =>
        View.Region is not { } region || deadline.Deadline.Concerns(region) || Path.CausedTakeOver(deadline.Deadline);
}
