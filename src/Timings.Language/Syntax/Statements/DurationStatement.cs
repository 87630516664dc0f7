namespace Timings.Language.Syntax;

/// <summary><c>duration</c> or, inside a block, <c>change duration</c>.</summary>
internal sealed class DurationStatement(DurationSyntax value) : NamedStatement
{
    public DurationSyntax Value => value;
}
