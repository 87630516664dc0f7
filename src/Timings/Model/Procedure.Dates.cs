using System.Diagnostics.CodeAnalysis;
using Timings.Collections;
using Timings.Text;

namespace Timings;

public sealed partial class Procedure
{
    /// <summary>A holiday from this year on does not lengthen the proof.</summary>
    private const int LastNamedYear = 2100;

    private IReadOnlyList<Procedure>? editions;

    /// <summary>The revisions, in date order.</summary>
    public IReadOnlyList<Revision> Revisions { get; internal set; } = ValueList<Revision>.Empty;

    /// <summary>The calendar after <c>business days</c>.</summary>
    internal HolidayCalendar? BusinessDays { get; set; }

    /// <summary>Whether only a business day is a delivery day.</summary>
    internal bool RunsOnBusinessDays { get; set; }

    /// <summary>Whether <see cref="Day"/> counts business days.</summary>
    internal bool IsOnBusinessDay { get; set; }

    /// <summary>The delivery day that stands for an ordinary one, where zones or business days make days differ.</summary>
    internal LocalDate? TypicalDay { get; set; }

    /// <summary>The revision whose values this object has, or null for those as first written.</summary>
    internal Revision? Revision { get; private set; }

    /// <summary>The procedure as first written, and then as each revision leaves it. The last is the one that typed code names.</summary>
    internal IReadOnlyList<Procedure> Editions => editions ?? [this];

    /// <summary>The trading days on which this object's values hold, within the spec's <c>valid</c> dates.</summary>
    internal DateRange Dates
    {
        get
        {
            Revision? next = Revisions.FirstOrDefault(later => Revision is null || later.From > Revision.From);
            return new DateRange(Revision?.From, next?.From.PlusDays(-1)).Within(new DateRange(ValidFrom, ValidUntil));
        }
    }

    /// <summary>"D-1" or "BD-1".</summary>
    internal string DayText => IsOnBusinessDay ? Spell.BusinessDay(Day) : Spell.Day(Day);

    /// <summary>The day on which the procedure runs for <paramref name="deliveryDay"/>.</summary>
    public LocalDate TradingDay(LocalDate deliveryDay)
    {
        LocalDate day = deliveryDay.WithCalendar(CalendarSystem.Iso);
        return IsOnBusinessDay ? BusinessDay(day, Day) : day.PlusDays(Day);
    }

    /// <summary>The way back from <see cref="TradingDay"/>. Where several delivery days share a trading day, it gives the business day.</summary>
    internal LocalDate DeliveryDayOf(LocalDate tradingDay) => IsOnBusinessDay ? BusinessDay(tradingDay, -Day) : tradingDay.PlusDays(-Day);

    /// <summary>
    /// Whether the procedure runs for <paramref name="deliveryDay"/>: its trading day lies within the spec's <c>valid</c>
    /// dates, both included, and it is a business day if the spec runs only on those.
    /// </summary>
    public bool IsValidFor(LocalDate deliveryDay) =>
        RunsFor(deliveryDay) && new DateRange(ValidFrom, ValidUntil).Contains(TradingDay(deliveryDay));

    /// <summary>Gets the latest revision that holds for <paramref name="deliveryDay"/>. Before the first there is none.</summary>
    public bool TryGetRevision(LocalDate deliveryDay, [NotNullWhen(true)] out Revision? revision)
    {
        revision = RevisedFor(deliveryDay).Revision;
        return revision is not null;
    }

    /// <summary>Those of some trading days that a proof covers. They reach the last year that a holiday of the business days names.</summary>
    internal DateRange Proved(DateRange dates)
    {
        IEnumerable<int> years = BusinessDays?.Holidays.SelectMany(holiday => new[] { holiday.FirstYear, holiday.LastYear }) ?? [];
        return dates.Proved(years.Where(year => year < LastNamedYear).Append(0).Max());
    }

