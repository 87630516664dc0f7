using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>A sort of table: which roles its columns may have, and which row heads them.</summary>
/// <param name="zone">The zone of the times that name none.</param>
/// <param name="days">The dates that the table may name as its own, the likeliest first.</param>
internal abstract class TableKind(DateTimeZone zone, params LocalDate[] days)
{
    public const int RowsAboveHeader = 100;
    private const int MostHeadings = 200;

    public DateTimeZone Zone => zone;

    public IReadOnlyList<LocalDate> Days => days;

    /// <summary>The roles that it reads.</summary>
    public abstract IReadOnlyList<Role> Roles { get; }

    /// <summary>For each thing that a header must have, the roles that give it, the usual one first.</summary>
    public virtual IReadOnlyList<Role[]> Required => [];

    /// <summary>The headings that every release reads, whatever stands in or after a bracket. No other column is needed beside them.</summary>
    public virtual IReadOnlyList<(string Heading, Role Role)> PlainHeadings => [];

    /// <summary>Whether a row has the plain headings of all that is required.</summary>
    public bool IsPlain(Row row) => Required.Count > 0 && Required.All(any => row.Cells.Any(cell => PlainRole(cell) == any[0]));

    /// <summary>The roles in which a column that is not read could change the answer, or null where it is harmless.</summary>
    public abstract Role[]? Bearing(Table table, Column column, Content content);

    /// <summary>What a heading's role means here. "Heure" heads times in a journal, and hours in a bid file.</summary>
    public abstract Role Own(Role role);

    /// <summary>The rows, with what only this kind can tell to be wrongly split put right.</summary>
    public virtual Sheet Mend(Sheet sheet) => sheet;

    /// <summary>How well some rows suit it, or 0.</summary>
    public virtual int Fit(IReadOnlyList<Row> rows, IReadOnlyList<ColumnChoice> choices)
    {
        Row? first = Header(rows, choices) ?? FirstOfChosen(rows, choices);
        return first is null ? 0 : Score(first, choices);
    }

    /// <summary>Of the rows that have the required headings and no value, the first with the most that are known. The plain headings outweigh all others.</summary>
    public virtual Row? Header(IReadOnlyList<Row> rows, IReadOnlyList<ColumnChoice> choices)
    {
        bool hasNumbers = choices.Any(choice => choice.IsByNumber);
        IEnumerable<Row> above = rows.Take(RowsAboveHeader).Where(row => !row.IsComment || row[0] == "#");
        return (hasNumbers ? above.TakeWhile(row => !HasValue(row) || row.OnlyCell is not null) : above)
            .Where(row =>
                row.Cells.Count(cell => cell.Length > 0 && !char.IsAsciiDigit(cell[0])) >= Required.Count && HasRequired(row, choices)
            )
            .MaxBy(row => Score(row, choices))
            ?? rows.Take(RowsAboveHeader).FirstOrDefault(row => row.IsComment && !hasNumbers && IsPlain(row) && HasRequired(row, choices));
    }

    /// <summary>The first row of a table without headings, where the user has numbered the columns.</summary>
    public Row? FirstOfChosen(IReadOnlyList<Row> rows, IReadOnlyList<ColumnChoice> choices) =>
        choices.Any(choice => choice.IsByNumber) ? rows.Take(RowsAboveHeader).FirstOrDefault(row => HasRequired(row, choices)) : null;

    /// <summary>A column with its heading's role, as this kind means it.</summary>
    public Column ColumnOf(int index, string heading, IReadOnlyList<ColumnChoice> choices)
    {
        Role? plain = PlainRole(heading);
        var column = new Column(index, heading, choices) { IsPlain = plain is not null };
        Role role = Own(column.Role);
        column.Role = Roles.Contains(role) ? role : (column.IsChosen ? null : plain) ?? (role == Role.Note ? role : Role.Unknown);
        return column;
    }

    public static bool HasValue(Row row) => row.Cells.Any(cell => cell is [>= '0' and <= '9', ..]);

    protected IEnumerable<Column> ColumnsOf(Row row, IReadOnlyList<ColumnChoice> choices) =>
        row.Cells.Take(MostHeadings).Select((cell, index) => ColumnOf(index, cell, choices));

    private Role? PlainRole(string cell)
    {
        string name = cell.Split('(', '[')[0].Trim();
        return PlainHeadings.Where(plain => Names.Same(plain.Heading, name)).Select(plain => (Role?)plain.Role).FirstOrDefault();
    }

    private bool HasRequired(Row row, IReadOnlyList<ColumnChoice> choices)
    {
        Role[] roles = [.. ColumnsOf(row, choices).Select(column => column.Role)];
        return Required.All(any => any.Any(roles.Contains));
    }

    private int Score(Row row, IReadOnlyList<ColumnChoice> choices) =>
        ColumnsOf(row, choices).Where(column => column.IsRead).Sum(column => column.IsGuess ? 1 : 3)
        + (IsPlain(row) ? 3 * MostHeadings : 0);
}
