namespace Timings.Tables.Cells;

/// <summary>Times among other words, with their place.</summary>
/// <param name="Time">The times.</param>
/// <param name="Start">Where they start, with any word such as "by".</param>
/// <param name="End">Where they end.</param>
/// <param name="IsPlain">Whether they have the full form of a time, unlike 1.50 or 2h.</param>
internal sealed record FoundTime(WrittenTime Time, int Start, int End, bool IsPlain);
