namespace Timings.LanguageServer.Protocol;

internal readonly record struct Range(Position Start, Position End);

internal sealed record DocumentId(string Uri, int? Version = null);

internal sealed record DocumentItem(string Uri, string Text, int? Version = null);

/// <summary>Without a range it replaces the whole text.</summary>
internal sealed record ContentChange(string Text, Range? Range = null);

internal sealed record OpenParams(DocumentItem TextDocument);

internal sealed record ChangeParams(DocumentId TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record PositionParams(DocumentId TextDocument, Position Position);

internal sealed record RangeParams(DocumentId TextDocument, Range Range);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record ReferenceParams(DocumentId TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record RenameParams(DocumentId TextDocument, Position Position, string NewName);

internal sealed record CodeActionContext(string[]? Only = null);

internal sealed record CodeActionParams(DocumentId TextDocument, Range Range, CodeActionContext? Context = null);
