namespace Timings.Language.Syntax;

internal sealed class WithoutStatement(IReadOnlyList<NameSyntax> regions) : Statement
{
    public IReadOnlyList<NameSyntax> Regions => regions;
}
