using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Finds the table whose cells are a deadline's limit, and makes sure that they can be one.</summary>
internal sealed class CellResolver(Scope scope, BoundScenario scenario, DeadlineDraft deadline)
{
    private readonly CellLimit limit = deadline.Cell!;
    private readonly CellSyntax syntax = (CellSyntax)deadline.LimitSyntax;

    /// <summary>A scenario can take the cells from under a deadline that it inherits, with <c>without</c> or <c>remove</c>.</summary>
    private string? HelpIfInherited =>
        scenario.Syntax.Children.Contains(deadline.InForce)
            ? null
            : $"in {scenario.Syntax.Name}, write 'remove deadline {deadline.Syntax.Name}', or 'change deadline {deadline.Syntax.Name} by' and another limit";

    /// <summary>The table, or null where an error has been reported or the deadline <paramref name="isVoid"/>.</summary>
    public DeadlineTable? Table(List<TableDraft> drafts, IReadOnlyList<DeadlineTable> tables, bool isVoid)
    {
        if (isVoid)
        {
            return null;
        }

        TableDraft? draft = drafts.Find(other => Names.Same(other.Names.Key, limit.Table))
            ?? QualifiedName.Meant(limit.Table, drafts, other => other.Names.Full ?? "");
        if (draft is null)
        {
            scope.Errors.Unknown(
                syntax.Table,
                "table",
                drafts.Select(other => other.Syntax.Name.Text),
                scenario.Model.Name,
                HelpIfInherited
            );
            return null;
        }

        // A table that has a draft and no model has had its own error.
        scope.Semantics?.Record(syntax.Table, draft.Syntax.Name.Span, scenario);
        if (tables.FirstOrDefault(other => other.Origin == draft.Origin) is not { } table)
        {
            return null;
        }

        scope.Budget.Resolve(table.Cells.Count, syntax.Span);
        TableCell[] cells = [.. table.Cells.Where(cell => limit.Holds(cell, deadline.Regions))];
        string areas = limit.Area?.Name ?? Spell.List(deadline.Regions.Select(region => region.Name), "or");
        string? problem =
            cells.Length == 0
                ? $"{table} has no {limit.Kind} deadline{(areas.Length == 0 ? "" : " for " + areas)}"
                : cells.GroupBy(cell => cell.Area).Select(column => Falls(table, [.. column])).FirstOrDefault(found => found is not null);
        if (problem is null)
        {
            return table;
        }

        string title = $"{limit with { Offset = 0 }} cannot be a limit in scenario {scenario.Model}";
        string[] rule = cells.Length == 0 ? [] : ["a limit may not get earlier from band to band, and an empty cell counts as the latest"];
        scope.Diagnostics.Add(
            Codes.BadValue,
            syntax.Span,
            () =>
                new Diagnostic(Codes.BadValue, syntax.Span, title)
                {
                    Label = problem,
                    Notes = rule,
                    Help = cells.Length == 0 ? HelpIfInherited : null,
                },
            scenario.Model.Name
        );
        return null;
    }

    /// <summary>Says where one area's cells get earlier, if they do.</summary>
    private string? Falls(DeadlineTable table, TableCell[] column)
    {
        static long Time(TableCell cell) => cell.Due.ClockTime + cell.Due.Offset;

        if (!Dating.AreInOrder(column.Select(cell => cell.Due)))
        {
            return $"for {column[0].Area} the cells are in different zones, or count their days differently";
        }

        for (int band = 0; band < column.Length; band++)
        {
            TableCell cell = column[band];
            if (cell.Band != band || (band > 0 && Time(cell) < Time(column[band - 1])))
            {
                return $"for {cell.Area} it is earlier in the band until {table.Bands[cell.Band].Describe(scope.Procedure.Day)} than in the band before";
            }
        }

        return null;
    }
}
