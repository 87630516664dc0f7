using Timings.Collections;

namespace Timings.Language.Binding;

/// <summary>Some areas that are taken out of lines, and what is left of a line that they leave.</summary>
internal sealed class Narrowing
{
    private readonly Scope scope;
    private readonly TextSpan span;
    private readonly HashSet<Region> gone;

    // Every heir applies the same narrowing to much the same lines.
    private readonly Dictionary<IReadOnlyList<Region>, IReadOnlyList<Region>?> narrowedRegions = [];
    private readonly Dictionary<TableDraft, TableDraft> narrowedTables = [];

    public Narrowing(Scope scope, TextSpan span, HashSet<Region> gone) => (this.scope, this.span, this.gone) = (scope, span, gone);

    /// <summary>The regions that no other holds, which together are everybody.</summary>
    private Region[] Everybody =>
        field ??= [.. scope.Procedure.Regions.Except(scope.Procedure.Regions.SelectMany(region => region.Members))];

    public bool Holds(Region area) => gone.Contains(area);

    /// <summary>Whether all of another's areas are among these.</summary>
    public bool Holds(Narrowing other) => gone.IsSupersetOf(other.gone);

    /// <summary>Whether a line concerns these areas and no other.</summary>
    public bool IsOnlyTheirs(IReadOnlyList<Region> regions) => Rest(regions) is null;

    public bool IsOnlyTheirs(TableDraft table) => table.Cells.All(cell => gone.Contains(cell.Area));

    /// <summary>The table without the cells of areas that leave, unless it is only theirs.</summary>
    public TableDraft Narrow(TableDraft table)
    {
        if (!narrowedTables.TryGetValue(table, out TableDraft? narrowed))
        {
            CellDraft[] staying = [.. table.Cells.Where(cell => !gone.Contains(cell.Area))];
            narrowed = narrowedTables[table] = staying.Length == 0 ? table : table with { Cells = staying };
        }

        return narrowed;
    }

    /// <summary>Whom a line concerns afterwards, in the largest regions that say it. A line that is only theirs stays theirs.</summary>
    public IReadOnlyList<Region> Narrow(IReadOnlyList<Region> regions) => Rest(regions) ?? regions;

    /// <summary>The same, and null for a line that is only theirs.</summary>
    public IReadOnlyList<Region>? Rest(IReadOnlyList<Region> regions)
    {
        if (narrowedRegions.TryGetValue(regions, out IReadOnlyList<Region>? known))
        {
            scope.Budget.Prove(10L * Math.Max(1, regions.Count), span);
            return known;
        }

        IReadOnlyList<Region>? narrowed = Staying(regions);
        narrowedRegions[regions] = narrowed;
        return narrowed;
    }

    private IReadOnlyList<Region>? Staying(IReadOnlyList<Region> regions)
    {
        IReadOnlyList<Region> before = regions.Count == 0 ? Everybody : regions;
        scope.Budget.Prove(10L * before.Sum(region => region.Areas.Count), span);
        if (!before.Any(IsTouched))
        {
            return regions;
        }

        List<Region> whole = [];
        HashSet<Region> seen = [];
        var pending = new Stack<Region>(before.Reverse());
        while (pending.Count > 0)
        {
            Region region = pending.Pop();
            scope.Budget.Prove(region.Areas.Count + whole.Count, span);
            if (!IsTouched(region))
            {
                Keep(whole, region);
            }
            else if (seen.Add(region))
            {
                region.Members.Reverse().ToList().ForEach(pending.Push);
            }
        }

        return whole.Count == 0 ? null : whole.ToValueList();
    }

    private static void Keep(List<Region> whole, Region region)
    {
        if (!whole.Exists(other => other.Contains(region)))
        {
            whole.RemoveAll(region.Contains);
            whole.Add(region);
        }
    }

    private bool IsTouched(Region region) => region.Areas.Any(gone.Contains);
}
