namespace Timings.Language.Syntax;

internal sealed class ChangeThresholdStatement(IReadOnlyList<NameSyntax> targets, NameSyntax triggers) : Statement
{
    public IReadOnlyList<NameSyntax> Targets => targets;

    public NameSyntax Triggers => triggers;
}
