using Timings.Scheduling;

namespace Timings.Reports;

/// <summary>When a procedure, a revision or a scenario holds, and the words for it.</summary>
internal static class Validity
{
    /// <summary>Why the procedure does not hold for a delivery day. There is no cause where it does.</summary>
    public static IEnumerable<string> Causes(Procedure procedure, LocalDate day)
    {
        var dates = new DateRange(procedure.ValidFrom, procedure.ValidUntil);
        if (!dates.Contains(procedure.TradingDay(day)))
        {
            yield return $"{procedure} is valid {dates}, and the trading day is {Spell.Date(procedure.TradingDay(day))}";
        }
        else if (
            procedure.TypicalDay is not null
            && procedure.Proved(procedure.RevisedFor(day).Dates) is var proved
            && !proved.Contains(procedure.TradingDay(day))
        )
        {
            yield return $"{procedure} is proved {proved}, and the trading day is {Spell.Date(procedure.TradingDay(day))}";
        }

        if (!procedure.RunsFor(day))
        {
            IReadOnlyList<string> holidays = procedure.BusinessDays!.HolidaysOn(day);
            string what = holidays.Count > 0 ? $"a holiday ({Spell.List(holidays)})" : $"a {day.DayOfWeek}";
            yield return $"{procedure} runs only on business days, and {Spell.Date(day)} is {what}";
        }
    }

    /// <summary>Why a scenario does not exist for a delivery day.</summary>
    public static string Cause(Scenario scenario, LocalDate day) =>
        $"{scenario} is valid {scenario.Valid}, and the trading day is {Spell.Date(scenario.Procedure.TradingDay(day))}";

    /// <summary>"SecondAuction (valid until 2025-01-28)".</summary>
    public static string WithDates(Scenario scenario) => $"{scenario} (valid {scenario.Valid})";

    /// <summary>"the revision from 2022-06-08 (Notice 4621)".</summary>
    public static string RevisionOf(Procedure edition)
    {
        if (edition.Revision is not { } revision)
        {
            return "the version before the first revision";
        }

        string latest = revision == edition.Revisions[^1] ? "latest " : "";
        string about = Remarks.Joined(revision.OwnTitle ?? "", revision.IsAssumed ? "assumed" : "");
        return $"the {latest}revision from {revision.Name}{(about.Length == 0 ? "" : $" ({about})")}";
    }

    /// <summary>The last revision with a day on which all these scenarios exist, if there is one.</summary>
    public static Procedure? LastEdition(Procedure procedure, IEnumerable<Scenario> scenarios)
    {
        DateRange shared = scenarios.Aggregate(DateRange.All, (dates, scenario) => dates.Within(scenario.Valid));
        return procedure.Editions.LastOrDefault(edition => !edition.Dates.Within(shared).IsEmpty);
    }

    /// <summary>The scenario that takes over. Without a date, one that is over is judged on its last day, when its heirs still existed.</summary>
    public static Scenario? TakingOver(Schedule schedule, Deadline deadline)
    {
        (Scenario scenario, Procedure procedure) = (schedule.Scenario, schedule.Scenario.Procedure);
        if (schedule.Day.IsDated || scenario.IsCurrent || scenario.ValidUntil is not { } last)
        {
            return scenario.TakingOver(deadline, schedule.Day);
        }

        LocalDate lastTrading = procedure.IsOnBusinessDay ? procedure.BusinessDay(last.PlusDays(1), -1) : last;
        return scenario.TakingOver(deadline, DayFrame.Dated(procedure, procedure.DeliveryDayOf(lastTrading)));
    }
}
