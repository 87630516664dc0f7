namespace Timings.Language.Syntax;

/// <summary>The <paramref name="limit"/> is a <see cref="MomentSyntax"/> or a <see cref="CellSyntax"/>.</summary>
internal sealed class DeadlineStatement(MomentSyntax subject, SyntaxNode limit) : NamedStatement
{
    public MomentSyntax Subject => subject;

    public SyntaxNode Limit => limit;
}
