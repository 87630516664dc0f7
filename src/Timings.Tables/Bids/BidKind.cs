using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>The columns of a bid file. Its start and end are the first and last day on which a bid stands.</summary>
internal sealed class BidKind(BidQuery query) : TableKind(query.Zone, query.Day)
{
    private static readonly Role[] PeriodRoles = [Role.Hour, Role.Quarter, Role.Period];

    public override IReadOnlyList<Role> Roles { get; } =
    [
        Role.Participant,
        Role.Mw,
        Role.Price,
        .. PeriodRoles,
        Role.PeriodEnd,
        Role.Time,
        Role.Duration,
        Role.Start,
        Role.End,
        Role.Date,
        Role.Border,
        Role.Direction,
        Role.Zone,
        Role.State,
        Role.Currency,
        Role.Version,
    ];

    public override IReadOnlyList<Role[]> Required { get; } =
    [
        [Role.Participant],
        [Role.Mw],
        [Role.Price],
    ];

    public override IReadOnlyList<(string Heading, Role Role)> PlainHeadings { get; } =
    [
        ("participant", Role.Participant),
        ("mw", Role.Mw),
        ("price", Role.Price),
        ("hour", Role.Hour),
        ("from", Role.Start),
        ("border", Role.Border),
    ];

    /// <summary>Settles the columns' roles by their cells.</summary>
    /// <exception cref="TableException">A column that could change the answer is not clear.</exception>
    public void Arrange(Table table)
    {
        SettleHours(table);
        foreach (Column column in table.Columns.Where(column => column.IsRead && !column.IsChosen))
        {
            bool isRequired = table.Kind.Required.Any(any => any[0] == column.Role);
            column.Role = column.IsGuess && !isRequired && !column.IsPlain ? Role.Unknown : ByCells(column);
        }

        if (
            table[Role.Start] is { IsChosen: false } from
            && table[Role.End] is { IsChosen: false } to
            && from.Holds(IsArea)
            && to.Holds(IsArea)
        )
        {
            (from.Role, to.Role) = (Role.Direction, Role.Direction);
        }

        // Beside a delivery day, another date says when the bid was made.
        Column[] dates = Array.FindAll(table.All(Role.Date), column => column.Holds(cell => WrittenDay.Read(cell)?.Date is not null));
        if (dates.Any(column => column.Heading.Meaning.Role == Role.Delivery))
        {
            Array.ForEach(Array.FindAll(dates, column => !column.IsChosen && column.Heading.Meaning.Role != Role.Delivery), column =>
                column.Role = Role.Unknown
            );
        }

        SettlePeriods(table);
        ColumnAccount.FindZonesAndStates(table);
        SettleDirections(table);
        foreach (Role role in table.Kind.Roles.Where(role => role is not (Role.Direction or Role.Date or Role.State)))
        {
            table.KeepBest(role);
        }

        Refuse(table);
        DoubtQuarters(table);
        ColumnAccount.Give(table, (column, aside) =>
            BidUnits.Knows(column, aside) || MinutesIn(column) is not null || HourNumbers.Knows(column, aside)
        );
    }

    public override Role[]? Bearing(Table table, Column column, Content content)
    {
        bool hasPeriods = PeriodRoles.Any(role => table[role] is not null);
        bool hasOnlyHours = table[Role.Hour] is not null && table[Role.Quarter] is null;
        bool varies = column.Sample.Distinct().Count() > 1;
        bool IsOn(int minutes) => column.Holds(cell => WrittenTime.Read(cell)?.First.TimeOfDay % (minutes * Millis.Minute) is null or 0);
        bool numbersRows = column.Sample.Count > 4 && column.Sample.Index().All(cell => cell.Item == Spell.Number(cell.Index + 1));
        return content switch
        {
            Content.Times when !hasPeriods && IsOn(15) && !HeadingWords.IsOfEntry(column.Text) => [Role.Period],
            Content.Times when hasOnlyHours && IsOn(15) && !IsOn(60) => [],
            Content.Days when table[Role.Date] is null && !HeadingWords.IsOfEntry(column.Text) => [Role.Date],
            Content.Times or Content.Days when TellsApart(table, column) => [],
            Content.Numbers
            or Content.Answers
            or Content.Durations when !hasPeriods && column.Holds(cell => cell.Any(char.IsAsciiDigit) && cell[^1] != '%') =>
            [
                Role.Hour,
                Role.Period,
                Role.Version,
            ],
            Content.Numbers when table[Role.Period] is not null && SpeaksOfPeriods(column) && !TellsApart(table, column) => null,
            Content.Numbers when !numbersRows && (varies || (hasOnlyHours && column.Sample[0] != "1")) => hasOnlyHours
            && column.Holds(cell => cell is "1" or "2" or "3" or "4")
                ? [Role.Quarter, Role.Version]
                : [Role.Version],
            Content.Durations => [Role.Duration],
            Content.Answers => [Role.State],
            Content.Zones when hasPeriods && column.Sample.Any(ColumnContent.IsPlainZone) => [Role.Zone],
            Content.PartsOfTimes => [],
            Content.Terms when varies || !BidUnits.IsUsual(column.Sample[0]) => [],
            Content.Directions or Content.Zones when SplitsBorder(table, column) => [Role.Direction],
            _ => null,
        };
    }

