using Timings.Language;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>
/// A table with its columns. Its reader settles their roles, calls <see cref="ColumnAccount.Give"/> so that none is dropped
/// in silence, and then reads the rows.
/// </summary>
internal sealed class Table
{
    private const int MostColumns = 1000;
    private const int SampleCells = 200;

    private readonly HashSet<Remark> said = [];

    /// <exception cref="TableException">The header is missing, or a choice fits no column.</exception>
    public Table(TableFile file, Sheet sheet, TableKind kind)
    {
        (File, Sheet, Kind) = (file, sheet, kind);
        Header = kind.Header(sheet.Rows, file.Choices);
        if (Header is null && kind.Required.Count > 0 && kind.FirstOfChosen(sheet.Rows, file.Choices) is null)
        {
            CheckRoles();
            throw NoHeader();
        }

        Row[] below = [.. sheet.Rows.Where(row => !(row.Number <= Header?.Number) && !row.IsComment && !RepeatsHeader(row))];
        bool hasUnits = Header is not null && below.Length > 0 && UnitRow.Is(below[0]);
        (Header, Body) = hasUnits ? (UnitRow.Joined(Header!, below[0]), below[1..]) : (Header, below);
        int width = Math.Max(Header?.Cells.Count ?? 0, Body.Max(row => (int?)FilledWidth(row)) ?? 0);
        if (width > MostColumns && Body.Any(row => FilledWidth(row) > MostColumns))
        {
            throw file.Unreadable($"it has more than {Spell.Count(MostColumns, "column")}");
        }

        Columns = [.. Enumerable.Range(0, Math.Min(width, MostColumns)).Select(NewColumn)];
        CheckRoles();
        if (file.Choices.FirstOrDefault(choice => !Columns.Any(column => choice.IsFor(column.Index, column.Text))) is { } stray)
        {
            throw Known.Unknown(stray.Column, $"column in {file.Name}", [.. Columns.Select(column => column.Key)]);
        }
    }

    public TableFile File { get; }

    public Sheet Sheet { get; }

    public TableKind Kind { get; }

    public Row? Header { get; }

