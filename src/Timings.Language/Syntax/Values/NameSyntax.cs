namespace Timings.Language.Syntax;

internal sealed class NameSyntax(string text, NameKind kind, bool declares) : SyntaxNode
{
    /// <summary>The name as written, with its accents composed.</summary>
    public string Text => text;

    public NameKind Kind => kind;

    public bool Declares => declares;

    public override string ToString() => text;
}
