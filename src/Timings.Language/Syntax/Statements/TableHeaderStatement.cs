namespace Timings.Language.Syntax;

internal sealed class TableHeaderStatement(IReadOnlyList<IReadOnlyList<NameSyntax>> columns) : Statement
{
    public IReadOnlyList<IReadOnlyList<NameSyntax>> Columns => columns;
}
