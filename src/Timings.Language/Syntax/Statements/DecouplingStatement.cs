namespace Timings.Language.Syntax;

internal sealed class DecouplingStatement(IReadOnlyList<NameSyntax> exchanges, IReadOnlyList<PlaceSyntax> removes) : Statement
{
    public IReadOnlyList<NameSyntax> Exchanges => exchanges;

    public IReadOnlyList<PlaceSyntax> Removes => removes;
}
