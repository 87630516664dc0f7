namespace Timings.Language.Syntax;

/// <summary>A table's cell as a limit: <c>Nominations.Hub</c> or <c>Nominations.Hub.BE</c>, then any offsets.</summary>
internal sealed class CellSyntax(NameSyntax table, NameSyntax kind, NameSyntax? area, OffsetSyntax[] offsets) : SyntaxNode
{
    public NameSyntax Table => table;

    public NameSyntax Kind => kind;

    public NameSyntax? Area => area;

    public OffsetSyntax[] Offsets => offsets;
}
