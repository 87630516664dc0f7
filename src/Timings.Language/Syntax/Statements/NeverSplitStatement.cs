namespace Timings.Language.Syntax;

internal sealed class NeverSplitStatement(IReadOnlyList<NameSyntax> regions) : Statement
{
    public IReadOnlyList<NameSyntax> Regions => regions;
}
