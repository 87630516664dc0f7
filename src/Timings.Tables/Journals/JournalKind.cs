using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Journals;

/// <summary>The columns of a journal.</summary>
internal sealed class JournalKind(JournalQuery query)
    : TableKind(query.Procedure.Zone, query.OnlyDay is { } day ? [query.Procedure.TradingDay(day), day] : [])
{
    private static readonly Role[] TimeRoles = [Role.Time, Role.Start, Role.End];

    public override IReadOnlyList<Role> Roles { get; } =
    [Role.Item, .. TimeRoles, Role.Date, Role.EndDate, Role.Delivery, Role.Zone, Role.State, Role.Duration];

    public override IReadOnlyList<Role[]> Required { get; } =
    [
        [Role.Item],
        [.. TimeRoles, Role.Date, Role.EndDate],
    ];

    public override IReadOnlyList<(string Heading, Role Role)> PlainHeadings { get; } = [("item", Role.Item), ("time", Role.Time)];

    /// <summary>Settles the columns' roles by their cells.</summary>
    /// <exception cref="TableException">The items or the times are missing, or stand in two columns.</exception>
    public static void Arrange(Table table, JournalNames names)
    {
        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            column.Role = ByCells(column);
        }

        SettleItem(table, names);
        ColumnAccount.FindZonesAndStates(table);
        SettleTimes(table);
        foreach (Role role in table.Kind.Roles.Where(role => role is not (Role.Date or Role.State)))
        {
            table.KeepBest(role);
        }

        DoubtTimes(table);
        ColumnAccount.Give(table);
    }

    public override Role[]? Bearing(Table table, Column column, Content content) =>
        content switch
        {
            Content.Times or Content.Durations when HeadingWords.IsPlan(column.Text) => null,
            Content.Times when HeadingWords.IsOfEntry(column.Text) || RepeatsTimes(table, column) => null,
            Content.Times when column.Heading.Meaning.Role is (Role.Start or Role.End) and var role => [role],
            Content.Times => table[Role.Start] is null && table[Role.End] is null ? [Role.Time, Role.End] : [Role.End],
            Content.Days when !HasDates(table) => [Role.Date, Role.Delivery],
            Content.Durations when table[Role.End] is null => table[Role.Start] is null ? [] : [Role.Duration],

            // A note that says "withdrawn" is judged with the item's other rows.
            Content.Answers
                when column is { Role: Role.Note, IsGuess: false }
                    && column.Sample.All(cell => WrittenState.Read(cell) != RowState.Pending) => null,
            Content.Answers => [Role.State],
            Content.Zones when column.Sample.Any(IsForeign) => [Role.Zone],
            Content.PartsOfTimes => [],
            _ => null,
        };

    public override Role Own(Role role) =>
        role switch
        {
            Role.Hour => Role.Time,
            Role.StartDate => Role.Date,
            Role.Id => Role.Item,
            _ => role,
        };

    private static Role ByCells(Column column) =>
        column.Role switch
        {
            Role.Date when column.HoldsTimes() => column.Heading.Meaning.Role == Role.StartDate ? Role.Start : Role.Time,
            Role.Date when Words.Of(column.Text) is [_, .., "id"] => Role.Note,
            Role.EndDate when column.HoldsTimes() => Role.End,
            Role.Time when column.Rank > 0 && column.HoldsDays() => Role.Date,

            // A message has a "from" and a "to" as well.
            Role.Start or Role.End when column.Holds(cell => !cell.Any(char.IsAsciiDigit) && cell[0] != '=') => Role.Unknown,
            _ => column.Role,
        };

    private static Column[] TimesOf(Table table) => [.. table.Columns.Where(column => TimeRoles.Contains(column.Role))];

    private static bool HasDates(Table table) =>
        table[Role.Date] is not null
        || TimesOf(table).Any(column => column.Holds(cell => WrittenTime.Read(cell)?.First.Day.Date is not null));

    /// <summary>Beside a column of what actually happened, the other times are the plan. Beside a sure time, a guess is not read.</summary>
    private static void SettleTimes(Table table)
    {
        static bool IsActual(Column column) => HeadingWords.IsActual(column.Text) && !column.IsGuess;
        static bool IsSure(Column column) => !column.IsGuess && (column.IsChosen || !HeadingWords.IsPlan(column.Text));

        foreach (Column column in TimesOf(table).Where(column => IsActual(column) && !column.IsChosen && !IsNearOthers(table, column)))
        {
            column.Role = Role.Unknown;
        }

        bool hasActual = TimesOf(table).Any(IsActual);
        bool hasChoice = TimesOf(table).Any(column => column.IsChosen && column.Role == Role.Time);
        bool hasSureTime = TimesOf(table).Any(IsSure);
        foreach (
            Column column in table.Columns.Where(column =>
                column is { IsRead: true, IsChosen: false, Role: not (Role.Item or Role.State or Role.Zone) }
            )
        )
        {
            bool isTime = TimeRoles.Contains(column.Role);
            bool isOutdone = table.All(column.Role).Any(IsActual) || (hasActual && !hasChoice && (isTime || column.Role == Role.Duration));
            if (isOutdone && !IsActual(column) && !column.IsGuess)
            {
                column.Role = Role.Note;
            }
            else if (!IsSure(column) && (hasSureTime || !isTime))
            {
                column.Role = Role.Unknown;
            }
        }
    }

    /// <summary>An "Actual" of 45 or 0:45 beside 12:00 is a duration.</summary>
    private static bool IsNearOthers(Table table, Column actual)
    {
        static long? TimeIn(Column column, Row row) => WrittenTime.Read(column.Of(row))?.First.TimeOfDay;
        static bool AreNear(long? one, long? other) => Math.Abs(one - other ?? 0) is < 5 * Millis.Hour or > 19 * Millis.Hour;

        Column[] others = Array.FindAll(TimesOf(table), column => !HeadingWords.IsActual(column.Text));
        return others.Length == 0
            || actual.Sample.Count == 0
            || table.Body.Any(row => TimeIn(actual, row) is { } time && others.Any(other => AreNear(time, TimeIn(other, row))));
    }

    /// <summary>The items are in the column that is headed so, unless the spec knows none of its names and those of another.</summary>
    private static void SettleItem(Table table, JournalNames names)
    {
        bool Names(Column column) => column.Sample.Distinct().Any(names.Knows);

        static bool IsOfIds(Column column) => column is { IsChosen: false, Heading.Meaning.Role: Role.Id };

        Column[] headed = [.. table.All(Role.Item).OrderBy(IsOfIds).ThenBy(column => column.Rank).ThenBy(column => !column.IsPlain)];
        Column best =
            headed[0].IsChosen || headed[0].IsPlain ? headed[0] : headed.Concat(table.All(Role.Unknown)).FirstOrDefault(Names, headed[0]);
        foreach (
            Column other in headed.Where(column => column != best && !column.IsChosen && (IsOfIds(column) || column.Rank != best.Rank))
        )
        {
            other.Role = IsOfIds(other) || ColumnContent.Of(other) == Content.Text ? Role.Note : Role.Unknown;
        }

        best.Role = Role.Item;
    }

    private static void DoubtTimes(Table table)
    {
        Column[] times = TimesOf(table);
        if (times.Length == 0)
        {
            throw table.Refusal("no column holds the times; head one with time, or add --column HEADING=time");
        }

        bool isHeadedPlan = table
            .Titles.SelectMany(title => title.Cells)
            .Append(table.Sheet.Name ?? "")
            .Any(cell => Words.Of(cell).Length == 1 && HeadingWords.IsPlan(cell));
        bool MayBePlan(Column column) =>
            column.IsGuess || HeadingWords.IsPlan(column.Text) || (isHeadedPlan && !HeadingWords.IsActual(column.Text));
        foreach (Column column in times.Where(column => !column.IsChosen && MayBePlan(column)))
        {
            string role = Column.NameOf(column.Role);
            table.Doubt(
                $"{column} may hold a plan or the times of another zone; add {column.Option(role)} if it says when each item happened, with any other zone as in \"{role} (UTC)\""
            );
        }

        if (table[Role.Duration] is { Sample.Count: > 0 } duration && times is [{ Role: Role.Time } only])
        {
            table.Doubt(
                $"{only} was read as the end, and {duration} was not read; add {only.Option("start")} if the duration runs from the time, "
                    + $"or {only.Option("end")} if it runs up to it"
            );
            duration.LeaveOut();
        }

        bool IsToBeTicked(Column column) =>
            column.Role == Role.State ? !table.IsPlain : WrittenState.AskedBy(column.Text) == RowState.Ended;
        bool mayBeChecklist = table[Role.Time] is { Sample.Count: > 0 } moment && !HeadingWords.IsActual(moment.Text);
        foreach (
            Column column in table.Columns.Where(column =>
                mayBeChecklist && column is { Sample.Count: 0, IsChosen: false } && IsToBeTicked(column)
            )
        )
        {
            table.Doubt($"{column} is empty, so the times may be only the plan; fill it in, or {column.IfHarmless}");
        }
    }

    private bool IsForeign(string cell) =>
        (ColumnContent.ZoneIn(cell) ?? WrittenZone.OfPlace(cell)) is { } named
        && (named.IsUnclear || !WrittenZone.Agree(named.Zone ?? Zone, Zone));

    /// <summary>Whether each time in a column is one that its row gives anyway, if perhaps on other clocks.</summary>
    private bool RepeatsTimes(Table table, Column column)
    {
        Instant noon = query.Procedure.TradingDay(query.Days.Start).At(LocalTime.Noon).InUtc().ToInstant();
        long? InUtc(Column of, Row row) =>
            WrittenTime.Read(of.Of(row)) is { Second: null, First: var clock }
                ? clock.TimeOfDay - ((clock.Zone ?? of.Heading.Zone)?.Zone ?? Zone).GetUtcOffset(noon).Milliseconds
                : null;

        return TimesOf(table)
            .Any(read =>
                table.Body.All(row => column.Of(row) == read.Of(row) || (InUtc(column, row) is { } time && time == InUtc(read, row)))
            );
    }
}