    /// <summary>The rows below the header, without comments and repeats of the header.</summary>
    public IReadOnlyList<Row> Body { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Whether it has the plain headings, so that an earlier release may have read it rightly.</summary>
    public bool IsPlain => Header is not null && Kind.IsPlain(Header);

    /// <summary>Is told what the rows say, where the table is read only to compare that.</summary>
    public Trial? Trial { get; private init; }

    /// <summary>What its keeper should look at, each once.</summary>
    public List<Remark> Remarks { get; } = [];

    /// <summary>The column with a role, if there is one.</summary>
    public Column? this[Role role] => Columns.FirstOrDefault(column => column.Role == role);

    /// <exception cref="TableException">The file is no table of this kind.</exception>
    public static Table Read(TableFile file, TableKind kind) =>
        new(file, kind.Mend(SheetReader.Read(file, rows => kind.Fit(rows, file.Choices))), kind);

    /// <summary>Whether a cell is empty, or holds only a dash or the like.</summary>
    public static bool IsEmpty(string cell) => cell is "" or "-" or "--" or "–" or "—" or "n/a" or "N/A";

    /// <summary>The same table as it was before its roles were settled, with some columns left out.</summary>
    public Table Without(IEnumerable<Column> columns, Trial? trial = null)
    {
        var table = new Table(File, Sheet, Kind) { Trial = trial };
        foreach (Column column in columns)
        {
            table.Columns[column.Index].LeaveOut();
        }

        return table;
    }

    public Column[] All(Role role) => [.. Columns.Where(column => column.Role == role)];

    public void Say(string text, int? row = null)
    {
        var remark = new Remark(row, text);
        if (said.Add(remark))
        {
            Remarks.Add(remark);
        }
    }

    /// <summary>Passes the remarks on as warnings.</summary>
    public void Warn()
    {
        foreach (Remark remark in Remarks.Take(Limits.Diagnostics))
        {
            File.Warn(remark.In(File.Name));
        }

        if (Remarks.Count > Limits.Diagnostics)
        {
            File.Warn($"{File.Name} has {Spell.Count(Remarks.Count - Limits.Diagnostics, "more warning")}");
        }
    }

    public TableException Refusal(string cause, bool isProved = false) => Refusal(new Remark(null, cause), isProved);

    /// <summary>Under the plain headings, warns of something that is not clear and says what was taken. Under others it is refused.</summary>
    /// <exception cref="TableException">The headings are not the plain ones.</exception>
    public void Doubt(string cause, string taken, int? row = null) =>
        Say(IsPlain ? $"{taken}: {cause}" : throw Refusal(new Remark(row, cause), false), row);

    /// <summary>Leaves a role to the column whose heading fits it best.</summary>
    /// <exception cref="TableException">Two headings fit it equally well.</exception>
    public void KeepBest(Role role, Role loser = Role.Unknown)
    {
        Column[] ranked = [.. All(role).OrderBy(column => column.Rank).ThenBy(column => !column.IsPlain)];
        if (
            ranked is [var first, var second, ..]
            && first.Rank == second.Rank
            && (first.IsPlain == second.IsPlain || first.IsChosen)
            && (Kind.Required.Count > 0 || first.IsChosen)
        )
        {
            throw Refusal(
                $"two columns are called {Column.NameOf(role)}, numbers {Spell.Number(first.Index + 1)} and {Spell.Number(second.Index + 1)}; "
                    + $"rename one, or add --column {Spell.Number(second.Index + 1)}=note"
            );
        }

        foreach (Column column in ranked.Skip(1))
        {
            column.Role = loser;
        }
    }

    /// <summary>Passes each row to <paramref name="read"/>, which throws a <see cref="TableException"/> for a bad one.</summary>
    /// <exception cref="TableException">Some rows are bad. It names them all, up to the usual cap.</exception>
    public void ForEachRow(Action<Row> read) =>
        ForEach(
            Body,
            row => row.Number,
            row =>
            {
                // An unquoted decimal comma spills digits past the last column, and would silently cut the number short.
                if (
                    Header is not null
                    && Sheet.Delimiter is not null
                    && row[Header.Cells.Count] is { Length: > 0 } spilt
                    && spilt.All(char.IsAsciiDigit)
                )
                {
                    throw new TableException($"'{spilt}' stands past the last column; put a number with a comma in quotes");
                }

                if (IsOtherHeader(row))
                {
                    throw new TableException("it has headings again, and they differ from the first; give each table its own file");
                }

                read(row);
                Trial?.Rows.Add(row.Number);
            }
        );

    /// <summary>The same, for what was made of the rows.</summary>
    public void ForEach<T>(IEnumerable<T> values, Func<T, int> rowOf, Action<T> read)
    {
        var problems = new List<Remark>();
        bool isProved = false;
        foreach (T value in values)
        {
            try
            {
                read(value);
            }
            catch (TableException problem)
            {
                problems.Add(new Remark(rowOf(value), problem.Message));
                isProved |= problem.IsProved;
                if (problems.Count > Limits.Diagnostics && Trial is null)
                {
                    break;
                }
            }
        }

        if (problems.Count > 0)
        {
            string[] lines = [.. problems.Take(Limits.Diagnostics).Select(problem => problem.In(File.Name))];
            throw new TableException(lines[0])
            {
                Lines = problems.Count > lines.Length ? [.. lines, $"{File.Name} has more bad rows, which are not shown"] : lines,
                First = problems[0],
                IsProved = isProved,
            };
        }
    }

    private static int FilledWidth(Row row)
    {
        int width = row.Cells.Count;
        while (width > 0 && row[width - 1].Length == 0)
        {
            width--;
        }

        return width;
    }

    private TableException Refusal(Remark cause, bool isProved) => new(cause.In(File.Name)) { First = cause, IsProved = isProved };

    private bool RepeatsHeader(Row row) => Header is not null && row.Cells.SequenceEqual(Header.Cells, Names.Comparer);

    private bool IsOtherHeader(Row row) =>
        Header is not null
        && !row.Cells.Any(cell => cell.Any(char.IsAsciiDigit))
        && row.OnlyCell is null
        && Kind.Header([row], []) is not null
        && (!IsPlain || Kind.IsPlain(row) || Kind.Required.All(any => this[any[0]]?.Of(row) is not ""));

    private Column NewColumn(int index)
    {
        Column column = Kind.ColumnOf(index, Header?[index] ?? "", File.Choices);
        IEnumerable<Row> rows = Body.Where(row => !IsEmpty(row[index]) && (row.OnlyCell is null || index > 0));
        column.Sample = [.. rows.Take(SampleCells).Select(row => row[index])];
        return column;
    }

    private void CheckRoles()
    {
        if (File.Choices.FirstOrDefault(choice => Kind.ColumnOf(0, choice.ReadAs, []).Role == Role.Unknown) is { } choice)
        {
            throw new TableException(
                $"--column: '{choice.ReadAs}' is not one of {Spell.List(Kind.Roles.Append(Role.Note).Select(Column.NameOf), "or")}"
            );
        }
    }

    private TableException NoHeader()
    {
        string[] names = [.. Kind.Required.Select(any => Column.NameOf(any[0]))];
        return new TableException(
            $"{File.Name} has no header row with the columns {Spell.List(names)}; start it with {string.Join(',', names)}, "
                + $"or say what a column holds with --column HEADING={names[0]} or --column 1={names[0]}"
        );
    }
}
