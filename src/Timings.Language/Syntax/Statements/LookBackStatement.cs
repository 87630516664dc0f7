namespace Timings.Language.Syntax;

internal sealed class LookBackStatement(NumberSyntax days) : Statement
{
    public NumberSyntax Days => days;
}
