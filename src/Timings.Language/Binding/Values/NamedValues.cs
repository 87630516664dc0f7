using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The <c>time</c> and <c>duration</c> lines of a file, and a binder for each set of changes to them.</summary>
internal sealed class NamedValues
{
    private readonly Scope scope;
    private readonly Dictionary<string, ValueBinder> binders = [];

    public NamedValues(Scope scope, Overrides? overrides)
    {
        (this.scope, Overrides) = (scope, overrides);
        Durations = Declared<DurationStatement>("duration");
        Times = Declared<TimeStatement>("time");
        Unchanged = new ValueBinder(scope, this, []);
    }

    public SymbolTable<DurationStatement> Durations { get; }

    public SymbolTable<TimeStatement> Times { get; }

    public Overrides? Overrides { get; }

    /// <summary>Every clock time that has been read.</summary>
    public HashSet<ClockSyntax> Clocks { get; } = [];

    /// <summary>The binder for the values as they are declared.</summary>
    public ValueBinder Unchanged { get; }

    /// <summary>The names of all steps and events, in whatever scenario.</summary>
    public HashSet<string> ItemNames =>
        field ??= new(scope.Tree.AllStatements.OfType<ItemStatement>().Select(item => item.Name.Text), Names.Comparer);

    /// <summary>The <c>change time</c> and <c>change duration</c> lines of a block. One for an unknown name is reported and left out.</summary>
    public List<NamedStatement> ChangesIn(Statement block) =>
        [
            .. block
                .Children.OfType<NamedStatement>()
                .Where(line =>
                    line is TimeStatement ? IsKnown(Times, line, "time") : line is DurationStatement && IsKnown(Durations, line, "duration")
                ),
        ];

    /// <summary>The binder for the values after these changes, of which the last for a name counts.</summary>
    public ValueBinder With(List<NamedStatement> changes)
    {
        if (changes.Count == 0)
        {
            return Unchanged;
        }

        string key = string.Join(",", changes.Select(change => change.Span.Start));
        if (!binders.TryGetValue(key, out ValueBinder? binder))
        {
            scope.Budget.Resolve(changes.Count + Durations.Count + Times.Count, changes[0].Span);
            binder = binders[key] = new ValueBinder(scope, this, changes);
        }

        return binder;
    }

    public void ReportUnused()
    {
        Durations.ReportUnused(scope.Diagnostics);
        Times.ReportUnused(scope.Diagnostics);
    }

    private bool IsKnown<T>(SymbolTable<T> table, NamedStatement change, string noun)
        where T : class
    {
        bool isKnown = table.Peek(change.Name.Text) is not null;
        if (!isKnown)
        {
            scope.Errors.Unknown(change.Name, noun, table.AllNames);
        }

        return isKnown;
    }

    private SymbolTable<T> Declared<T>(string noun)
        where T : NamedStatement
    {
        var table = new SymbolTable<T>(scope, noun);
        foreach (T line in scope.Statements<T>())
        {
            table.Declare(line.Name, line);
        }

        return table;
    }
}
