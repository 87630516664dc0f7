namespace Timings.Language.Syntax;

internal sealed class QuorumStatement(NumberSyntax percent) : Statement
{
    public NumberSyntax Percent => percent;
}
