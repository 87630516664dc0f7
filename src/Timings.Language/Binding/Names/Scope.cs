using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>What a file declares outside its scenarios, and where binding reports to.</summary>
internal sealed class Scope
{
    private readonly Dictionary<IReadOnlyList<Region>, Narrowing> narrowings = [];
    private HashSet<string>? borders;

    public Scope(
        SyntaxTree tree,
        Procedure procedure,
        NameErrors errors,
        DiagnosticBag diagnostics,
        Budget budget,
        SemanticModel? semantics
    )
    {
        Semantics = semantics;
        (Tree, Procedure, Errors, Diagnostics, Budget) = (tree, procedure, errors, diagnostics, budget);
        Regions = new(this, "region");
        Parties = new(this, "party");
        Resources = new(this, "resource");
        Messages = new(this, "message");
        Scenarios = new(this, "scenario");
        Thresholds = new(this, "threshold");
        Kinds = new(this, "kind of deadline");
        Routines = new(this, "routine");
        Outlines = new Outlines(this);
        semantics?.Start(this);
    }

    public SyntaxTree Tree { get; }

    public Procedure Procedure { get; }

    public NameErrors Errors { get; }

    public DiagnosticBag Diagnostics { get; }

    public Budget Budget { get; }

    /// <summary>Is told what each name means, where an editor has asked.</summary>
    public SemanticModel? Semantics { get; }

    public SymbolTable<Region> Regions { get; }

    public SymbolTable<Party> Parties { get; }

    public SymbolTable<Resource> Resources { get; }

    public SymbolTable<Message> Messages { get; }

    public SymbolTable<BoundScenario> Scenarios { get; }

    public SymbolTable<Threshold> Thresholds { get; }

    public SymbolTable<DeadlineKind> Kinds { get; }

    public SymbolTable<RoutineStatement> Routines { get; }

    public Outlines Outlines { get; }

    public IEnumerable<T> Statements<T>()
        where T : Statement => Tree.Statements.OfType<T>();

    public Origin OriginOf(SyntaxNode node) => new(Tree.Source.Locate(node.Span.Start), node.Span);

    /// <summary>Gives a declaration its statement's name, title and place.</summary>
    public T Named<T>(T declaration, NamedStatement statement)
        where T : Declaration
    {
        (declaration.Name, declaration.OwnTitle, declaration.Origin) = (statement.Name.Text, statement.Title?.Value, OriginOf(statement));
        declaration.Assumed = statement.Assumed?.Reason;
        return declaration;
    }

    /// <summary>The statements, each after those that it <paramref name="uses"/>. A circle is reported with <paramref name="verb"/>.</summary>
    public T[] InOrderOfUse<T>(T[] statements, Func<T, IEnumerable<T>> uses, string verb)
        where T : NamedStatement
    {
        var index = new Dictionary<T, int>();
        Array.ForEach(statements, statement => index.Add(statement, index.Count));
        int[] order = TopologicalOrder.Sort(
            statements.Length,
            (i, used) => used.AddRange(uses(statements[i]).Select(other => index[other])),
            cycle => Errors.Cycle(cycle.Select(i => (statements[i].Name.Text, statements[i].Name.Span)), verb)
        );
        return Array.ConvertAll(order, i => statements[i]);
    }

    /// <summary>The regions of a statement's <c>in</c> clause.</summary>
    public IReadOnlyList<Region> RegionsOf(Statement statement) => RegionsOf(statement.Clauses);

    /// <summary>The same for any clauses. A border stands for the areas at both its ends.</summary>
    public IReadOnlyList<Region> RegionsOf(Clauses clauses)
    {
        PlaceSyntax[] places = clauses.Many<PlaceSyntax>(Clauses.In);
        return places.Length == 0 ? ValueList<Region>.Empty : places.SelectMany(RegionsAt).Distinct().ToValueList();
    }

    /// <summary>What takes the areas of some regions out of lines, or null for no areas. There is one for each set of areas.</summary>
    public Narrowing? Without(IEnumerable<Region> regions, TextSpan span)
    {
        HashSet<Region> gone = [.. regions.SelectMany(region => region.Areas)];
        if (gone.Count == 0)
        {
            return null;
        }

        IReadOnlyList<Region> key = Procedure.Regions.Where(gone.Contains).ToValueList();
        return narrowings.TryGetValue(key, out Narrowing? known) ? known : narrowings[key] = new Narrowing(this, span, gone);
    }

    /// <summary>Whether the spec has a calendar of business days, for a place that needs one. If not, that is reported.</summary>
    public bool HasBusinessDays(TextSpan span)
    {
        if (Procedure.BusinessDays is not null)
        {
            return true;
        }

        bool isNamed = Tree.Statements.Any(line => line is BusinessDaysStatement or BadStatement { Keyword: "business" });
        if (!isNamed)
        {
            Diagnostics.Add(
                Codes.Missing,
                span,
                "nothing says which days are business days",
                "add a calendar with their holidays, and a line 'business days' with its name"
            );
        }

        return false;
    }

    /// <summary>Reports a border that no line declares.</summary>
    public void ReportNoBorder(PlaceSyntax place, Region first, Region second)
    {
        if (!Errors.IsQuiet(first.Name) && !Errors.IsQuiet(second.Name))
        {
            Diagnostics.Add(Codes.UnknownName, place.Span, $"there is no border {first}-{second}", $"declare it: border {first}-{second}");
        }
    }

    private IReadOnlyList<Region> RegionsAt(PlaceSyntax place)
    {
        IReadOnlyList<Region> regions = Regions.UseAll(place.Second is null ? [place.First] : [place.First, place.Second]);
        if (place.Second is not null && Regions.Peek(place.First.Text) is { } first && Regions.Peek(place.Second.Text) is { } second)
        {
            borders ??= new(Statements<BorderStatement>().Select(border => $"{border.Ends.First}-{border.Ends.Second}"), Names.Comparer);
            if (!borders.Contains($"{first}-{second}") && !borders.Contains($"{second}-{first}"))
            {
                ReportNoBorder(place, first, second);
            }
        }

        return regions;
    }
}
