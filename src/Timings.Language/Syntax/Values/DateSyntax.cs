namespace Timings.Language.Syntax;

internal sealed class DateSyntax(LocalDate date) : SyntaxNode
{
    public LocalDate Date => date;

    public override string ToString() => Spell.Date(date);
}
