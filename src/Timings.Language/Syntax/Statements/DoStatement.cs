namespace Timings.Language.Syntax;

internal sealed class DoStatement(NameSyntax routine) : Statement
{
    public NameSyntax Routine => routine;

    public NameSyntax? As => Clauses.One<NameSyntax>(Clauses.As);
}
