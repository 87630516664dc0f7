namespace Timings.Language.Syntax;

/// <summary><c>name = value</c>. Only the parameter's type tells which candidate of <c>1h30</c> is meant, so all are kept.</summary>
internal sealed class ArgumentSyntax(NameSyntax name, IReadOnlyList<SyntaxNode> candidates) : SyntaxNode
{
    public NameSyntax Name => name;

    public IReadOnlyList<SyntaxNode> Candidates => candidates;
}
