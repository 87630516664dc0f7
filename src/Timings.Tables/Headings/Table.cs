using Timings.Language;
using Timings.Tables.Cells;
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
        bool hasUnits = Header is not null && below.Length > 0 && HeadingRows.IsOfUnits(below[0]);
        (Header, Body) = hasUnits ? (HeadingRows.WithUnits(Header!, below[0]), below[1..]) : (Header, below);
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

        if (sheet.Rivals.Count > 0)
        {
            IEnumerable<string> options = sheet.Rivals.Prepend(sheet.Name).Take(4).Select(name => $"--sheet \"{name}\"");
            Doubt(
                $"sheet '{sheet.Name}' was read, and {Remark.Some("sheet", [.. sheet.Rivals.Select(name => $"'{name}'")])} could be meant too; say which with {Spell.List(options, "or")}"
            );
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

    /// <summary>The zones in which times were read.</summary>
    public SortedSet<string> Zones { get; } = [];

    /// <summary>How many rows the answer is made of.</summary>
    public int RowsTaken { get; set; }

    /// <summary>The rows above the headings, and the comments.</summary>
    public IEnumerable<Row> Titles => Sheet.Rows.Where(row => row != Header && (row.Number < Header?.Number || row.IsComment));

    /// <summary>What its keeper should look at, each once.</summary>
    public List<Remark> Remarks { get; } = [];

    /// <summary>The column with a role, if there is one.</summary>
    public Column? this[Role role] => Columns.FirstOrDefault(column => column.Role == role);

    /// <exception cref="TableException">The file is no table of this kind.</exception>
    public static Table Read(TableFile file, TableKind kind) =>
        new(file, kind.Mend(HeadingRows.WithGroups(SheetReader.Read(file, rows => kind.Fit(rows, file.Choices), kind.Days))), kind);

    /// <summary>Whether a cell is empty, or holds only a dash or the like.</summary>
    public static bool IsEmpty(string cell) => cell is "" or "-" or "--" or "–" or "—" or "n/a" or "N/A";

    /// <summary>
    /// Reads the table, and gives its warnings. One with the plain headings is complete without its other columns, so no rule for
    /// those may shut it out: where they cause a refusal it is read without them, and is in doubt.
    /// </summary>
    /// <exception cref="TableException">It cannot be read.</exception>
    public T Answer<T>(Func<Table, T> read)
    {
        Table table = this;
        T answer;
        try
        {
            answer = read(this);
        }
        catch (TableException refusal) when (IsPlain && !refusal.IsProved)
        {
            if (WithoutExtras(read, refusal.First) is not { } plain)
            {
                throw;
            }

            (table, answer) = plain;
        }
        finally
        {
            ColumnAccount.Show(table);
        }

        table.Warn();
        return answer;
    }

    public Column[] All(Role role) => [.. Columns.Where(column => column.Role == role)];

    public void Say(string text, int? row = null) => Add(new Remark(row, text));

    /// <summary>Notes something that is not clear and could change the answer. The text gives the cause, and what settles it.</summary>
    public void Doubt(string text, int? row = null) => Add(new Remark(row, text) { IsDoubt = true });

    /// <summary>Notes the dates by which rows without one are of another day than was asked for.</summary>
    public void DoubtDay(IEnumerable<WrittenDate> ofTitles, Column column)
    {
        WrittenDate[] ofSheet = [.. WrittenDate.AllIn(File.Sheet is null ? Sheet.Name ?? "" : "")];
        WrittenDate[] dates = [.. ofSheet, .. ofTitles];
        if (dates.Length > 0 && column.Heading.Day.Date is null && Kind.Days.Count > 0 && !dates.Any(date => Kind.Days.Any(date.MayBe)))
        {
            string day = Spell.Date(Kind.Days[0]);
            string option =
                dates.Length == ofSheet.Length ? $"--sheet \"{Sheet.Name}\"" : column.Option($"{Column.NameOf(column.Role)} ({day})");
            Doubt(
                $"it names the date {dates[0].Text}, and its rows were taken to be of {day}; add {option} if they are, or else change --date"
            );
        }
    }

    public TableException Refusal(string cause, bool isProved = false) => Refusal(new Remark(null, cause), isProved);

    /// <summary>Leaves a role to the column whose heading fits it best.</summary>
    /// <exception cref="TableException">Two headings fit it equally well.</exception>
    public void KeepBest(Role role)
    {
        Column[] ranked = [.. All(role).OrderBy(column => column.Rank).ThenBy(column => !column.IsPlain)];
        if (
            ranked is [var first, var second, ..]
            && first.Rank == second.Rank
            && (first.IsPlain == second.IsPlain || first.IsChosen)
            && (Kind.Required.Any(any => any.Contains(role)) || first.IsChosen)
        )
        {
            throw Refusal(
                $"two columns are called {Column.NameOf(role)}, numbers {Spell.Number(first.Index + 1)} and {Spell.Number(second.Index + 1)}; "
                    + $"rename one, or choose with {first.Option(Column.NameOf(role))} or {second.Option(Column.NameOf(role))}"
            );
        }

        foreach (Column column in ranked.Skip(1))
        {
            column.Role = ranked[0].IsChosen ? Role.Note : Role.Unknown;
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
                if (problems.Count > Limits.Diagnostics)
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

    private void Add(Remark remark) => Remarks.AddRange(said.Add(remark) ? [remark] : []);

    private void Warn()
    {
        foreach (Remark remark in Remarks.OrderBy(remark => !remark.IsDoubt).Take(Limits.Diagnostics))
        {
            File.Warn(remark.In(File.Name));
        }

        if (Remarks.Count > Limits.Diagnostics)
        {
            File.Warn($"{File.Name} has {Spell.Count(Remarks.Count - Limits.Diagnostics, "more warning")}");
        }

        File.Took?.Invoke(ColumnAccount.Summary(this));
    }

    /// <summary>Leaves out one further column, or else all but the dates, or else all.</summary>
    private (Table, T)? WithoutExtras<T>(Func<Table, T> read, Remark cause)
    {
        Column[] extras = [.. Columns.Where(column => column is { IsRead: true, IsPlain: false, IsChosen: false })];
        Column[][] attempts =
        [
            .. extras.Chunk(1),
            Array.FindAll(extras, column => column.Role is not (Role.Date or Role.Delivery)),
            extras,
        ];
        foreach (Column[] leftOut in attempts.Where(columns => columns.Length > 0))
        {
            var lesser = new Table(File, Sheet, Kind);
            Array.ForEach(leftOut, column => lesser.Columns[column.Index].LeaveOut());
            string options = string.Join(' ', leftOut.Select(column => column.Option("note")));
            lesser.Doubt(
                $"{Spell.List(leftOut.Select(column => column.ToString()))} was not read: {cause.Text}; add {options} if that does not bear on the answer",
                cause.Row
            );
            try
            {
                return (lesser, read(lesser));
            }
            catch (TableException)
            {
                // The cause lies elsewhere.
            }
        }

        return null;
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
        string[] cells = [.. rows.Select(row => row[index])];
        column.Sample = [.. cells.Take(SampleCells), .. cells.Skip(SampleCells).Except(cells.Take(SampleCells)).Take(SampleCells)];
        column.HasGaps = Body.Any(row => IsEmpty(row[index]) && row.OnlyCell is null);
        var byHeading = new ColumnChoice(column.Text, "");
        column.HasNamesake =
            Header?.Cells.Take(MostColumns).Where((heading, other) => other != index && byHeading.IsFor(other, heading)).Any() == true;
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
