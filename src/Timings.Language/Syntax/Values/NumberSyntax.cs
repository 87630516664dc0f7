namespace Timings.Language.Syntax;

internal sealed class NumberSyntax(decimal value) : SyntaxNode
{
    public decimal Value => value;

    public override string ToString() => Spell.Number(value);
}
