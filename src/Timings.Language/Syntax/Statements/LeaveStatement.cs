namespace Timings.Language.Syntax;

internal sealed class LeaveStatement(IReadOnlyList<NameSyntax> regions, NameSyntax after) : Statement
{
    public IReadOnlyList<NameSyntax> Regions => regions;

    public NameSyntax After => after;
}
