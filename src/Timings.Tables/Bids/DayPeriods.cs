using NodaTime.TimeZones;
using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>
/// Turns rows into bids for parts of one day. An hour is numbered by the clock, so that 4 is always 03:00. Any other number
/// is a position, which counts from midnight without a gap.
/// </summary>
internal sealed class DayPeriods
{
    private static readonly int[] Lengths = [60, 30, 15];

    private readonly Table table;
    private readonly BidQuery query;
    private readonly IReadOnlyList<ZonedDateTime> hours;
    private readonly Column? column;
    private readonly HashSet<string> tellRepeatApart;
    private readonly int? positionMinutes;
    private readonly int? startMinutes;
    private readonly List<int> lapsed = [];
    private readonly List<int> byClock = [];

    /// <param name="table">The file.</param>
    /// <param name="query">The auction.</param>
    /// <param name="rows">The rows that stand on its day.</param>
    /// <exception cref="TableException">The length of the periods is not clear.</exception>
    public DayPeriods(Table table, BidQuery query, IReadOnlyList<BidRow> rows)
    {
        (this.table, this.query, hours) = (table, query, ShadowAuction.Hours(query.Day, query.Zone));
        column = table.Columns.FirstOrDefault(found => found is { Role: Role.Hour or Role.Period, Sample.Count: > 0 });
        tellRepeatApart = rows.Where(row => row.Period?.IsSecond is not null).Select(row => row.Participant).ToHashSet(Names.Comparer);
        WrittenPeriod[] periods = [.. rows.Select(row => row.Period).OfType<WrittenPeriod>()];
        positionMinutes = PositionMinutes(periods);
        startMinutes = StartMinutes([.. periods.Where(period => period is { Time.Second: null, Time: not null, Minutes: null })]);
    }

    /// <summary>The longest period, in minutes, that all bids so far are made of.</summary>
    public int Minutes { get; private set; } = 60;

    private bool IsOfHours => column?.Role == Role.Hour || (column?.IsChosen == true && column.Heading.Meaning.Role == Role.Hour);

    /// <exception cref="TableException">The day has no such period.</exception>
    public ShadowBid[] BidsOf(BidRow row)
    {
        if (row.Period is not { } period)
        {
            return [.. Enumerable.Range(1, 24).Select(hour => new ShadowBid(hour, Megawatts(row, Duration.FromDays(1)), row.Price))];
        }

        Interval[] spans = period.Time is { } time ? SpansOf(time, period) : SpansOf(period, row);
        lapsed.AddRange(spans.Length == 0 ? [row.Number] : []);
        return Array.ConvertAll(spans, span => BidFor(span, row));
    }

    /// <summary>Says what the change of the clocks did to the bids.</summary>
    public void Warn()
    {
        string positions = column is null
            ? ""
            : $"; if the numbers count through the day without a gap, as JAO's do, add {column.Option("period")}";
        if (lapsed.Count > 0)
        {
            string hint = column?.Role == Role.Hour && byClock.Intersect(lapsed).Any() ? positions : "";
            table.Say($"{Remark.Rows(lapsed)}: the bid lapses, as the clocks skip its hour on {Spell.Date(query.Day)}{hint}");
        }

        if (byClock.Except(lapsed).ToArray() is { Length: > 0 } rows)
        {
            table.Say(
                $"{Remark.Rows(rows)}: the clocks change on {Spell.Date(query.Day)}, and the hour was read by the clock, where 24 is 23:00{positions}"
            );
        }
    }

    /// <summary>The length that bare numbers count, or null where they are hours on the clock.</summary>
    private int? PositionMinutes(WrittenPeriod[] periods)
    {
        int[] numbers =
        [
            .. periods.Where(period => period is { Time: null, IsSecond: null, Minutes: null or 60 }).Select(period => period.Number),
        ];
        int most = numbers.DefaultIfEmpty(0).Max();
        if (IsOfHours && most <= 25)
        {
            bool countsOn = column!.Role == Role.Period || (most == 25 && hours.Count == 25);
            if (countsOn && column.Role == Role.Hour)
            {
                if (tellRepeatApart.Count > 0 && numbers.Any(number => number is > 3 and < 25))
                {
                    throw table.Refusal(
                        "it has both an hour 25 and an hour with A or B, so the hours between can mean two things; number them one way"
                    );
                }

                table.Say("it has an hour 25, so its hours were counted from midnight without a gap");
            }

            return countsOn ? 60 : null;
        }

        if (!periods.Any(period => period is { Time: null, Minutes: null }))
        {
            return 60;
        }

        int[] fitting = [.. Lengths.Where(length => most <= hours.Count * 60 / length)];
        int minutes = query.Minutes ?? (fitting.Length > 1 ? throw Unclear(fitting) : 15);
        if (IsOfHours && query.Minutes is null)
        {
            table.Say($"{column} counts up to {Spell.Number(most)}, so it was read as quarter-hours");
        }

        if (most == 24 * 60 / minutes && hours.Count > 24 && column is { IsChosen: false })
        {
            table.Doubt(
                $"{column} ends at {Spell.Number(most)}, and {Spell.Date(query.Day)} has {Spell.Count(hours.Count * 60 / minutes, "period")}, so the last hour has no bids; "
                    + $"add {column.Option("period")} if it counts from midnight without a gap, or else write times"
            );
        }

        return minutes;
    }

