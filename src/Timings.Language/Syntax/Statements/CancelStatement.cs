namespace Timings.Language.Syntax;

internal sealed class CancelStatement(IReadOnlyList<NameSyntax> targets) : Statement
{
    public IReadOnlyList<NameSyntax> Targets => targets;
}
