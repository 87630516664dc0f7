namespace Timings.Language.Syntax;

/// <summary><paramref name="what"/> is the second keyword: step, event, send, deadline, deadlines or threshold.</summary>
internal sealed class RemoveStatement(string what, IReadOnlyList<NameSyntax> targets) : Statement
{
    public string What => what;

    public IReadOnlyList<NameSyntax> Targets => targets;
}
