namespace Timings.Language.Syntax;

/// <summary><c>assumed</c>, and its reason or an empty string.</summary>
internal sealed class AssumedSyntax(string reason) : SyntaxNode
{
    public string Reason => reason;
}
