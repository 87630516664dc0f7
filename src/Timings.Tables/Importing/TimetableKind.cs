using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>A timetable. It needs no headings, so it is told by its times.</summary>
internal sealed partial class TimetableKind(DateTimeZone? zone) : TableKind(zone ?? DraftZone.Usual)
{
    private const int MostColumns = 200;

    public override IReadOnlyList<Role> Roles { get; } =
    [
        Role.Item,
        Role.Time,
        Role.Start,
        Role.End,
        Role.Latest,
        Role.Duration,
        Role.Date,
        Role.EndDate,
        Role.Zone,
        Role.State,
        Role.Id,
        Role.Predecessor,
    ];

    /// <summary>The columns in which a row has a time and nothing else.</summary>
    public static int[] TimeColumns(Row row) =>
        [
            .. Enumerable
                .Range(0, Math.Min(MostColumns, row.Cells.Count))
                .Where(column => WrittenTime.Read(row[column]) is not null && WrittenDay.Read(row[column]) is null),
        ];

    /// <summary>Typed by hand, a table of two columns has its commas unquoted: where some rows end after two cells, the rest of the others is their activity.</summary>
    public override Sheet Mend(Sheet sheet)
    {
        static bool StartsWithTime(Row row) => TimeColumns(row) is [0];
        static Row Joined(Row row) =>
            row.Cells.Count <= 2 ? row : row with { Cells = [row[0], string.Join(", ", row.Cells.Skip(1).Where(cell => cell.Length > 0))] };

        sheet = WithMinutes(sheet);
        bool hasTwoColumns =
            sheet.Delimiter == ','
            && sheet.Rows.Any(row => row.Cells.Count == 2 && StartsWithTime(row))
            && sheet.Rows.All(row => row.Cells.Count <= 2 || StartsWithTime(row));
        return hasTwoColumns ? sheet with { Rows = [.. sheet.Rows.Select(Joined)] } : sheet;
    }

    /// <summary>A draft keeps all other cells as comments for its owner to see.</summary>
    public override Role[]? Bearing(Table table, Column column, Content content) => content == Content.PartsOfTimes ? [] : null;

    public override Role Own(Role role) =>
        role switch
        {
            Role.Hour or Role.Period => Role.Time,
            Role.StartDate => Role.Date,
            Role.Participant => Role.Note,
            _ => role,
        };

    /// <summary>The rows that have a time in a cell of its own. A header that is known tips the balance.</summary>
    public override int Fit(IReadOnlyList<Row> rows, IReadOnlyList<ColumnChoice> choices)
    {
        int timed = rows.Count(row => row.OnlyCell is null && TimeColumns(row).Length > 0);
        Row? header = Header(rows, choices);
        bool isFullHeader =
            header is not null && ColumnsOf(header, choices).Count(column => column is { IsRead: true, IsGuess: false }) > 1;
        return isFullHeader ? timed + rows.Count(row => row.Number >= header!.Number && row.OnlyCell is null) : timed;
    }

    /// <summary>The row above the first time that has the most known headings.</summary>
    public override Row? Header(IReadOnlyList<Row> rows, IReadOnlyList<ColumnChoice> choices)
    {
        int Known(Row row) =>
            ColumnsOf(row, [.. choices.Where(choice => !choice.IsByNumber)]).Count(column => column.IsRead && column.Text.Length <= 40);

        Row[] above = [.. rows.Take(RowsAboveHeader).TakeWhile(row => TimeColumns(row).Length == 0)];
        Row[] candidates =
        [
            .. above.Where(row => row.OnlyCell is null && !HasValue(row) && !row.Cells.Any(cell => TimeScanner.All(cell).Any())).Reverse(),
        ];
        if (candidates.MaxBy(Known) is { } best && Known(best) > 0)
        {
            return best;
        }

        // Headings in another language are told by their place: they fill the row right over the first time.
        bool IsOverTimes(Row row) =>
            row == above[^1] && row.Cells.Count == rows.ElementAtOrDefault(above.Length)?.Cells.Count && !row.Cells.Contains("");

        return candidates.FirstOrDefault(row =>
            IsOverTimes(row) || ColumnsOf(row, []).Any(column => column.Heading is { Zone: not null } or { Day.IsNone: false })
        );
    }

    /// <summary>Under a heading for times, 9-10 is a range of whole hours.</summary>
    private Sheet WithMinutes(Sheet sheet)
    {
        HashSet<int> times = Header(sheet.Rows, []) is { } header
            ? [.. ColumnsOf(header, []).Where(column => column.Role == Role.Time).Select(column => column.Index)]
            : [];
        string Full(string cell, int index) => times.Contains(index) ? BareHour().Replace(cell, "$0:00") : cell;
        return sheet with { Rows = [.. sheet.Rows.Select(row => row with { Cells = [.. row.Cells.Select(Full)] })] };
    }

    [GeneratedRegex(@"^[0-9]{1,2}(?= ?[-–] ?[0-9]{1,2}(:[0-9]{2})?\z)|(?<=^[0-9]{1,2}(:[0-9]{2})? ?[-–] ?)[0-9]{1,2}\z")]
    private static partial Regex BareHour();
}
