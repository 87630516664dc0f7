namespace Timings.Reports.Plain;

/// <summary>Draws times as bars of characters on one axis.</summary>
internal sealed class TextTimeline
{
    private static readonly int[] TickMinutes = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];

    private readonly ZonedDateTime first;
    private readonly double millisPerCell;
    private readonly int width;

    public TextTimeline(IEnumerable<TimeWindow> windows, int width)
    {
        ZonedDateTime[] times = [.. windows.SelectMany(window => new[] { window.Earliest, window.Latest }).DefaultIfEmpty()];
        first = times.MinBy(time => time.ToInstant());
        millisPerCell = Math.Max((times.Max(time => time.ToInstant()) - first.ToInstant()).TotalMilliseconds, Millis.Minute) / (width - 1);
        this.width = width;
    }

    /// <summary>Round clock times, each starting at its place. An axis too long for clock times shows none.</summary>
    public string Axis(TimetableView view)
    {
        char[] cells = Blank();
        long tick = TickMinutes.FirstOrDefault(minutes => minutes * Millis.Minute >= 7 * millisPerCell) * Millis.Minute;
        long SinceMidnight(ZonedDateTime time) => view.Shown(time).TickOfDay / NodaConstants.TicksPerMillisecond;

        for (ZonedDateTime time = first; tick > 0 && Cell(time) <= width - 5; time += (tick - (SinceMidnight(time) % tick)).ToDuration())
        {
            if (SinceMidnight(time) % tick == 0)
            {
                Spell.TimeOfDay(SinceMidnight(time)).CopyTo(cells.AsSpan(Cell(time)));
            }
        }

        return new string(cells);
    }

    /// <summary>Solid for the earliest run, and shaded as far as the latest end.</summary>
    public string Bar(TimeWindow start, TimeWindow end)
    {
        char[] cells = Blank();
        int from = Cell(start.Earliest);
        Array.Fill(cells, '░', from, Math.Max(1, Cell(end.Latest) - from));
        Array.Fill(cells, '█', from, start.Earliest == end.Earliest && !end.IsCertain ? 0 : Math.Max(1, Cell(end.Earliest) - from));
        return new string(cells);
    }

    /// <summary>A mark at the earliest time, and dots as far as the latest.</summary>
    public string Mark(TimeWindow time, char mark)
    {
        char[] cells = Blank();
        Array.Fill(cells, '·', Cell(time.Earliest), Cell(time.Latest) - Cell(time.Earliest) + 1);
        cells[Cell(time.Earliest)] = mark;
        return new string(cells);
    }

    private char[] Blank() => [.. Enumerable.Repeat(' ', width)];

    private int Cell(ZonedDateTime time) => (int)Math.Round((time - first).TotalMilliseconds / millisPerCell);
}
