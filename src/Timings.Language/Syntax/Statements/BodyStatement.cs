namespace Timings.Language.Syntax;

internal sealed class BodyStatement(TextSyntax text) : Statement
{
    public TextSyntax Text => text;
}
