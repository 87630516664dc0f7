using Timings.Tables.Cells;

namespace Timings.Tables.Headings;

/// <summary>
/// Reads a journal or a bid file so that no rule for a further column can shut out a file that opened before the rule was made.
/// A table with the plain headings is complete without its other columns. One of those that causes a refusal is left out with a
/// warning, unless the table shows that the answer would then be wrong.
/// </summary>
/// <param name="kind">The sort of table.</param>
/// <param name="arrange">Settles the columns' roles.</param>
/// <param name="read">Reads the rows, and tells the table's <see cref="Table.Trial"/> what they say.</param>
internal sealed class ExtraColumns<T>(TableKind kind, Action<Table> arrange, Func<Table, T> read)
{
    /// <summary>The answer, after its warnings have been given.</summary>
    /// <exception cref="TableException">The file or some of its rows cannot be read.</exception>
    public T Read(TableFile file)
    {
        var table = Table.Read(file, kind);
        T answer;
        try
        {
            answer = Whole(table);
        }
        catch (TableException refusal) when (table.IsPlain && !refusal.IsProved)
        {
            if (WithoutUnclear(table) is not { } lesser)
            {
                throw;
            }

            table = lesser;
            answer = Whole(table);
        }
        finally
        {
            ColumnAccount.Show(table);
        }

        table.Warn();
        return answer;
    }

    /// <summary>Whether the cells of a column that can be read change what their rows say, in either order of day and month.</summary>
    private bool Matters(Table table, Column column, Column[] others, Table baseline)
    {
        IEnumerable<int> filled = table.Body.Where(row => !Table.IsEmpty(column.Of(row))).Select(row => row.Number);
        return new[] { DateOrder.DayFirst, DateOrder.MonthFirst }.All(order =>
        {
            Table tried = table.Without(others, new Trial(order));
            RefusalOf(tried, column);
            return tried.Trial!.Changes(baseline.Trial!, filled);
        });
    }

    private T Whole(Table table)
    {
        arrange(table);
        return read(table);
    }

    /// <summary>The table without the columns that cause its refusal, or null where it cannot do without them.</summary>
    /// <exception cref="TableException">A column is not clear, and the answer would be wrong without it.</exception>
    private Table? WithoutUnclear(Table table)
    {
        Column[] extras = [.. table.Columns.Where(column => column is { IsPlain: false, IsChosen: false, Sample.Count: > 0 })];

        // A file of several days cannot be read without its dates.
        Column[] undated = Array.FindAll(extras, column => column.Role is not (Role.Date or Role.Delivery));
        if ((Baseline(table, extras) ?? Baseline(table, undated)) is not { } baseline)
        {
            return null;
        }

        extras = Array.FindAll(extras, column => baseline.Columns[column.Index].IsLeftOut);
        Column[] Others(Column column) => Array.FindAll(extras, other => other != column);

        var unclear = new List<(Column Column, TableException Cause)>();
        foreach (Column column in extras)
        {
            if (RefusalOf(table.Without(Others(column), new Trial(DateOrder.Unknown)), column) is { } cause)
            {
                unclear.Add(cause.IsProved || Matters(table, column, Others(column), baseline) ? throw cause : (column, cause));
            }
        }

        if (RefusalOf(table.Without(unclear.Select(each => each.Column))) is { } clash)
        {
            // Columns that are clear alone contradict each other.
            Column[] rest = [.. extras.Except(unclear.Select(each => each.Column))];
            if (clash.IsProved || rest.Any(column => Matters(table, column, Others(column), baseline)))
            {
                throw clash;
            }

            unclear.AddRange(rest.Where(column => column.Role != Role.Note).Select(column => (column, clash)));
        }

        Table lesser = table.Without(unclear.Select(each => each.Column));
        foreach ((Column column, TableException cause) in unclear)
        {
            lesser.Say($"{column} was not read, so {kind.TakenWithout(column.Role)}: {cause.First.Text}", cause.First.Row);
        }

        return lesser;
    }

    /// <summary>What the rows say without some columns, if they can be read so. A trial goes through all bad rows, so an ordinary reading comes first.</summary>
    private Table? Baseline(Table table, Column[] leftOut)
    {
        if (leftOut.Length == 0 || RefusalOf(table.Without(leftOut)) is not null)
        {
            return null;
        }

        Table tried = table.Without(leftOut, new Trial(DateOrder.Unknown));
        Whole(tried);
        return tried;
    }

    /// <param name="table">The table to try.</param>
    /// <param name="column">The one column in question, if there is one. Where it is not read, the rows need no reading.</param>
    private TableException? RefusalOf(Table table, Column? column = null)
    {
        try
        {
            arrange(table);
            if (column is null || table.Columns[column.Index].IsRead)
            {
                read(table);
            }

            return null;
        }
        catch (TableException refusal)
        {
            return refusal;
        }
    }
}
