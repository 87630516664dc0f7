using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Journals;

/// <summary>The columns of a journal.</summary>
internal sealed class JournalKind : TableKind
{
    private static readonly Role[] TimeRoles = [Role.Time, Role.Start, Role.End];
    private static readonly string[] OtherTimeWords = Words.List(
        "plan planned expected scheduled target limit logged entered created updated checked seen received soll geplant prévu gepland previsto"
    );

    public override IReadOnlyList<Role> Roles { get; } =
    [Role.Item, .. TimeRoles, Role.Date, Role.EndDate, Role.Delivery, Role.Zone, Role.State, Role.Duration];

    public override IReadOnlyList<Role[]> Required { get; } =
    [
        [Role.Item],
        [.. TimeRoles, Role.Date, Role.EndDate],
    ];

    public override IReadOnlyList<(string Heading, Role Role)> PlainHeadings { get; } = [("item", Role.Item), ("time", Role.Time)];

    /// <summary>Settles the columns' roles by their cells.</summary>
    /// <exception cref="TableException">A column that could change the answer is not clear.</exception>
    public static void Arrange(Table table, JournalQuery query)
    {
        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            column.Role = ByCells(column);
        }

        // "Planned end" beside a sure time is not the end.
        bool hasSureTime = table.Columns.Any(column => TimeRoles.Contains(column.Role) && !column.IsGuess);
        foreach (Column column in table.Columns.Where(column => column is { IsRead: true, IsGuess: true, Role: not Role.Item }))
        {
            column.Role = TimeRoles.Contains(column.Role) && !hasSureTime ? column.Role : Role.Unknown;
        }

        bool isOnlyItem = table.All(Role.Item).Length == 1;
        table.KeepBest(Role.Item);
        ColumnAccount.FindZonesAndStates(table);
        foreach (
            Column column in table.Columns.Where(column => !isOnlyItem && column is { Role: Role.Unknown, Heading.Meaning.Role: Role.Item })
        )
        {
            column.Role = Role.Note;
        }

        foreach (Role role in table.Kind.Roles.Where(role => role != Role.Date))
        {
            table.KeepBest(role);
        }

        RefuseOtherOffsets(table, query);
        Refuse(table);
        ColumnAccount.Give(table);
    }

    public override Role Own(Role role) =>
        role switch
        {
            Role.Hour => Role.Time,
            Role.StartDate => Role.Date,
            Role.Id => Role.Note,
            _ => role,
        };

    public override string TakenWithout(Role role) =>
        role switch
        {
            Role.State => "every row with a time counts as having happened",
            Role.Zone => "it gives no time a zone",
            Role.Date or Role.EndDate or Role.Delivery => "it gives no time a day",
            _ => "each row says only when its item happened or ended",
        };

    private static Role ByCells(Column column) =>
        column.Role switch
        {
            Role.Date when column.HoldsTimes() => column.Heading.Meaning.Role == Role.StartDate ? Role.Start : Role.Time,
            Role.EndDate when column.HoldsTimes() => Role.End,
            Role.Time when column.Rank > 0 && column.HoldsDays() => Role.Date,

            // A message has a "from" and a "to" as well.
            Role.Start or Role.End when column.Holds(cell => !cell.Any(char.IsAsciiDigit) && cell[0] != '=') => Role.Unknown,
            _ => column.Role,
        };

    /// <summary>A bare number of hours, minutes or seconds from UTC is not read, so it must be that of the procedure's clocks.</summary>
    private static void RefuseOtherOffsets(Table table, JournalQuery query)
    {
        Procedure procedure = query.Procedure;
        int seconds = Math.Abs(procedure.Zone.AtLeniently(procedure.TradingDay(query.Days.Start).At(LocalTime.Noon)).Offset.Seconds);
        bool IsOther(string cell) =>
            int.TryParse(cell, out int number) && !new[] { 1L, 60, 3600 }.Any(unit => Math.Abs(number * unit) == seconds);
        static bool IsOfOffsets(Column column) =>
            Words.Of(column.Text) is var words
            && words.Contains("offset")
            && words.Any(word => word is "utc" or "gmt" or "tz" or "zone" or "timezone");

        foreach (Column column in table.Columns.Where(column => !column.IsChosen && IsOfOffsets(column)))
        {
            if (
                table[Role.Time] is { } times
                && table.Body.Any(row =>
                    WrittenZone.Read(column.Of(row)) is null
                    && IsOther(column.Of(row))
                    && WrittenTime.Read(times.Of(row)) is { First.Zone: null }
                )
            )
            {
                throw table.Refusal(
                    $"{column} can change what the times mean; write it in their cells, as in 13:05+01:00, or add {column.Option("note")}",
                    isProved: true
                );
            }
        }
    }

    private static void Refuse(Table table)
    {
        Column[] times = [.. table.Columns.Where(column => TimeRoles.Contains(column.Role))];
        if (times.Length == 0)
        {
            throw table.Refusal("no column holds the times; head one with time, or add --column HEADING=time");
        }

        if (table[Role.Duration] is { Sample.Count: > 0 } duration && times is [{ Role: Role.Time } only])
        {
            table.Doubt(
                $"a duration can run from the time or up to it; say which with {only.Option("start")} or {only.Option("end")}, "
                    + $"or add {duration.Option("note")}",
                $"{only} was read as the end, and {duration} was not read"
            );
            duration.LeaveOut();
        }

        bool hasDates =
            table[Role.Date] is not null || times.Any(column => column.Holds(cell => WrittenTime.Read(cell)?.First.Day.Date is not null));
        ColumnAccount.RefuseUnread(table, column => !hasDates && column.HoldsDays(), "days", [Role.Date, Role.Delivery]);
        ColumnAccount.RefuseUnread(table, ColumnAccount.HoldsStates, "states", [Role.State]);
        ColumnAccount.RefuseUnread(table, column => times is [var first] && MayHoldEnds(table, column, first), "later times", [Role.End]);
    }

    /// <summary>Whether a column's heading says nothing, and none of its times is before the row's own.</summary>
    private static bool MayHoldEnds(Table table, Column column, Column times)
    {
        static long? TimeOf(string cell) => WrittenTime.Read(cell)?.First.TimeOfDay;

        return column.Heading.Meaning == Meaning.None
            && !Words.Of(column.Text).Intersect(OtherTimeWords).Any()
            && column.HoldsTimes()
            && !table.Body.Any(row => TimeOf(column.Of(row)) < TimeOf(times.Of(row)));
    }
}
