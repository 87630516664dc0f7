using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>The rule for all tables: each column and each bracket in a heading is read, or is harmless, or puts the answer in doubt.</summary>
internal static partial class ColumnAccount
{
    private const int MostDoubts = 10;

    /// <summary>Gives the role of zones or states to a column whose cells leave no doubt that they are those.</summary>
    public static void FindZonesAndStates(Table table)
    {
        foreach (Column column in table.Columns.Where(column => !column.IsChosen && !column.IsPlain))
        {
            bool isOfAreas =
                Words.Key(column.Text) == "zone"
                && !column.Holds(cell => WrittenZone.Read(cell) is not null)
                && !column.Sample.Any(cell => (cell is not [_, _] && WrittenZone.Read(cell) is not null) || WrittenZone.LooksLikeOne(cell));
            if (column.Role == Role.Zone && isOfAreas)
            {
                column.Role = table.Kind.Roles.Contains(Role.Direction) ? Role.Direction : Role.Unknown;
            }
            else if (!column.IsRead && table[Role.Zone] is null && column.Holds(ColumnContent.IsPlainZone))
            {
                column.Role = Role.Zone;
            }
            else if (column.Role is Role.Unknown or Role.End && HoldsStates(column) && !HeadingWords.IsPlan(column.Text))
            {
                column.Role = Role.State;
            }
        }
    }

    /// <param name="table">The table, with its roles settled.</param>
    /// <param name="isUnderstood">Whether the reader knows what a bracket says, beyond zones, days and units of time.</param>
    /// <exception cref="TableException">A column that is read has a formula without a value.</exception>
    public static void Give(Table table, Func<Column, string, bool>? isUnderstood = null)
    {
        RefuseUncalculated(table);
        var harmless = new List<Column>();
        foreach (Column column in Filled(table))
        {
            if (column.IsRead)
            {
                CheckHeading(table, column, isUnderstood);
            }
            else if (
                !column.IsChosen
                && ColumnContent.Of(column) is not Content.Text and var content
                && table.Kind.Bearing(table, column, content) is { } roles
            )
            {
                table.Doubt($"{column} holds {Noun(content)}, and was not read; {Advice(column, content, roles)}, or {column.IfHarmless}");
            }
            else if (column is { Role: Role.Unknown, Sample.Count: > 0 })
            {
                harmless.Add(column);
            }
        }

        if (harmless.Count > 0)
        {
            string names = Remark.Some("column", harmless.ConvertAll(column => column.ToString()["column ".Length..]));
            table.Say($"not read: {names}; {harmless[0].Option("ROLE")} says what one holds, and the role note passes it over");
        }

        DoubtSwallowedRows(table);
    }

