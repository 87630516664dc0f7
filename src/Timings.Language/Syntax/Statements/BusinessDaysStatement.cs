namespace Timings.Language.Syntax;

internal sealed class BusinessDaysStatement(NameSyntax calendar) : Statement
{
    public NameSyntax Calendar => calendar;
}
