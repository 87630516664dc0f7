using System.Text.RegularExpressions;
using Timings.Language.Formatting;
using Timings.Language.Syntax;

namespace Timings.LanguageServer.Symbols;

/// <summary>Every name in a file, with those that stand before the error in an unreadable line.</summary>
internal sealed partial class SymbolIndex
{
    private readonly List<Occurrence> all = [];
    private readonly SourceFile source;

    public SymbolIndex(Compilation compilation, Coverage coverage, CancellationToken cancellation = default)
    {
        (Blocks, Model) = (new Blocks(compilation.Syntax), SemanticModel.Of(compilation.Syntax, coverage, cancellation));
        source = compilation.Source;
        var arguments = new ArgumentTypes(compilation.Syntax, compilation.Procedure);
        HashSet<NameSyntax> mentioned = [.. DeclaredNames.Mentioned(compilation.Syntax)];
        foreach (PlacedLine line in Blocks.Lines)
        {
            string? message = null;
            foreach (Token token in arguments.Settle(line.Syntax))
            {
                if (token.Value is NameSyntax { Kind: not (NameKind.Zone or NameKind.Currency) } name)
                {
                    message = name.Kind == NameKind.Message ? name.Text : message;
                    all.Add(
                        new Occurrence(
                            name,
                            line,
                            name.Declares || mentioned.Contains(name),
                            name.Kind == NameKind.Parameter ? message : null
                        )
                    );
                }
                else if (token.Value is TextSyntax && line is { Message: not null, Syntax.Depth: > 0 })
                {
                    all.AddRange(
                        Parameters(compilation.Source, token.Span).Select(parameter => new Occurrence(parameter, line, true, line.Message))
                    );
                }
            }
        }
    }

    public Blocks Blocks { get; }

    public SemanticModel Model { get; }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Occurrence> All => all;

    public Occurrence? At(int offset) => all.Find(occurrence => occurrence.Span.Touches(offset));

    /// <summary>Null where the name is not declared, or not in that scenario.</summary>
    public ResolvedName? Resolve(Occurrence occurrence)
    {
        // An alias may mean an item, a deadline or a table, so those are sought together.
        Occurrence[] namesakes =
        [
            .. occurrence.IsInherited ? LinesCalled(occurrence.Name.Text) : Namesakes(occurrence, occurrence.Name.Text),
        ];
        Occurrence[] declarations = Array.FindAll(namesakes, other => other.Declares);
        Occurrence? ofFile = declarations.Where(other => !other.IsLocal).OrderByDescending(other => other.Name.Declares).FirstOrDefault();

        // A name that the binder never met, as on a line that cannot be read, can only mean what the file itself declares.
        TextSpan? Meant(Occurrence use)
        {
            TextSpan? global = ofFile?.Name.Kind == use.Name.Kind ? ofFile.Span : null;
            return use.Name.Declares && (global is null || use.IsLocal) ? Declared(use)
                : use.ChangesValue ? global
                : Model.DeclarationOf(use.Name, use.Line.Scenario) ?? global;
        }

        if (Meant(occurrence) is not { } meant || Array.Find(declarations, other => meant.Touches(other.Span.Start)) is not { } declaration)
        {
            return null;
        }

        bool IsSame(TextSpan? other) => other is { } span && Model.AreLinked(span, meant);
        return new ResolvedName(
            declaration,
            Array.FindAll(namesakes, other => IsSame(Meant(other))),
            [.. Blocks.Scenarios.Where(block => Model.DeclaredIn(block).Any(span => IsSame(span)))]
        );
    }

    /// <summary>The statement that declares what a line declares or changes.</summary>
    public Statement? Declaring(NamedStatement line, Statement? scenario)
    {
        TextSpan? declaration = line.Name.Declares ? line.Name.Span : Model.DeclarationOf(line.Name, scenario);
        return declaration is { } span ? Blocks.Line(source.LineOf(span))?.Syntax.Statement : null;
    }

    /// <summary>The occurrences of <paramref name="name"/> that are of the same kind as <paramref name="like"/>, in any scenario.</summary>
    public IEnumerable<Occurrence> Namesakes(Occurrence like, string name) =>
        all.Where(other =>
            other.Name.Kind == like.Name.Kind && Names.Same(other.Name.Text, name) && Names.Same(other.Message, like.Message)
        );

    /// <summary>The declarations that a line of <paramref name="scenario"/> can name. Null stands for a line outside any.</summary>
    public IEnumerable<Occurrence> Visible(NameKind kind, Statement? scenario)
    {
        IEnumerable<NameInSight> inSight = scenario is null ? [] : Model.InSight(scenario);
        HashSet<TextSpan> inScenario = [.. Model.DeclaredIn(scenario), .. inSight.Select(other => other.Name.Span)];
        return all.Where(other => other.Declares && other.Name.Kind == kind && (!other.IsLocal || inScenario.Contains(Declared(other))));
    }

    /// <summary>The occurrences of a name as that of an item, a time, a deadline or a table.</summary>
    public IEnumerable<Occurrence> LinesCalled(string name) => all.Where(other => other.IsInherited && Names.Same(other.Name.Text, name));

    /// <summary>The span by which the binder knows a declaration.</summary>
    private static TextSpan Declared(Occurrence declaration) =>
        declaration.Line.Syntax.Statement is BadStatement line ? line.Span : declaration.Span;

    private static IEnumerable<NameSyntax> Parameters(SourceFile source, TextSpan text) =>
        from match in Placeholder().Matches(source[text])
        let name = match.Groups["name"]
        where ValueParser.IsName(name.Value)
        select new NameSyntax(Names.Compose(name.Value), NameKind.Parameter, false)
        {
            Span = new TextSpan(text.Start + name.Index, text.Start + name.Index + name.Length),
        };

    /// <summary>A doubled brace is text, and is matched only to be passed over.</summary>
    [GeneratedRegex(@"\{\{|\{\s*(?<name>[^\s:{}]+)\s*[:}]")]
    private static partial Regex Placeholder();
}
