namespace Timings.Language.Syntax;

internal sealed class TextSyntax(string value) : SyntaxNode
{
    public string Value => value;

    public override string ToString() => Spell.Quoted(value);
}
