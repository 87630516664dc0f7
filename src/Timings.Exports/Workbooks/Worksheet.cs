namespace Timings.Exports.Workbooks;

/// <summary>One sheet of a workbook.</summary>
/// <param name="Name">What its tab says.</param>
/// <param name="Widths">Those of its first columns, in characters.</param>
/// <param name="Rows">From the first row on. Null is an empty cell.</param>
internal sealed record Worksheet(string Name, IReadOnlyList<int> Widths, IEnumerable<Cell?[]> Rows)
{
    /// <summary>Makes it a table of so many rows: the first is frozen, filters the others, and is printed on each landscape page.</summary>
    public int? TableRows { get; init; }
}
