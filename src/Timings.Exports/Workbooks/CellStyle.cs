namespace Timings.Exports.Workbooks;

/// <summary>How a cell is shown.</summary>
/// <param name="NumberFormat">In Excel's notation, or null for General.</param>
/// <param name="IsBold">Whether it is a heading.</param>
/// <param name="StaysText">Keeps a text from becoming a formula when somebody edits the cell.</param>
internal sealed record CellStyle(string? NumberFormat = null, bool IsBold = false, bool StaysText = false);