    /// <summary>The length of the periods that only their starts name.</summary>
    private int? StartMinutes(WrittenPeriod[] starts)
    {
        int[] fitting = [.. Lengths.Where(length => starts.All(period => period.Time!.First.TimeOfDay % (length * Millis.Minute) == 0))];
        if (starts.Length == 0 || (IsOfHours && fitting.Contains(60) && query.Minutes is null))
        {
            return 60;
        }

        return query.Minutes ?? (fitting.Length > 1 ? throw Unclear(fitting) : 15);
    }

    private TableException Unclear(int[] fitting) =>
        table.Refusal(
            $"the periods in {column} can be of {Spell.List(fitting.Select(length => Spell.Number(length)), "or")} minutes; "
                + $"say which with {Spell.List(fitting.Select(length => $"--period {Spell.Number(length)}min"), "or")}",
            isProved: true
        );

    private Interval[] SpansOf(WrittenPeriod period, BidRow row)
    {
        int minutes = period.Minutes ?? positionMinutes ?? 60;
        if (!Lengths.Contains(minutes))
        {
            throw new TableException($"a period is 15, 30 or 60 minutes long, unlike {Spell.Number(minutes)}");
        }

        IEnumerable<Instant> starts = (period.IsSecond, minutes, positionMinutes) switch
        {
            ({ } isSecond, _, _) => [Repeated(period.Number, isSecond)],
            (_, 60, null) => OnTheClock(period.Number, row),
            _ => [AtPosition(period.Number, minutes)],
        };
        Duration length = Duration.FromMinutes(period.Quarter is null ? minutes : 15);
        return
        [
            .. starts.Select(start => start + (length * ((period.Quarter ?? 1) - 1))).Select(start => new Interval(start, start + length)),
        ];
    }

    private Instant AtPosition(int number, int minutes)
    {
        int count = hours.Count * 60 / minutes;
        return number >= 1 && number <= count
            ? hours[0].ToInstant() + Duration.FromMinutes((number - 1) * minutes)
            : throw new TableException(
                $"{Spell.Date(query.Day)} has {Spell.Count(count, "period")} of {Spell.Number(minutes)} min, and none is number {Spell.Number(number)}"
            );
    }

    private IEnumerable<Instant> OnTheClock(int hour, BidRow row)
    {
        if (hour is < 1 or > 24)
        {
            throw new TableException($"an hour is a number from 1 to 24, or 25 on a day that has 25, unlike {Spell.Number(hour)}");
        }

        // A standing sheet serves all days, so only the clock can number it.
        bool isOwnDay = row.Days.Start == LocalDate.MinIsoValue || row.Days.Start == query.Day;
        bool isSettled = tellRepeatApart.Contains(row.Participant);
        ZonedDateTime[] starts = [.. hours.Where(start => start.Hour == hour - 1)];
        bool differs = starts.Length != 1 || hours.ElementAtOrDefault(hour - 1) != starts[0];
        byClock.AddRange(differs && !isSettled && (isOwnDay || starts.Length == 0) ? [row.Number] : []);
        return starts.Take(isSettled ? 1 : 2).Select(start => start.ToInstant());
    }

    /// <summary>The hour from 02:00 is called 3A and 3B in some markets, and 2A and 2B in others.</summary>
    private Instant Repeated(int number, bool isSecond)
    {
        ZonedDateTime[] twice = hours.GroupBy(start => start.Hour).FirstOrDefault(same => same.Count() == 2)?.ToArray()
            ?? throw new TableException($"no hour comes twice on {Spell.Date(query.Day)}; give the row a date");
        return number - twice[0].Hour is 0 or 1
            ? twice[isSecond ? 1 : 0].ToInstant()
            : throw new TableException(
                $"the hour that comes twice on {Spell.Date(query.Day)} is {Spell.Number(twice[0].Hour + 1)}, and not {Spell.Number(number)}"
            );
    }

