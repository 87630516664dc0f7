namespace Timings.Language.Syntax;

/// <summary>The procedure's dates or a scenario's. Only a scenario may leave out <paramref name="from"/>.</summary>
internal sealed class ValidStatement(DateSyntax? from, DateSyntax? until) : Statement
{
    public DateSyntax? From => from;

    public DateSyntax? Until => until;

    public DateRange Dates => new(from?.Date, until?.Date);
}
