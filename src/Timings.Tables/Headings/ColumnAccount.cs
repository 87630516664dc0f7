using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>The rule for all tables: each column and each bracket in a heading is read, or named in a warning, or the cause of a refusal.</summary>
internal static partial class ColumnAccount
{
    /// <summary>Gives a column without a known heading the role of zones or states, where all its cells are those.</summary>
    public static void FindZonesAndStates(Table table)
    {
        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            bool isOfAreas =
                Words.Key(column.Text) == "zone"
                && !column.Holds(cell => WrittenZone.Read(cell) is not null)
                && !column.Sample.Any(cell => (cell is not [_, _] && WrittenZone.Read(cell) is not null) || WrittenZone.LooksLikeOne(cell));
            if (column.Role == Role.Zone && isOfAreas)
            {
                column.Role = table.Kind.Roles.Contains(Role.Direction) ? Role.Direction : Role.Unknown;
            }
            else if (column.Role == Role.Unknown && table[Role.Zone] is null && column.Holds(IsPlainZone))
            {
                column.Role = Role.Zone;
            }
            else if (column.Role == Role.Note && table[Role.Zone] is null && column.Holds(IsPlainZone))
            {
                column.Role = Role.Zone;
                table.Say($"{column} holds only zones, and was read as those; if it is not that, add {column.Option("note")}");
            }
            else if (column.Role == Role.Unknown && table[Role.State] is null && HoldsStates(column))
            {
                column.Role = Role.State;
            }
        }
    }

    /// <summary>Whether all cells are states, and one of them changes what its row means. Yes and no may answer any question.</summary>
    public static bool HoldsStates(Column column) =>
        column.Holds(cell => WrittenState.Read(cell) is not null)
        && column.Sample.Any(cell => WrittenState.Read(cell) is RowState.Started or RowState.Retried or RowState.Withdrawn);

    /// <summary>Refuses a column that is not read, though its cells could change the answer.</summary>
    /// <param name="table">The table, with its roles settled.</param>
    /// <param name="matters">Whether a column's cells could change the answer.</param>
    /// <param name="content">What the message calls them.</param>
    /// <param name="roles">The roles that they may have.</param>
    /// <param name="isProved">Whether the column's heading leaves no doubt that they do.</param>
    /// <exception cref="TableException">There is such a column.</exception>
    public static void RefuseUnread(
        Table table,
        Func<Column, bool> matters,
        string content,
        Role[] roles,
        Func<Column, bool>? isProved = null
    )
    {
        if (table.Columns.FirstOrDefault(column => column.Role == Role.Unknown && matters(column)) is { } unread)
        {
            throw table.Refusal(
                $"{unread} holds {content}, which can change the answer; say what they are with {unread.Option("ROLE")}, "
                    + $"where ROLE is {Spell.List(roles.Append(Role.Note).Select(Column.NameOf), "or")}",
                isProved?.Invoke(unread) == true
            );
        }
    }

    /// <param name="table">The table, with its roles settled.</param>
    /// <param name="isUnderstood">Whether the reader knows what a bracket says, beyond zones, days and units of time.</param>
    /// <exception cref="TableException">A column that is read has an unknown zone, or a formula without a value.</exception>
    public static void Give(Table table, Func<Column, string, bool>? isUnderstood = null)
    {
        Column[] filled = Filled(table);
        RefuseUncalculated(table);
        RefusePartsOfTimes(table);
        foreach (Column column in filled.Where(column => column.IsRead))
        {
            if (column.IsGuess && column.Text.Length > 0)
            {
                table.Say($"{column} was read as {Column.NameOf(column.Role)}; if it is not that, add {column.Option("note")}");
            }

            foreach (string aside in column.Heading.Asides.Where(aside => isUnderstood?.Invoke(column, aside) != true))
            {
                NameAside(table, column, aside);
            }
        }

        Column[] unread = Array.FindAll(filled, column => column.Role == Role.Unknown && column.Sample.Count > 0);
        if (unread.Length > 0)
        {
            string[] names = Array.ConvertAll(unread, column => column.ToString()["column ".Length..]);
            table.Say(
                $"not read: column{(names.Length == 1 ? "" : "s")} {Spell.List(names)}; {unread[0].Option("ROLE")} says what one holds, and the role note passes it over"
            );
        }

        NameSwallowedRows(table);
    }

    /// <summary>Says how each column was read, where the user asks for that.</summary>
    public static void Show(Table table)
    {
        foreach (Column column in Filled(table))
        {
            table.File.ShowColumn?.Invoke(Describe(column));
        }
    }

    private static Column[] Filled(Table table) => [.. table.Columns.Where(column => column.Text.Length > 0 || column.Sample.Count > 0)];

    /// <summary>A city or a small number may be anything.</summary>
    private static bool IsPlainZone(string cell) =>
        WrittenZone.Read(cell) is not null && (WrittenZone.LooksLikeOne(cell) || cell is ['+', _, _, ':', ..] or "UTC" or "MEZ" or "MESZ");

    private static string Describe(Column column)
    {
        Heading heading = column.Heading;
        string?[] details = [heading.Zone?.Zone?.Id, heading.Day.Offset is { } day ? Spell.Day(day) : heading.Day.Date?.Text, heading.Unit];
        string role = column.Role == Role.Unknown || column.IsLeftOut ? "not read" : Column.NameOf(column.Role);
        string name = column.Text.Length == 0 ? "" : $" '{column.Text}'";
        return $"column {Spell.Number(column.Index + 1)}{name}: {string.Join(", ", details.Where(_ => column.IsRead).OfType<string>().Prepend(role))}";
    }

    private static void NameAside(Table table, Column column, string aside)
    {
        string role = Column.NameOf(column.Role);
        bool isOfTimes = column.Role is Role.Time or Role.Start or Role.End or Role.Latest or Role.Date or Role.Hour or Role.Period;
        if (isOfTimes && WrittenZone.LooksLikeOne(aside))
        {
            table.Doubt(
                $"'{aside}' in {column} is not a time zone that is known; name one with {column.Option(role + " (Europe/Brussels)")}",
                "the local clocks were taken"
            );
            return;
        }

        table.Say($"'{aside}' in the heading of {column} was not understood, and changes nothing");
    }

    private static void RefusePartsOfTimes(Table table)
    {
        static bool IsPart(Column column) =>
            column.Holds(cell => Words.Key(cell) is "am" or "pm")
            || (column.Sample.Count > 0 && Words.Of(column.Text).Any(word => word is "offset" or "dst"));
        if (table.Columns.FirstOrDefault(column => column.Role == Role.Unknown && IsPart(column)) is { } part)
        {
            throw table.Refusal(
                $"{part} can change what the times mean; write it in their cells, as in 1:05 PM or 13:05+01:00, or add {part.Option("note")}",
                isProved: (table[Role.Time] ?? table[Role.Hour]) is { } times
                    && table.Body.Any(row => IsOfOtherHalf(times.Of(row), part.Of(row)))
            );
        }
    }

    /// <summary>Whether AM or PM makes a time or an hour another than it is alone.</summary>
    private static bool IsOfOtherHalf(string time, string half) =>
        (WrittenTime.Read(time)?.First.TimeOfDay / Millis.Hour ?? (int.TryParse(time, out int number) ? number : null), Words.Key(half))
            is
                (< 12, "pm")
                or
                (12, "am");

    private static void RefuseUncalculated(Table table)
    {
        bool nothingIsRead = !table.Columns.Any(column => column.IsRead);
        string[] cells =
        [
            .. table
                .Sheet.Uncalculated.Where(place =>
                    !(place.Row <= table.Header?.Number)
                    && (nothingIsRead || table.Columns.ElementAtOrDefault(place.Column)?.IsRead == true)
                )
                .Select(place => place.ToString()),
        ];
        if (cells.Length > 0)
        {
            throw table.Refusal(
                $"a formula was saved without its value in {Remark.Some("cell", cells)}; open the workbook in a spreadsheet program and save it again",
                isProved: true
            );
        }
    }

    /// <summary>Two stray quotes make one cell of the lines between them.</summary>
    private static void NameSwallowedRows(Table table)
    {
        bool IsLikeRow(string line) =>
            table.Sheet.Delimiter is { } delimiter
            && line.Split(delimiter) is { Length: > 1 } cells
            && cells.Any(cell => Value().IsMatch(cell));

        foreach (
            Row row in table.Body.Where(row =>
                row.Cells.Any(cell => cell.AsSpan().ContainsAny('\n', '\r') && cell.Split('\n', '\r').Skip(1).Any(IsLikeRow))
            )
        )
        {
            table.Say("its quotes take in lines that look like rows, which were not read as such", row.Number);
        }
    }

    [GeneratedRegex(@"^ ?[0-9][-0-9:. T]*$")]
    private static partial Regex Value();
}
