namespace Timings.Language.Syntax;

/// <summary>In a revision, <c>change threshold</c> with a price.</summary>
internal sealed class ReviseThresholdStatement(IReadOnlyList<NameSyntax> targets, PriceSyntax price) : Statement
{
    public IReadOnlyList<NameSyntax> Targets => targets;

    public PriceSyntax Price => price;
}
