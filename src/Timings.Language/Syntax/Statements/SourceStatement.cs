namespace Timings.Language.Syntax;

internal sealed class SourceStatement(TextSyntax text) : Statement
{
    public TextSyntax Text => text;
}
