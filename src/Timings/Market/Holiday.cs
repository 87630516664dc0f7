namespace Timings;

/// <summary>
/// A yearly holiday: some days from Easter Sunday when <paramref name="Date"/> is absent, otherwise that date or the
/// first <paramref name="Weekday"/> from it. One on a single date has the same first and last year.
/// </summary>
internal sealed record Holiday(string Title, AnnualDate? Date, IsoDayOfWeek Weekday, int DaysFromEaster, IReadOnlyList<Region> Regions)
{
    public int FirstYear { get; init; } = int.MinValue;

    public int LastYear { get; init; } = int.MaxValue;

    public Observance Observance { get; init; }

    /// <summary>The day that a year's rule gives, which may lie in the year before or after. Null where there is none.</summary>
    public LocalDate? In(int year)
    {
        if (year < Math.Max(FirstYear, 2) || year > Math.Min(LastYear, 9997) || Date?.IsValidYear(year) == false)
        {
            return null;
        }

        if (Date is not { } date)
        {
            return EasterSunday(year).PlusDays(DaysFromEaster);
        }

        return Weekday == IsoDayOfWeek.None ? date.InYear(year) : date.InYear(year).With(DateAdjusters.NextOrSame(Weekday));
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
