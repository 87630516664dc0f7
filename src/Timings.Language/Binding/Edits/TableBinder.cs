using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads a deadline table into one cell for each band, kind and area.</summary>
internal sealed class TableBinder(Scope scope, Site site, ValueBinder values)
{
    /// <summary>Declares each kind where a table first names it. A <c>change</c> may use only these.</summary>
    public static void DeclareKinds(Scope scope)
    {
        IEnumerable<TableStatement> tables = scope
            .Tree.Statements.Where(block => block is ScenarioStatement or RoutineStatement)
            .SelectMany(scenario => scenario.Children)
            .OfType<TableStatement>();
        foreach (
            TableRowStatement row in tables.Where(table => !table.IsChange).SelectMany(table => table.Children).OfType<TableRowStatement>()
        )
        {
            if (scope.Kinds.Peek(row.Kind.Text) is null)
            {
                scope.Kinds.Declare(row.Kind, new DeadlineKind { Name = row.Kind.Text, Origin = scope.OriginOf(row.Kind) });
            }
        }

        scope.Procedure.DeadlineKinds = scope.Kinds.Values.ToValueList();
    }

    /// <summary>Null for a table that concerns no area here, or whose event the path does not have, and for a change that is skipped.</summary>
    public TableDraft? Bind(TableStatement statement, string phase)
    {
        Reference? from = statement.Clauses.One<MomentSyntax>(Clauses.From) is { } moment ? values.Moment(moment) : null;
        var cells = new List<CellDraft>();
        if (statement.Children is [TableHeaderStatement header, ..])
        {
            List<Region>[] columns = Columns(header);
            var rows = new Dictionary<RowKey, NameSyntax>();
            foreach (TableRowStatement row in statement.Children.OfType<TableRowStatement>())
            {
                scope.Budget.Resolve(columns.Sum(column => column.Count), row.Span);
                cells.AddRange(Row(row, columns, rows));
            }
        }

        if (
            !statement.Children.Any(line => line is TableRowStatement or BadStatement)
            && (!statement.IsChange || !statement.Clauses.Has(Clauses.From))
        )
        {
            scope.Diagnostics.Add(
                Codes.Missing,
                statement.Span,
                "this table has no rows",
                "between braces, write a header such as | until | kind | BE | FR | and a row for each band and kind"
            );
        }

        // A table with an unreadable row would seem to end early, so it is not checked.
        bool isWhole = statement.IsChange || statement.Children.OfType<TableRowStatement>().Count() == statement.Children.Count - 1;
        LineName? names =
            !statement.IsChange ? site.Declare(statement.Name)
            : site.Target(statement.Name, out _) is { } target ? new LineName(target.Text)
            : null;
        bool isNowhere = cells.RemoveAll(cell => !site.Reaches(cell.Area)) > 0 && cells.Count == 0 && !statement.IsChange;
        return names is null || isNowhere || from is { IsGone: true }
            ? null
            : new TableDraft(statement, site.OriginOf(statement), names, phase, isWhole ? from : null, cells, Assumed(statement, from));
    }

    /// <summary>A table is assumed if its own line is, or a row, or a time that one of them names.</summary>
    private string? Assumed(TableStatement statement, Reference? from)
    {
        string? assumed = Assumption.Join(statement.Assumed?.Reason, from?.Assumed);
        foreach (TableRowStatement row in statement.Children.OfType<TableRowStatement>())
        {
            IEnumerable<MomentSyntax> times = row
                .Cells.Append(row.Until)
                .OfType<MomentSyntax>()
                .Where(time => time.Name is not null || time.Offsets.Length > 0);
            assumed = times.Select(time => values.Moment(time)?.Assumed).Prepend(row.Assumed?.Reason).Aggregate(assumed, Assumption.Join);
        }

        return assumed;
    }

    private List<Region>[] Columns(TableHeaderStatement header)
    {
        var taken = new Dictionary<Region, NameSyntax>();
        return
        [
            .. header.Columns.Select(column =>
                column.SelectMany(name => (scope.Regions.Use(name)?.Areas ?? []).Where(area => Take(area, name))).ToList()
            ),
        ];

        bool Take(Region area, NameSyntax name)
        {
            if (taken.TryGetValue(area, out NameSyntax? first))
            {
                scope.Errors.Duplicate(name.Span, area.Name, "column with an area", first.Span, help: "give each area one column");
                return false;
            }

            taken[area] = name;
            return true;
        }
    }

    private IEnumerable<CellDraft> Row(TableRowStatement row, List<Region>[] columns, Dictionary<RowKey, NameSyntax> rows)
    {
        if (row.Cells.Count != columns.Length)
        {
            scope.Diagnostics.Add(
                Codes.Syntax,
                row.Span,
                $"this row has {Spell.Count(row.Cells.Count, "deadline")}, and the header has {Spell.Count(columns.Length, "column")} of areas",
                "write - where there is no deadline"
            );
            return [];
        }

        Reference?[] dues = [.. row.Cells.Select(cell => cell is null ? null : values.Fixed(cell, "a deadline in a table", null))];
        if (values.Fixed(row.Until, "the end of a band", null)?.Moment is not { } until || scope.Kinds.Use(row.Kind) is not { } kind)
        {
            return [];
        }

        var key = new RowKey(until.ClockTime + until.Offset, kind);
        if (rows.TryGetValue(key, out NameSyntax? first))
        {
            scope.Errors.Duplicate(row.Kind.Span, kind.Name, "row of this band", first.Span, help: "remove one of the rows");
            return [];
        }

        rows[key] = row.Kind;
        return columns.SelectMany(
            (areas, i) => areas.Select(area => new CellDraft(until, kind, area, dues[i]?.Moment, row.Cells[i]?.Span ?? row.Span))
        );
    }

    private sealed record RowKey(long Until, DeadlineKind Kind);
}
