using Timings.Collections;
using Timings.Text;

namespace Timings.CompilerServices;

public sealed partial class ProcedureBuilder
{
    private bool isComplete;

    /// <summary>The earlier edition that is being given, if one is.</summary>
    private Procedure? edition;

    /// <summary><c>revision</c>. Revisions come in date order.</summary>
    public ProcedureBuilder Revision(int year, int month, int day) =>
        Declare(new Revision(new LocalDate(year, month, day)), Spell.Date(new LocalDate(year, month, day)));

    /// <summary><c>business days</c>, <c>runs on business days</c>, and whether the procedure's <c>day</c> counts them.</summary>
    public ProcedureBuilder BusinessDays(string calendar, bool runsOnThem, bool countsDay)
    {
        (procedure.BusinessDays, procedure.RunsOnBusinessDays, procedure.IsOnBusinessDay) = (
            One<HolidayCalendar>(calendar),
            runsOnThem,
            countsDay
        );
        return this;
    }

    /// <summary>The last holiday's <c>since</c> and <c>until</c>.</summary>
    public ProcedureBuilder HolidayYears(int first, int last) =>
        ChangeHoliday(holiday => holiday with { FirstYear = first, LastYear = last });

    /// <summary>The last holiday's <c>observed</c>: on the next working day, or else on Monday if it is a Sunday.</summary>
    public ProcedureBuilder Observed(bool onNextWorkingDay) =>
        ChangeHoliday(holiday => holiday with { Observance = onNextWorkingDay ? Observance.NextWorkingDay : Observance.MondayIfSunday });

    /// <summary><c>with</c>, for a date that is counted in business days.</summary>
    public ProcedureBuilder WithBusinessDay(string parameter, int count) => With(parameter, new BusinessDay(count));

    /// <summary>
    /// Goes on with the values after so many revisions, once the latest's are all given. What follows are the thresholds and
    /// codes that differ from the latest, and every scenario's lines.
    /// </summary>
    public ProcedureBuilder Edition(int revisions)
    {
        Complete();
        (edition, shared) = (procedure.Editions[revisions], null);
        foreach (Guarantee guarantee in edition.Guarantees)
        {
            byName[(typeof(Guarantee), guarantee.Name)] = guarantee;
        }

        foreach (Scenario scenario in edition.Scenarios)
        {
            byName[(typeof(Scenario), scenario.Name)] = scenario;
        }

        foreach (Message message in edition.Messages)
        {
            byName[(typeof(Message), message.Name)] = message;
        }

        foreach (Threshold threshold in edition.Thresholds)
        {
            byName[(typeof(Threshold), threshold.Name)] = threshold;
        }

        return this;
    }

    /// <summary>A threshold of this edition. It concerns everybody, and is not assumed, unless clauses follow that say so.</summary>
    public ProcedureBuilder RevisedThreshold(string name, bool isHigh, decimal amount, string currency)
    {
        Threshold threshold = One<Threshold>(name);
        (threshold.IsHigh, threshold.Amount, threshold.Currency) = (isHigh, amount, currency);
        (threshold.Regions, threshold.Assumed, last) = (ValueList<Region>.Empty, null, threshold);
        return this;
    }

    /// <summary>A message of this edition. Its code is its name, and it is not assumed, unless clauses follow that say so.</summary>
    public ProcedureBuilder RevisedMessage(string name)
    {
        Message message = One<Message>(name);
        (message.OwnCode, message.Assumed, last) = (null, null, message);
        return this;
    }

    private ProcedureBuilder ChangeHoliday(Func<Holiday, Holiday> change) =>
        Set<HolidayCalendar>(calendar =>
            calendar.Holidays[calendar.Holidays.Count - 1] = change(calendar.Holidays[calendar.Holidays.Count - 1])
        );
}
