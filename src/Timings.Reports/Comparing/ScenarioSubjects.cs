using Timings.Language;
using Timings.Scheduling;
using static Timings.Reports.Comparing.Subject;

namespace Timings.Reports.Comparing;

/// <summary>The facts of a scenario's lines on one day.</summary>
/// <param name="side">The revision and the day.</param>
/// <param name="scenario">The scenario.</param>
/// <param name="region">The region to narrow to.</param>
/// <param name="plainDay">The day whose clock times are spelt without it.</param>
internal sealed class ScenarioSubjects(Side side, SettledScenario scenario, Region? region, int plainDay)
{
    // The scenario's own cached network would keep every scenario's graph in memory at once.
    private readonly Schedule schedule = new(new Network(scenario.Model), side.Day);

    /// <summary>The day that a written moment is spelt without. No calendar day stands for a business day.</summary>
    private int WrittenDay => side.Procedure.IsOnBusinessDay ? int.MinValue : plainDay;

    public IEnumerable<Subject> Lines() =>
        [
            .. scenario.Model.Items.Where(Shows).OrderBy(item => schedule.Locate(item.Start).In(schedule.Earliest)).Select(Item),
            .. scenario.Model.Sends.Index().Where(send => Shows(send.Item)).Select(send => Send(send.Item, send.Index)),
            .. scenario.Model.Deadlines.Where(Shows).Select(Deadline),
            .. scenario.Model.DeadlineTables.Where(Shows).Select(Table),
            .. PathSubjects.Aliases(scenario.Model.Lines.Aliases),
        ];

    /// <summary>What each of these thresholds triggers once the day is in this scenario.</summary>
    public IEnumerable<Subject> Thresholds(IEnumerable<string> names)
    {
        Dictionary<string, Threshold> own = scenario.Model.Thresholds.ToDictionary(threshold => threshold.Name, Names.Comparer);
        return from name in names
            let live = own.GetValueOrDefault(name)
            let isNarrowed = live is not null && Audience(live) != Audience(side.Procedure.Thresholds.Find(name)!)
            select new Subject("threshold", name)
                .With("triggers", side.Triggered(live))
                .With("regions", isNarrowed ? Audience(live!) : null);
    }

    /// <summary>The <c>expect</c> lines, but for those of the items in <paramref name="passedOver"/>.</summary>
    public IEnumerable<Subject> Expects(IReadOnlySet<string> passedOver) =>
        from expect in scenario.Expects
        where
            expect.Subject.Item is not { } item
            || (!passedOver.Contains(item) && Shows(scenario.Model.Items[schedule.Network.IndexOf(item)]))
        let times = expect.Latest is null ? $"earliest {Time(expect.Earliest!.Value).Text}"
        : expect.Earliest is null ? $"latest {Time(expect.Latest.Value).Text}"
        : Spell.Window(Time(expect.Earliest.Value).Text, Time(expect.Latest.Value).Text)
        select new Subject("expect", Describe(expect.Subject)) { Gist = times }.With("at", times);

    private static Subject Line(Subject subject, ScenarioLine line) => subject.With("regions", Audience(line)).With("phase", line.Phase);

    private bool Shows(RegionalDeclaration line) => region is null || line.Concerns(region);

    /// <summary>The verdict on a conditional line. What always happens needs none.</summary>
    private static string Verdict(Firing firing) => firing == Firing.Always ? "" : Json.Word(firing);

    private static string Gist(string times, Firing firing) =>
        firing switch
        {
            Firing.Always => times,
            Firing.Possibly => times + ", possibly",
            _ => "never",
        };

    private Subject Item(Item item)
    {
        (Fact start, Fact end, Firing happens) = (Time(item.Start), Time(item.End), schedule.Happens(item.End));
        DurationRange takes = schedule.Takes(schedule.Network.IndexOf(item.Name));
        var subject = new Subject(Json.Word(item.Kind), item.Name)
        {
            Key = "item " + item.Name,
            Gist = Gist(item.Kind == ItemKind.Step ? $"{start.Text} – {end.Text}" : end.Text, happens),
            Verdict = Verdict(happens),
        };
        Line(subject, item).Named(item).With("kind", Json.Word(item.Kind));
        if (happens != Firing.Never)
        {
            subject.With("start", start).With("end", end);
        }

        return subject
            .With("takes", new Fact(takes.ToString(), (takes.Lo, takes.Hi)))
            .With("at", item.At is { } at ? Window(at, item.AtLatest) : null, item.IsPinned ? "start" : null)
            .With("waits", Set(item.Waits.Select(Describe)))
            .With("by", Set(item.Parties))
            .With("uses", Set(item.Resources))
            .With("until", Set(item.Until.Select(Describe)))
            .With("open", item.IsOpen ? "yes" : null)
            .With(
                "allowance",
                Remarks.Allowance(schedule, item) is { } allowance ? $"{Spell.Duration(allowance)} by {item.LimitedBy}" : null
            )
            .With("unless", Set(item.Conditions.Select(condition => Describe(condition.Unless))))
            .With("happens", subject.Verdict);
    }

