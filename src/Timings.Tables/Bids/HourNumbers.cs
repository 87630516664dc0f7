using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>Reads a column of hours that counts them from 0, or names them by their start or end.</summary>
internal sealed class HourNumbers
{
    private readonly bool countsFromZero;
    private readonly bool namesEnds;

    public HourNumbers(Column column)
    {
        Role[] said = [.. Words.Of(column.Heading.Text).Select(word => HeadingWords.Of([word]).Role)];
        bool showsZero = column.Sample.Any(cell => cell is "0" or "00") && !column.Sample.Contains("24");
        namesEnds = said.Contains(Role.End) && !said.Contains(Role.Start);
        countsFromZero =
            column.Heading.Asides.Any(aside => Words.Key(aside) is "023" or "0023")
            || (!namesEnds && showsZero)
            || (said.Contains(Role.Start) && !said.Contains(Role.End) && !column.Heading.Asides.Any(aside => Words.Key(aside) == "124"));
    }

    /// <summary>Whether a heading's bracket says how its hours are numbered.</summary>
    public static bool Knows(Column column, string aside) =>
        column.Role == Role.Hour
        && (
            Words.Key(aside) is "023" or "0023" or "124" or "125"
            || HeadingWords.Of(Words.Of(aside)) is { Role: Role.Start or Role.End, Rank: < Meaning.Guess }
        );

    /// <summary>The period with the usual number, where 1 starts at 00:00, or with its start.</summary>
    public WrittenPeriod Usual(WrittenPeriod period) =>
        period switch
        {
            { Time: null, Number: > 23 } when countsFromZero => throw new TableException(
                $"hours that are named by their start run from 0 to 23, unlike {Spell.Number(period.Number)}; if 1 is the hour from 00:00, head the column hour"
            ),
            { Time: null, IsSecond: null } when countsFromZero => period with { Number = period.Number + 1 },
            { Time: { Second: null, First: var end } } when namesEnds => period with
            {
                Time = new WrittenTime(
                    end with
                    {
                        TimeOfDay = end is { TimeOfDay: 0, Day.IsNone: true } ? 23 * Millis.Hour : end.TimeOfDay - Millis.Hour,
                    }
                ),
                Minutes = 60,
            },
            _ => period,
        };
}
