namespace Timings.Language.Syntax;

/// <summary><c>change deadline</c>. A new limit is the value of its <c>by</c> clause.</summary>
internal sealed class ChangeDeadlineStatement(MomentSyntax? subject) : NamedStatement
{
    public MomentSyntax? Subject => subject;
}
