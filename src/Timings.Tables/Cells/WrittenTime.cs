using System.Globalization;
using System.Text.RegularExpressions;
using Timings.Language.Syntax;

namespace Timings.Tables.Cells;

/// <summary>What a time cell says: one time, or two. Journals, bids, timetables and options all read times through it.</summary>
internal sealed partial record WrittenTime(WrittenClock First, WrittenClock? Second = null)
{
    private const int LongestCell = 160;

    /// <summary>Whether two times are the earliest and latest of one moment, and not a start and an end.</summary>
    public bool IsWindow { get; init; }

    public Bound Bound { get; init; }

    /// <summary>Whether the second time could as well be the first one's offset, as in 2026-06-29 07:00-08:00.</summary>
    public bool MayBeOffset { get; init; }

    /// <summary>A footnote mark or a remark in brackets after the times.</summary>
    public string Note { get; init; } = "";

    /// <summary>The times in a cell that holds nothing else, or null.</summary>
    public static WrittenTime? Read(string cell)
    {
        if (cell.Length > LongestCell || !cell.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        return UnixTime(cell) ?? TimeScanner.Whole(WithoutEmphasis(cell).TrimStart('\''));
    }

    /// <exception cref="TableException">The cell is no time.</exception>
    public static WrittenTime Need(string cell) => Read(cell) ?? throw new TableException(WhyNot(cell));

    /// <summary>The one time in a cell that <see cref="MayBeOffset"/>. A space before the dash makes it an offset.</summary>
    /// <exception cref="TableException">The cell is no time.</exception>
    public static WrittenTime WithOffset(string cell) => Need(cell.Insert(cell.LastIndexOfAny(['-', '\u2212']), " "));

    /// <summary>Why a cell is no time.</summary>
    public static string WhyNot(string cell)
    {
        if (Relative().IsMatch(cell))
        {
            return $"'{cell}' counts from a time that the table does not give; write clock times";
        }

        if (Fraction().IsMatch(cell))
        {
            return $"'{cell}' is not a time but a number, which may be a spreadsheet's part of a day; format the cell as a time";
        }

        if (TimeScanner.At(cell, 0) is { } found && cell[found.End..].Trim() is var rest && WrittenZone.LooksLikeOne(rest))
        {
            return $"{rest} is not a time zone that is known; write it like UTC, +02:00 or Europe/Brussels";
        }

        return Digits().IsMatch(cell) && ValueParser.Clock(cell, out string problem) is null
            ? problem
            : $"'{cell}' is not a time such as 12:10, 12:10 - 12:27 or 2026-03-29 12:10";
    }

    /// <summary>Whether a time such as 1.10 could as well be a number.</summary>
    public static bool MayBeNumber(string cell) => cell is [>= '0' and <= '9', '.', _, _];

    /// <summary>Whether a cell such as 0.25 may be a spreadsheet's 06:00.</summary>
    public static bool MayBePartOfDay(string cell) => MayBeNumber(cell) && cell[0] == '0';

    /// <summary>The text without the marks with which Markdown and HTML stress a time.</summary>
    public static string WithoutEmphasis(string text) => text.AsSpan().ContainsAny("*_`<") ? Emphasis().Replace(text, "${text}") : text;

    /// <summary>Seconds or milliseconds since 1970, as logs count them.</summary>
    private static WrittenTime? UnixTime(string cell)
    {
        if (!UnixCount().IsMatch(cell))
        {
            return null;
        }

        long millis = long.Parse(cell.Replace(".", "", StringComparison.Ordinal).PadRight(13, '0')[..13], CultureInfo.InvariantCulture);
        LocalDateTime time = Instant.FromUnixTimeMilliseconds(millis).InUtc().LocalDateTime;
        var day = new WrittenDay { Date = new WrittenDate(cell, time.Year, time.Month, time.Day, true) };
        return new WrittenTime(
            new WrittenClock(time.TickOfDay / NodaConstants.TicksPerMillisecond, day, new WrittenZone("UTC", DateTimeZone.Utc))
        );
    }

    [GeneratedRegex(
        @"(?<mark>\*\*|__|`|(?<!\S)[*_](?=[0-9]))(?<text>[^*_`]{1,160})\k<mark>|<(?<tag>b|i|u|em|strong|p)>(?<text>[^<]{1,160})</\k<tag>>",
        CellScanner.Options
    )]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"^1[0-9]{9}([0-9]{3}|\.[0-9]+)?\z")]
    private static partial Regex UnixCount();

    [GeneratedRegex(@"^(?!D)(\p{L}{1,4}0? ?[-+\u2212]|\+) ?[0-9]", CellScanner.Options)]
    private static partial Regex Relative();

    [GeneratedRegex(@"^(0|[0-9]{5})[.,][0-9]+\z")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^[0-9]+[:.h][0-9:]+\z")]
    private static partial Regex Digits();
}