    /// <summary>The length of a period that a heading gives, as in "Period (15 min)".</summary>
    public static int? MinutesIn(Column column) =>
        PeriodRoles.Contains(column.Role)
        && column.Heading.Asides.Select(WrittenDuration.Read).FirstOrDefault(found => found is not null) is { } length
            ? (int)length.Shortest.TotalMinutes
            : null;

    public override Role Own(Role role) =>
        role switch
        {
            Role.StartDate => Role.Start,
            Role.EndDate => Role.End,
            Role.Delivery => Role.Date,
            Role.Id => Role.Note,
            _ => role,
        };

    /// <summary>Whether two bids of one participant for one period differ in a column, so that one may replace the other.</summary>
    private static bool TellsApart(Table table, Column column)
    {
        Column[] keys = [.. table.Columns.Where(key => key.IsRead && key.Role is not (Role.Mw or Role.Price))];
        return table
            .Body.GroupBy(row => string.Join('\n', keys.Select(key => key.Of(row))))
            .Any(same => same.DistinctBy(column.Of).Count() > 1);
    }

    /// <summary>Whether a column names several directions among bids that would be cleared together.</summary>
    private static bool SplitsBorder(Table table, Column column)
    {
        Column[] keys = [.. table.Columns.Where(key => key.Role is Role.Border or Role.Direction or Role.Date)];
        string WayOf(Rows.Row row) => ColumnContent.DirectionIn(column.Of(row)) is { Length: > 0 } way ? way : column.Of(row);
        return table
            .Body.Where(row => row.OnlyCell is null)
            .GroupBy(row => string.Join('\n', keys.Select(key => key.Of(row))))
            .Any(same => same.DistinctBy(WayOf).Count() > 1);
    }

    /// <summary>"Start hour" or "Hour ending" gives the hour, where no other column gives the period or its other end.</summary>
    private static void SettleHours(Table table)
    {
        Column[] periods =
        [
            .. table.Columns.Where(column =>
                PeriodRoles.Contains(column.Role)
                || column.Role == Role.Time
                || (column.Role is Role.Start or Role.End && !column.HoldsDays())
            ),
        ];
        if (
            periods is [{ IsChosen: false, IsGuess: false, Role: Role.Start or Role.End } only]
            && Words.Of(only.Text).Any(word => HeadingWords.Of([word]).Role == Role.Hour)
        )
        {
            only.Role = Role.Hour;
        }
    }

    private static bool IsArea(string cell) =>
        char.IsLetter(cell[0]) && WrittenDay.Read(cell)?.Date is null && WrittenTime.Read(cell) is null;

    private static bool HoldsRanges(Column column) => column.Holds(cell => WrittenTime.Read(cell)?.Second is not null);

    private static Role ByCells(Column column) =>
        column.Role switch
        {
            Role.Start or Role.Date when column.HoldsTimes() => Role.Time,
            Role.End when column.HoldsTimes() => Role.PeriodEnd,
            Role.Version when column.HasGaps || !column.Holds(cell => BidRows.VersionIn(cell) is not null) => Role.Unknown,
            Role.Period when column.HoldsDays() => Role.Date,
            Role.Period when column.Holds(cell => int.TryParse(cell, out int number) && number > 1000) => Role.Unknown,
            _ => column.Role,
        };

    /// <summary>Times name the period where no number does, or where they are a start and an end. Otherwise, and off the quarter-hours, they may say when the bid was made.</summary>
    private static void SettlePeriods(Table table)
    {
        Column? times = table[Role.Time] ?? (table[Role.PeriodEnd] is not null && table[Role.Period] is null ? table[Role.Start] : null);
        Column[] numbers = [.. table.Columns.Where(column => PeriodRoles.Contains(column.Role) && column.Sample.Count > 0)];
        if (times is null)
        {
            return;
        }

        bool isSpan = times.IsChosen || HoldsRanges(times) || table[Role.PeriodEnd] is not null;
        foreach (Column other in table.All(Role.Time).Concat(isSpan ? numbers : []))
        {
            other.Role = Role.Unknown;
        }

        bool areStarts =
            times.Sample.Count(cell => WrittenTime.Read(cell)?.First.TimeOfDay % (15 * Millis.Minute) > 0) * 2 < times.Sample.Count
            || times.Sample.Count == 0;
        times.Role = isSpan || (numbers.Length == 0 && areStarts) ? Role.Period : Role.Unknown;
    }

