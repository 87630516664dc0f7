using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>An item, a deadline or a table that a block declares, itself or in a routine that it does.</summary>
/// <param name="Name">Its name, where it is declared.</param>
/// <param name="Path">That name, after the name of each <c>as</c> that it comes through.</param>
/// <param name="Position">Where the block has it, or has the <c>do</c> that brings it.</param>
internal sealed record OutlineEntry(NameSyntax Name, string Path, int Position);

/// <summary>What each scenario, incident and routine holds, as far as that is known without applying it.</summary>
internal sealed class Outlines(Scope scope)
{
    private readonly Dictionary<Statement, List<OutlineEntry>> declared = [];
    private readonly Dictionary<Statement, List<Statement>> statements = [];
    private readonly HashSet<RoutineStatement> sound = [];

    /// <summary>Whether lines need their full names. A spec of plain scenarios has no use for them.</summary>
    public bool NamesAreQualified { get; } =
        scope.Tree.AllStatements.Any(line => line is IncidentStatement or RoutineStatement or GuaranteeStatement or AliasStatement);

    /// <summary>The blocks that can be on one path: the first scenario with its ancestors, and the incidents in their order.</summary>
    public IReadOnlyList<ScenarioStatement> OnPaths { get; set; } = [];

    private ILookup<string, OutlineEntry> OfPaths =>
        field ??= OnPaths.SelectMany(DeclaredIn).ToLookup(entry => entry.Name.Text, Names.Comparer);

    /// <summary>Declares the routines, and reports those that do themselves.</summary>
    public void BindRoutines()
    {
        RoutineStatement[] routines =
        [
            .. scope.Statements<RoutineStatement>().Where(routine => scope.Routines.Declare(routine.Name, routine)),
        ];
        IEnumerable<RoutineStatement> Done(RoutineStatement routine) =>
            Own(routine).OfType<DoStatement>().Select(use => scope.Routines.Peek(use.Routine.Text)).OfType<RoutineStatement>();

        var depths = new Dictionary<RoutineStatement, int>();
        foreach (RoutineStatement routine in scope.InOrderOfUse(routines, Done, "does").Where(routine => Done(routine).All(sound.Contains)))
        {
            depths[routine] = 1 + Done(routine).Select(inner => depths[inner]).DefaultIfEmpty().Max();
            LimitException.ThrowIfOver(
                depths[routine],
                Limits.RoutineDepth,
                routine.Span,
                "routines inside each other",
                "write some of them out"
            );
            sound.Add(routine);
        }
    }

    /// <summary>The routine that a <c>do</c> stands for. Null where an error has been or will be reported.</summary>
    public RoutineStatement? RoutineOf(DoStatement use) =>
        scope.Routines.Peek(use.Routine.Text) is { } routine && sound.Contains(routine) ? routine : null;

    /// <summary>A block's statements, with those that it inserts and those of the routines that it does.</summary>
    public List<Statement> StatementsOf(Statement block)
    {
        if (!statements.TryGetValue(block, out List<Statement>? all))
        {
            all = statements[block] = [
                .. Own(block).SelectMany(line => line is DoStatement use && RoutineOf(use) is { } routine ? StatementsOf(routine) : [line]),
            ];
            scope.Budget.Resolve(all.Count, block.Span);
        }

        return all;
    }

    public List<OutlineEntry> DeclaredIn(Statement block)
    {
        if (!declared.TryGetValue(block, out List<OutlineEntry>? entries))
        {
            entries = declared[block] = [.. Own(block).SelectMany(Entries)];
            scope.Budget.Resolve(entries.Count, block.Span);
        }

        return entries;
    }

    /// <summary>What a name can mean in some blocks, of one kind or of any.</summary>
    public IEnumerable<OutlineEntry> Called(NameSyntax name, IEnumerable<ScenarioStatement> blocks, NameKind? kind) =>
        from block in blocks
        from entry in DeclaredIn(block)
        where (kind ?? entry.Name.Kind) == entry.Name.Kind && Names.Same(entry.Name.Text, name.Text)
        where QualifiedName.CanMean(name.Written, $"{block.Name.Text}.{entry.Path}")
        select entry;

    /// <summary>Whether the paths have more than one line of a name between them.</summary>
    public bool HasNamesake(NameSyntax declaration) => OfPaths[declaration.Text].Count(entry => entry.Name.Kind == declaration.Kind) > 1;

    /// <summary>A block's statements, with those that it inserts.</summary>
    public static IEnumerable<Statement> Own(Statement block) =>
        block.Children.SelectMany(line => line is InsertStatement ? line.Children : [line]);

    private IEnumerable<OutlineEntry> Entries(Statement line) =>
        line switch
        {
            (ItemStatement or DeadlineStatement or TableStatement { IsChange: false }) and NamedStatement named =>
            [
                new OutlineEntry(named.Name, named.Name.Text, line.Span.Start),
            ],
            DoStatement use when RoutineOf(use) is { } routine => DeclaredIn(routine)
                .Select(inner => new OutlineEntry(inner.Name, use.As is null ? inner.Path : $"{use.As.Text}.{inner.Path}", use.Span.Start)),
            _ => [],
        };
}
