using System.Collections.Concurrent;
using Timings.Collections;

namespace Timings;

/// <summary>Public holidays, and the rule that picks the day whose results stand in for a failed auction.</summary>
public sealed class HolidayCalendar : Declaration
{
    internal const int DefaultLookBack = 7;

    /// <summary>The most days in a row that may be no working day, for a calendar to give business days.</summary>
    internal const int LongestBreak = 366;

    private readonly ConcurrentDictionary<int, ILookup<LocalDate, string>> years = new();

    internal HolidayCalendar() { }

    /// <summary>How many days old a reference day may be.</summary>
    public int LookBackDays { get; internal set; } = DefaultLookBack;

    internal List<Holiday> Holidays { get; } = [];

    internal List<RegionWeight> Weights { get; } = [];

    /// <summary>The percentage of all weight that must keep a holiday for it to count.</summary>
    internal decimal Quorum { get; set; } = 100;

    /// <summary>The titles of the holidays on <paramref name="day"/> that enough of the weight keeps, and of those that are observed on it.</summary>
    public IReadOnlyList<string> HolidaysOn(LocalDate day) => YearOf(day)[day.WithCalendar(CalendarSystem.Iso)].ToValueList();

    /// <summary>How the calendar counts <paramref name="day"/>.</summary>
    public DayKind KindOf(LocalDate day) =>
        YearOf(day).Contains(day.WithCalendar(CalendarSystem.Iso))
            ? DayKind.Holiday
            : day.DayOfWeek switch
            {
                IsoDayOfWeek.Saturday => DayKind.Saturday,
                IsoDayOfWeek.Sunday => DayKind.Sunday,
                _ => DayKind.WorkingDay,
            };

    /// <summary>
    /// The nearest earlier day of the same sort: a working day for a working day, the Saturday or Sunday a week before
    /// for those, and a Sunday or holiday for a holiday. It has no value where there is none within <see cref="LookBackDays"/>.
    /// </summary>
    public LocalDate? ReferenceDay(LocalDate deliveryDay)
    {
        DayKind kind = KindOf(deliveryDay);
        for (int back = 1; back <= LookBackDays; back++)
        {
            LocalDate day = deliveryDay.PlusDays(-back);
            bool stands = kind switch
            {
                DayKind.WorkingDay => KindOf(day) == DayKind.WorkingDay,
                DayKind.Holiday => KindOf(day) is DayKind.Holiday or DayKind.Sunday,
                _ => day.DayOfWeek == deliveryDay.DayOfWeek,
            };
            if (stands)
            {
                return day;
            }
        }

        return null;
    }

    /// <summary>The working day that lies so many working days after a day, or for a negative count before it.</summary>
    /// <exception cref="InvalidOperationException">A year goes by without one.</exception>
    internal LocalDate WorkingDay(LocalDate day, int count)
    {
        for (int left = Math.Abs(count), skipped = 0; left > 0; )
        {
            day = day.PlusDays(Math.Sign(count));
            (left, skipped) = KindOf(day) == DayKind.WorkingDay ? (left - 1, 0) : (left, skipped + 1);
            if (skipped > LongestBreak)
            {
                throw new InvalidOperationException($"Calendar {Name} has no working day for more than {LongestBreak} days.");
            }
        }

        return day;
    }

    private ILookup<LocalDate, string> YearOf(LocalDate day)
    {
        int year = day.WithCalendar(CalendarSystem.Iso).Year;
        return years.TryGetValue(year, out ILookup<LocalDate, string>? known)
            ? known
            : years.GetOrAdd(year, HolidayYear.Of(Holidays.FindAll(Counts), year));
    }

    private bool Counts(Holiday holiday) =>
        holiday.Regions.Count == 0
        || Weights.Where(entry => holiday.Regions.Any(region => region.Contains(entry.Region))).Sum(entry => entry.Weight) * 100
            >= Quorum * Weights.Sum(entry => entry.Weight);
}

internal sealed record RegionWeight(Region Region, decimal Weight);
