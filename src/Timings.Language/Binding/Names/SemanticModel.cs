using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language;

/// <summary>
/// Which declaration each name in a file means, as the binder found it. Editors ask this, and resolve no name themselves.
/// A declaration is known by the span of its name, or by that of its line if the line cannot be read.
/// </summary>
internal sealed class SemanticModel
{
    private readonly Dictionary<int, TextSpan> meant = [];

    /// <summary>Disjoint sets of the declarations that must keep one name.</summary>
    private readonly Dictionary<TextSpan, TextSpan> linked = [];
    private readonly Dictionary<int, BlockNames> blocks = [];

    private readonly NamesInSight inSight = new();

    /// <summary>What each name means in each scenario and on each path. It is kept only where all paths are asked for.</summary>
    private readonly HashSet<Reading>? readings;
    private Scope? scope;
    private int entered;

    private SemanticModel(Coverage coverage) => readings = coverage == Coverage.AllPaths ? [] : null;

    /// <summary>Whether every path has been bound. An error or a limit can prevent that.</summary>
    public bool HasAllPaths { get; private set; }

    /// <summary>Binds a file once more, and this time keeps what its names mean. A check has no use for that, so it does not pay for it.</summary>
    /// <param name="tree">One that was parsed with <see cref="Keep.Lines"/>.</param>
    /// <param name="coverage">The paths to bind. Only all of them tell every declaration that a name can mean.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static SemanticModel Of(SyntaxTree tree, Coverage coverage, CancellationToken cancellation = default)
    {
        var model = new SemanticModel(coverage);
        var diagnostics = new DiagnosticBag(explained: _ => false);
        bool isWhole = Within(() => SpecBinder.Bind(BadHeadings.Mend(tree), null, diagnostics, new Budget(cancellation), coverage, model));
        if (model.scope is { } scope && (scope.Outlines.NamesAreQualified || HasQualifier(tree)))
        {
            isWhole &= Within(() => model.inSight.Gather(scope, model.LayersOf));
            model.LinkUses(tree);
        }

        model.HasAllPaths =
            model.scope?.Procedure.Incidents.Count is null or 0
            || (isWhole && coverage == Coverage.AllPaths && !diagnostics.HasStructuralErrors);
        model.scope = null;

        // Every link then leads straight to its leader, so that asking changes nothing and any thread may ask.
        model.linked.Keys.ToList().ForEach(declaration => model.linked[declaration] = model.Leader(declaration));
        return model;
    }

    /// <summary>
    /// The declaration that a name means in the block where it is written. Where the binder had no need to look the name up,
    /// as on a line that cannot be read or that an incident's own path skips, it is the last of that name that the block can see.
    /// </summary>
    public TextSpan? DeclarationOf(NameSyntax use, Statement? block)
    {
        if (meant.TryGetValue(use.Span.Start, out TextSpan declaration))
        {
            return declaration;
        }

        NameInSight[] candidates = block is null ? [] : [.. InSight(block).Where(other => other.Name.Kind == use.Kind)];
        return QualifiedName.Meant(use.Written, candidates, other => other.Full)?.Name.Span
            ?? (
                use.Qualifiers.Length > 0
                    ? null
                    : NamesIn(block).Declared.FindLast(name => name.Kind == use.Kind && Names.Same(name.Name, use.Text))?.Span
            );
    }

    /// <summary>What a block can name on any path, with its qualifiers. It is empty in a spec that has no use for those.</summary>
    public IReadOnlyList<NameInSight> InSight(Statement? block) => inSight.From(block);

    /// <summary>The times and durations that a <c>do</c> of a routine may give.</summary>
    public IReadOnlyList<NameSyntax> ValuesOf(NameSyntax routine) => inSight.ValuesOf(routine.Text);

    /// <summary>Where the first name stands that means something else on some path of an edited file. Null where there is none.</summary>
    /// <param name="edited">The model of the same file with other names. Both must have been made for all paths.</param>
    /// <param name="moved">Gives the place in that file of a place in this one.</param>
    public int? FirstChange(SemanticModel edited, Func<int, int> moved)
    {
        HashSet<Reading> differing =
        [
            .. readings!.Select(reading => new Reading(reading.Scenario, moved(reading.Use), moved(reading.Declaration))),
        ];
        differing.SymmetricExceptWith(edited.readings!);
        return differing.Count > 0 ? differing.OrderBy(reading => reading.Scenario).ThenBy(reading => reading.Use).First().Use
            : entered == edited.entered ? null
            : 0;
    }

