using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Applies <c>change deadlines</c> to a table, once for all the scenarios that do the same.</summary>
internal sealed class TableVariations(Scope scope)
{
    private readonly Dictionary<Change, TableDraft> results = [];

    public TableDraft Changed(TableDraft table, TableDraft change)
    {
        var key = new Change(table, change);
        if (!results.TryGetValue(key, out TableDraft? changed))
        {
            changed = results[key] = Apply(table, change);
        }

        return changed;
    }

    private TableDraft Apply(TableDraft table, TableDraft change)
    {
        ILookup<Band, Dating?> bands = table.Cells.ToLookup(cell => cell.Band, cell => cell.Until.Dating);
        bool HasBand(CellDraft cell) => bands[cell.Band].Contains(cell.Until.Dating);

        foreach (
            CellDraft stray in change
                .Cells.Where(cell => !HasBand(cell) && table.From is not null)
                .GroupBy(cell => cell.Band)
                .Select(band => band.First())
        )
        {
            scope.Diagnostics.Add(
                Codes.UnknownName,
                stray.Span,
                $"{table.Syntax.Name} has no band until {stray.Until.Describe(scope.Procedure.Day)}",
                "use the 'until' of one of its rows"
            );
        }

        Dictionary<CellKey, CellDraft> replacements = change.Cells.Where(HasBand).ToDictionary(Key);
        HashSet<CellKey> existing = [.. table.Cells.Select(Key)];
        return table with
        {
            Assumed = Assumption.Join(table.Assumed, change.Assumed),
            From = change.Syntax.Clauses.Has(Clauses.From) && table.From is not null ? change.From : table.From,
            Cells =
            [
                .. table.Cells.Select(cell => replacements.TryGetValue(Key(cell), out CellDraft? other) ? other : cell),
                .. replacements.Values.Where(cell => !existing.Contains(Key(cell))),
            ],
        };

        static CellKey Key(CellDraft cell) => new(cell.Band, cell.Kind, cell.Area);
    }

    private sealed record Change(TableDraft Table, TableDraft By);

    private sealed record CellKey(Band Band, DeadlineKind Kind, Region Area);
}