    /// <summary>Whether a day can be a delivery day at all.</summary>
    internal bool RunsFor(LocalDate deliveryDay) => !RunsOnBusinessDays || BusinessDays!.KindOf(deliveryDay) == DayKind.WorkingDay;

    /// <summary>The last business day before a day, the first after it, and so on.</summary>
    internal LocalDate BusinessDay(LocalDate day, int count) => BusinessDays!.WorkingDay(day, count);

    /// <summary>The procedure with the values of a delivery day.</summary>
    internal Procedure RevisedFor(LocalDate deliveryDay)
    {
        if (editions is null)
        {
            return this;
        }

        LocalDate tradingDay = TradingDay(deliveryDay);
        return editions.Last(edition => !(edition.Revision?.From > tradingDay));
    }

    /// <summary>This revision's object for a scenario of any.</summary>
    internal Scenario Own(Scenario scenario)
    {
        if (editions is null)
        {
            return scenario;
        }

        return scenario.IsDerived ? PathGraph?.Find(scenario.Incidents) ?? scenario : Scenarios.First(scenario.Equals);
    }

    /// <summary>This revision's object for a message of any.</summary>
    internal Message Own(Message message) => editions is null ? message : Messages.First(message.Equals);

    /// <summary>This revision's code for a message that some revision calls by <paramref name="code"/>.</summary>
    internal string OwnCode(string code)
    {
        Message? Called(Procedure edition) => edition.Messages.FirstOrDefault(message => Names.Same(message.Code, code));
        return
            editions is not null
            && Called(this) is null
            && editions.Reverse().Select(Called).FirstOrDefault(found => found is not null) is { } known
            ? Own(known).Code
            : code;
    }

    /// <summary>
    /// Makes an object for the procedure as first written and for each revision but the last, which is this one. Their
    /// scenarios, messages and thresholds are copies, still to be given their own lines and values.
    /// </summary>
    internal void AddEditions()
    {
        if (Revisions.Count == 0)
        {
            return;
        }

        var all = new Procedure[Revisions.Count + 1];
        (editions, Revision) = (all, Revisions[Revisions.Count - 1]);
        all[Revisions.Count] = this;
        for (int i = 0; i < Revisions.Count; i++)
        {
            Procedure edition = all[i] = EqualCopy<Procedure>();
            edition.Revision = i == 0 ? null : Revisions[i - 1];
            edition.Scenarios = Scenarios.Select(scenario => scenario.CopyFor(edition)).ToValueList();
            edition.Messages = Messages.Select(message => message.EqualCopy<Message>()).ToValueList();
            edition.Thresholds = Thresholds.Select(threshold => threshold.EqualCopy<Threshold>()).ToValueList();
            edition.Guarantees = Guarantees.Select(guarantee => guarantee.CopyFor(edition)).ToValueList();
        }
    }

    /// <summary>Makes each earlier revision's lines equal to the latest's, once all have theirs. Revisions never change structure.</summary>
    internal void LinkEditions()
    {
        foreach (Procedure edition in Editions.Where(edition => !ReferenceEquals(edition, this)))
        {
            for (int i = 0; i < Scenarios.Count; i++)
            {
                (Scenario earlier, Scenario latest) = (edition.Scenarios[i], Scenarios[i]);
                Link(earlier.Items, latest.Items);
                Link(earlier.Sends, latest.Sends);
                Link(earlier.Deadlines, latest.Deadlines);
                Link(earlier.DeadlineTables, latest.DeadlineTables);
                Link(earlier.Thresholds, latest.Thresholds);
            }
        }
    }

    private static void Link(IReadOnlyList<Declaration> earlier, IReadOnlyList<Declaration> latest)
    {
        // Only an error in one revision makes the two differ.
        for (int i = 0; i < earlier.Count && earlier.Count == latest.Count; i++)
        {
            earlier[i].StandFor(latest[i]);
        }
    }
}
