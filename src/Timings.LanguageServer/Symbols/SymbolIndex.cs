using System.Text.RegularExpressions;
using Timings.Language.Formatting;
using Timings.Language.Syntax;

namespace Timings.LanguageServer.Symbols;

/// <summary>Every name in a file, with those that stand before the error in an unreadable line.</summary>
internal sealed partial class SymbolIndex
{
    private readonly List<Occurrence> all = [];

    public SymbolIndex(Compilation compilation)
    {
        Blocks = new Blocks(compilation.Syntax);
        var arguments = new ArgumentTypes(compilation.Procedure);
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

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Occurrence> All => all;

    public Occurrence? At(int offset) => all.Find(occurrence => occurrence.Span.Touches(offset));

    /// <summary>Null where the name is not declared, or not in that scenario.</summary>
    public ResolvedName? Resolve(Occurrence occurrence)
    {
        Occurrence[] namesakes = [.. Namesakes(occurrence, occurrence.Name.Text)];
        Occurrence[] declarations = [.. namesakes.Where(other => other.Declares && (!other.IsInherited || other.Line.Scenario is null))];
        return declarations.Length > 0
                ? new ResolvedName(Array.Find(declarations, other => other.Name.Declares) ?? declarations[0], namesakes, [])
            : occurrence.IsInherited ? new Inheritance(Blocks, namesakes).Resolve(occurrence)
            : null;
    }

    /// <summary>The occurrences of <paramref name="name"/> that are of the same kind as <paramref name="like"/>, in any scenario.</summary>
    public IEnumerable<Occurrence> Namesakes(Occurrence like, string name) =>
        all.Where(other =>
            other.Name.Kind == like.Name.Kind && Names.Same(other.Name.Text, name) && Names.Same(other.Message, like.Message)
        );

    /// <summary>The declarations that a line of <paramref name="scenario"/> can name. Null stands for a line outside any.</summary>
    public IEnumerable<Occurrence> Visible(NameKind kind, ScenarioScope? scenario)
    {
        HashSet<ScenarioScope> lineage = scenario?.Lineage() ?? [];
        return all.Where(other =>
            other.Declares
            && other.Name.Kind == kind
            && (!other.IsInherited || other.Line.Scenario is null || lineage.Contains(other.Line.Scenario))
        );
    }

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