    /// <summary>Whether two declarations must be renamed together, because some line means the one here and the other there.</summary>
    public bool AreLinked(TextSpan first, TextSpan second) => Leader(first) == Leader(second);

    /// <summary>The items, deadlines and tables that a block has or inherits.</summary>
    public IEnumerable<TextSpan> DeclaredIn(Statement? block) => NamesIn(block).Declared.Select(name => name.Span);

    /// <summary>The blocks whose statements a block applies, in that order, with itself last.</summary>
    public IReadOnlyList<Statement> LayersOf(Statement? block) => NamesIn(block).Layers;

    /// <summary>For the binder: starts on the file.</summary>
    public void Start(Scope file) => scope = file;

    /// <summary>For the binder: starts on a scenario or a path.</summary>
    public void Enter(BoundScenario scenario)
    {
        entered++;
        if (scenario.IsDeclared)
        {
            blocks[scenario.Syntax.Span.Start] = new BlockNames([.. scenario.Layers.Select(layer => layer.Owner.Syntax)], []);
        }
    }

    /// <summary>For the binder: a scenario has an item, a deadline or a table.</summary>
    public void Declare(BoundScenario scenario, NameKind kind, string name, TextSpan span) =>
        NamesIn(scenario.IsDeclared ? scenario.Syntax : null).Declared.Add(new DeclaredName(kind, QualifiedName.Bare(name), span));

    /// <summary>For the binder: a name means a declaration. An inherited line may mean another in each <paramref name="scenario"/>.</summary>
    public void Record(NameSyntax use, TextSpan declaration, BoundScenario? scenario = null)
    {
        readings?.Add(new Reading(scenario is null ? 0 : entered, use.Span.Start, declaration.Start));
        bool isKnown = meant.TryGetValue(use.Span.Start, out TextSpan before);
        if (isKnown)
        {
            Link(before, declaration);
        }

        if (!isKnown || scenario?.Holds(use) == true)
        {
            meant[use.Span.Start] = declaration;
        }
    }

    /// <summary>For the binder: one declaration takes the place of another.</summary>
    public void Link(TextSpan first, TextSpan second)
    {
        if (!AreLinked(first, second))
        {
            linked[Leader(second)] = Leader(first);
        }
    }

    /// <summary>Whether some work ends within the limits. The check reports a limit, and what was found up to it still holds.</summary>
    private static bool Within(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (LimitException)
        {
            return false;
        }
    }

    /// <summary>A spec of plain scenarios may qualify its names too.</summary>
    private static bool HasQualifier(SyntaxTree tree) =>
        tree.Lines.Any(line =>
            line.Tokens.Any(token => token.Value is NameSyntax { Kind: NameKind.Scenario }) && line.Tokens.Any(token => token.Value is ".")
        );

    /// <summary>A qualifier means every <c>as</c> of its name, so those keep one name.</summary>
    private void LinkUses(SyntaxTree tree)
    {
        IEnumerable<NameSyntax> names = tree.AllStatements.OfType<DoStatement>().Select(use => use.As).OfType<NameSyntax>();
        foreach (IGrouping<string, NameSyntax> namesakes in names.GroupBy(name => name.Text, Names.Comparer))
        {
            namesakes.ToList().ForEach(name => Link(namesakes.First().Span, name.Span));
        }
    }

    private TextSpan Leader(TextSpan declaration)
    {
        while (linked.TryGetValue(declaration, out TextSpan next))
        {
            declaration = next;
        }

        return declaration;
    }

    private BlockNames NamesIn(Statement? block) =>
        block is not null && blocks.TryGetValue(block.Span.Start, out BlockNames? names) ? names : new BlockNames([], []);

    /// <summary>A name and its declaration, by where they start, in one scenario. Those are counted from 1, and 0 stands for all.</summary>
    private readonly record struct Reading(int Scenario, int Use, int Declaration);

    private sealed record BlockNames(IReadOnlyList<Statement> Layers, List<DeclaredName> Declared);

    private sealed record DeclaredName(NameKind Kind, string Name, TextSpan Span);
}
