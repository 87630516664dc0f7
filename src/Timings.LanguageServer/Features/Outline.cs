using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;

namespace Timings.LanguageServer.Features;

/// <summary>The declarations, with each scenario's items, deadlines, tables, sends and changes under it, and each revision's changes.</summary>
internal static class Outline
{
    public static DocumentSymbol[] Of(Analysis analysis, Client client) =>
        [
            .. analysis
                .Compilation.Syntax.Statements.Select(statement => Entry(analysis, statement, Inside(analysis, statement, client), client))
                .OfType<DocumentSymbol>(),
        ];

    /// <summary>The same as one list, for an editor that does not nest symbols.</summary>
    public static SymbolInformation[] Flat(Analysis analysis, Client client)
    {
        SymbolInformation Listed(DocumentSymbol symbol, string? container) =>
            new(symbol.Name, symbol.Kind, new Location(analysis.Document.Uri, symbol.Range), container);

        return
        [
            .. Of(analysis, client)
                .SelectMany(owner => owner.Children.Select(child => Listed(child, owner.Name)).Prepend(Listed(owner, null))),
        ];
    }

    /// <summary>Inserted items stand among the rest.</summary>
    private static DocumentSymbol[] Inside(Analysis analysis, Statement owner, Client client) =>
        [
            .. owner
                .Children.SelectMany(child => child is InsertStatement or BadStatement { Keyword: "insert" } ? child.Children : [child])
                .Select(child => Entry(analysis, child, [], client))
                .OfType<DocumentSymbol>(),
        ];

    private static DocumentSymbol? Entry(Analysis analysis, Statement statement, DocumentSymbol[] children, Client client)
    {
        SyntaxLine line = analysis.Symbols.Blocks.Line(analysis.Source.LineOf(statement.Span))!.Syntax;
        string? keyword = Symbols.Blocks.KeywordOf(line);
        string? changed = keyword == "change" ? Changed(statement) : null;
        SyntaxNode? name = statement switch
        {
            RevisionStatement revision => revision.From,
            NamedStatement named => named.Name,
            _ => line.Tokens.Take(changed is null ? 2 : 3).Select(token => token.Value).OfType<NameSyntax>().FirstOrDefault(),
        };
        if (KindOf(changed ?? keyword) is not { } kind || name is null)
        {
            return null;
        }

        TextSyntax? title = (statement as NamedStatement)?.Title ?? (statement as RevisionStatement)?.Title;
        string? detail = title is not null ? DiagnosticPrinter.Printable(title.Value) : Untitled(statement, keyword);
        Range whole = analysis.Positions.Range(new TextSpan(statement.Span.Start, Math.Max(statement.Span.End, statement.BlockEnd)));
        return new DocumentSymbol(
            (name as NameSyntax)?.Written ?? $"{name}",
            statement.Assumed is null ? detail : detail + " (assumed)",
            client.TakesAnySymbolKind ? kind : Basic(kind),
            whole,
            analysis.Positions.Range(name.Span),
            children
        );
    }

    private static string? Untitled(Statement statement, string? keyword) =>
        statement switch
        {
            DoStatement { As: { } name } => $"do as {name}",
            AliasStatement alias => $"alias of {alias.Target.Written}",
            _ => keyword,
        };

    /// <summary>The keyword that declares what a <c>change</c> alters. An event counts as a step.</summary>
    private static string? Changed(Statement statement) =>
        statement switch
        {
            ChangeStatement => "step",
            TimeStatement => "time",
            DurationStatement => "duration",
            ChangeDeadlineStatement => "deadline",
            ChangeSendStatement => "send",
            TableStatement => "deadlines",
            ReviseThresholdStatement => "threshold",
            ReviseMessageStatement => "message",
            _ => null,
        };

    /// <summary>The nearest kind that every editor knows.</summary>
    private static SymbolKind Basic(SymbolKind kind) =>
        kind switch
        {
            SymbolKind.Object => SymbolKind.Variable,
            SymbolKind.Event => SymbolKind.Field,
            SymbolKind.Operator => SymbolKind.Function,
            _ => kind,
        };

    private static SymbolKind? KindOf(string? keyword) =>
        keyword switch
        {
            "procedure" or "revision" => SymbolKind.Module,
            "region" or "hub" or "leave" => SymbolKind.Namespace,
            "party" or "resource" => SymbolKind.Object,
            "time" or "duration" => SymbolKind.Constant,
            "message" or "send" => SymbolKind.String,
            "scenario" or "incident" => SymbolKind.Class,
            "routine" or "do" => SymbolKind.Function,
            "alias" => SymbolKind.Variable,
            "step" => SymbolKind.Method,
            "event" => SymbolKind.Event,
            "deadline" or "guarantee" => SymbolKind.Property,
            "deadlines" or "calendar" => SymbolKind.Array,
            "threshold" => SymbolKind.Operator,
            _ => null,
        };
}
