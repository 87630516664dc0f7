namespace Timings.Language.Syntax;

internal class ScenarioStatement(IReadOnlyList<NameSyntax> extends) : NamedStatement
{
    public IReadOnlyList<NameSyntax> Extends => extends;
}
