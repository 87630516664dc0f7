namespace Timings.Language.Syntax;

internal sealed class AliasStatement(NameSyntax target) : NamedStatement
{
    public NameSyntax Target => target;
}
