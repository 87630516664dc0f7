namespace Timings.Tables.Journals;

/// <summary>What a journal is read for.</summary>
/// <param name="Procedure">The procedure whose names it uses.</param>
/// <param name="Days">The delivery days that are wanted.</param>
internal sealed record JournalQuery(Procedure Procedure, DateInterval Days)
{
    /// <summary>How far the procedure was moved, in a rehearsal.</summary>
    public Duration Shift { get; init; }

    /// <summary>Whether a row with an unknown name gets a warning and not an error.</summary>
    public bool SkipsUnknown { get; init; }

    /// <summary>The day of a time without a date, where only one is wanted.</summary>
    public LocalDate? OnlyDay => Days.Start == Days.End ? Days.Start : null;

    /// <summary>The delivery day that a trading day is for.</summary>
    public LocalDate DeliveryDayOf(LocalDate tradingDay)
    {
        if (OnlyDay is { } day && Procedure.TradingDay(day) == tradingDay)
        {
            return day;
        }

        return Procedure.DeliveryDayOf(tradingDay);
    }
}
