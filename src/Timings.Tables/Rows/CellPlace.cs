namespace Timings.Tables.Rows;

/// <summary>Where a cell is: its row's number, and its column counted from 0.</summary>
internal sealed record CellPlace(int Row, int Column)
{
    /// <summary>A column's letters in a spreadsheet.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    public override string ToString() => Letters(Column) + Spell.Number(Row);
}
