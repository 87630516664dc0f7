using System.Text.RegularExpressions;

namespace Timings.Tables.Cells;

/// <summary>The grammar of times: a bound, and one or two clocks, each with its day before it or its day and zone after it.</summary>
internal sealed partial class TimeScanner
{
    private const string Dash = CellScanner.Dash;
    private const string WordEnd = CellScanner.WordEnd;
    private const long HalfDay = 12 * Millis.Hour;

    private readonly CellScanner scanner;
    private readonly bool isAmongWords;
    private readonly int shortestWeekday;
    private bool mayBeOffset;
    private bool hasHalf;
    private bool isPlain;

    private TimeScanner(string text, int start, bool isAmongWords) =>
        (scanner, this.isAmongWords, shortestWeekday) = (new CellScanner(text, start), isAmongWords, start == 0 ? 2 : 4);

    /// <summary>The times of a cell that holds nothing else.</summary>
    public static WrittenTime? Whole(string cell)
    {
        var reader = new TimeScanner(cell, 0, isAmongWords: false);
        WrittenTime? time = reader.Times();
        if (time is null || reader.scanner.AtEnd)
        {
            return time;
        }

        return reader.scanner.Take(Note()) is { } note ? time with { Note = note.Value.Trim() } : null;
    }

    /// <summary>The times that start at a place in a line.</summary>
    public static FoundTime? At(string line, int start)
    {
        var reader = new TimeScanner(line, start, isAmongWords: true);
        if (reader.Times() is not { } time || Misprint().IsMatch(line, reader.scanner.Position))
        {
            return null;
        }

        reader.scanner.Skip("*");
        return new FoundTime(time, start, reader.scanner.Position, reader.isPlain);
    }

    /// <summary>All times in a line that have the full form of one.</summary>
    public static IEnumerable<FoundTime> All(string line)
    {
        int last = line.AsSpan().LastIndexOfAnyInRange('0', '9');
        for (int start = 0; start <= last; start++)
        {
            if (
                WordStart().IsMatch(line, start)
                && At(line, start) is { } found
                && (found.IsPlain || (found.End == line.Length && found.Time.First.TimeOfDay >= 6 * Millis.Hour))
            )
            {
                yield return found;
                start = found.End - 1;
            }
        }
    }

    private static Bound BoundOf(Match? words) =>
        words switch
        {
            null => Bound.Exact,
            _ when words.Groups["about"].Success => Bound.About,
            _ when words.Groups["from"].Success => Bound.From,
            _ when words.Groups["by"].Success => Bound.By,
            _ when words.Groups["until"].Success => Bound.Until,
            _ => Bound.Exact,
        };

