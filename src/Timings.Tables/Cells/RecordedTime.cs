using Timings.Tables.Rows;

namespace Timings.Tables.Cells;

/// <summary>Turns a written time into the instant at which something happened in a procedure.</summary>
/// <param name="procedure">The procedure, whose zone and trading day a bare time has.</param>
/// <param name="order">The order of day and month that the table shows.</param>
/// <param name="warn">Is told of a reading that the writer may not have meant.</param>
internal sealed class RecordedTime(Procedure procedure, DateOrder order, Action<string> warn)
{
    /// <summary>One time, for an option.</summary>
    /// <exception cref="TableException">The text is not one time, or is ambiguous.</exception>
    public static Instant Read(string text, Procedure procedure, LocalDate deliveryDay, string option)
    {
        try
        {
            WrittenTime time = WrittenTime.Need(Row.Clean(text));
            time = Exact(time.MayBeOffset ? WrittenTime.WithOffset(Row.Clean(text)) : time, text);
            var reader = new RecordedTime(procedure, DateOrder.Unknown, doubt => throw new TableException(doubt));
            return time.Second is null
                ? reader.At(time.First, reader.DateOf(time.First.Day, deliveryDay, deliveryDay))
                : throw new TableException($"{text} is two times, and one is needed");
        }
        catch (TableException problem)
        {
            throw new TableException($"{option}: {problem.Message}");
        }
    }

    /// <exception cref="TableException">The text does not say just when something happened.</exception>
    public static WrittenTime Exact(WrittenTime time, string text)
    {
        return time is { Bound: Bound.Exact, IsWindow: false, Note: "" }
            ? time
            : throw new TableException($"'{text}' is more than a time; write just when it happened, and the rest in a column of notes");
    }

    /// <param name="day">What is written.</param>
    /// <param name="deliveryDay">The delivery day, where it is known.</param>
    /// <param name="near">A day that settles a missing year, if one does.</param>
    /// <exception cref="TableException">The day is not clear.</exception>
    public LocalDate DateOf(WrittenDay day, LocalDate? deliveryDay, LocalDate? near)
    {
        if (day.Date is { } date)
        {
            return date.Resolve(order, day.Weekday, near);
        }

        LocalDate delivery = deliveryDay
            ?? throw new TableException("it has no date, which a journal of several days needs; add a date or delivery column");
        if (day is { IsBusiness: true, Offset: { } count })
        {
            return procedure.BusinessDays is null
                ? throw new TableException($"{procedure} has no business days")
                : procedure.BusinessDay(delivery, count);
        }

        if (day.Offset is { } offset)
        {
            return delivery.PlusDays(offset);
        }

        LocalDate trading = procedure.TradingDay(delivery);
        return day.Weekday is { } weekday ? trading.PlusDays(-4).Next(weekday) : trading;
    }

    /// <exception cref="TableException">The clocks skip or repeat the time.</exception>
    public Instant At(WrittenClock clock, LocalDate date) =>
        WrittenZone.Resolve(date.AtMidnight().PlusMilliseconds(clock.TimeOfDay), clock.Zone, procedure.Zone, warn);
}
