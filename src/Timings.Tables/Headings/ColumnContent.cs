using System.Text.RegularExpressions;
using NodaTime.TimeZones;
using Timings.Tables.Cells;

namespace Timings.Tables.Headings;

/// <summary>Judges a column by its cells, so that a heading in any language cannot hide what it holds.</summary>
internal static partial class ColumnContent
{
    private static readonly char[] Joints = ['-', '_', '/', '>', '→', '–'];

    public static Content Of(Column column) =>
        column switch
        {
            { Sample.Count: 0 } => Content.Text,
            { Role: Role.Note, IsGuess: false } => OfNotes(column),
            _ when column.Holds(cell => Words.Key(cell) is "am" or "pm") || Words.Of(column.Text).Intersect(["offset", "dst"]).Any() =>
                Content.PartsOfTimes,
            _ when column.Mostly(cell => WrittenDay.Read(cell) is { } day && (day.Date is not null || column.HoldsDays()))
                    || column.Mostly(IsOfSeveralDays) => Content.Days,
            _ when column.Sample.Any(IsTime) || (HeadingWords.IsActual(column.Text) && column.Mostly(cell => char.IsAsciiDigit(cell[0]))) =>
                Content.Times,
            _ when HoldsAnswers(column) => Content.Answers,
            _ when column.Mostly(cell => WrittenDuration.Read(cell) is not null || cell is ['+', _] or ['+', _, _])
                    || (column.Heading.Unit is not null && column.Mostly(cell => cell.Any(char.IsAsciiDigit))) => Content.Durations,
            _ when column.Mostly(cell => SmallNumber().IsMatch(cell)) => Content.Numbers,
            _ when column.Sample.Any(cell => ZoneIn(cell) is not null) => Content.Zones,
            _ when column.Mostly(cell => Term().IsMatch(cell)) => Content.Terms,
            _ when column.Mostly(cell => DirectionIn(cell).Length > 0) => Content.Directions,
            _ when column.Holds(cell => WrittenZone.OfPlace(cell) is not null) => Content.Zones,
            _ when HoldsBothWays(column) => Content.Directions,
            _ => HoldsLabels(column) ? Content.Answers : Content.Text,
        };

    /// <summary>A city or a small number may be anything.</summary>
    public static bool IsPlainZone(string cell) =>
        (WrittenZone.LooksLikeOne(cell) || cell is ['+' or '-', _, _, ':', ..] or "utc" or "MEZ" or "MESZ")
        && WrittenZone.Read(cell) is not null;

    /// <summary>The zone that a cell is, or that it names without a time of its own.</summary>
    public static WrittenZone? ZoneIn(string cell) =>
        IsPlainZone(cell) ? WrittenZone.Read(cell)
        : cell.Length <= 100 && !cell.Any(char.IsAsciiDigit) ? WrittenZone.Mentioned(cell, isAmongWords: true, out _)
        : null;

    /// <summary>The areas and any date that a cell such as FR-IT-260630 names, or its word for a way, or nothing.</summary>
    public static string DirectionIn(string cell)
    {
        static bool IsArea(string code) =>
            code is "UK" || TzdbDateTimeZoneSource.Default.ZoneLocations!.Any(place => place.CountryCode == code);

        Match found = Direction().Match(cell);
        return found.Groups["area"].Captures.All(area => IsArea(area.Value)) ? found.Value : "";
    }

    /// <summary>Whether two cells name the same two areas in opposite orders.</summary>
    public static bool HoldsBothWays(Column column)
    {
        static string[] Ends(string cell) =>
            [
                .. cell.Replace(" to ", "-", StringComparison.Ordinal)
                    .Split(Joints)
                    .Select(Words.Key)
                    .Where(part => part is [>= 'a', ..])
                    .Take(2),
            ];

        HashSet<string> ways = [.. column.Sample.Select(cell => string.Join(' ', Ends(cell)))];
        return ways.Any(way => way.Split(' ') is [var from, var to] && from != to && ways.Contains($"{to} {from}"));
    }

