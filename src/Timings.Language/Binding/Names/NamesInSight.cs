using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>What each block can name on any path. It is worked out from the blocks alone, so no path need be bound for it.</summary>
internal sealed class NamesInSight
{
    private readonly Dictionary<int, List<NameInSight>> byBlock = [];
    private readonly Dictionary<string, NameSyntax[]> values = new(Names.Comparer);
    private readonly List<NameInSight> ofFile = [];

    /// <summary>In the order of the day, so that the last of a name is the one that is meant. Outside all blocks, every line is in sight.</summary>
    public IReadOnlyList<NameInSight> From(Statement? block) =>
        block is null ? ofFile
        : byBlock.TryGetValue(block.Span.Start, out List<NameInSight>? names) ? names
        : [];

    /// <summary>The times and durations of a routine, which a <c>do</c> may replace.</summary>
    public IReadOnlyList<NameSyntax> ValuesOf(string routine) => values.TryGetValue(routine, out NameSyntax[]? own) ? own : [];

    /// <param name="scope">The declarations of a file that has been bound.</param>
    /// <param name="layersOf">The blocks whose statements a scenario applies.</param>
    public void Gather(Scope scope, Func<Statement, IReadOnlyList<Statement>> layersOf)
    {
        Outlines outlines = scope.Outlines;
        ScenarioStatement[] scenarios = [.. scope.Statements<ScenarioStatement>()];
        Dictionary<int, NameInSight[]> own = scenarios.ToDictionary(block => block.Span.Start, block => Own(outlines, block).ToArray());
        foreach (ScenarioStatement block in scenarios)
        {
            IEnumerable<Statement> earlier =
                block is IncidentStatement
                    ? outlines.OnPaths.TakeWhile(other => other != block)
                    : layersOf(block).Where(other => other != block);
            List<NameInSight> names = byBlock[block.Span.Start] = [.. earlier.Append(block).SelectMany(layer => own[layer.Span.Start])];
            scope.Budget.Prove(names.Count, block.Span);
            ofFile.AddRange(own[block.Span.Start]);
        }

        ILookup<RoutineStatement, ScenarioStatement> doers = (
            from block in scenarios
            from use in Uses(outlines, block)
            let routine = outlines.RoutineOf(use)
            where routine is not null
            select new { Routine = routine, Block = block }
        ).ToLookup(done => done.Routine, done => done.Block);
        foreach (RoutineStatement routine in scope.Routines.Values)
        {
            NameSyntax[] named = values[routine.Name.Text] = [
                .. routine.Children.OfType<NamedStatement>().Where(IsValue).Select(line => line.Name),
            ];
            IEnumerable<NameInSight> around = doers.Contains(routine) ? doers[routine].Distinct().SelectMany(From) : ofFile;
            List<NameInSight> names = byBlock[routine.Span.Start] = [
                .. around.Distinct(),
                .. Lines(outlines, routine, ""),
                .. named.Select(name => new NameInSight(name, name.Text)),
            ];
            scope.Budget.Prove(names.Count, routine.Span);
        }
    }

    private static bool IsValue(NamedStatement line) => line is TimeStatement or DurationStatement && line.Name.Declares;

    private static IEnumerable<NameInSight> Own(Outlines outlines, ScenarioStatement block) =>
        Lines(outlines, block, block.Name.Text + ".");

    /// <summary>A block's items, deadlines and tables, and the names after its <c>as</c>.</summary>
    private static IEnumerable<NameInSight> Lines(Outlines outlines, Statement block, string prefix) =>
        outlines
            .DeclaredIn(block)
            .Select(entry => new NameInSight(entry.Name, prefix + entry.Path))
            .Concat(
                Uses(outlines, block).Select(use => use.As).OfType<NameSyntax>().Select(name => new NameInSight(name, prefix + name.Text))
            );

    /// <summary>The <c>do</c> lines of a block and of the routines that it does, each once.</summary>
    private static List<DoStatement> Uses(Outlines outlines, Statement block)
    {
        List<DoStatement> uses = [.. Outlines.Own(block).OfType<DoStatement>()];
        HashSet<Statement> seen = [block];
        for (int i = 0; i < uses.Count; i++)
        {
            if (outlines.RoutineOf(uses[i]) is { } routine && seen.Add(routine))
            {
                uses.AddRange(Outlines.Own(routine).OfType<DoStatement>());
            }
        }

        return uses;
    }
}
