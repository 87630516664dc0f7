namespace Timings.Language.Syntax;

internal sealed class RegionStatement(IReadOnlyList<NameSyntax> members) : NamedStatement
{
    public IReadOnlyList<NameSyntax> Members => members;
}