    /// <summary>An area that is no end of the border may be the bidder's own, unless the user chooses by it. Both ways of one border are two auctions.</summary>
    private void SettleDirections(Table table)
    {
        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            bool isOfOneArea =
                Words.Of(column.Text) is [.., "area" or "zone"] words && !words.Any(word => word is "from" or "to" or "in" or "out");
            if (
                column.Role == Role.Direction
                && isOfOneArea
                && (query.Border is null || column.Sample.All(cell => !query.Border.Contains(cell, StringComparison.OrdinalIgnoreCase)))
            )
            {
                column.Role = Role.Unknown;
            }

            bool isUnknown = column.Role == Role.Unknown || column is { Role: Role.Note, IsGuess: true };
            if (isUnknown && ColumnContent.HoldsBothWays(column) && SplitsBorder(table, column))
            {
                column.Role = Role.Direction;
            }
            else if (isUnknown && column.Heading.Meaning.Role == Role.Version && TellsApart(table, column))
            {
                table.Doubt(
                    $"{column} may say that one bid replaces another, and was not read; give each row a whole number there, or {column.IfHarmless}"
                );
                column.LeaveOut();
            }
            else if (isUnknown && SpeaksOfAuctions(column) && ColumnContent.Of(column) == Content.Text && SplitsBorder(table, column))
            {
                table.Doubt(
                    $"{column} may set several auctions apart, and was not read; add {column.Option("direction")} if it does, or {column.IfHarmless}"
                );
                column.LeaveOut();
            }
        }
    }

    /// <summary>A quarter from 1 to 4 may be one of the year, unless an hour has several.</summary>
    private void DoubtQuarters(Table table)
    {
        if (
            table[Role.Quarter] is { IsChosen: false } column
            && query.Minutes != 15
            && MinutesIn(column) is null
            && Words.Key(column.Text) is "quarter" or "quart" or "quarto" or "cuarto"
            && column.Holds(cell => cell.TrimStart('Q', 'q') is "1" or "2" or "3" or "4")
            && !(table[Role.Hour] is { } hour && table.Body.GroupBy(hour.Of).Any(same => same.DistinctBy(column.Of).Count() > 1))
        )
        {
            table.Doubt(
                $"{column} was read as quarter-hours, and may hold quarters of the year; add {column.Option("quarter")} if it holds quarter-hours, or else keep only this quarter's rows and add {column.Option("note")}"
            );
        }
    }

    private static void Refuse(Table table)
    {
        if (table[Role.Hour] is { Sample.Count: > 0 } hour && table[Role.Period] is { Sample.Count: > 0 } period)
        {
            throw table.Refusal(
                $"both {hour} and {period} say when a bid is for; add {period.Option("quarter")} if it counts within the hour, "
                    + $"or pass one over with {period.Option("note")} or {hour.Option("note")}",
                isProved: period.Holds(cell => IsPeriodNumber(cell) || WrittenTime.Read(cell) is not null)
                    && table
                        .Body.GroupBy(hour.Of)
                        .Any(same =>
                            same.Select(period.Of).Where(cell => cell.Length > 0).Distinct().Count() > (same.Key.Length == 0 ? 0 : 1)
                        )
            );
        }

        if (table[Role.PeriodEnd] is { } end && table[Role.Period] is null)
        {
            throw table.Refusal($"{end} holds times, and no column holds their starts; add one, or {end.IfHarmless}");
        }

        bool hasPeriods = PeriodRoles.Any(role => table[role] is not null);
        foreach (
            Column bound in table.Columns.Where(column =>
                column is { Role: Role.Start or Role.End, IsChosen: false } && SpeaksOfPeriods(column)
            )
        )
        {
            bool Extends(Rows.Row row) =>
                int.TryParse(bound.Of(row), out int last) && int.TryParse(table[Role.Hour]?.Of(row), out int first) && last > first;
            if (bound.Holds(cell => cell == "0" || IsPeriodNumber(cell)) && (!hasPeriods || table.Body.Any(Extends)))
            {
                throw table.Refusal(
                    $"{bound} numbers the period in which a bid starts or ends, which is not read; give each hour a row, under the heading hour, where 1 is 00:00 to 01:00",
                    isProved: true
                );
            }
        }
    }

    private static bool SpeaksOfAuctions(Column column) =>
        column.Heading.Meaning.Role is Role.Border or Role.Direction
        || Words.Of(column.Text).Intersect(["auction", "auktion", "enchere", "asta", "subasta", "veiling"]).Any();

    private static bool SpeaksOfPeriods(Column column) =>
        Words.Of(column.Text).Any(word => PeriodRoles.Contains(HeadingWords.Of([word]).Role));

    private static bool IsPeriodNumber(string cell) => int.TryParse(cell, out int number) && number is >= 1 and <= 100;
}
