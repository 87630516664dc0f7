namespace Timings.Language.Syntax;

internal sealed class InsertStatement(NameSyntax target) : Statement
{
    public NameSyntax Target => target;
}
