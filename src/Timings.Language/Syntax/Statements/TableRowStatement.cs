namespace Timings.Language.Syntax;

internal sealed class TableRowStatement(MomentSyntax until, NameSyntax kind, IReadOnlyList<MomentSyntax?> cells) : Statement
{
    public MomentSyntax Until => until;

    public NameSyntax Kind => kind;

    public IReadOnlyList<MomentSyntax?> Cells => cells;
}
