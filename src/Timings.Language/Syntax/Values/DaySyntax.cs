namespace Timings.Language.Syntax;

internal sealed class DaySyntax(int day, bool isBusinessDay = false) : SyntaxNode
{
    public int Day => day;

    public bool IsBusinessDay => isBusinessDay;

    public override string ToString() => isBusinessDay ? Spell.BusinessDay(day) : Spell.Day(day);
}
