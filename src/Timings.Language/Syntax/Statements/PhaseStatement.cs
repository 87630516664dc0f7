namespace Timings.Language.Syntax;

internal sealed class PhaseStatement(TextSyntax title) : Statement
{
    public TextSyntax Title => title;
}
