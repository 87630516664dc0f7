namespace Timings.Language.Syntax;

internal sealed class NameSyntax(string text, NameKind kind, bool declares) : SyntaxNode
{
    /// <summary>The name as written, with its accents composed.</summary>
    public string Text => text;

    public NameKind Kind => kind;

    public bool Declares => declares;

    /// <summary>The names before it, as in <c>Partial.Declared</c>.</summary>
    public NameSyntax[] Qualifiers { get; set; } = [];

    /// <summary>The name with its qualifiers.</summary>
    public string Written => Qualifiers.Length == 0 ? text : $"{string.Join<NameSyntax>(".", Qualifiers)}.{text}";

    public override string ToString() => text;
}
