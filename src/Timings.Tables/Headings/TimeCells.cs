using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>Gives a row's times their day and zone. The cell's own counts first, then the row's other columns, the heading and a title.</summary>
internal sealed class TimeCells
{
    private readonly Table table;
    private readonly Column[] days;
    private readonly Column? endDay;
    private readonly Column? zone;
    private readonly TitleZone general;
    private readonly Dictionary<string, WrittenZone> zones = [];

    /// <param name="table">The table, with its roles settled.</param>
    /// <param name="prose">The rows that are only words, apart from its titles and comments.</param>
    public TimeCells(Table table, IEnumerable<Row> prose)
    {
        (days, endDay, zone) = (table.All(Role.Date), table[Role.EndDate], table[Role.Zone]);
        Column[] read = [.. table.Columns.Where(column => column.IsRead)];
        WrittenZone? ofHeading = read.Select(column => column.Heading.Zone).FirstOrDefault(found => found is not null);
        general = ofHeading is null ? TitleZone.Find(table, prose) : new TitleZone(ofHeading, null, null);
        this.table = table;
        Order = read.Select(column => column.Heading.Order).FirstOrDefault(order => order != DateOrder.Unknown, OrderOfCells(table, read));
    }

    /// <summary>The order of day and month, where a heading gives it or all dates that can prove it agree.</summary>
    public DateOrder Order { get; }

    /// <summary>A place that the file names, in whose zone its times were not read.</summary>
    public DateTimeZone? OtherZone => general.Zone is null ? general.Other : null;

    /// <summary>What a row's date columns say.</summary>
    /// <exception cref="TableException">A cell is no day, or two disagree.</exception>
    public WrittenDay DayOf(Row row)
    {
        WrittenDay day = WrittenDay.None;
        foreach (Column column in days)
        {
            day = Table.IsEmpty(column.Of(row)) ? day : Joined(day, WrittenDay.Need(column.Of(row)));
        }

        return day;
    }

    /// <summary>The zone of a column's cell that names none itself.</summary>
    /// <exception cref="TableException">The row's zone is not known.</exception>
    public WrittenZone? ZoneOf(Row row, Column? column)
    {
        string cell = zone?.Of(row) ?? "";
        if (Table.IsEmpty(cell))
        {
            return column?.Heading.Zone ?? general.Zone;
        }

        if (!zones.TryGetValue(cell, out WrittenZone? found))
        {
            found = zones[cell] = WrittenZone.Need(cell);
        }

        return found;
    }

    /// <summary>Times with all that their row and heading add. An end has no day unless it is given its own.</summary>
    /// <exception cref="TableException">The row's day or zone cannot be read.</exception>
    public WrittenTime Complete(WrittenTime time, Row row, Column? column, bool isEnd = false)
    {
        WrittenZone? ofRow = ZoneOf(row, column);
        Account(time.First, row, column);
        WrittenDay ofEnd = endDay is null || Table.IsEmpty(endDay.Of(row)) ? WrittenDay.None : WrittenDay.Need(endDay.Of(row));
        WrittenClock Completed(WrittenClock clock, WrittenDay day) => new(clock.TimeOfDay, day, clock.Zone ?? ofRow);

        // A stamp's own date is the true one, since a column beside it may hold the trading day.
        WrittenDay own = time.First.Day;
        WrittenDay day = own.Date is null ? Joined(own, isEnd ? ofEnd : DayOf(row)) : own;
        return time with
        {
            First = Completed(time.First, day.Or(column?.Heading.Day ?? WrittenDay.None)),
            Second = time.Second is { } second ? Completed(second, second.Day.Or(ofEnd)) : null,
        };
    }

    /// <summary>Notes the zone in which a time is read, and any doubt about it.</summary>
    /// <exception cref="TableException">The row's zone is not known.</exception>
    public void Account(WrittenClock clock, Row row, Column? column)
    {
        WrittenZone? taken = clock.Zone ?? ZoneOf(row, column);
        DateTimeZone clocks = taken?.Zone ?? table.Kind.Zone;
        table.Zones.Add(clocks.Id);
        if (clock.Zone is not null || column is null || !Table.IsEmpty(zone?.Of(row) ?? ""))
        {
            return;
        }

        string Option(DateTimeZone meant) => column.Option($"{Column.NameOf(column.Role)} ({meant.Id})");
        if (general.Doubt is { } cause)
        {
            string other = general.Other is { } named ? $"{Option(named)} if they are in {named.Id}" : "name another zone there";
            table.Doubt($"{cause}; they were read in {clocks.Id}; add {Option(clocks)} if that is right, or {other}");
        }
        else if (taken is null && zone is { Sample.Count: > 0 })
        {
            table.Doubt(
                $"{zone} names a zone for other rows and none for this; fill it in, or add {Option(clocks)} if that is right",
                row.Number
            );
        }
    }

    private static WrittenDay Joined(WrittenDay one, WrittenDay other)
    {
        bool differs =
            (one.Offset is not null && other.Offset is not null && one.Offset != other.Offset)
            || (one.Weekday is not null && other.Weekday is not null && one.Weekday != other.Weekday)
            || (one.Date is { } first && other.Date is { } second && (first.Month, first.Day) != (second.Month, second.Day));
        return differs
            ? throw new TableException("it names two different days; keep one, or pass a column over with --column HEADING=note")
            : one.Or(other);
    }

    private static DateOrder OrderOfCells(Table table, Column[] read)
    {
        Column[] dated = Array.FindAll(read, column => column.Role is not (Role.Item or Role.Participant or Role.Predecessor or Role.Id));
        DateOrder[] proved =
        [
            .. table
                .Body.SelectMany(row => dated.Select(column => column.Of(row)))
                .Where(cell => cell.Contains('/', StringComparison.Ordinal) || cell.IndexOf('-', StringComparison.Ordinal) is 1 or 2)
                .Select(cell => WrittenDay.Take(new CellScanner(cell), 2).Date?.Proves ?? DateOrder.Unknown)
                .Where(order => order != DateOrder.Unknown)
                .Distinct(),
        ];
        return proved is [var only] ? only : DateOrder.Unknown;
    }
}
