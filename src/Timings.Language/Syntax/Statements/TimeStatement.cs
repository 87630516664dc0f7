namespace Timings.Language.Syntax;

/// <summary><c>time</c> or, inside a block, <c>change time</c>.</summary>
internal sealed class TimeStatement(MomentSyntax value) : NamedStatement
{
    public MomentSyntax Value => value;
}
