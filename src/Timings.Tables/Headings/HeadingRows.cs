using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>Makes one row of headings that stand in two.</summary>
internal static partial class HeadingRows
{
    /// <summary>Whether a row holds only zones and units, and so counts as the brackets of the headings above it.</summary>
    public static bool IsOfUnits(Row row) => row[0].Length == 0 && row.Cells.Select(Bare).All(cell => cell.Length == 0 || IsUnit(cell));

    public static Row WithUnits(Row header, Row units) =>
        header with
        {
            Cells = [.. header.Cells.Select((heading, index) => units[index].Length == 0 ? heading : $"{heading} ({Bare(units[index])})")],
        };

    /// <summary>Where headings repeat, the row above names their groups, as "Planned" and "Actual" do over two starts and ends.</summary>
    public static Sheet WithGroups(Sheet sheet)
    {
        static bool Repeats(Row row) =>
            row
                .Cells.Where(cell => new Heading(cell).Meaning is { Rank: < Meaning.Guess, Role: Role.Time or Role.Start or Role.End })
                .CountBy(cell => cell)
                .Any(same => same.Value > 1);

        Row[] top = [.. sheet.Rows.Take(TableKind.RowsAboveHeader).TakeWhile(row => row.OnlyCell is not null || !TableKind.HasValue(row))];
        if (top is not [.., { OnlyCell: null, IsComment: false } groups, var lower] || !Repeats(lower))
        {
            return sheet;
        }

        string Joined(int index)
        {
            string group =
                lower[index].Length == 0 ? groups[index] : groups.Cells.Take(index + 1).LastOrDefault(cell => cell.Length > 0, "");
            bool isAlone = lower[index].Length > 0 && lower.Cells.Count(cell => cell == lower[index]) == 1;
            return isAlone ? lower[index] : $"{group} {lower[index]}".Trim();
        }

        Row header = lower with { Cells = [.. Enumerable.Range(0, Math.Max(groups.Cells.Count, lower.Cells.Count)).Select(Joined)] };
        return sheet with { Rows = [.. top[..^2], header, .. sheet.Rows.Skip(top.Length)] };
    }

    private static string Bare(string cell) => cell.Trim('(', ')', '[', ']');

    private static bool IsUnit(string cell) =>
        WrittenDuration.Unit(cell) is not null
        || Power().IsMatch(cell)
        || (WrittenZone.LooksLikeOne(cell) && WrittenZone.Read(cell) is not null);

    [GeneratedRegex(@"^(\S{1,4} ?/ ?)?[kMG]Wh?\z", CellScanner.Options)]
    private static partial Regex Power();
}
