using System.Text.RegularExpressions;

namespace Timings.Tables.Cells;

/// <summary>A date as it is written, which may lack its year or leave the order of day and month open.</summary>
/// <param name="Text">The text.</param>
/// <param name="Year">The year.</param>
/// <param name="Month">The month, or the second number where the order is open.</param>
/// <param name="Day">The day, or the first number.</param>
/// <param name="IsOrdered">Whether the form tells day from month.</param>
internal sealed partial record WrittenDate(string Text, int? Year, int Month, int Day, bool IsOrdered)
{
    private const string AnyYear = "(?<year>[0-9]{4}|[0-9]{2}(?![:.][0-9]|h| ?[ap]m))(?![0-9])";
    private const string Ordinal = @"(st|nd|rd|th|er)?";

    /// <summary>The order that this date proves, as 13/04 does.</summary>
    public DateOrder Proves =>
        (IsOrdered, Day, Month) switch
        {
            (false, > 12, <= 12) => DateOrder.DayFirst,
            (false, <= 12, > 12) => DateOrder.MonthFirst,
            _ => DateOrder.Unknown,
        };

    public static WrittenDate? Take(CellScanner scanner) => scanner.Take(Form(), Of);

    /// <summary>The dates among the words of a title or a sheet's name.</summary>
    public static IEnumerable<WrittenDate> AllIn(string text) =>
        Enumerable
            .Range(0, Math.Min(text.Length, 200))
            .Where(start => start == 0 || text[start - 1] is ' ' or '_' or '(' or '=')
            .Select(start => Take(new CellScanner(text + ". ", start)))
            .OfType<WrittenDate>();

    /// <summary>Whether one of its readings is a day.</summary>
    public bool MayBe(LocalDate day) =>
        (Year ?? day.Year) == day.Year && ((Month, Day) == (day.Month, day.Day) || (!IsOrdered && (Day, Month) == (day.Month, day.Day)));

    /// <param name="order">The order that the rest of the table shows.</param>
    /// <param name="weekday">The weekday that is written beside it.</param>
    /// <param name="near">A day within half a year of it, for a date without a year.</param>
    /// <exception cref="TableException">It is no date, or can mean several.</exception>
    public LocalDate Resolve(DateOrder order, IsoDayOfWeek? weekday, LocalDate? near)
    {
        if (Year is null && near is null)
        {
            throw new TableException($"{Text} has no year; write it like 2026-03-29");
        }

        LocalDate? asWritten = IsOrdered || order != DateOrder.MonthFirst ? On(Month, Day, near) : null;
        LocalDate? swapped = !IsOrdered && order != DateOrder.DayFirst ? On(Day, Month, near) : null;
        LocalDate[] readings = [.. new[] { asWritten, swapped }.OfType<LocalDate>().Distinct()];
        return Array.FindAll(readings, date => weekday is null || date.DayOfWeek == weekday) switch
        {
            [var only] => only,
            [var one, var other] => throw new TableException(
                $"{Text} can mean {Spell.Date(one)} or {Spell.Date(other)}; write it as one of those"
            ),
            _ when readings.Length > 0 => throw new TableException($"{Text} is a {readings[0].DayOfWeek}, and not a {weekday}"),
            _ => throw new TableException($"'{Text}' is not a date; write it like 2026-03-29"),
        };
    }

    private static WrittenDate? Of(Match match)
    {
        int? month = match.Groups["name"] is { Success: true } name ? CalendarWords.Month(name.Value) : CellScanner.Number(match, "month");
        Group year = match.Groups["year"];
        int? fullYear = year.Success ? CellScanner.Number(match, "year") + (year.Length == 2 ? 2000 : 0) : null;

        // Dates with dots are written day first everywhere.
        bool isOrdered = match.Groups["mark"].Value is "" or ".";
        return month is null ? null : new WrittenDate(match.Value, fullYear, month.Value, CellScanner.Number(match, "day"), isOrdered);
    }

    private static LocalDate? Valid(int year, int month, int day) =>
        year is >= 1900 and < 3000 && month is >= 1 and <= 12 && day >= 1 && day <= CalendarSystem.Iso.GetDaysInMonth(year, month)
            ? new LocalDate(year, month, day)
            : null;

    private LocalDate? On(int month, int day, LocalDate? near) =>
        Year is { } year
            ? Valid(year, month, day)
            : Enumerable
                .Range(near!.Value.Year - 1, 3)
                .Select(candidate => Valid(candidate, month, day))
                .MinBy(date => date is null ? int.MaxValue : Math.Abs(Period.DaysBetween(near.Value, date.Value)));

    [GeneratedRegex(
        @"\G((?<year>[0-9]{4})[-/.] ?(?<month>[0-9]{1,2})[-/.] ?(?<day>[0-9]{1,2})\.?(?![0-9])"
            + "|(?<year>(19|20)[0-9]{2})(?<month>[01][0-9])(?<day>[0-3][0-9])(?![0-9])"
            + "|(?<day>[0-9]{1,2})(?<mark>[-/.]) ?(?<month>[0-9]{1,2})[-/.] ?"
            + AnyYear
            + @"(\.(?![0-9.]))?"
            + @"|(?<day>[0-9]{1,2})(\.(?<month>[0-9]{1,2})\.(?![0-9.])|(?<mark>/)(?<month>[0-9]{1,2})(?![0-9/]))"
            + "|(?<day>[0-9]{1,2})"
            + Ordinal
            + @"\.?[-/ ]?(de )?(?<name>\p{L}{3,10})\.?(,?[-/ ](de )?"
            + AnyYear
            + ")?"
            + @"|(?<name>\p{L}{3,10})\.? +(?<day>[0-9]{1,2})"
            + Ordinal
            + "(?![0-9]|[:.h][0-9])(,? (?<year>[0-9]{4}))?)",
        CellScanner.Options
    )]
    private static partial Regex Form();
}
