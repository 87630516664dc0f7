namespace Timings.Language.Syntax;

internal sealed class ZoneStatement(NameSyntax id) : Statement
{
    public NameSyntax Id => id;
}