    public static TableSummary Summary(Table table)
    {
        static string Taken(Column column) => $"{column.ToString()["column ".Length..]} as {Column.NameOf(column.Role)}";
        static string Told(IGrouping<string, Remark> same) =>
            same.First().Row is null ? same.Key : $"{Remark.Rows(same.Select(doubt => doubt.Row ?? 0))}: {same.Key}";

        string sheet = table.Sheet.Name is { } name ? $", sheet '{name}'" : "";
        string columns = string.Join(", ", table.Columns.Where(column => column.IsRead).Select(Taken));
        string zones = Spell.List(table.Zones.DefaultIfEmpty(table.Kind.Zone.Id));
        return new TableSummary(
            $"Took {Spell.Count(table.RowsTaken, "row")} from {table.File.Name}{sheet}: columns {columns}; times in {zones}.",
            [.. table.Remarks.Where(remark => remark.IsDoubt).GroupBy(doubt => doubt.Text).Take(MostDoubts).Select(Told)]
        );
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

    /// <summary>Whether a heading asks what its cells answer, or all cells are states and one changes its row. Yes and no alone may answer anything.</summary>
    private static bool HoldsStates(Column column) =>
        WrittenState.AskedBy(column.Text) is not null
            ? RowStates.CanRead(column)
            : column.Holds(cell => WrittenState.Read(cell) is not null)
                && column.Sample.Any(cell => WrittenState.Read(cell) is not RowState.Stands);

    private static string Noun(Content content) =>
        content switch
        {
            Content.Answers => "what may be states, or yes and no",
            Content.Zones => "zones or places",
            Content.PartsOfTimes => "what may be parts of the times",
            Content.Numbers => "numbers that may be periods or versions",
            Content.Terms => "units, currencies or sides",
            _ => content.ToString().ToLowerInvariant(),
        };

    /// <summary>It names only the roles in which the cells can be read.</summary>
    private static string Advice(Column column, Content content, Role[] roles)
    {
        string[] options =
        [
            .. roles.Where(role => CanBe(column, role)).Select(role => $"{column.Option(Column.NameOf(role))} if {Condition(role)}"),
        ];
        return (options.Length, content) switch
        {
            (> 0, _) => "add " + string.Join(", ", options),
            (_, Content.Answers) => "write yes or no in a column headed state",
            _ => "write what it says in the cells that it belongs to",
        };
    }

    private static bool CanBe(Column column, Role role) =>
        role switch
        {
            Role.State => RowStates.CanRead(column),
            Role.Time or Role.Start or Role.End => column.HoldsTimes(),
            Role.Date or Role.Delivery => column.HoldsDays(),
            Role.Zone => column.Holds(cell => WrittenZone.Read(cell) is not null),
            Role.Version => column.Holds(cell => Bids.BidRows.VersionIn(cell) is not null),
            _ => true,
        };

    private static string Condition(Role role) =>
        role switch
        {
            Role.Time => "they say when each item happened",
            Role.Start or Role.End => $"they are the real {Column.NameOf(role)}s",
            Role.Date => "they are the rows' dates",
            Role.Delivery => "they are delivery days",
            Role.State => "yes means that a row counts",
            Role.Zone => "the times are on those clocks",
            Role.Hour => "1 is the hour from 00:00",
            Role.Period => "they are the periods' positions or starts",
            Role.Quarter => "they are quarters of the hour",
            Role.Version => "a bidder's highest replaces the others",
            _ => $"it gives each row's {Column.NameOf(role)}",
        };

    private static string Describe(Column column)
    {
        Heading heading = column.Heading;
        string?[] details = [heading.Zone?.Zone?.Id, heading.Day.Offset is { } day ? Spell.Day(day) : heading.Day.Date?.Text, heading.Unit];
        string role = column.Role == Role.Unknown || column.IsLeftOut ? "not read" : Column.NameOf(column.Role);
        string name = column.Text.Length == 0 ? "" : $" '{column.Text}'";
        return $"column {Spell.Number(column.Index + 1)}{name}: {string.Join(", ", details.Where(_ => column.IsRead).OfType<string>().Prepend(role))}";
    }

    /// <summary>Words that are not understood can change the meaning of times and amounts, and of nothing else.</summary>
    private static void CheckHeading(Table table, Column column, Func<Column, string, bool>? isUnderstood)
    {
        string role = Column.NameOf(column.Role);
        if (column.IsGuess && column.Text.Length > 0 && column.Role != Role.State)
        {
            table.Say($"{column} was read as {role}; if it is not that, add {column.Option("note")}");
        }

        foreach (
            string aside in column.Heading.Asides.Where(aside => isUnderstood?.Invoke(column, aside) != true && column.Role != Role.State)
        )
        {
            string cause = $"'{aside}' in the heading of {column} was not understood";
            string? bracket = column.Role switch
            {
                Role.Time or Role.Start or Role.End or Role.Latest or Role.Hour or Role.Period => table.Kind.Zone.Id,
                Role.Mw => "MW",
                Role.Price => "per MW",
                _ => null,
            };
            if (bracket is null)
            {
                table.Say($"{cause}, and changes nothing");
            }
            else if (!HeadingWords.IsActual(aside))
            {
                table.Doubt($"{cause}; add {column.Option($"{role} ({bracket})")} if that is what it holds, or give another bracket");
            }
        }
    }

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
    private static void DoubtSwallowedRows(Table table)
    {
        bool IsLikeRow(string line) =>
            table.Sheet.Delimiter is { } delimiter
            && line.Split(delimiter) is { Length: > 1 } cells
            && cells.Any(cell => Value().IsMatch(cell));

        bool TakesInRows(string cell) => cell.AsSpan().ContainsAny('\n', '\r') && cell.Split('\n', '\r').Skip(1).Any(IsLikeRow);

        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            foreach (Row row in table.Body.Where(row => TakesInRows(column.Of(row))))
            {
                table.Doubt(
                    $"its quotes take in lines that look like rows, which were not read as such; remove the quotes, or {column.IfHarmless}",
                    row.Number
                );
            }
        }
    }

    [GeneratedRegex(@"^ ?[0-9][-0-9:. T]*$")]
    private static partial Regex Value();
}
