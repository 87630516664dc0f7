namespace Timings.LanguageServer.Protocol;

// The parts of LSP 3.17's results and notifications that the server writes. The numbers are the protocol's.

internal sealed record Location(string Uri, Range Range);

internal sealed record TextEdit(Range Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record RelatedInformation(Location Location, string Message);

internal sealed record EditorDiagnostic(
    Range Range,
    Level Severity,
    string Code,
    string Source,
    string Message,
    RelatedInformation[]? RelatedInformation
);

internal sealed record PublishedDiagnostics(string Uri, int? Version, EditorDiagnostic[] Diagnostics);

internal sealed record ShownMessage(Level Type, string Message);

internal sealed record MarkupContent(string Kind, string Value)
{
    public const string Markdown = "markdown";
    public const string PlainText = "plaintext";
}

internal sealed record Hover(MarkupContent Contents, Range Range);

internal sealed record InlayHint(Position Position, string Label, bool PaddingLeft);

internal sealed record CompletionItem(string Label, CompletionKind Kind, string? Detail, TextEdit TextEdit);

internal sealed record DocumentSymbol(
    string Name,
    string? Detail,
    SymbolKind Kind,
    Range Range,
    Range SelectionRange,
    DocumentSymbol[] Children
);

internal sealed record SymbolInformation(string Name, SymbolKind Kind, Location Location, string? ContainerName);

internal sealed record FoldingRange(int StartLine, int EndLine, string? Kind);

internal sealed record CodeAction(string Title, string Kind, EditorDiagnostic[] Diagnostics, WorkspaceEdit Edit);
