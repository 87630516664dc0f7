namespace Timings;

/// <summary>
/// A yearly holiday: some days from Easter Sunday when <paramref name="Date"/> is absent, otherwise that date or the
/// first <paramref name="Weekday"/> from it.
/// </summary>
internal sealed record Holiday(string Title, AnnualDate? Date, IsoDayOfWeek Weekday, int DaysFromEaster, IReadOnlyList<Region> Regions)
{
    public bool FallsOn(LocalDate day)
    {
        bool IsDate(LocalDate candidate) => Date == new AnnualDate(candidate.Month, candidate.Day);

        if (Date is null)
        {
            LocalDate sunday = day.PlusDays(-DaysFromEaster);
            return sunday.Year > 0 && sunday == EasterSunday(sunday.Year);
        }

        return Weekday == IsoDayOfWeek.None
            ? IsDate(day)
            : day.DayOfWeek == Weekday && Enumerable.Range(0, 7).Any(back => IsDate(day.PlusDays(-back)));
    }

    /// <summary>Western Easter, by the anonymous Gregorian computus.</summary>
    private static LocalDate EasterSunday(int year)
    {
        int golden = year % 19;
        int century = year / 100;
        int toFullMoon = ((19 * golden) + century - (century / 4) - ((century - ((century + 8) / 25) + 1) / 3) + 15) % 30;
        int toSunday = (32 + (2 * (century % 4)) + (2 * (year % 100 / 4)) - toFullMoon - (year % 4)) % 7;
        int weekBack = (golden + (11 * toFullMoon) + (22 * toSunday)) / 451;
        return new LocalDate(year, 3, 22).PlusDays(toFullMoon + toSunday - (7 * weekBack));
    }
}
