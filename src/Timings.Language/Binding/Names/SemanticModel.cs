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

    private SemanticModel() { }

    /// <summary>Binds a file once more, and this time keeps what its names mean. A check has no use for that, so it does not pay for it.</summary>
    /// <param name="tree">One that was parsed with <see cref="Keep.Lines"/>.</param>
    public static SemanticModel Of(SyntaxTree tree)
    {
        var model = new SemanticModel();
        try
        {
            SpecBinder.Bind(
                BadHeadings.Mend(tree),
                null,
                new DiagnosticBag(explained: _ => false),
                new Budget(default),
                Coverage.AllPaths,
                model
            );
        }
        catch (LimitException)
        {
            // The check reports the limit. What was found up to it still holds.
        }

        // Every link then leads straight to its leader, so that asking changes nothing and any thread may ask.
        model.linked.Keys.ToList().ForEach(declaration => model.linked[declaration] = model.Leader(declaration));
        return model;
    }

    /// <summary>
    /// The declaration that a name means in the block where it is written. Where the binder had no need to look the name up,
    /// as on a line that cannot be read, it is the one that has the name at the end of the block.
    /// </summary>
    public TextSpan? DeclarationOf(NameSyntax use, Statement? block) =>
        meant.TryGetValue(use.Span.Start, out TextSpan declaration)
            ? declaration
            : NamesIn(block).Declared.FindLast(name => name.Kind == use.Kind && Names.Same(name.Name, use.Text))?.Span;

    /// <summary>Whether two declarations must be renamed together, because some line means the one here and the other there.</summary>
    public bool AreLinked(TextSpan first, TextSpan second) => Leader(first) == Leader(second);

    /// <summary>The items, deadlines and tables that a block has or inherits.</summary>
    public IEnumerable<TextSpan> DeclaredIn(Statement? block) => NamesIn(block).Declared.Select(name => name.Span);

    /// <summary>The blocks whose statements a block applies, in that order, with itself last.</summary>
    public IReadOnlyList<Statement> LayersOf(Statement? block) => NamesIn(block).Layers;

    /// <summary>For the binder: starts on a scenario.</summary>
    public void Enter(BoundScenario scenario)
    {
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

    private sealed record BlockNames(IReadOnlyList<Statement> Layers, List<DeclaredName> Declared);

    private sealed record DeclaredName(NameKind Kind, string Name, TextSpan Span);
}
