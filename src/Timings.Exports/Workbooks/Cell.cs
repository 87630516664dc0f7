namespace Timings.Exports.Workbooks;

/// <summary>A text, or where that is null a number. There are no formulas.</summary>
internal sealed record Cell(string? Text, double Number, CellStyle Style);
