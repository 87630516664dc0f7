namespace Timings.Tables.Bids;

/// <summary>The auction that a bid file is read for.</summary>
/// <param name="Day">The delivery day.</param>
/// <param name="Zone">The zone of that day.</param>
internal sealed record BidQuery(LocalDate Day, DateTimeZone Zone)
{
    /// <summary>The direction to clear, where the file has several.</summary>
    public string? Border { get; init; }

    /// <summary>The length of the auction's periods in minutes, where the user says it.</summary>
    public int? Minutes { get; init; }
}
