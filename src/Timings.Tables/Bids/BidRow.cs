using Timings.Tables.Cells;

namespace Timings.Tables.Bids;

/// <summary>A row of a bid file.</summary>
/// <param name="Number">The row's number.</param>
/// <param name="Participant">Who bids.</param>
/// <param name="Days">The delivery days on which it stands, unless a later sheet replaces it.</param>
/// <param name="Period">The part of the day, or null for all of it.</param>
/// <param name="Quantity">Its MW, or its MWh. A row for 0 makes a sheet without bidding.</param>
/// <param name="Price">The price.</param>
internal sealed record BidRow(int Number, string Participant, DateInterval Days, WrittenPeriod? Period, decimal Quantity, decimal Price)
{
    /// <summary>Whether its quantity is the energy of its period.</summary>
    public bool IsEnergy { get; init; }

    public int Version { get; init; }

    public string Border { get; init; } = "";

    public string Direction { get; init; } = "";
}
