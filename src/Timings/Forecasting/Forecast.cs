using Timings.Collections;
using Timings.Days;
using Timings.Forecasting;
using Timings.Scheduling;

namespace Timings;

/// <summary>
/// The rest of a day, as seen at one instant. The journal is taken to be up to date in what it keeps: events and messages,
/// and steps too if it has any. Entries after the instant are ignored.
/// </summary>
public sealed record Forecast
{
    /// <param name="readings">The readings of the day, the one to show first.</param>
    /// <param name="candidates">The readings to name if they fit exactly.</param>
    /// <param name="region">What to narrow the lists to.</param>
    internal Forecast(List<Reading> readings, IEnumerable<Reading> candidates, Region? region)
    {
        bool Shows(RegionalDeclaration line) => region is null || line.Concerns(region);

        (Reading lead, LiveDay day) = (readings[0], readings[0].Live);
        (Now, Scenario, TakeOvers, IsJournalEmpty) = (day.Record.At(day.Now), lead.Scenario, lead.TakeOvers, day.Record.IsEmpty);
        Day = day.Schedule.Day;
        OtherReadings = readings.Select(reading => reading.Scenario).Distinct().Skip(1).ToValueList();
        AmbiguousEntries = Namings.LeftOpen(readings);
        FittingScenarios = candidates
            .Where(reading => reading.IsExact && !reading.Live.HasOverdue)
            .Select(reading => reading.Scenario)
            .Distinct()
            .ToValueList();

        List<ForecastDeadline> deadlines = DeadlineBoard.Deadlines(readings, day.Now);
        Deadlines = deadlines.Where(deadline => Shows(deadline.Deadline)).ToValueList();
        TableDeadlines = DeadlineBoard.Cells(readings).Where(cell => region?.Overlaps(cell.Area) != false).ToValueList();
        DeadlineTables = DeadlineBoard
            .Tables(lead)
            .Where(found => Shows(found.Table))
            .Select(found => new TimedTable(found.Day.Schedule, found.Table, region))
            .ToValueList();
        IEnumerable<Scenario?> awaited = lead
            .Deadlines.Where(deadline => deadline.HasPassed && deadline.LimitTime >= lead.Since)
            .Select(deadline => lead.Scenario.TakingOver(deadline.Deadline, day.Schedule.Day));
        TakingOver = TakeOvers
            .Where(step => step.IsAfterMiss)
            .Select(step => step.To)
            .Concat(awaited.OfType<Scenario>())
            .Distinct()
            .ToValueList();
        Remaining = RemainingItems(day, lead).Where(item => Shows(item.Item)).ToValueList();

        var outbox = new Outbox(readings, region);
        (MessagesDue, MessagesAhead) = (outbox.Due.ToValueList(), outbox.Ahead.ToValueList());
        (MessagesMissed, MessagesUncertain) = (outbox.Missed.ToValueList(), outbox.Uncertain.ToValueList());
    }

    /// <summary>The instant, in the procedure's zone.</summary>
    public ZonedDateTime Now { get; }

    /// <summary>The scenario that the day is in. Of several that the records allow, it is the most general.</summary>
    public Scenario Scenario { get; }

    /// <summary>The other scenarios that the records allow the day to be in.</summary>
    public IReadOnlyList<Scenario> OtherReadings { get; }

    /// <summary>The entries whose name can mean several items of the scenario, so that what follows from them is not certain. A qualified name settles that.</summary>
    public IReadOnlyList<JournalEntry> AmbiguousEntries { get; }

    /// <summary>How the day came from one scenario to another, first to last.</summary>
    public IReadOnlyList<TakeOver> TakeOvers { get; }

    /// <summary>Whether nothing is recorded up to now, so that all here is only the plan.</summary>
    public bool IsJournalEmpty { get; }

    /// <summary>The items that are not over, or by their ranges may not be, by earliest start.</summary>
    public IReadOnlyList<ForecastItem> Remaining { get; }

    /// <summary>The steps among <see cref="Remaining"/> that have started.</summary>
    public IReadOnlyList<ForecastItem> Running => Remaining.Where(item => item.IsRunning).ToValueList();

    /// <summary>Every deadline that can apply, and how it stands. Those from before a take-over come first.</summary>
    public IReadOnlyList<ForecastDeadline> Deadlines { get; }

    /// <summary>The deadline tables, with the time of each one's event as it now stands.</summary>
    public IReadOnlyList<TimedTable> DeadlineTables { get; }

    /// <summary>What those tables ask of each area, and how it stands.</summary>
    public IReadOnlyList<ForecastTableDeadline> TableDeadlines { get; }

    /// <summary>The messages to send now, which every reading owes with one text. Optional ones are included. Oldest first.</summary>
    public IReadOnlyList<DueMessage> MessagesDue { get; }

    /// <summary>The messages that may be due, each with what that depends on.</summary>
    public IReadOnlyList<UncertainMessage> MessagesUncertain { get; }

    /// <summary>The messages that were owed and are not recorded, and whose cause has gone. It is too late to send them.</summary>
    public IReadOnlyList<TimedMessage> MessagesMissed { get; }

    /// <summary>The messages that may yet fall due, soonest first.</summary>
    public IReadOnlyList<TimedMessage> MessagesAhead { get; }

    /// <summary>
    /// The scenarios in which all that is recorded can happen at those times, and in which nothing is overdue. A timetable's
    /// forecast tries every scenario, and that of a <see cref="ProcedureDay"/> only its readings.
    /// </summary>
    public IReadOnlyList<Scenario> FittingScenarios { get; }

    /// <summary>The scenario that takes or took over for each deadline that has passed.</summary>
    public IReadOnlyList<Scenario> TakingOver { get; }

    internal DayFrame Day { get; }

    private static IEnumerable<ForecastItem> RemainingItems(LiveDay day, Reading reading)
    {
        Schedule schedule = day.Schedule;
        Deadline[] open =
        [
            .. reading
                .Deadlines.Where(deadline => !deadline.HasPassed && deadline.State != DeadlineState.Met)
                .Select(deadline => deadline.Deadline),
        ];
        long[] safeUntil = Slack.LastTimes(schedule, open);
        long[] lastChance = Slack.LastTimes(
            new Schedule(schedule.Network, schedule.Day, schedule.Graph.AtShortest(), schedule.Verdicts),
            open
        );
        bool Remains(int end) => day.IsPending(end) || (day.IsUnknown(end) && (schedule.Latest[end] > day.Now || day.IsUnbounded(end)));
        return schedule
            .Network.Order.Where(index => Remains(schedule.Network.EndNode(index)) && schedule.Happens(index) != Firing.Never)
            .Where(index => !reading.HasGivenUp(index))
            .OrderBy(index => schedule.Earliest[schedule.Network.StartNode(index)])
            .Select(index => new ForecastItem(day, index, safeUntil, lastChance));
    }
}
