namespace Timings.Tables.Bids;

/// <summary>The sheets for an auction, and the length of its periods.</summary>
internal sealed record DayBids(IReadOnlyList<BidSheet> Sheets, Duration Period);
