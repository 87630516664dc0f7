using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The <c>duration</c> and <c>time</c> lines of a file or of a routine.</summary>
internal sealed record ValueLines(SymbolTable<DurationStatement> Durations, SymbolTable<TimeStatement> Times);

/// <summary>The <c>time</c> and <c>duration</c> lines of a file, and a binder for each set of changes to them.</summary>
internal sealed class NamedValues
{
    private readonly Scope scope;
    private readonly Dictionary<string, ValueBinder> binders = [];
    private readonly Dictionary<RoutineStatement, ValueLines> ofRoutines = [];

    public NamedValues(Scope scope, Overrides? overrides)
    {
        (this.scope, Overrides) = (scope, overrides);
        (Durations, Times) = Declared(scope.Tree.Statements);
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
            .. (block is ScenarioStatement && scope.Routines.Count > 0 ? scope.Outlines.StatementsOf(block) : block.Children)
                .OfType<NamedStatement>()
                .Where(line => !line.Name.Declares)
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

    /// <summary>A routine's own times and durations.</summary>
    public ValueLines Of(RoutineStatement routine) =>
        ofRoutines.TryGetValue(routine, out ValueLines? known) ? known : ofRoutines[routine] = Declared(routine.Children);

    public void ReportUnused()
    {
        foreach (ValueLines lines in ofRoutines.Values.Append(new ValueLines(Durations, Times)))
        {
            lines.Durations.ReportUnused(scope.Diagnostics);
            lines.Times.ReportUnused(scope.Diagnostics);
        }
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

    private ValueLines Declared(IReadOnlyList<Statement> block) =>
        new(Declared<DurationStatement>(block, "duration"), Declared<TimeStatement>(block, "time"));

    private SymbolTable<T> Declared<T>(IReadOnlyList<Statement> block, string noun)
        where T : NamedStatement
    {
        var table = new SymbolTable<T>(scope, noun);
        foreach (T line in block.OfType<T>().Where(line => line.Name.Declares))
        {
            table.Declare(line.Name, line);
        }

        return table;
    }
}
