namespace Timings.Language.Syntax;

internal sealed class ScenarioStatement(IReadOnlyList<NameSyntax> extends) : NamedStatement
{
    public IReadOnlyList<NameSyntax> Extends => extends;
}
