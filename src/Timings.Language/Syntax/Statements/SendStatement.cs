namespace Timings.Language.Syntax;

internal sealed class SendStatement(NameSyntax message) : Statement
{
    public NameSyntax Message => message;
}
