namespace Timings.Language.Syntax;

/// <summary>The published time or times. <c>at 12:55</c> gives the same node as both ends.</summary>
internal sealed class ExpectedTimes(MomentSyntax? earliest, MomentSyntax? latest) : SyntaxNode
{
    public MomentSyntax? Earliest => earliest;

    public MomentSyntax? Latest => latest;
}
