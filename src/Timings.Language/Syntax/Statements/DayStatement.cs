namespace Timings.Language.Syntax;

internal sealed class DayStatement(DaySyntax day) : Statement
{
    public int Day => day.Day;

    public bool IsBusinessDay => day.IsBusinessDay;
}
