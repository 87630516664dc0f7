using Timings.Language.Diagnostics;
using Timings.Language.Formatting;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Renames a symbol everywhere, or says why that would change the spec's meaning.</summary>
internal static class Renaming
{
    public static Range? Prepare(Analysis analysis, int offset) =>
        analysis.Symbols.At(offset) is { } occurrence && analysis.Symbols.Resolve(occurrence) is not null
            ? analysis.Positions.Range(occurrence.Span)
            : null;

    public static WorkspaceEdit Rename(Analysis analysis, int offset, string newName, CancellationToken cancellation = default)
    {
        if (analysis.Symbols.At(offset) is not { } occurrence || analysis.Symbols.Resolve(occurrence) is not { } symbol)
        {
            throw Refusal.Failed("There is no declared name here.");
        }

        string name = Names.Compose(newName.Trim()),
            old = occurrence.Name.Text;
        string? obstacle =
            !ValueParser.IsName(name) ? $"a name is up to {Limits.NameLength} letters, digits and _, with no spaces"
            : UnreadMention(analysis, old) is { } line ? $"line {line} may use it, but cannot be read; mend that first"
            : !occurrence.IsInherited
            && !Names.Same(name, old)
            && analysis.Symbols.Namesakes(occurrence, name).FirstOrDefault(other => other.Declares) is { } taken
                ? $"line {taken.Line.Syntax.Number} already has that name"
            : Damage(analysis, symbol, name, cancellation);
        return obstacle is null
            ? analysis.Replace(symbol.Occurrences.Select(found => found.Span), name)
            : throw Refusal.Failed($"Cannot rename {old} to '{name}': {obstacle}.");
    }

    /// <summary>The first line that has the word where its kind cannot be told: after a syntax error, or as a value of unknown type.</summary>
    private static int? UnreadMention(Analysis analysis, string name)
    {
        var arguments = new ArgumentTypes(analysis.Compilation.Syntax, analysis.Compilation.Procedure);
        IEnumerable<TextSpan> Unread(SyntaxLine line) =>
            line.Statement is BadStatement bad
                ? [new TextSpan(EndOfCertainty(line, bad), analysis.Source.Line(line.Number).End)]
                : arguments.Settle(line).Where(token => token.Value is ArgumentSyntax).Select(token => token.Span);

        return analysis
            .Compilation.Syntax.Lines.FirstOrDefault(line =>
                Unread(line).Any(span => BadLine.Skim(LineState.Tracking(analysis.Source.Text, span)).Words.Contains(name, Names.Comparer))
            )
            ?.Number;
    }

    /// <summary>How far the names in an unreadable line are known. What the parser took for a table after <c>by</c> may be a step.</summary>
    private static int EndOfCertainty(SyntaxLine line, BadStatement bad)
    {
        foreach ((Token before, Token token) in line.Tokens.Zip(line.Tokens.Skip(1)))
        {
            if (before.Value is Clauses.By && token.Value is NameSyntax { Kind: NameKind.Table })
            {
                return token.Span.Start;
            }
        }

        return line.Tokens is [.., var last] ? last.Span.End : bad.Span.Start;
    }

    /// <summary>Tries the rename. Only the binder knows every clash between scenarios, and only the parser which names read as values.</summary>
    private static string? Damage(Analysis analysis, ResolvedName symbol, string name, CancellationToken cancellation)
    {
        string text = Changes.Replace(analysis.Source.Text, symbol.Occurrences.Select(found => (found.Span, name)));
        Compilation after = Compilation.Of(new SourceFile(analysis.Source.Path, text), keep: Keep.Lines, cancellation: cancellation);
        HashSet<(DiagnosticCode, int)> known =
        [
            .. analysis.Compilation.Diagnostics.Select(diagnostic => (diagnostic.Code, analysis.Source.LineOf(diagnostic.Span))),
        ];
        return after.Diagnostics.FirstOrDefault(found =>
                found.IsError && !found.Code.IsTiming && !known.Contains((found.Code, after.Source.LineOf(found.Span)))
            )
                is { } error
                ? $"on line {after.Source.LineOf(error.Span)}, {error.Title}"
            : new SymbolIndex(after).All.Count != analysis.Symbols.All.Count ? "it would be read as a value or a keyword"
            : null;
    }
}
