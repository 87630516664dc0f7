namespace Timings.Language.Syntax;

internal sealed class GuaranteeStatement(IReadOnlyList<NameSyntax> items, MomentSyntax limit) : NamedStatement
{
    public IReadOnlyList<NameSyntax> Items => items;

    public MomentSyntax Limit => limit;
}
