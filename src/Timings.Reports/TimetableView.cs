namespace Timings.Reports;

/// <summary>
/// The timetables that a reader asked for, and how their times are written. A view is of one revision: whichever objects
/// it is given, it hands out those of its date, or without one those of its procedure's revision.
/// </summary>
internal sealed record TimetableView
{
    public TimetableView(Procedure procedure, IReadOnlyList<Scenario> scenarios) =>
        (Procedure, Scenarios, Zone) = (procedure, scenarios, procedure.Zone);

    public Procedure Procedure
    {
        get => Date is { } date ? field.RevisedFor(date) : field;
        init;
    }

    /// <summary>The scenarios to show.</summary>
    public IReadOnlyList<Scenario> Scenarios
    {
        get => Procedure.Revisions.Count == 0 ? field : [.. field.Select(Own)];
        init;
    }

    /// <summary>The scenarios that are not shown because of their dates.</summary>
    public IReadOnlyList<Scenario> LeftOut { get; init; } = [];

    /// <summary>The derived paths that are not shown, where no scenario was asked for.</summary>
    public IReadOnlyList<Scenario> OtherPaths { get; init; } = [];

    /// <summary>The region to narrow to.</summary>
    public Region? Region { get; init; }

    /// <summary>The delivery day. Without one the view is of an ordinary day, and only its clock times mean anything.</summary>
    public LocalDate? Date { get; init; }

    /// <summary>The zone whose clocks are shown. Without a date it must keep a <see cref="ConstantLead"/> on the procedure's.</summary>
    public DateTimeZone Zone { get; init; }

    /// <summary>How far the whole procedure is moved, for a rehearsal.</summary>
    public Duration Shift { get; init; }

    public IEnumerable<Timetable> Timetables => Scenarios.Select(TimetableOf);

    /// <summary>The day that a spec's moment is spelt without. No calendar day stands for a business day.</summary>
    public int PlainDay => Procedure.IsOnBusinessDay ? int.MinValue : Procedure.Day;

    /// <summary>The day that an undated view is of, where zones or business days make days differ.</summary>
    public LocalDate? TypicalDay => Date is null ? Procedure.TypicalDay : null;

    /// <summary>Whether the answer is one of several, so that an output without a caption needs one.</summary>
    public bool NeedsCaption => Procedure.Revisions.Count > 0 || TypicalDay is not null;

    /// <summary>
    /// How far the clocks of <paramref name="zone"/> are ahead of the procedure's, or null where that changes within the dates
    /// of its revision. Open ends are closed as they are for a proof.
    /// </summary>
    public static Duration? ConstantLead(Procedure procedure, DateTimeZone zone)
    {
        DateRange dates = procedure.Dates.IsEmpty ? DateRange.All : procedure.Dates;
        DateRange proved = procedure.Proved(dates);
        (LocalDate first, LocalDate last) = (proved.From!.Value, dates.Until ?? proved.Until!.Value);
        var span = new Interval(first.AtMidnight().InUtc().ToInstant(), last.PlusDays(1).AtMidnight().InUtc().ToInstant());
        int[] leads =
        [
            .. zone.GetZoneIntervals(span)
                .Concat(procedure.Zone.GetZoneIntervals(span))
                .Select(interval => interval.HasStart ? Instant.Max(interval.Start, span.Start) : span.Start)
                .Select(instant => zone.GetUtcOffset(instant).Seconds - procedure.Zone.GetUtcOffset(instant).Seconds)
                .Distinct(),
        ];
        return leads is [var seconds] ? Duration.FromSeconds(seconds) : null;
    }

    /// <summary>Whether a scenario exists on the view's date, or without one is not over in the latest revision.</summary>
    public bool Has(Scenario scenario)
    {
        if (Date is { } date)
        {
            return scenario.IsValidFor(date);
        }

        return scenario.Valid == DateRange.All || Procedure.Editions[^1].Own(scenario).IsCurrent;
    }

