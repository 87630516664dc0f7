using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>Reads what a table's state columns say of each row. Of several, the one that takes most away counts.</summary>
internal sealed class RowStates
{
    private readonly Table table;
    private readonly StateColumn[] columns;

    /// <param name="table">The table, with its roles settled.</param>
    /// <param name="isChecklist">Whether a column may be filled in as its rows are done, so that an empty cell is one that is not.</param>
    public RowStates(Table table, Func<Column, bool> isChecklist)
    {
        this.table = table;
        columns = Array.ConvertAll(table.All(Role.State), column =>
        {
            RowState yes = WrittenState.AskedBy(column.Heading.Text) ?? RowState.Ended;
            bool hasTicks = column.Sample.Any(cell => WrittenState.Answer(cell) == true && cell is not ("x" or "X"));
            bool isTickedOff =
                column.Sample.Any(cell => WrittenState.Answer(cell) == true)
                || WrittenState.AskedBy(column.Heading.Text) is not null
                || isChecklist(column);
            return new StateColumn(column, yes, yes == RowState.Ended && isTickedOff, hasTicks);
        });
    }

    /// <summary>Whether every cell of a column can be read as a state.</summary>
    public static bool CanRead(Column column) =>
        column.Holds(cell => WrittenState.Read(cell) is not null || AnswerIn(column, cell) is not null);

    /// <exception cref="TableException">A column that the user calls a state has a word that is not known.</exception>
    public RowState Of(Row row) => columns.Select(column => Of(row, column)).DefaultIfEmpty(RowState.Stands).Max();

    /// <summary>Under a question any number answers it: an exit code that is not 0 is a failure, and only 100 is all done.</summary>
    private static bool? AnswerIn(Column column, string cell) =>
        (WrittenState.AskedBy(column.Heading.Text), int.TryParse(cell, out int number)) switch
        {
            (RowState.Withdrawn, true) => number != 0,
            (RowState.Ended, true) when number is > 1 and <= 100 => number == 100,
            _ => WrittenState.Answer(cell),
        };

    private RowState Of(Row row, StateColumn state)
    {
        string cell = state.Column.Of(row);
        if (Table.IsEmpty(cell) || cell.Trim('-').Length == 0)
        {
            return state.IsEmptyPending ? RowState.Pending : RowState.Stands;
        }

        if (AnswerIn(state.Column, cell) is { } answer)
        {
            // Beside ticks, an x is a cross.
            bool isYes = answer && !(state.HasTicks && cell is "x" or "X");
            return state.Yes == RowState.Ended ? (isYes ? RowState.Stands : RowState.Pending) : (isYes ? state.Yes : RowState.Stands);
        }

        if (WrittenState.Read(cell) is { } known)
        {
            return known;
        }

        string cause =
            $"the state '{cell}' is not known, and may change what the row means; write ok, started, ended or withdrawn, or {state.Column.IfHarmless}";
        table.Doubt(state.Column.IsChosen ? throw new TableException(cause) : cause, row.Number);
        return RowState.Stands;
    }

    private sealed record StateColumn(Column Column, RowState Yes, bool IsEmptyPending, bool HasTicks);
}
