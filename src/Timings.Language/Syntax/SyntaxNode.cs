namespace Timings.Language.Syntax;

/// <summary>A piece of a spec, with its place in the text.</summary>
internal abstract class SyntaxNode
{
    public TextSpan Span { get; set; }
}