    /// <summary>For each scenario that is shown though it does not exist, why, without a full stop.</summary>
    public IEnumerable<string> OutOfDate()
    {
        string shown = Procedure.Revisions.Count == 0 ? "" : $", so the times are those of {Validity.RevisionOf(Procedure)}";
        return Scenarios
            .Where(scenario => !Has(scenario))
            .Select(scenario => Date is { } date ? Validity.Cause(scenario, date) : $"{scenario} is only valid {scenario.Valid}{shown}");
    }

    /// <summary>Sentences on the scenarios and paths that are left out, or shown outside their dates.</summary>
    public IEnumerable<string> Notices() =>
        OutOfDate()
            .Concat(LeftOut.Count == 0 ? [] : [$"Left out: {Spell.List(LeftOut.Select(Validity.WithDates))}"])
            .Concat(
                OtherPaths.Count == 0
                    ? []
                    : [$"Not shown: {Spell.Count(OtherPaths.Count, "other path")}, which 'timings paths' lists and --scenario shows"]
            )
            .Select(notice => notice + ".");

    /// <summary>The same view, which says that it lacks the derived paths.</summary>
    public TimetableView NotingOtherPaths() => this with { OtherPaths = [.. Procedure.Paths.Where(path => path.IsDerived && Has(path))] };

    public Timetable TimetableOf(Scenario scenario)
    {
        scenario = Own(scenario);
        Timetable timetable =
            Date is { } date ? scenario.On(date)
            : Zone == Procedure.Zone ? scenario.OnOrdinaryDay()
            : scenario
                .OnOrdinaryDay()
                .Shift(ConstantLead(Procedure, Zone) ?? throw new InvalidOperationException($"Times in {Zone.Id} need a date."));
        return (Region is null ? timetable : timetable.For(Region)).Shift(Shift);
    }

    /// <summary>The time on the clocks that the view shows.</summary>
    public ZonedDateTime Shown(ZonedDateTime time) => Date is null ? time : time.WithZone(Zone);

    /// <summary>The zone's abbreviation in the hour that comes twice, and otherwise nothing.</summary>
    public string Suffix(ZonedDateTime time) => Date is null ? "" : Spell.ZoneIfRepeated(Shown(time));

    /// <summary>The canonical clock time, with the day where it is not the procedure's, and any <see cref="Suffix"/>.</summary>
    public string Clock(ZonedDateTime time) =>
        Procedure.SpellClock(Shown(time).LocalDateTime, Date ?? Scheduling.DayFrame.Ordinary(Procedure).DeliveryDay) + Suffix(time);

    public string Clock(TimeWindow window) => Spell.Window(Clock(window.Earliest), Clock(window.Latest));

    /// <summary>The time for programs: ISO 8601 with an offset on a date, and otherwise the clock time.</summary>
    public string Stamp(ZonedDateTime time) => Date is null ? Clock(time) : Spell.Iso(Shown(time));

    /// <summary>"Europe/Brussels, on D-1", or with a date the days themselves, and the revision and the region.</summary>
    public string Caption() =>
        $"{Zone.Id}, on {DayText()}"
        + (Procedure.Revisions.Count == 0 ? "" : ", in " + Validity.RevisionOf(Procedure))
        + (Region is null ? "" : $", for {Region.Title}")
        + (Shift == Duration.Zero ? "" : $", shifted by {Spell.Duration(Shift)}");

    private string DayText()
    {
        if (Date is { } date)
        {
            return $"{Spell.Date(Procedure.TradingDay(date))} for delivery on {Spell.Date(date)}";
        }

        return TypicalDay is { } day
            ? $"{Procedure.DayText} of a typical day (delivery on {day.DayOfWeek} {Spell.Date(day)}; other days can differ)"
            : Procedure.DayText;
    }

    private Scenario Own(Scenario scenario) => ReferenceEquals(scenario.Procedure, Procedure) ? scenario : Procedure.Own(scenario);
}