    private Subject Send(Send send, int index)
    {
        Fact time = Time(schedule.SendPoint(index));
        string sent = MessageUse.VerdictOf(schedule.Fires(index), send.IsOptional);
        Subject subject = Line(new Subject("send", send.Name) { Gist = $"{time.Text}, {sent}", Verdict = sent }, send)
            .Assumed(send.Assumed)
            .With("time", time)
            .With("sent", sent)
            .With("waits", Set(send.After.Select(Describe)), send.After is [{ IsFixed: true }] ? "time" : null)
            .With("window", send.AtLatest is null ? null : Window(send.After[0], send.AtLatest))
            .With("unless", Set(send.Unless.Select(Describe)))
            .With("with", Set(send.Values.Select(value => $"{value.Name} = {Describe(value.Value)}")));
        foreach (SendValue value in send.Values)
        {
            if (value.Value is Moment { IsFixed: false } moment)
            {
                subject.With($"value {value.Name}", Time(moment));
            }
        }

        return subject;
    }

    private Subject Deadline(Deadline deadline)
    {
        var timed = new TimedDeadline(schedule, deadline);
        (Fact time, Fact limit, long margin) = (Time(timed.Time), Time(timed.Limit), timed.Margin.ToMillis());
        var subject = new Subject("deadline", deadline.Name)
        {
            Gist = Gist($"{time.Text} by {limit.Text}", timed.Applies),
            Verdict = Verdict(timed.Applies),
        };
        Line(subject, deadline).Named(deadline);
        if (timed.Applies != Firing.Never)
        {
            subject.With("time", time).With("limit", limit).With("margin", new Fact(Spell.Duration(margin), (margin, margin)));
        }

        Scenario? next = Validity.TakingOver(schedule, deadline);
        return subject
            .With("subject", Describe(deadline.Subject))
            .With("by", deadline.DescribeLimit(WrittenDay), deadline is { Cell: null, Limit.IsFixed: true } ? "limit" : null)
            .With("else", deadline.Else?.Name)
            .With("takesOver", next == deadline.Else ? null : next?.PathName)
            .With("applies", subject.Verdict)
            .With("takenAsKept", Remarks.IsTakenAsKept(deadline) ? "yes" : null)
            .With(
                "allows",
                Remarks.IsTakenAsKept(deadline) ? null : Set(timed.Allows.Select(step => $"{step} {Spell.Duration(step.Takes.Hi)}"))
            )
            .With("restsOn", Set(timed.RestsOn));
    }

    private Subject Table(DeadlineTable table)
    {
        (Fact time, Firing applies) = (Time(table.From), schedule.Happens(table.From));
        Subject subject = Line(
                new Subject("table", table.Name) { Gist = Gist($"from {time.Text}", applies), Verdict = Verdict(applies) },
                table
            )
            .Named(table)
            .With("time", time)
            .With("applies", Verdict(applies))
            .With("from", Describe(table.From))
            .With("bands", string.Join(", ", table.Bands.Select(Describe)));
        foreach (TableCell cell in table.Cells.Where(cell => region?.Overlaps(cell.Area) != false))
        {
            subject.With(
                $"{cell.Kind} in {cell.Area} until {Describe(table.Bands[cell.Band])}",
                Time(cell.Due) with
                {
                    Text = Describe(cell.Due),
                }
            );
        }

        return subject;
    }

    private Fact Time(Moment moment) => Time(schedule.Locate(moment));

    private Fact Time(Point point) => Time(point.In(schedule.Earliest), point.In(schedule.Latest));

    private Fact Time(TimeWindow window) =>
        Time(schedule.Day.TimeOf(window.Earliest.ToInstant()), schedule.Day.TimeOf(window.Latest.ToInstant()));

    private Fact Time(long earliest, long latest) => new ClockFacts(schedule.Day, plainDay).Of(earliest, latest);

    private string Window(Moment first, Moment? last) => Spell.Window(Describe(first), Describe(last ?? first));

    private string Describe(Moment moment) => moment.Describe(WrittenDay);

    private string Describe(object value) =>
        value switch
        {
            Moment moment => Describe(moment),
            Duration duration => Spell.Duration(duration),
            decimal number => Spell.Number(number),
            int day => Spell.Day(day),
            BusinessDay day => Spell.BusinessDay(day.Count),
            _ => Spell.Quoted((string)value),
        };
}
