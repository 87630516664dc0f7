using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Importing;

/// <summary>Puts a table's times on their days, row by row. A time without a day is on the day of the row above.</summary>
internal sealed class DayPlacer
{
    /// <summary>A clock that goes back further than this has passed midnight; by less, it is out of order.</summary>
    private const long HalfDay = 12 * Millis.Hour;

    private readonly Table table;
    private readonly DraftZone zone;
    private readonly DateOrder order;
    private readonly IReadOnlyList<ReadRow> rows;
    private int day;

    /// <summary>The date of D, once a row has given a date.</summary>
    private LocalDate? origin;

    /// <summary>The weekday of D, once a row has given one.</summary>
    private int? originWeekday;

    /// <param name="table">The table.</param>
    /// <param name="rows">Its rows that have times.</param>
    /// <param name="zone">The draft's zone.</param>
    /// <param name="order">The order of day and month in its dates.</param>
    public DayPlacer(Table table, IReadOnlyList<ReadRow> rows, DraftZone zone, DateOrder order)
    {
        (this.table, this.rows, this.zone, this.order) = (table, rows, zone, order);

        // If the clock goes back at the first row that prints a day, the rows above are a day earlier.
        int marked = Enumerable
            .Range(0, rows.Count)
            .FirstOrDefault(index => ClockOf(index).Day is { Offset: not null, IsBusiness: false }, -1);
        bool goesBack = marked > 0 && ClockOf(marked).TimeOfDay < ClockOf(marked - 1).TimeOfDay;
        PrintedDay = marked < 0 ? null : ClockOf(marked).Day.Offset - (goesBack ? 1 : 0);
        day = PrintedDay ?? 0;
    }

    /// <summary>The first row's day, where any row prints one.</summary>
    public int? PrintedDay { get; }

    /// <summary>Places the row with an index. Rows are placed in order.</summary>
    /// <exception cref="TableException">Its day or zone is not clear, or it ends before it starts.</exception>
    public Activity Place(int index)
    {
        ReadRow row = rows[index];
        (WrittenClock first, WrittenClock? second) = (row.Time!.First, row.Time.Second);
        DateTimeZone? own = zone.Of(row.Time);
        long before = index == 0 ? 0 : ClockOf(index - 1).TimeOfDay;

        // One early time between two late ones is a misprint, not a new day.
        bool staysEarly = index + 1 == rows.Count || ClockOf(index + 1).TimeOfDay < before;
        if (
            first.Day.IsNone && Words.Key(row.Time.Note) is "nextday" or "followingday" or "folgetag" or "lendemain"
            || row.Time.Note is "(+1)" or "(+1d)" or "(+1 day)"
        )
        {
            day = Math.Max(day, (PrintedDay ?? 0) + 1);
        }
        else if (first.Day.IsNone && before - first.TimeOfDay > HalfDay && staysEarly)
        {
            day++;
            table.Say($"{Spell.TimeOfDay(first.TimeOfDay)} was read as a time on the next day", row.Source.Number);
        }
        else if (row.Time.Note.StartsWith('('))
        {
            table.Say(
                $"{row.Time.Note} after its time was not understood; if it gives a day or a zone, write that like D+1 or UTC",
                row.Source.Number
            );
        }

        day = DayOf(first.Day);
        long from = (day * Millis.Day) + WholeSeconds(first);
        long to = second is null ? from : (DayOf(second.Day) * Millis.Day) + WholeSeconds(second);
        to += second is { Day.IsNone: true } && from - to > HalfDay ? Millis.Day : 0;
        if (to < from)
        {
            throw new TableException("it ends before it starts");
        }

        return WithDuration(new Activity(row, from, to) { Zone = own, Lead = zone.LeadOf(own) });
    }

    private static long WholeSeconds(WrittenClock clock) => (clock.TimeOfDay + 500) / Millis.Second * Millis.Second;

    private WrittenClock ClockOf(int index) => rows[index].Time!.First;

    private int DayOf(WrittenDay written)
    {
        if (written.IsBusiness)
        {
            throw new TableException("it is on a business day, which needs a calendar; add the item to the draft by hand");
        }

        int found = written.Offset ?? day;
        IsoDayOfWeek? weekday = written.Weekday;
        if (written.Date is { } printed)
        {
            // Without any year, only the distance between dates counts, so the weekday cannot be held against one.
            LocalDate date = printed.Resolve(
                order,
                printed.Year is null ? null : weekday,
                origin?.PlusDays(day) ?? new LocalDate(2026, 7, 1)
            );
            origin ??= date.PlusDays(-found);
            (found, weekday) = (written.Offset ?? Period.DaysBetween(origin.Value, date), weekday ?? date.DayOfWeek);
        }
        else if (written.Offset is null && weekday is { } named && originWeekday is { } known)
        {
            found += (((int)named - known - day) % 7 + 7) % 7;
        }

        originWeekday ??= (int?)weekday - found;
        return found;
    }

    private Activity WithDuration(Activity activity)
    {
        if (activity.Row.Takes is not { } takes || activity.IsWindow)
        {
            return activity;
        }

        if (activity.Row.Time!.Second is not null)
        {
            long length = activity.To - activity.From;
            if (length < takes.Lo || length > takes.Hi)
            {
                table.Say(
                    $"its duration is {takes}, and its times are {Spell.Duration(length)} apart; the times were read",
                    activity.Number
                );
            }

            return activity;
        }

        bool isEnd = activity.Row.HasOnlyEnd || activity.Bound is Bound.By or Bound.Until;
        return isEnd ? activity with { From = activity.To - takes.Hi } : activity with { To = activity.From + takes.Hi };
    }
}
