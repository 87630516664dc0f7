namespace Timings.Language.Syntax;

internal sealed class OffsetSyntax(bool subtracts, DurationSyntax duration) : SyntaxNode
{
    public bool Subtracts => subtracts;

    public DurationSyntax Duration => duration;
}