    private static long? TimeOfDay(Match match)
    {
        (int hour, int minute, int second) = (
            CellScanner.Number(match, "hour"),
            CellScanner.Number(match, "minute"),
            CellScanner.Number(match, "second")
        );
        if (match.Groups["half"] is { Success: true } half && hour <= 12)
        {
            hour = (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
        }

        string fraction = match.Groups["fraction"].Value;
        long millis = fraction.PadRight(3, '0')[..3].Aggregate(0, (sum, digit) => (sum * 10) + digit - '0');
        long time = (hour * Millis.Hour) + (minute * Millis.Minute) + (second * Millis.Second) + millis;
        bool contradicts = hour > 12 && match.Groups["half"].Value is "a" or "A";
        return minute > 59 || second > 59 || time > Millis.Day || contradicts ? null : time;
    }

    /// <summary>In "1:00 - 1:30 pm" and "7:00 - 7:30 D-1 UTC" the last words are for both times.</summary>
    private static WrittenClock Sharing(WrittenClock first, WrittenClock second, bool sharesHalf)
    {
        long time = first.TimeOfDay + (sharesHalf && first.TimeOfDay + HalfDay <= second.TimeOfDay ? HalfDay : 0);
        bool passesMidnight = time > second.TimeOfDay + HalfDay;
        WrittenDay shared = passesMidnight ? new WrittenDay { Offset = second.Day.Offset - 1 } : second.Day;
        return new WrittenClock(time, first.Day.IsNone ? shared : first.Day, first.Zone ?? second.Zone);
    }

    private WrittenTime? Times()
    {
        Match? words = scanner.Take(BoundBefore());
        if (Clock() is not { } first)
        {
            return null;
        }

        (int end, bool firstHasHalf, bool firstIsPlain) = (scanner.Position, hasHalf, isPlain);
        bool isBetween = words?.Groups["between"].Success == true;
        if (scanner.Take(RangeMark()) is { } mark && (isBetween || !mark.Groups["and"].Success) && Clock() is { } second)
        {
            isPlain |= firstIsPlain;
            return new WrittenTime(Sharing(first, second, hasHalf && !firstHasHalf), second with { Zone = second.Zone ?? first.Zone })
            {
                IsWindow = isBetween || mark.Groups["window"].Success,
                MayBeOffset = mayBeOffset,
                Bound = BoundOf(words) == Bound.About ? Bound.About : Bound.Exact,
            };
        }

        (scanner.Position, isPlain) = (end, firstIsPlain);
        return new WrittenTime(first) { Bound = BoundOf(scanner.Take(BoundAfter()) ?? words) };
    }

    private WrittenClock? Clock()
    {
        int start = scanner.Position;
        WrittenDay day = WrittenDay.Take(scanner, shortestWeekday);
        Match? joint = day.IsNone ? null : scanner.Take(DayJoint());
        Match? digits = scanner.Take(Digits()) ?? (day.Date is null ? null : scanner.Take(CompactDigits()));
        if (digits is null && !day.IsNone)
        {
            // 12.30.15 has the form of a date too.
            (scanner.Position, day) = (start, WrittenDay.None);
            digits = scanner.Take(Digits());
        }

        if (digits is null || TimeOfDay(digits) is not { } time)
        {
            return null;
        }

        hasHalf = digits.Groups["half"].Success;
        bool hasFullForm =
            digits.Groups["minute"].Success && (digits.Groups["hour"].Length == 2 || digits.Value.Contains(':', StringComparison.Ordinal));
        isPlain = hasHalf || hasFullForm;
        var clock = new WrittenClock(time, day, null);
        if (day.Date is not null)
        {
            bool isStamp = joint?.Value is "T" or "t" || digits.Groups["second"].Success;
            clock = clock with { Zone = scanner.Take(WesternOffset(), match => OffsetUnlessEnd(match, time, isStamp)) };
        }

        return WithSuffixes(clock);
    }

    /// <summary>After a date, a dash may start an offset or an end. An offset must be one that some place has.</summary>
    private WrittenZone? OffsetUnlessEnd(Match match, long time, bool isStamp)
    {
        long size = (CellScanner.Number(match, "hours") * Millis.Hour) + (CellScanner.Number(match, "minutes") * Millis.Minute);
        bool isReal = size <= HalfDay && (size % Millis.Hour == 0 || size / Millis.Minute is 150 or 210 or 570);
        bool mayBeEnd = size > time || size + Millis.Day - time <= 4 * Millis.Hour;
        bool looksLikeOffset = isStamp || match.Value[0] == ' ' || !match.Value.Contains(':', StringComparison.Ordinal);
        mayBeOffset |= isReal && mayBeEnd && !looksLikeOffset && size > 0;
        return isReal && (looksLikeOffset || !mayBeEnd) ? WrittenZone.OfOffset(match) : null;
    }

    private WrittenClock WithSuffixes(WrittenClock clock)
    {
        int end = scanner.Position;
        while (!scanner.AtEnd && WithSuffix(clock) is { } longer)
        {
            (clock, end) = (longer, scanner.Position);
        }

        scanner.Position = end;
        return clock;
    }

    private WrittenClock? WithSuffix(WrittenClock clock)
    {
        if (clock.Zone is null && scanner.Take(Zulu()) is not null)
        {
            return clock with { Zone = new WrittenZone("UTC", DateTimeZone.Utc) };
        }

        scanner.Skip(" ");
        if (
            clock.Zone is null
            && (scanner.Take(EasternOffset(), WrittenZone.OfOffset) ?? WrittenZone.Take(scanner, isAmongWords)) is { } zone
        )
        {
            return clock with { Zone = zone };
        }

        if (clock.Day.Date is { Year: null } date && scanner.Take(Year()) is { } year)
        {
            return clock with { Day = clock.Day with { Date = date with { Year = CellScanner.Number(year, "year") } } };
        }

        if (scanner.Take(Bracket(), match => WithBracket(clock, match.Groups["text"].Value)) is { } bracketed)
        {
            return bracketed;
        }

        if (!isAmongWords && clock.Zone is null && scanner.Take(LastWords(), match => WrittenZone.Read(match.Value)) is { } named)
        {
            return clock with { Zone = named };
        }

        WrittenDay? day = isAmongWords ? WrittenDay.TakeMark(scanner) : WrittenDay.Take(scanner, 2);
        return day is { IsNone: false } && Adds(clock.Day, day) ? clock with { Day = clock.Day.Or(day) } : null;
    }

    private static bool Adds(WrittenDay known, WrittenDay more) =>
        (known.Offset is null || more.Offset is null)
        && (known.Date is null || more.Date is null)
        && (known.Weekday is null || more.Weekday is null);

    /// <summary>An offset is more exact than the zone that follows it in brackets.</summary>
    private static WrittenClock? WithBracket(WrittenClock clock, string text)
    {
        foreach (string part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (WrittenDay.Read(part) is { } day && Adds(clock.Day, day))
            {
                clock = clock with { Day = clock.Day.Or(day) };
            }
            else if (part is not ['+' or '-', _] && WrittenZone.Read(part) is { } zone)
            {
                clock = clock with { Zone = clock.Zone ?? zone };
            }
            else
            {
                return null;
            }
        }

        return clock;
    }

    [GeneratedRegex(
        @"\G((?<about>[~≈] ?|(ca|approx|env)\.? ?|(about|around|approximately|circa|gegen|etwa|vers|rond) )"
            + @"|(?<from>(>=?|≥) ?|(as of|as from|from|(asap )?after|not before|no earlier than|(at the )?earliest( at)?|ab|nach|von|frühestens|dès|après|[àa] partir de|vanaf|dalle|desde) )"
            + @"|(?<by>(<=?|≤) ?|(by|before|no(t)? later than|(at the )?latest( at| by)?|(bis )?spätestens|vor|avant|au plus tard( à)?|uiterlijk|entro( le)?|antes de( las)?) )"
            + @"|(?<until>(until|till|up to|bis|jusqu['’]à|tot|fino alle|hasta( las)?) )"
            + @"|(?<between>(between|zwischen|entre|tussen) )"
            + @"|(at|um|à|om|alle|ore|a las|klo|kl\.?) )",
        CellScanner.Options
    )]
    private static partial Regex BoundBefore();

    [GeneratedRegex(
        @"\G ?\(?((?<by>at the latest|or (earlier|sooner)|latest(?=\)|$))|(?<from>at the earliest|onwards?|or later|earliest(?=\)|$))|(?<about>approx\.?|approximately))"
            + WordEnd
            + @"\)?",
        CellScanner.Options
    )]
    private static partial Regex BoundAfter();

    /// <summary>An hour alone needs a word such as h or pm after it, or after the hour that ends its range.</summary>
    [GeneratedRegex(
        @"\G(?<hour>[0-9]{1,2})(([:.h]| h )(?<minute>[0-9]{2})([:.](?<second>[0-9]{2})([.,](?<fraction>[0-9]+))?)?(?![0-9'’]|[:.][0-9])"
            + @"|(?=h"
            + WordEnd
            + @"| ?([ap]\.?m\.?|Uhr|uur)"
            + WordEnd
            + "| ?("
            + Dash
            + @"|to) ?[0-9]{1,2}(:[0-9]{2})?(h| ?([ap]\.?m\.?|Uhr))"
            + WordEnd
            + "))"
            + @"( ?((?<half>[ap])\.?m\.?|h|hrs|Uhr|uur|u)(?=(Z|UTC)?"
            + WordEnd
            + "))?",
        CellScanner.Options
    )]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"\G(?<hour>[0-9]{2})(?<minute>[0-9]{2})((?<second>[0-9]{2})([.,](?<fraction>[0-9]+))?)?(?![0-9])",
        CellScanner.Options
    )]
    private static partial Regex CompactDigits();

    [GeneratedRegex(@"\G(T|\)?[ ,:_]*((at|um|à|om|" + Dash + ") )?)", CellScanner.Options)]
    private static partial Regex DayJoint();

    [GeneratedRegex(
        @"\G\s*(" + Dash + @"{1,2}>?|→|to|until|till|bis|à|tot|(?<and>and|und|et|en)|(?<window>\.\.\.?|…))\s*",
        CellScanner.Options
    )]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"\G ?(?<sign>[-\u2212])(?<hours>[0-9]{2})(:?(?<minutes>[0-9]{2}))?(?![0-9:.h]| ?[ap]m)", CellScanner.Options)]
    private static partial Regex WesternOffset();

    [GeneratedRegex(@"\G(?<sign>\+)(?<hours>[0-9]{2})(:?(?<minutes>[0-9]{2}))?(?![0-9]| ?(min|h\b|s\b|['’]))", CellScanner.Options)]
    private static partial Regex EasternOffset();

    [GeneratedRegex(@"\GZ" + WordEnd, CellScanner.Options)]
    private static partial Regex Zulu();

    [GeneratedRegex(@"\G(?<year>(19|20)[0-9]{2})(?![0-9])", CellScanner.Options)]
    private static partial Regex Year();

    [GeneratedRegex(@"\G[(\[](?<text>[^()\[\]]{1,40})[)\]]", CellScanner.Options)]
    private static partial Regex Bracket();

    [GeneratedRegex(@"\G\p{L}[\p{L} ]+\z")]
    private static partial Regex LastWords();

    [GeneratedRegex(@"\G\s*(\*+|\([^()]*\))\z", CellScanner.Options)]
    private static partial Regex Note();

    /// <summary>After one time, a dash and a digit start a second time that is misprinted, and a letter makes it a word.</summary>
    [GeneratedRegex(@"\G(\s*(" + Dash + @"|to)\s*[0-9]{1,2}[:.][0-9]|\p{L}|\s?(%|€|EUR|MW))", CellScanner.Options)]
    private static partial Regex Misprint();

    [GeneratedRegex(
        @"\G(?<=^|[\s(\[=*>])(?<![0-9][:.][0-9]{1,2}\s*" + Dash + @"\s*|[0-9][-/.][0-9]+\s)[\p{L}0-9~≈<>≤≥]",
        CellScanner.Options
    )]
    private static partial Regex WordStart();
}
