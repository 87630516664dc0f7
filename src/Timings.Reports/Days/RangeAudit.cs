namespace Timings.Reports.Days;

/// <summary>How often a deadline, or one in a table, was missed over many days.</summary>
/// <param name="Name">The deadline's or the table's name.</param>
/// <param name="Missed">The delivery days on which it was.</param>
/// <param name="Worst">The largest miss. Where its item is not recorded, it is the least that the records allow.</param>
/// <param name="Uncertain">On how many of those days only some readings have the miss.</param>
/// <param name="Undecided">On how many other days the journal does not tell.</param>
internal sealed record DeadlineTally(string Name, IReadOnlyList<LocalDate> Missed, Duration? Worst, int Uncertain, int Undecided);

/// <summary>The audits of many days, each by its own revision, and their sums.</summary>
internal sealed class RangeAudit
{
    private readonly IReadOnlyDictionary<LocalDate, Journal> journals;
    private readonly bool mayChoose;

    /// <param name="view">The first day. Unless the journals are to choose, its first scenario is the one to hold each day against.</param>
    /// <param name="last">The last delivery day.</param>
    /// <param name="journals">The records of each day that has any.</param>
    /// <param name="tolerance">The departures to pass over.</param>
    /// <param name="mayChoose">Whether the journals decide the scenarios.</param>
    /// <param name="doubts">Why the journals may have been misread.</param>
    public RangeAudit(
        TimetableView view,
        LocalDate last,
        IReadOnlyDictionary<LocalDate, Journal> journals,
        Duration tolerance,
        bool mayChoose,
        IReadOnlyList<string> doubts
    )
    {
        (View, Last, this.journals, this.mayChoose) = (view, last, journals, mayChoose);
        Doubts = doubts;
        IReadOnlyList<Scenario> scenarios = view.Scenarios;
        ILookup<bool, LocalDate> runs = new DateInterval(view.Date!.Value, last).ToLookup(day =>
            view.Procedure.IsValidFor(day) && (!mayChoose || scenarios.Any(scenario => scenario.IsValidFor(day)))
        );
        Skipped = [.. runs[false]];
        WithoutRecords = [.. runs[true].Where(day => !journals.ContainsKey(day))];
        Days =
        [
            .. runs[true]
                .Where(journals.ContainsKey)
                .Select(day => new Audit(view with { Date = day }, journals[day], tolerance, mayChoose) { Doubts = doubts }),
        ];
        Deadlines = Tallies(Days);
        Steps = StepTimes.Of(Days);
    }

    public TimetableView View { get; }

    public LocalDate Last { get; }

    public IReadOnlyList<string> Doubts { get; }

    /// <summary>The days that were judged, in order.</summary>
    public IReadOnlyList<Audit> Days { get; }

    /// <summary>The days on which the procedure does not run.</summary>
    public IReadOnlyList<LocalDate> Skipped { get; }

    /// <summary>The days on which it runs, and of which the journal says nothing.</summary>
    public IReadOnlyList<LocalDate> WithoutRecords { get; }

    /// <summary>The deadlines that were ever missed or undecided, the most missed first.</summary>
    public IReadOnlyList<DeadlineTally> Deadlines { get; }

    public IReadOnlyList<StepTimes> Steps { get; }

    /// <summary>Days in order, with each run of them as its first and last.</summary>
    public static IEnumerable<string> Runs(IEnumerable<LocalDate> days) =>
        days.Index()
            .GroupBy(day => day.Item.PlusDays(-day.Index), day => Spell.Date(day.Item))
            .Select(run => run.Count() == 1 ? run.First() : $"{run.First()} to {run.Last()}");

    public IEnumerable<string> Warnings()
    {
        if (Skipped.Where(journals.ContainsKey).ToArray() is { Length: > 0 } recorded)
        {
            yield return $"the records for {Spell.List(Runs(recorded))} were not judged, as {View.Procedure} does not run then";
        }

        if (!mayChoose && Days.Count(day => !View.Scenarios[0].IsValidFor(day.View.Date!.Value)) is > 0 and var count)
        {
            yield return $"{Validity.WithDates(View.Scenarios[0])} does not exist on {Spell.Count(count, "day")} that it was held against";
        }
    }

    private static DeadlineTally[] Tallies(IReadOnlyList<Audit> days)
    {
        ILookup<string, (Audit Day, Finding Miss)> misses = days.SelectMany(
                day => day.Findings.Where(finding => finding is Finding.DeadlineMissed or Finding.TableDeadlineMissed),
                (day, miss) => (day, miss)
            )
            .ToLookup(found => found.miss.Line.Name);
        ILookup<string, Deadline> undecided = days.SelectMany(day => day.Undecided).ToLookup(deadline => deadline.Name);
        DeadlineTally TallyOf(string name) =>
            new(
                name,
                [.. misses[name].Select(found => found.Day.View.Date!.Value).Distinct()],
                misses[name].Max(found => (Duration?)found.Miss.Size),
                misses[name].GroupBy(found => found.Day).Count(day => day.All(found => day.Key.IsUncertain(found.Miss))),
                undecided[name].Count()
            );

        return
        [
            .. misses
                .Select(same => same.Key)
                .Union(undecided.Select(same => same.Key))
                .Select(TallyOf)
                .OrderByDescending(tally => tally.Missed.Count),
        ];
    }
}
