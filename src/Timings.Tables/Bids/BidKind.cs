using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>The columns of a bid file. Its start and end are the first and last day on which a bid stands.</summary>
internal sealed class BidKind : TableKind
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
    public static void Arrange(Table table)
    {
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
        foreach (Role role in table.Kind.Roles.Where(role => role is not (Role.Direction or Role.Date)))
        {
            table.KeepBest(role);
        }

        Refuse(table);
        ColumnAccount.Give(table, (column, aside) => BidUnits.Knows(column, aside) || MinutesIn(column) is not null);
    }

    /// <summary>The length of a period that a heading gives, as in "Period (15 min)".</summary>
    public static int? MinutesIn(Column column) =>
        PeriodRoles.Contains(column.Role)
        && column.Heading.Asides.Select(WrittenDuration.Read).FirstOrDefault(found => found is not null) is { } length
            ? (int)length.Shortest.TotalMinutes
            : null;

    /// <summary>Whether a heading speaks of an area without saying which end of the border it is, so that it may be the bidder's own.</summary>
    public static bool IsOfOneArea(Column column) =>
        !column.IsChosen
        && Words.Of(column.Text) is [.., "area" or "zone"] words
        && !words.Any(word => word is "from" or "to" or "in" or "out");

    public override string TakenWithout(Role role) => "every bid stands as its other cells say";

    public override Role Own(Role role) =>
        role switch
        {
            Role.StartDate => Role.Start,
            Role.EndDate => Role.End,
            Role.Delivery => Role.Date,
            Role.Id => Role.Note,
            _ => role,
        };

    private static bool IsArea(string cell) =>
        char.IsLetter(cell[0]) && WrittenDay.Read(cell)?.Date is null && WrittenTime.Read(cell) is null;

    private static bool HoldsRanges(Column column) => column.Holds(cell => WrittenTime.Read(cell)?.Second is not null);

    private static Role ByCells(Column column) =>
        column.Role switch
        {
            Role.Start or Role.Date when column.HoldsTimes() => Role.Time,
            Role.End when column.HoldsTimes() => Role.PeriodEnd,
            Role.Period when column.HoldsDays() => Role.Date,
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
            throw table.Refusal($"{end} holds times, and no column holds their starts; add one, or add {end.Option("note")}");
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

        ColumnAccount.RefuseUnread(
            table,
            column => table[Role.Date] is null && column.HoldsDays(),
            "days",
            [Role.Date, Role.Start, Role.End]
        );
        ColumnAccount.RefuseUnread(
            table,
            column => !hasPeriods && column.HoldsTimes() && column.Holds(cell => cell.Contains(':', StringComparison.Ordinal)),
            "times",
            [Role.Period],
            SpeaksOfPeriods
        );
        ColumnAccount.RefuseUnread(
            table,
            column => !hasPeriods && !(column.Index >= table.Header?.Cells.Count) && column.Holds(IsPeriodNumber),
            "numbers that may be periods",
            [Role.Hour, Role.Period],
            SpeaksOfPeriods
        );
        ColumnAccount.RefuseUnread(
            table,
            column => column.Heading.Meaning.Role is Role.Border or Role.Direction && column.Sample.Distinct().Count() > 1,
            "directions",
            [Role.Border, Role.Direction],
            column => !IsOfOneArea(column)
        );
        ColumnAccount.RefuseUnread(table, ColumnAccount.HoldsStates, "states", [Role.State]);
    }

    private static bool SpeaksOfPeriods(Column column) =>
        Words.Of(column.Text).Any(word => PeriodRoles.Contains(HeadingWords.Of([word]).Role));

    private static bool IsPeriodNumber(string cell) => int.TryParse(cell, out int number) && number is >= 1 and <= 100;
}
