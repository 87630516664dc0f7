namespace Timings.Tables;

/// <summary>What came of reading a table, apart from its rows.</summary>
/// <param name="Line">Names the sheet, the columns, the zones and the number of rows that were taken.</param>
/// <param name="Doubts">Each reason for which the answer may be wrong, with what settles it.</param>
internal sealed record TableSummary(string Line, IReadOnlyList<string> Doubts);
