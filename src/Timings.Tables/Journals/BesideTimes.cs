using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Journals;

/// <summary>Judges cells that say nothing alone, such as 1305, 20 or JB, by the other rows and by the times beside them.</summary>
internal static class BesideTimes
{
    /// <summary>What a column may say against the times that are read, or null. Those that are headed as actual need no such support.</summary>
    public static Content? ContentOf(Table table, Column column, Column[] times)
    {
        bool isUnknown = column.Role == Role.Unknown;
        bool namesWhoDidIt = Words.Of(column.Text).Any(word => WrittenState.Read(word) == RowState.Ended);
        return column switch
        {
            _ when times.Any(time => HeadingWords.IsActual(time.Text)) => null,
            _ when isUnknown && HoldsClocks(table, column, times) => Content.Times,
            _ when isUnknown && HoldsDelays(column) => Content.Delays,
            { HasGaps: true, Sample.Count: > 0 } when namesWhoDidIt || (isUnknown && column.Holds(IsInitials)) => Content.Answers,
            _ => null,
        };
    }

    /// <summary>Whether times without a day never reach 13:00, and one of the small hours follows one near noon.</summary>
    public static bool GoBackAtNoon(Column column)
    {
        long?[] hours =
        [
            .. column.Sample.Select(cell =>
                WrittenTime.Read(cell)?.First is { } clock && clock.Day == WrittenDay.None ? clock.TimeOfDay / Millis.Hour : (long?)null
            ),
        ];
        return hours.All(hour => hour < 13)
            && hours.Zip(hours.Skip(1)).Any(pair => pair is (>= 10, >= 1 and < 7))
            && !column.Sample.Any(cell => Words.Of(cell).Contains("am"));
    }

    private static bool IsInitials(string cell) =>
        cell.Replace(".", "", StringComparison.Ordinal) is { Length: 2 or 3 } letters && letters.All(char.IsUpper);

    /// <summary>Numbers such as 1305 or 13.05 are times where all could be, and most lie within two hours of their row's.</summary>
    private static bool HoldsClocks(Table table, Column column, Column[] times)
    {
        static long? Clock(string cell) =>
            string.Concat(cell.Split('.', ',')) is { Length: 3 or 4 } digits
            && int.TryParse(digits, out int number)
            && number is >= 0 and < 2400
            && number % 100 < 60
                ? (number / 100 * Millis.Hour) + (number % 100 * Millis.Minute)
                : null;

        bool IsNear(Row row) =>
            times.Any(time =>
                Clock(column.Of(row)) - WrittenTime.Read(time.Of(row))?.First.TimeOfDay is >= -2 * Millis.Hour and <= 2 * Millis.Hour
            );

        return column.Holds(cell => Clock(cell) is not null)
            && !Counts(column, step: 1)
            && table.Body.Count(IsNear) * 2 > column.Sample.Count;
    }

    /// <summary>A delay or an exit code is small or else often 0. Ranks and attempts stay below 5, and the numbers of rows count up.</summary>
    private static bool HoldsDelays(Column column)
    {
        int?[] numbers = NumbersIn(column);
        bool hasZero = numbers.Contains(0);
        return numbers.All(number => number < (hasZero ? 1000 : 100))
            && numbers.Any(number => number is < 0 or >= 5 || (hasZero && number > 0))
            && !Counts(column, step: 1)
            && !Counts(column, step: 10);
    }

    private static bool Counts(Column column, int step) =>
        NumbersIn(column) is [var first, _, ..] numbers
        && (first > 0 || step == 1)
        && numbers.Index().All(number => number.Item == first + (number.Index * step));

    private static int?[] NumbersIn(Column column) =>
        [.. column.Sample.Select(cell => int.TryParse(cell, out int number) ? number : (int?)null)];
}
