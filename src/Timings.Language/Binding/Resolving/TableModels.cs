using Timings.Collections;

namespace Timings.Language.Binding;

/// <summary>Sorts a table's cells into bands, once for all the scenarios that have the same cells.</summary>
internal sealed class TableModels
{
    private readonly Dictionary<IReadOnlyList<CellDraft>, SortedCells?> known = [];

    /// <summary>Null where the bands have no one order for all days.</summary>
    public SortedCells? Sorted(IReadOnlyList<CellDraft> cells)
    {
        if (!known.TryGetValue(cells, out SortedCells? sorted))
        {
            sorted = known[cells] = Dating.AreInOrder(cells.Select(cell => cell.Until)) ? Sort(cells) : null;
        }

        return sorted;
    }

    private static SortedCells Sort(IReadOnlyList<CellDraft> cells)
    {
        IGrouping<Band, CellDraft>[] bands = [.. cells.GroupBy(cell => cell.Band)];
        Array.Sort(bands, (first, second) => first.Key.Until.CompareTo(second.Key.Until));
        List<CellDraft> drafts = [];
        List<TableCell> filled = [];
        for (int band = 0; band < bands.Length; band++)
        {
            foreach (CellDraft cell in bands[band].Where(cell => cell.Due is not null))
            {
                drafts.Add(cell);
                filled.Add(new TableCell(band, cell.Kind, cell.Area, cell.Due!.Value));
            }
        }

        IReadOnlyList<Region> areas = cells.Select(cell => cell.Area).Distinct().ToValueList();
        return new SortedCells(areas, Array.ConvertAll(bands, band => band.First().Until), [.. filled], [.. drafts]);
    }
}

/// <summary>What a <see cref="DeadlineTable"/> holds, and in the order of its <paramref name="Cells"/> where each came from.</summary>
internal sealed record SortedCells(IReadOnlyList<Region> Areas, Moment[] Bands, TableCell[] Cells, CellDraft[] Drafts);
