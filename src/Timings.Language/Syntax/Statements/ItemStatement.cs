namespace Timings.Language.Syntax;

internal sealed class ItemStatement(ItemKind kind) : NamedStatement
{
    public ItemKind Kind => kind;
}