    private Interval[] SpansOf(WrittenTime time, WrittenPeriod period)
    {
        long clockLength = time.Second is { } end
            ? Millis.TimeOfDay(end.TimeOfDay - time.First.TimeOfDay - 1) + 1
            : (period.Minutes ?? startMinutes ?? 60) * Millis.Minute;
        Instant[] starts = InstantsOf(time.First);
        if (starts.Length == 2 && period.IsSecond is null)
        {
            throw new TableException(
                $"{Spell.TimeOfDay(time.First.TimeOfDay)} comes twice on {Spell.Date(query.Day)}; write A or B after it, or its offset"
            );
        }

        if (starts.Length == 0)
        {
            return clockLength <= Millis.Hour ? [] : throw new TableException($"the clocks skip its start on {Spell.Date(query.Day)}");
        }

        Instant start = period.IsSecond == true ? starts[^1] : starts[0];
        bool endsByClock = time.Second is not null && (clockLength > Millis.Hour || time.Second.Zone != time.First.Zone);
        Instant finish = endsByClock
            ? InstantsOf(time.Second!).FirstOrDefault(found => found > start, Ending(start, clockLength))
            : start + clockLength.ToDuration();
        return [new Interval(start, finish)];
    }

    /// <summary>An end that is no time of the day: the next midnight, or one that the clocks skip.</summary>
    private Instant Ending(Instant start, long clockLength) =>
        start.InZone(query.Zone).LocalDateTime.PlusMilliseconds(clockLength).InZoneLeniently(query.Zone).ToInstant();

    /// <summary>When in the delivery day a clock shows a time.</summary>
    private Instant[] InstantsOf(WrittenClock clock)
    {
        DateTimeZone zone = clock.Zone?.Clear() ?? query.Zone;
        Season season = clock.Zone is { IsGeneral: false } own ? own.Season : Season.Any;
        IEnumerable<ZonedDateTime> On(int days)
        {
            ZoneLocalMapping mapping = zone.MapLocal(query.Day.PlusDays(days).AtMidnight().PlusMilliseconds(clock.TimeOfDay));
            return (mapping.Count, season) switch
            {
                (0, _) => [],
                (2, Season.Any) => [mapping.First(), mapping.Last()],
                (_, Season.Winter) => [mapping.Last()],
                _ => [mapping.First()],
            };
        }

        return
        [
            .. Enumerable
                .Range(-1, 3)
                .SelectMany(On)
                .Where(time => time.WithZone(query.Zone).Date == query.Day)
                .Select(time => time.ToInstant()),
        ];
    }

    /// <summary>Energy over more than an hour may be that of each hour or of all.</summary>
    private int Megawatts(BidRow row, Duration length)
    {
        if (row.IsEnergy && length > Duration.FromHours(1))
        {
            table.Doubt(
                $"its MWh were taken for each hour, and may be for all together; give MW, or add {table[Role.Mw]!.Option("mw (MW)")} if that is right",
                row.Number
            );
        }

        return WrittenNumber.Whole(row.IsEnergy ? row.Quantity * 60 / Math.Min(60, (int)length.TotalMinutes) : row.Quantity, "mw");
    }

    private ShadowBid BidFor(Interval span, BidRow row)
    {
        bool IsMadeOf(int length) =>
            new[] { span.Start - hours[0].ToInstant(), span.Duration }.All(part => part.ToMillis() % (length * Millis.Minute) == 0);

        int minutes = Lengths.FirstOrDefault(IsMadeOf);
        if (minutes == 0 || minutes < query.Minutes)
        {
            throw new TableException(
                minutes == 0
                    ? "its times are not whole quarter-hours"
                    : $"it is for {Spell.Number(minutes)} min, and the auction's periods are of {Spell.Number(query.Minutes!.Value)} min"
            );
        }

        if (span.End > query.Zone.AtStartOfDay(query.Day.PlusDays(1)).ToInstant())
        {
            throw new TableException($"its period ends after {Spell.Date(query.Day)}, or before it starts");
        }

        Minutes = Math.Min(Minutes, minutes);
        return new ShadowBid(span.Start.InZone(query.Zone), span.Duration, Megawatts(row, span.Duration), row.Price);
    }
}