    /// <summary>Remarks are harmless, unless all are times, or one names a zone or only says that its row does not count.</summary>
    private static Content OfNotes(Column column)
    {
        if (column.Sample.Any(cell => WrittenState.Read(cell) is RowState.Withdrawn or RowState.Pending))
        {
            return Content.Answers;
        }

        if (column.Heading.Meaning.Role == Role.Note && column.Holds(IsTime))
        {
            return Content.Times;
        }

        return column.Sample.Any(cell => ZoneIn(cell) is not null) ? Content.Zones : Content.Text;
    }

    /// <summary>1.10 is more likely a number, and so is a count of seconds from before 2020.</summary>
    private static bool IsTime(string cell) =>
        WrittenTime.Read(cell) is not null
            ? !WrittenTime.MayBeNumber(cell) && (!cell.All(char.IsAsciiDigit) || cell[1] >= '6')
            : TimeScanner.At(cell, 0) is { IsPlain: true } found && cell.Length - found.End <= 6;

    /// <summary>A month such as 2026-07, or weekdays such as Mon-Fri.</summary>
    private static bool IsOfSeveralDays(string cell) =>
        cell is ['2', '0', _, _, '-', '0' or '1', _]
        || (
            cell.Split('-') is [{ Length: > 2 } first, var last]
            && CalendarWords.Weekday(first) is not null
            && CalendarWords.Weekday(last) is not null
        );

    /// <summary>Single words in small letters that set rows apart are not names or remarks, but states in words that are not known.</summary>
    private static bool HoldsLabels(Column column) =>
        column.Holds(cell => cell.Length > 1 && cell.All(char.IsLower) && cell is not ("info" or "debug"))
        && (column.HasGaps || column.Sample.Distinct().Count() > 1);

    private static bool HoldsAnswers(Column column)
    {
        static bool IsSign(string cell) => cell.Length <= 4 && cell != "?" && !cell.Any(char.IsLetterOrDigit) && !Term().IsMatch(cell);

        static bool IsAnswer(string cell) => (WrittenState.Answer(cell) is not null && !int.TryParse(cell, out _)) || IsSign(cell);

        // Bare numbers are answers where they run from none to all, or where a 1 stands for a tick.
        bool isShare =
            column.Holds(cell => cell is "0" or "1" or ['0', '.' or ',', ..]) && (column.HasGaps || column.Sample.Any(cell => cell != "1"));
        bool isPercent =
            column.Sample.Contains("100") && column.Holds(cell => int.TryParse(cell, out int number) && number <= 100 && number % 5 == 0);
        bool isQuestion = column.Text.AsSpan().ContainsAny('?', '%') || WrittenState.AskedBy(column.Text) is not null;
        bool hasStates = column.Sample.Any(cell => WrittenState.Read(cell) is { } state && (state != RowState.Stands || column.HasGaps));
        return isShare || isPercent || isQuestion || hasStates || column.Mostly(IsAnswer);
    }

    [GeneratedRegex(@"^((v|ver|rev|r|he?|qh?|p|mtu)\.? ?)?0*([0-9]{1,2}|100)([.,][0-9]|[AB]| ?- ?[0-9]{1,2})?\z", CellScanner.Options)]
    private static partial Regex SmallNumber();

    [GeneratedRegex(
        @"^(([kMG]Wh?|"
            + Bids.BidUnits.Currency
            + @")( ?/ ?[kM]Wh?)?|(off-?)?peak(load)?|buy|sell|(ver)?kauf|achat|vente|(ver)?koop|compra|venta|acquisto|vendita)\z",
        CellScanner.Options
    )]
    private static partial Regex Term();

    [GeneratedRegex(
        @"(?<!\p{L})(?<area>[A-Z]{2})[0-9]? ?(-?>|[-_/→–]|to)? ?(?<area>[A-Z]{2})[0-9]?(?!\p{L})(.*?[0-9]{6})?|^(?<area>[A-Z]{2})[0-9]?\z|^(?i:import|export|in|out)\z|^\p{L}+ ?(-?>|→) ?\p{L}+\z",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Direction();
}
