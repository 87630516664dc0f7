namespace Timings.Tables.Journals;

/// <summary>Finds the delivery day that each dated record belongs to, from when the spec plans the same thing.</summary>
internal sealed class DayFinder(JournalQuery query)
{
    /// <summary>Things run late more than early, so a day's records begin this long before their plan and go on to the next day's.</summary>
    private static readonly Duration Early = Duration.FromHours(8);

    /// <summary>How far outside its timetable a record may lie, in a journal that is of one day only.</summary>
    private static readonly Duration Margin = Duration.FromHours(12);

    private readonly Procedure procedure = query.Procedure;
    private readonly Dictionary<string, Plan> plans = [];
    private readonly Dictionary<(Scenario, LocalDate), Timetable> timetables = [];

    /// <exception cref="TableException">Several delivery days have the record at the same time.</exception>
    public LocalDate DayOf(RowRecord record)
    {
        if (record.Day is { } stated)
        {
            return stated;
        }

        Plan plan = PlanOf(record.Subject);
        Instant shifted = record.Time!.Value - query.Shift + Early;
        LocalDate guess = (shifted - plan.FromMidnight).InZone(procedure.Zone).Date;
        return procedure.BusinessDays is null ? guess : AmongBusinessDays(plan, shifted, guess);
    }

    /// <summary>
    /// A journal that names nothing on two days is one day's, so what lies near that day's timetable is its own, however far
    /// from its plan.
    /// </summary>
    public void KeepTogether(List<RowRecord> records, LocalDate[] days)
    {
        if (query.OnlyDay is not { } wanted || !days.Contains(wanted) || days.All(day => day == wanted) || procedure.Scenarios.Count == 0)
        {
            return;
        }

        bool repeats = records
            .Index()
            .GroupBy(each => each.Item.Subject.Key)
            .Any(same => same.DistinctBy(each => days[each.Index]).Count() > 1);
        TimedItem[] items = [.. procedure.Scenarios.SelectMany(scenario => scenario.On(wanted).Items)];
        if (repeats || items.Length == 0)
        {
            return;
        }

        Instant first = items.Min(item => item.Start.Earliest.ToInstant()) + query.Shift - Margin;
        Instant last = items.Max(item => item.End.Latest.ToInstant()) + query.Shift + Margin;
        for (int i = 0; i < days.Length; i++)
        {
            days[i] = records[i] is { Day: null, Time: { } time } && time >= first && time <= last ? wanted : days[i];
        }
    }

    private static Instant Planned(Timetable day, RowSubject subject)
    {
        IEnumerable<TimeWindow> own = subject.Kind switch
        {
            EntryKind.Sent => day.Messages.Where(timed => timed.Message == subject.Message).Select(timed => timed.Time),
            EntryKind.Submitted => day.DeadlineTables.Where(timed => IsOf(timed.Table, subject)).Select(timed => timed.From),
            EntryKind.Entered => [],
            _ => day.Items.Where(timed => IsOf(timed.Item, subject)).Select(timed => timed.Start),
        };
        return own.Min(window => (Instant?)window.Earliest.ToInstant())
            ?? day.Items.Min(timed => (Instant?)timed.Start.Earliest.ToInstant())
            ?? day.Scenario.Procedure.Zone.AtStartOfDay(day.Scenario.Procedure.TradingDay(day.DeliveryDay)).ToInstant() + Early;
    }

    private static bool IsOf(Item item, RowSubject subject) => Names.Same(item.JournalName, subject.Item?.JournalName ?? subject.Name);

    private static bool IsOf(DeadlineTable table, RowSubject subject) =>
        subject.Name.StartsWith(QualifiedName.Bare(table.Name) + ".", StringComparison.Ordinal);

    private static bool Has(Scenario scenario, RowSubject subject) =>
        subject.Kind switch
        {
            EntryKind.Sent => scenario.Sends.Any(send => send.Message == subject.Message),
            EntryKind.Submitted => scenario.DeadlineTables.Any(table => IsOf(table, subject)),
            EntryKind.Entered => scenario.Name == subject.Name,
            _ => scenario.Items.Any(item => IsOf(item, subject)),
        };

    private Plan PlanOf(RowSubject subject)
    {
        if (!plans.TryGetValue(subject.Key, out Plan? plan))
        {
            Scenario scenario = procedure.Scenarios.FirstOrDefault(known => Has(known, subject)) ?? procedure.Scenarios[0];
            Instant midnight = procedure.Zone.AtStartOfDay(query.Days.Start).ToInstant();
            plan = plans[subject.Key] = new Plan(scenario, subject, Planned(scenario.On(query.Days.Start), subject) - midnight);
        }

        return plan;
    }

    /// <summary>With business days no one distance from midnight holds, so each day nearby is asked for its own plan.</summary>
    private LocalDate AmongBusinessDays(Plan plan, Instant shifted, LocalDate guess)
    {
        Instant PlannedOn(LocalDate day)
        {
            if (!timetables.TryGetValue((plan.Scenario, day), out Timetable? timetable))
            {
                timetable = timetables[(plan.Scenario, day)] = plan.Scenario.On(day);
            }

            return Planned(timetable, plan.Subject);
        }

        LocalDate[] latest =
        [
            .. Enumerable
                .Range(-8, 17)
                .Select(guess.PlusDays)
                .GroupBy(PlannedOn)
                .Where(same => same.Key <= shifted)
                .MaxBy(same => same.Key)
                ?.ToArray()
                ?? [guess],
        ];
        LocalDate[] running = Array.FindAll(latest, procedure.RunsFor);
        if (query.OnlyDay is { } wanted)
        {
            return latest.Contains(wanted) ? wanted : latest[^1];
        }

        return running switch
        {
            [] => latest[^1],
            [var only] => only,
            _ => throw new TableException(
                $"it can be for delivery on {Spell.List(running.Select(Spell.Date), "or")}; add a delivery column"
            ),
        };
    }

    private sealed record Plan(Scenario Scenario, RowSubject Subject, Duration FromMidnight);
}
