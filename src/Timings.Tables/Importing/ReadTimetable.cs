using Timings.Language;
using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>A timetable's activities. A row that cannot be read gets a remark, and does not stop the others.</summary>
internal sealed class ReadTimetable
{
    private const string Wanted = "a row needs a time and an activity, such as '12:10 - 12:27  Calculation'";
    private const string NoTime = "it has no time";
    private const int MostReasons = 10;

    /// <exception cref="TableException">No row can be read.</exception>
    public ReadTimetable(Table table, DateTimeZone? zone)
    {
        if (table.Body.Count > Limits.ItemsInScenario)
        {
            throw Refusal(
                table,
                $"it has more than {Spell.Count(Limits.ItemsInScenario, "row")}, and a scenario holds no more items than that"
            );
        }

        var layout = new TimetableColumns(table);
        Row[] titles =
        [
            .. table.Sheet.Rows.TakeWhile(row =>
                table.Header is { } header ? row != header : !row.Cells.Any(cell => TimeScanner.All(cell).Any())
            ),
        ];
        var cells = new TimeCells(
            table,
            titles.Concat(table.Body.Reverse().TakeWhile(row => row.OnlyCell is { } words && !TimeScanner.All(words).Any()))
        );
        var reader = new RowReader(table, layout, cells);
        var rows = new List<ReadRow>();
        foreach (Row row in table.Header is null ? table.Body : [.. titles.Where(title => !title.IsComment), .. table.Body])
        {
            Try(row, () => rows.AddRange(Read(reader, row, row.Number < table.Header?.Number)));
        }

        List<ReadRow> timed = rows.FindAll(row => row.Time is not null);
        Zone = new DraftZone(table, timed, zone, cells.Order);
        var placer = new DayPlacer(table, timed, Zone, cells.Order);
        PrintedDay = placer.PrintedDay;
        int index = 0;
        foreach (ReadRow row in rows)
        {
            Try(row.Source, () => Activities.Add(row.Time is null ? new Activity(row, 0, 0) : placer.Place(index++)));
        }

        if (!Activities.Exists(activity => activity.IsTimed))
        {
            throw NothingRead(table);
        }

        table.Remarks.AddRange(Unread.Select(remark => remark with { Text = $"not read: {remark.Text}" }));
    }

    public List<Activity> Activities { get; } = [];

    /// <summary>Each row that was not read, with the reason.</summary>
    public List<Remark> Unread { get; } = [];

    public DraftZone Zone { get; }

    /// <summary>The first row's day, where any row prints one.</summary>
    public int? PrintedDay { get; }

    public static TableException Refusal(Table table, string cause) => new($"cannot import {table.File.Name}: {cause}");

    /// <summary>A row above the headings may give the day, and is no activity.</summary>
    private static ReadRow[] Read(RowReader reader, Row row, bool isTitle)
    {
        if (isTitle && RowReader.DayAbove(row) is null)
        {
            throw new TableException(row.Cells.Any(cell => TimeScanner.All(cell).Any()) ? "it stands above the headings" : NoTime);
        }

        return reader.Read(row) is { } read ? [read] : [];
    }

    private void Try(Row row, Action read)
    {
        try
        {
            read();
        }
        catch (TableException problem)
        {
            Unread.Add(new Remark(row.Number, problem.Message));
        }
    }

    private TableException NothingRead(Table table)
    {
        string[] reasons =
        [
            .. Unread.Where(remark => remark.Text != NoTime).Take(MostReasons).Select(remark => remark.In(table.File.Name)),
        ];
        if (reasons.Length > 0)
        {
            string summary = Refusal(table, "no row can be read").Message;
            return new TableException($"{summary}; {reasons[0]}") { Lines = [summary, .. reasons] };
        }

        return Refusal(
            table,
            Activities.Count > 0
                ? "it has durations or predecessors, and no clock time to count from; give the first row a start"
                : $"it holds no times; {Wanted}"
        );
    }
}
